"""A list with named columns, in a CSV file or a workbook."""

from collections.abc import Iterator
from dataclasses import dataclass
from difflib import get_close_matches
from pathlib import Path

from stackfactors.domain.cells import Cell, Grid, StoredNumber
from stackfactors.domain.measurements import Remarks
from stackfactors.domain.quantities.numbers import decimal_mark, is_numeric
from stackfactors.domain.vocabulary import fold
from stackfactors.readers.formats.dispatch import read_sheets

_ALIASES = {
    "furnace": "process",
    "plant": "facility",
    "controls": "control",
    "controldevice": "control",
    "units": "unit",
    "ref": "reference",
    "testdate": "date",
    "year": "date",
    "flag": "qualifier",
}
_REMARKS = ("note", "notes", "comment", "comments", "remarks")


@dataclass(frozen=True)
class Columns:
    required: tuple[str, ...]
    optional: tuple[str, ...]

    @property
    def names(self) -> tuple[str, ...]:
        return self.required + self.optional

    def __str__(self) -> str:
        return f"{', '.join(self.required)}; and, if you have them, {', '.join(self.optional)}"


TEST_COLUMNS = Columns(
    ("reference", "facility", "process", "control", "pollutant", "value", "unit"),
    ("rating", "location", "qualifier", "date"),
)
PUBLISHED_COLUMNS = Columns(("pollutant", "process", "control", "value", "unit"), ("rating",))


@dataclass(frozen=True, slots=True)
class Line:
    """One row of the list, by column."""

    file: str
    cells: dict[str, Cell]
    mark: str  # the decimal mark of its value

    def __getitem__(self, column: str) -> str:
        return self.cells[column].text if column in self.cells else ""

    @property
    def source(self) -> str:
        return f"{self.file}, {self.cells['value'].place.rpartition(', column')[0]}"


def read_lines(path: Path, name: str, columns: Columns, out: Remarks) -> list[Line]:
    """The rows under the headings, on every sheet that has them. A title may stand above."""
    sheets = [sheet for sheet in read_sheets(path, name) if any(map(any, sheet.texts()))]
    starts = [_header_row(sheet, columns) for sheet in sheets]
    if all(start is None for start in starts):
        out.refuse(name, "", "there is no row of headings", f"The columns are: {columns}.")
    lines: list[Line] = []
    for sheet, start in zip(sheets, starts, strict=True):
        if start is None:
            message = "This sheet has no row of headings, and is not read."
            out.doubt("not_read", f"{name}, {sheet.name}", message, "note")
        else:
            lines += _lines(sheet, start, columns, out)
    return lines


def _column(cell: Cell) -> str:
    key = fold(cell.text).casefold()
    return _ALIASES.get(key, key)


def _header_row(sheet: Grid, columns: Columns) -> int | None:
    for number, row in enumerate(sheet.rows):
        is_comment = row[0].text.startswith("#") and _column(row[0]) not in columns.names
        if not is_comment and len(set(map(_column, row)) & set(columns.required)) >= 3:
            return number
    return None


def _lines(sheet: Grid, start: int, columns: Columns, out: Remarks) -> Iterator[Line]:
    header = sheet.rows[start]
    headings = list(map(_column, header))
    at = {name: headings.index(name) for name in columns.names if name in headings}
    if absent := [name for name in columns.required if name not in at]:
        place = header[0].place.rpartition(", column")[0]
        cause = f"the headings lack {', '.join(absent)}"
        out.refuse(sheet.file, place, cause, f"The columns are: {columns}.")
        return
    body = [row for row in sheet.rows[start + 1 :] if _is_data(row, at["value"])]
    for position, cell in enumerate(header):
        filled = next((row[position] for row in body if row[position].text), None)
        if filled and position not in at.values():
            _other_column(sheet.file, cell, filled, columns, out)
    values = [row[at["value"]] for row in body]
    typed = (cell.text for cell in values if not isinstance(cell, StoredNumber))
    mark = decimal_mark(typed, sheet.usual_decimal_mark)
    for row, value in zip(body, values, strict=True):
        cells = {name: row[position] for name, position in at.items()}
        yield Line(sheet.file, cells, "." if isinstance(value, StoredNumber) else mark)


def _is_data(row: list[Cell], value_at: int) -> bool:
    """Not an empty row, the headings again, or a comment. "#12" may well be a reference."""
    value = row[value_at]
    is_comment = row[0].text.startswith("#") and not is_numeric(value.text)
    return any(cell.text for cell in row) and not is_comment and _column(value) != "value"


def _other_column(file: str, heading: Cell, first: Cell, columns: Columns, out: Remarks) -> None:
    """A misspelt `qualifier` would turn detection limits into results, so it is refused."""
    name = _column(heading)
    if not heading.text:
        remedy = "Give the column a heading, or put quotes round a name that has a comma."
        out.refuse(file, first.place, f'"{first.text}" stands under no heading', remedy)
    elif name in columns.names:
        out.refuse(file, heading.place, f"the column {name} is given twice", "Keep one.")
    elif meant := get_close_matches(name, columns.optional, 1, cutoff=0.8):
        remedy = f"Write {meant[0]}, or give it a name that is less alike."
        out.refuse(file, heading.place, f'the column "{heading.text}" is unknown', remedy)
    elif name not in _REMARKS:
        message = f'The column "{heading.text}" is not read: every row counts, whatever it says.'
        out.doubt("not_read", f"{file}, {heading.place}", message, "note")
