"""The factors as an Excel workbook. Numbers are numbers, and text is never a formula or a date."""

import io
import re
from datetime import datetime
from typing import Any

import pandas as pd
import xlsxwriter
from xlsxwriter.exceptions import FileCreateError

from stackfactors.domain.category import Category, category_of
from stackfactors.domain.schema import Frames, Row, Table, rows_of
from stackfactors.domain.tables.doubts import DOUBTS
from stackfactors.domain.tables.factors import FACTORS, LINEAGE
from stackfactors.domain.tables.records import RECORDS, REFERENCES
from stackfactors.review import display

PATH = "build/factors.xlsx"
_LISTS = (FACTORS, RECORDS, REFERENCES, LINEAGE)
_HEAD = {"bold": True, "bg_color": "#E8EDF2", "text_wrap": True, "valign": "vcenter"}
_SCIENTIFIC = {"num_format": "0.00E+00"}
_CAUTION = {"bg_color": "#FDE9C4"}
_CARRIED = {"italic": True, "font_color": "#5C6773"}
_RATING = {"align": "center", "right": 1, "right_color": "#B8C0C8"}


class _Book:
    def __init__(self, out: io.BytesIO, category: Category) -> None:
        self.category = category
        # This keeps one row in memory, and drops a write to an earlier one: write from the top.
        self.file = xlsxwriter.Workbook(out, {"constant_memory": True})
        # A fixed date in place of the clock, so that two runs give the same bytes.
        self.file.set_properties({"title": "Emission factors", "created": datetime(2000, 1, 1)})
        self._styles: dict[str, Any] = {}
        self._taken = {"about", "history", DOUBTS.name, *(table.name for table in _LISTS)}

    def style(self, properties: dict[str, Any]) -> Any:
        if (key := repr(properties)) not in self._styles:
            self._styles[key] = self.file.add_format(properties)
        return self._styles[key]

    def sheet(self, name: str) -> Any:
        sheet = self.file.add_worksheet(name)
        sheet.set_landscape()
        return sheet

    def free_name(self, wanted: str) -> str:
        """Excel takes 31 characters, bars some, keeps "History" and ignores case."""
        stem = (
            re.sub(r"[\[\]:*?/\\'\x00-\x1f]", " ", wanted)[:27].strip()
            or self.category.process.capitalize()
        )
        name, number = stem, 1
        while name.casefold() in self._taken:
            number += 1
            name = f"{stem} {number}"
        self._taken.add(name.casefold())
        return name


def workbook(curated: Frames) -> bytes:
    out = io.BytesIO()
    book = _Book(out, category_of(curated))
    _about(book, dict(curated["parameters"][["key", "value"]].to_numpy()))
    factors = display.in_reading_order(curated["factors"], curated)
    cas = {row["name"]: row["cas"] for row in rows_of(curated["pollutants"])}
    for furnace in sorted(set(factors["furnace"]), key=display.furnace_order):
        _furnace(book, furnace, rows_of(factors[factors["furnace"] == furnace]), cas)
    doubts = [DOUBTS] if len(curated.get(DOUBTS.name, ())) else []
    for table in (*_LISTS, *doubts):
        _list(book, table, curated[table.name])
    try:
        book.file.close()
    except FileCreateError as error:  # no room for its temporary files
        raise OSError(str(error)) from None
    return out.getvalue()


def put(sheet: Any, row: int, column: int, value: Any, style: Any = None) -> None:
    """By type, because xlsxwriter's `write` would turn some text into formulas and links."""
    if isinstance(value, str):
        if value.startswith("<r>") and value.endswith("</r>"):
            # xlsxwriter takes such a string for its own XML and does not escape it.
            pieces = (value[0], value[1], value[2:])
            sheet.write_rich_string(row, column, *pieces, *([style] if style else []))
        elif value:
            sheet.write_string(row, column, value, style)
    elif isinstance(value, bool):
        sheet.write_boolean(row, column, value, style)
    elif not pd.isna(value):
        sheet.write_number(row, column, value, style)


def _about(book: _Book, settings: dict[str, str]) -> None:
    sheet = book.sheet("About")
    sheet.hide_gridlines(2)
    sheet.set_column(0, 0, 110)
    category = book.category
    lines: list[tuple[str, dict[str, Any]]] = [
        (f"Air emission factors for {category.subject}", {"bold": True, "font_size": 14}),
        (display.NOTICE, {}),
        (display.method_of(settings), {"bold": True}),
        ("", {}),
        (
            f"Each {category.process} has a sheet of pollutants by control train. An empty cell "
            "is no zero.",
            {},
        ),
        (f"Factors are per Mg (tonne) and per short ton of {category.activity}.", {}),
        ("Ratings run from A (excellent) to E (poor).", {}),
        ("On the Factors sheet, ci_low to ci_high is the 95 % interval for the mean.", {}),
        ("plant_low to plant_high is the 95 % range for a plant that was not tested.", {}),
        ("A factor on this ground has a caution. Point at it, or see the Factors sheet.", _CAUTION),
        *([(f"A factor in this type: {display.CARRIED}", _CARRIED)] if category.is_sludge else []),
        ("", {}),
        *((f"{table.name.capitalize()}: a row is {table.doc}.", {}) for table in _LISTS),
        ("", {}),
        ("The parameters that made these factors, from params.yaml", {"bold": True}),
        *((f"{key}: {value}", {}) for key, value in settings.items()),
    ]
    for row, (text, style) in enumerate(lines):
        put(sheet, row, 0, text, book.style(style))


def _furnace(book: _Book, furnace: str, factors: list[Row], cas: dict[str, str]) -> None:
    """A row for each pollutant, and three columns for each control train."""
    sheet = book.sheet(book.free_name(display.capital(furnace)))
    trains = sorted({factor["control"] for factor in factors}, key=display.control_order)
    rows: dict[str, list[Row]] = {}
    for factor in factors:
        rows.setdefault(factor["pollutant"], []).append(factor)
    _furnace_header(book, sheet, furnace, trains)
    for row, (name, own) in enumerate(rows.items(), start=2):
        put(sheet, row, 0, name)
        put(sheet, row, 1, cas[name], book.style({"num_format": "@"}))
        for factor in own:
            _factor(book, sheet, row, 2 + 3 * trains.index(factor["control"]), factor)
    sheet.freeze_panes(2, 1)
    sheet.autofilter(1, 0, len(rows) + 1, 1 + 3 * len(trains))
    sheet.repeat_rows(0, 1)
    sheet.repeat_columns(0)


def _factor(book: _Book, sheet: Any, row: int, column: int, factor: Row) -> None:
    marks: dict[str, Any] = dict(_CAUTION) if factor["caution"] else {}
    if factor["origin"] == "carried":
        marks |= _CARRIED
    put(sheet, row, column, factor["kg_per_Mg"], book.style(_SCIENTIFIC | marks))
    put(sheet, row, column + 1, factor["lb_per_ton"], book.style(_SCIENTIFIC | marks))
    put(sheet, row, column + 2, factor["rating"], book.style(_RATING | marks))
    if factor["caution"]:
        size = {"width": 420, "height": 40 + len(factor["caution"]) // 3}
        sheet.write_comment(row, column, factor["caution"], size)


def _furnace_header(book: _Book, sheet: Any, furnace: str, trains: list[str]) -> None:
    head, centred = book.style(_HEAD), book.style(_HEAD | _RATING)
    sheet.set_row(0, 32)
    sheet.set_column(0, 0, 32)
    sheet.set_column(1, 1, 13)
    put(sheet, 0, 0, f"{display.capital(furnace)}, per unit of {book.category.activity}", head)
    sheet.write_blank(0, 1, None, head)
    for index, train in enumerate(trains):
        column = 2 + 3 * index
        sheet.set_column(column, column + 1, 11)
        sheet.set_column(column + 2, column + 2, 9, book.style(_RATING))
        sheet.merge_range(0, column, 0, column + 2, "", centred)
        put(sheet, 0, column, display.capital(train), centred)
    headings = ["Pollutant", "CAS", *["kg/Mg", "lb/ton", "Rating"] * len(trains)]
    for column, text in enumerate(headings):
        put(sheet, 1, column, text, head)


def _list(book: _Book, table: Table, frame: pd.DataFrame) -> None:
    sheet = book.sheet(table.name.capitalize())
    for index, column in enumerate(table.columns):
        values = frame[column.name].tolist()
        longest = max(map(len, values), default=0) if column.kind == "text" else 8
        sheet.set_column(index, index, min(max(longest + 2, len(column.name) + 4), 50))
        heading = book.category.process if column.name == "furnace" else column.name
        put(sheet, 0, index, heading, book.style(_HEAD))
    scientific = book.style(_SCIENTIFIC)
    styles = [scientific if c.unit in ("kg/Mg", "lb/ton") else None for c in table.columns]
    for row, cells in enumerate(zip(*(frame[n].tolist() for n in table.names), strict=True), 1):
        for index, value in enumerate(cells):
            put(sheet, row, index, value, styles[index])
    sheet.freeze_panes(1, 1)
    sheet.autofilter(0, 0, len(frame), len(table.columns) - 1)
    sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})  # references such as 104
    sheet.repeat_rows(0)
