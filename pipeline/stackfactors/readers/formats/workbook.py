"""An Excel workbook as grids, one for each sheet."""

import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import closing
from datetime import datetime, time
from pathlib import Path
from typing import Any

import openpyxl
from openpyxl.utils.cell import range_boundaries

from stackfactors.domain import limits
from stackfactors.domain.errors import InputError, refuse
from stackfactors.readers.formats.sheets import (
    NOT_CALCULATED,
    Sheet,
    StoredNumber,
    check_shape,
    place_rows,
)
from stackfactors.readers.formats.text import check_size

_OLD_OR_ENCRYPTED = b"\xd0\xcf\x11\xe0"
_MERGE = re.compile(rb'mergeCell\s+ref="([A-Z]{1,3}\d{1,7}:[A-Z]{1,3}\d{1,7})"')
_FORMULA = re.compile(rb"<(?:\w+:)?f[\s>/]")
_LITERALS = re.compile(r'"[^"]*"|\\.|_.|\[[^]]*\]')

# Texts by (row, column), from 0, and whether each is a stored number.
_Cells = dict[tuple[int, int], tuple[str, bool]]


def read_workbook(path: Path, name: str) -> list[Sheet]:
    check_size(path, name, limits.MAX_TABLE_FILE_BYTES)
    try:
        with zipfile.ZipFile(path) as archive, warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which we do not read
            _check_unpacked(archive, name)
            return list(_sheets(path, name, archive))
    except (InputError, MemoryError, PermissionError):
        raise
    except Exception:  # openpyxl raises a dozen kinds for a damaged file
        with path.open("rb") as file:
            old = file.read(4) == _OLD_OR_ENCRYPTED
        cause = "has a password or the old .xls format" if old else "is damaged, or is no workbook"
        remedy = "Save it from Excel as .xlsx, without a password, or as CSV."
        raise refuse(name, "", f"the file {cause}", remedy) from None


def _check_unpacked(archive: zipfile.ZipFile, name: str) -> None:
    # zipfile stops at the size that a member states, so a false one gains nothing.
    size = sum(member.file_size for member in archive.infolist())
    if size > (limit := limits.MAX_UNPACKED_WORKBOOK_BYTES):
        cause = f"it unpacks to {size // limits.MB} MB, and the limit is {limit // limits.MB} MB"
        raise refuse(name, "", cause, "Copy the results into a new workbook.")
    for member in archive.infolist():
        with archive.open(member) as part:
            if member.filename.endswith(".xml") and b"<!DOCTYPE" in part.read(4096):
                raise ValueError("entities could unpack to any size")


def _open(file: Any, data_only: bool) -> Any:
    return closing(openpyxl.load_workbook(file, True, data_only=data_only, keep_links=False))


def _sheets(path: Path, name: str, archive: zipfile.ZipFile) -> Iterator[Sheet]:
    total = 0
    with path.open("rb") as file, _open(file, True) as values, _open(file, False) as formulas:
        for sheet in values.worksheets:
            title = f"sheet {sheet.title}"
            # Streaming keeps memory low, but it hides merged ranges, so they come from the XML.
            xml = archive.read(sheet._worksheet_path)
            check_shape(name, title, xml.count(b"</row>"), 1)
            check_shape(name, title, 0, 0, total + xml.count(b"</c>"))
            cells: _Cells = {}
            calculated = set()
            for key, cell in _filled(sheet, name):
                if text := _text(cell):
                    cells[key] = (text, cell.data_type == "n")
                calculated.add(key)
            if _FORMULA.search(xml):
                for key, cell in _filled(formulas[sheet.title], name):
                    if cell.data_type == "f" and key not in calculated:
                        cells[key] = (NOT_CALCULATED, False)
            height = max((row + 1 for row, _ in cells), default=0)
            width = max((column + 1 for _, column in cells), default=0)
            check_shape(name, title, height, width, total)
            total += height * width
            _fill_merged(cells, _MERGE.findall(xml), height, width)
            yield _grid(name, title, cells, (height, width), sheet.sheet_state != "visible")


def _filled(sheet: Any, name: str) -> Iterator[tuple[tuple[int, int], Any]]:
    sheet.reset_dimensions()  # some programs state them wrongly
    seen = 0
    for row, cells in enumerate(sheet.iter_rows()):
        seen += len(cells) or 1
        check_shape(name, f"sheet {sheet.title}", 0, 0, seen)
        for column, cell in enumerate(cells):
            if cell.value is not None or cell.data_type == "str":  # a formula that gave ""
                yield (row, column), cell


def _text(cell: Any) -> str:
    value = cell.value
    if isinstance(value, datetime) and value.time() == time():
        return value.date().isoformat()
    if isinstance(value, bool) or not isinstance(value, int | float):
        return "" if value is None else " ".join(str(value).split())
    style = (cell.number_format or "").split(";")[0]
    digits = _LITERALS.sub("", style)
    percent = "%" in digits
    text = f"{value * 100 if percent else value:.15g}"
    # Trailing zeros say how far a number was rounded.
    if (zeros := re.search(r"\.(0+)(?![0#]*E)", digits)) and "e" not in text:
        whole, _, decimals = text.partition(".")
        text = f"{whole}.{decimals.ljust(len(zeros[1]), '0')}"
    # Laboratories mark a non-detect with a format such as "<"0.00, and leave the cell a number.
    below = re.search(r'<|\bND\b|"\s*U\s*"', re.sub(r"\[[^]]*\]", "", style))
    return f"{'<' if below else ''}{text}{'%' if percent else ''}"


def _fill_merged(cells: _Cells, ranges: list[bytes], height: int, width: int) -> None:
    """A merged cell holds for each of its rows. Only a number holds for each column too."""
    budget = height * width  # true ranges never overlap
    for merged in ranges:
        left, top, right, bottom = (n or 1 for n in range_boundaries(merged.decode()))
        if first := cells.get((top - 1, left - 1)):
            rows = range(top - 1, min(bottom, height))
            columns = range(left - 1, min(right, width) if first[1] else left)
            if (budget := budget - len(rows) * len(columns)) < 0:
                raise ValueError("merged ranges overlap")
            cells.update({(row, column): first for row in rows for column in columns})


def _grid(name: str, title: str, cells: _Cells, shape: tuple[int, int], hidden: bool) -> Sheet:
    texts = [[""] * shape[1] for _ in range(shape[0])]
    for (row, column), (text, _) in cells.items():
        texts[row][column] = text
    rows = place_rows(texts, f"{title}, ")
    for (row, column), (text, stored) in cells.items():
        if stored:
            rows[row][column] = StoredNumber(text, rows[row][column].place)
    return Sheet(name, title, rows, usual_decimal_mark=".", hidden=hidden)
