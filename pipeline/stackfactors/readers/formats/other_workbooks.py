"""Workbooks in the .xls, .xlsb and .ods formats, whose values are read without their formatting."""

import json
import subprocess
import sys
import zipfile
from pathlib import Path
from typing import Any

from stackfactors.domain import limits
from stackfactors.domain.cells import Cell, Grid, StoredNumber
from stackfactors.domain.errors import refuse
from stackfactors.readers.formats.sheets import check_shape, place_of, sheet_rows
from stackfactors.readers.formats.text import check_size

OLD_MARK = b"\xd0\xcf\x11\xe0"  # how an .xls file starts, and any workbook with a password
SAVE_AS = "Open it in your spreadsheet program, and save it as .xlsx or CSV."
UNSEEN = (
    "number formats (such as a < or a % beside a number), raised marks, the Symbol font, "
    "comments, and hidden or struck-through cells"
)


def is_other_workbook(path: Path) -> bool:
    """By what it holds, since files get renamed."""
    if not path.is_file():
        return False
    try:
        with zipfile.ZipFile(path) as archive:
            parts = set(archive.namelist())
    except Exception:  # whichever reader gets a damaged file says so
        parts = set()
    with path.open("rb") as file:
        if file.read(4) == OLD_MARK or parts & {"xl/workbook.bin", "content.xml"}:
            return True
    return not parts and path.suffix.lower() in (".xls", ".xlsb", ".ods")


def read_other_workbook(path: Path, name: str) -> list[Grid]:
    check_size(path, name, limits.MAX_TABLE_FILE_BYTES)
    grids, total = [], 0
    for sheet in _sheets(path, name):
        title = f"sheet {sheet['name']}"
        check_shape(name, title, sheet["height"], sheet["width"], total)
        cells: dict[tuple[int, int], Cell] = {}
        for row, column, value in sheet["cells"]:
            place = place_of(row, column, f"{title}, ")
            if isinstance(value, float):
                cells[row, column] = StoredNumber(f"{value:.15g}", place)
            elif value.strip():
                cells[row, column] = Cell(" ".join(value.split()), place)
        merged = [(range(a[0], b[0] + 1), range(a[1], b[1] + 1)) for a, b in sheet["merged"]]
        rows = sheet_rows(name, title, cells, merged, total)
        total += sum(map(len, rows))
        unseen = UNSEEN if sheet["shows_merged"] else f"merged cells, {UNSEEN}"
        grids.append(
            Grid(name, title, rows, usual_decimal_mark=".", hidden=sheet["hidden"], unseen=unseen)
        )
    return grids


def _sheets(path: Path, name: str) -> Any:
    """From a process of its own: on some damaged files the library ends the one that it is in."""
    script = Path(__file__).with_name("calamine_values.py")
    command = [sys.executable, "-P", str(script), str(limits.MAX_CELLS)]
    try:
        done = subprocess.run(
            command, input=path.read_bytes(), capture_output=True, check=True, timeout=60
        )
    except subprocess.SubprocessError as error:
        cause = "the file is damaged, has a password, is too large or is no workbook"
        raise refuse(name, "", cause, SAVE_AS) from error
    return json.loads(done.stdout)
