"""What a worksheet stores, before any formatting is applied."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import datetime
from typing import NamedTuple
from xml.etree.ElementTree import Element

from openpyxl.utils import coordinate_to_tuple

from stackfactors.readers.formats.sheets import check_shape
from stackfactors.readers.formats.workbook.conditional import Area, Rule, area_of, rules_in
from stackfactors.readers.formats.workbook.formulas import Failed, Position, Value
from stackfactors.readers.formats.workbook.number_formats import date_text
from stackfactors.readers.formats.workbook.package import Package, is_on, tag
from stackfactors.readers.formats.workbook.rich_text import Text, plain, text_in
from stackfactors.readers.formats.workbook.styles import PLAIN, Look, Styles

# No digit can be made out in a row or column that is smaller.
_LOWEST_ROW = 2.0  # points
_NARROWEST_COLUMN = 0.3  # characters


class Formula(NamedTuple):
    text: str
    written_at: Position  # cells that were filled from one formula share its text


class Stored(NamedTuple):
    value: float | bool | Text | None  # None if a formula was saved without its result
    look: Look
    formula: Formula | None = None


@dataclass
class Worksheet:
    name: str
    part: str
    hidden: bool
    cells: dict[Position, Stored] = field(default_factory=dict)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    shows_zeros: bool = True
    merged: list[Area] = field(default_factory=list)
    rules: list[Rule] = field(default_factory=list)  # the first in priority comes first
    margins: dict[str, str] = field(default_factory=dict)  # printed headers and footers
    prompts: list[tuple[Area, str]] = field(default_factory=list)  # shown when a cell is chosen
    _by_column: dict[int, list[Rule]] = field(default_factory=dict)

    def rules_for(self, column: int) -> list[Rule]:
        """Copying cells about leaves a sheet with thousands of rules, each for a few cells."""
        if column not in self._by_column:
            own = (rule for rule in self.rules if any(column in a.columns for a in rule.areas))
            self._by_column[column] = list(own)
        return self._by_column[column]

    def value_at(self, at: Position) -> Value:
        value = self.cells[at].value if at in self.cells else None
        value = plain(value) if isinstance(value, tuple) else value
        if isinstance(value, str) and value.startswith("#") and value.endswith(("!", "?", "N/A")):
            raise Failed
        return value


class SheetLoader:
    def __init__(self, package: Package, file: str, styles: Styles, texts: Sequence[Text]) -> None:
        self._package, self._file, self._styles, self._texts = package, file, styles, texts
        self._count = 0  # of the cells in all sheets so far
        self._shared: dict[str, Formula] = {}
        self._arrays: list[tuple[Area, Formula]] = []

    def load(self, sheet: Worksheet) -> Worksheet:
        xml, title = self._package.xml(sheet.part), f"sheet {sheet.name}"
        # Counting is quick, so a sheet that is far too large is refused before it is parsed.
        check_shape(self._file, title, 0, 0, self._count + xml.count(b"</v>"))
        self._shared, self._arrays, row = {}, [], -1
        for name, element in self._package.elements(sheet.part):
            if name == "row":
                row = int(float(element.get("r", row + 2))) - 1
                self._row(sheet, row, element)
                element.clear()
            elif name == "col" and _is_hidden(element, "width", _NARROWEST_COLUMN):
                first, last = (min(int(element.get(end, 0)), 1 << 14) for end in ("min", "max"))
                sheet.hidden_columns.update(range(max(first - 1, 0), last))
            elif name == "sheetView":
                sheet.shows_zeros &= is_on(element.get("showZeros", "1"))
            elif name == "mergeCell":
                sheet.merged.append(area_of(element.get("ref", "")))
            elif name == "conditionalFormatting":
                sheet.rules += rules_in(element, self._styles)
            elif name == "dataValidation" and (prompt := element.get("prompt", "").strip()):
                areas = element.get("sqref") or element.findtext("{*}sqref", "")
                sheet.prompts += [(area_of(area), prompt) for area in areas.split()]
            elif name == "headerFooter":
                sheet.margins = {tag(part): part.text or "" for part in element}
        sheet.rules.sort(key=lambda rule: rule.priority)
        return sheet

    def _row(self, sheet: Worksheet, row: int, element: Element) -> None:
        column, filled = -1, False
        for cell in element:
            column = coordinate_to_tuple(cell.attrib["r"])[1] - 1 if cell.get("r") else column + 1
            if len(cell) and (stored := self._cell(cell, (row, column))):
                sheet.cells[row, column] = stored
                self._count, filled = self._count + 1, True
        if filled:
            if row < 0:
                raise ValueError("a row has no number")
            check_shape(self._file, f"sheet {sheet.name}", row + 1, 0, self._count)
        if _is_hidden(element, "ht", _LOWEST_ROW):
            sheet.hidden_rows.add(row)

    def _cell(self, cell: Element, at: Position) -> Stored | None:
        parts = {tag(part): part for part in cell}
        kind, text = cell.get("t", "n"), (parts["v"].text or "") if "v" in parts else ""
        formula = self._formula(parts.get("f"), at)
        value: float | bool | Text | None = text
        if "is" in parts:
            value = text_in(parts["is"], self._styles)
        elif not text.strip():
            # A formula may truly give "", and then its kind is that of text.
            value = "" if kind == "str" else None
        elif kind == "s":
            value = self._texts[int(text)]
        elif kind == "n":
            value = float(text)
        elif kind == "b":
            value = is_on(text)
        elif kind == "d" and "-" in text:
            value = date_text(datetime.fromisoformat(text))
        if value == "" or (value is None and not formula):
            return None
        style = int(cell.get("s") or 0)
        looks = self._styles.cells
        return Stored(value, looks[style] if style < len(looks) else PLAIN, formula)

    def _formula(self, element: Element | None, at: Position) -> Formula | None:
        self._arrays = [entry for entry in self._arrays if at[0] < entry[0].rows.stop][-20:]
        if element is None:
            return next((formula for area, formula in self._arrays if area.holds(at)), None)
        formula = Formula(element.text or "", at)
        if element.get("t") == "array":
            self._arrays.append((area_of(element.get("ref", "A1")), formula))
        if element.get("t") == "shared" and not formula.text:
            return self._shared.get(element.get("si", ""), formula)
        self._shared[element.get("si", "")] = formula
        return formula


def _is_hidden(element: Element, size: str, least: float) -> bool:
    return is_on(element.get("hidden")) or float(element.get(size) or least) < least
