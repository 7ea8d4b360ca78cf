"""Named columns of a CSV file or workbook, as points."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from stackfactors.domain.cells import Cell, Grid, StoredNumber
from stackfactors.domain.errors import InputError, Problem, refuse
from stackfactors.domain.measurements import Unreadable
from stackfactors.domain.quantities.numbers import decimal_mark, is_blank, is_numeric, parse_number
from stackfactors.readers.formats.dispatch import read_sheets

SKIP = "Mend or remove the row, or add --skip-unusable."
_SUMMARY = re.compile(
    r"((grand|sub) ?)?(totals?|sum|averages?|avg|mean|median|std\.? ?dev|m(in|ax)(imum)?)\W*", re.I
)
_BRACKETED = re.compile(r" ?[(\[].*[)\]]$")


@dataclass(frozen=True)
class PointRow:
    cells: dict[str, Cell]  # by role: x, y or plant
    values: dict[str, float]
    plant: str  # as it was first spelt, since letter case makes no second plant


@dataclass
class PointFile:
    rows: list[PointRow] = field(default_factory=list)
    unusable: list[Problem] = field(default_factory=list)  # rows with a gap or a non-detect
    skipped: list[Problem] = field(default_factory=list)  # rows that are no points


def read_points(path: Path, headings: dict[str, str], sheet_name: str, mark: str) -> PointFile:
    """`headings` names the column of each role. `mark` is "." or ",", or "" to work it out."""
    sheet, top, columns = _find_table(read_sheets(path, str(path), sheet_name), headings)
    found, problems = PointFile(), []
    body = list(_body(sheet, top, columns, found.skipped))
    spellings: dict[str, str] = {}
    numeric = [role for role in columns if role != "plant"]
    numbers = (row[columns[role]] for row in body for role in numeric)
    typed = (cell.text for cell in numbers if not isinstance(cell, StoredNumber))
    mark = mark or decimal_mark(typed, sheet.usual_decimal_mark)
    for row in body:
        cells = {role: row[column] for role, column in columns.items()}
        values, gaps = {}, []
        for role in numeric:
            cell = cells[role]
            try:
                number = parse_number(cell.text, "." if isinstance(cell, StoredNumber) else mark)
            except Unreadable as error:
                unclear = "decimal_mark" in error.remedy
                remedy = "Add --decimal-mark point or comma." if unclear else "Mend the cell."
                problems.append(Problem(sheet.file, cell.place, error.cause, remedy))
                continue
            if number is None or number.qualifier:
                cause = f'"{cell.text}" is a non-detect' if number else f"{role} is missing"
                gaps.append(Problem(sheet.file, cell.place, cause, SKIP))
            else:
                values[role] = number.value
        if "plant" in cells and not cells["plant"].text:
            gaps.append(Problem(sheet.file, cells["plant"].place, "the plant is missing", SKIP))
        found.unusable += gaps[:1]
        if not gaps:
            plant = cells["plant"].text if "plant" in cells else ""
            found.rows.append(PointRow(cells, values, spellings.setdefault(_key(plant), plant)))
    if problems:
        raise InputError(*problems)
    return found


def _find_table(sheets: list[Grid], headings: dict[str, str]) -> tuple[Grid, int, dict[str, int]]:
    """The sheet, the row of its headings, and the column of each role."""
    headers = [(sheet, top) for sheet in sheets if (top := _header(sheet, headings)) is not None]
    if not headers:
        raise _no_columns(sheets, headings)
    if len(headers) > 1:
        cause = f"{' and '.join(sheet.name for sheet, _ in headers)} have these columns"
        raise refuse(sheets[0].file, "", cause, "Choose one with --sheet.")
    (sheet, top), columns = headers[0], {}
    for role, heading in headings.items():
        columns[role], *others = _columns(sheet.rows[top], heading)
        if others:
            cause, place = f'more than one column is "{heading}"', sheet.rows[top][others[0]].place
            raise refuse(
                sheet.file, place, cause, "Give each its own heading, and name it in full."
            )
    return sheet, top, columns


def _header(sheet: Grid, headings: dict[str, str]) -> int | None:
    rows = enumerate(sheet.rows)
    return next((i for i, row in rows if all(_columns(row, h) for h in headings.values())), None)


def _columns(row: list[Cell], heading: str) -> list[int]:
    """By the exact heading; failing that in any letter case, and then without its unit."""
    for spell in (str, _key, lambda text: _BRACKETED.sub("", _key(text))):
        wanted = heading if spell is str else _key(heading)
        if found := [i for i, cell in enumerate(row) if cell.text and spell(cell.text) == wanted]:
            return found
    return []


def _no_columns(sheets: list[Grid], headings: dict[str, str]) -> InputError:
    def likeness(row: list[Cell]) -> tuple[int, int]:
        words = sum(bool(cell.text) and not is_numeric(cell.text) for cell in row)
        return sum(bool(_columns(row, heading)) for heading in headings.values()), words

    best = max((row for sheet in sheets for row in sheet.rows[:50]), key=likeness, default=[])
    absent = " or ".join(f'"{h}"' for h in headings.values() if not _columns(best, h))
    remedy = "Put a row of headings above the points."
    if likeness(best)[1]:
        remedy = "The headings are: " + ", ".join(f'"{c.text}"' for c in best if c.text) + "."
    return refuse(sheets[0].file, "", f"there is no column {absent}", remedy)


def _body(
    sheet: Grid, top: int, columns: dict[str, int], skipped: list[Problem]
) -> Iterator[list[Cell]]:
    header = sheet.rows[top]
    width = max(i for i, cell in enumerate(header) if cell.text) + 1
    for row in sheet.rows[top + 1 :]:
        filled = [cell for cell in row if cell.text]
        if not filled or all(row[i].text == header[i].text for i in columns.values()):
            continue
        if label := next((cell for cell in filled if _SUMMARY.fullmatch(cell.text)), None):
            skipped.append(Problem(sheet.file, label.place, f'"{label.text}" is no point', ""))
        elif row is sheet.rows[top + 1] and not any(is_numeric(cell.text) for cell in filled):
            skipped.append(Problem(sheet.file, filled[0].place, "a row of units is no point", ""))
        elif len(filled) == 1 and width > 1 and not is_numeric(filled[0].text) and _is_note(row):
            skipped.append(Problem(sheet.file, filled[0].place, "a remark is no point", ""))
        elif not sheet.name and (extra := [c for c in row[width:] if is_numeric(c.text)]):
            # A bare comma inside a number has pushed the later cells along.
            remedy = "Give the column a heading, or quote numbers that hold a comma."
            raise refuse(
                sheet.file, extra[0].place, "a number stands past the last heading", remedy
            )
        else:
            yield row


def _is_note(row: list[Cell]) -> bool:
    text = next(cell.text for cell in row if cell.text)
    return not is_blank(text) and " " in text


def _key(text: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", text).casefold().split())
