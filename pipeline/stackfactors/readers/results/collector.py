"""Gathering one table's values, whatever its layout, and checking each."""

import re
from collections.abc import Hashable, Sequence
from functools import cached_property
from typing import NamedTuple

from stackfactors.domain.cells import Cell, Grid
from stackfactors.domain.measurements import (
    AVERAGE,
    RESULT,
    RESULT_KINDS,
    Number,
    Remarks,
    Scope,
    Unit,
    Unreadable,
    Value,
)
from stackfactors.domain.quantities.grammar import describe
from stackfactors.domain.quantities.numbers import decimal_mark, is_blank, is_numeric, parse_number
from stackfactors.domain.quantities.powers import has_power
from stackfactors.domain.report import ReadingOptions
from stackfactors.readers.formats.sheets import StoredNumber
from stackfactors.readers.results import words
from stackfactors.readers.results.bases import imply_bases
from stackfactors.readers.results.context import WHOLE, Context
from stackfactors.readers.results.labels import TEQ, TOTAL_PM, Label, Labels
from stackfactors.readers.results.notes import OWN_UNIT, check_notes
from stackfactors.readers.results.ranges import check_range

_OF_SOLIDS = re.compile(r"(?:[mµμu]?g/kg|[µμu]g/g|ppm\b|%)(?!.*(?:@|fed|feed))", re.I)
_IGNORE = "or list its label under `ignore:` in report.yaml."


class Subject(NamedTuple):
    """What the numbers of a row or a column are."""

    quantity: str
    pollutant: str
    unit: Unit
    implied: Unit = Unit()  # the basis that a title or heading gives


class Spot(NamedTuple):
    run: str
    location: str
    condition: str
    scope: Scope
    series: Hashable
    in_row: bool = False


class Entry(NamedTuple):
    value: Value
    cells: list[Cell]  # more than one where the long layout repeats a process value
    implied: Unit


class Collector:
    def __init__(self, grid: Grid, labels: Labels, options: ReadingOptions) -> None:
        self.grid, self.labels, self.options = grid, labels, options
        self.remarks = Remarks()
        self.entries: list[Entry] = []
        self.has_results = False  # even if they were refused
        self.notes: list[Cell] = []
        self._blocks: dict[Cell, int] = {}  # the table of each note
        self._skipped: dict[str, str] = {}

    def refuse(self, cell: Cell, cause: str, remedy: str) -> None:
        self.remarks.refuse(self.grid.file, cell.place, cause, remedy)

    def warn(self, cell: Cell, message: str, check: str = "not_read") -> None:
        self.remarks.doubt(check, f"{self.grid.file}, {cell.place}", message)

    def skip(self, cell: Cell, text: str) -> None:
        self._skipped.setdefault(text or cell.place, cell.place)

    def end_block(self, block: int) -> None:
        self._blocks |= dict.fromkeys(self.notes, block)
        self.notes.clear()

    def subject(self, label: Label, at: Cell, context: Context) -> Subject | None:
        """None, with a remark, if the numbers under this label are not to be read."""
        kind, unit = label.kind, label.unit
        if kind == "pollutant" and context.teq and label.name != TEQ and "CD" in label.name:
            kind = "aside"
        if kind in ("pollutant", "content", "unknown") and not unit.kind and not unit.text:
            unit = _borrowed(context.unit, unit)
        if kind == "pollutant" and context.content and _OF_SOLIDS.match(unit.text):
            kind = "content" if unit.kind != "ppm" or self.labels.is_metal(label.name) else kind
        if kind == "pollutant" and unit.kind == "other" and not label.unit.kind:
            kind = "aside"
        if context.per_wet and unit.kind == "factor" and not unit.water:
            unit = unit._replace(water="wet")
        shown = f'"{label.text}"'
        if kind in ("ignored", "aside"):
            self.skip(at, label.text)
        elif kind == "doubtful" and label.fault:
            self.warn(at, f"{shown} is not used: {label.fault[0]}. {label.fault[1]}".strip())
        elif kind == "pollutant" and (heading := self._other_matter(label, unit, context)):
            cause = f'{shown} is not used: under "{heading}", it is not the {label.name} emitted'
            self.warn(at, f"{cause}. If it is, list that heading under `ignore:`.")
        elif kind == "pollutant" and not label.fault and (heading := _unapplied(context, unit)):
            self.refuse(at, f'it is unclear what "{heading}" means for {shown}', OWN_UNIT)
            self.has_results = True
        elif kind == "pollutant" and context.after_content and _is_share(label, unit):
            cause = f"{shown} in {unit.text} may be in the sludge or emitted"
            self.refuse(
                at, cause, f'Label it "{label.name} in sludge" or "{label.name} emissions".'
            )
        elif kind == "unknown" and unit.kind in ("temperature", "pressure", "other"):
            self.skip(at, label.text)
        elif kind == "unknown" and unit.kind not in RESULT_KINDS and (unit.kind or _is_bare(label)):
            self.warn(at, f"{shown} is not used: it names no pollutant or process value")
        elif label.fault:
            self.refuse(at, *label.fault)
            self.has_results |= kind == "pollutant" or unit.kind in RESULT_KINDS
            self.remarks.refused.add(label.name)
        elif unit.doubt == TOTAL_PM and self._splits_particulate:
            cause = f"{shown} may take in the condensable catch, which the factors leave out"
            self.refuse(at, cause, f"Map it to particulate matter under `labels:`, {_IGNORE}")
        elif kind == "process":
            return self._process(label, at)
        elif not label.name and not label.text:
            self.refuse(at, "the pollutant is missing", "Name it.")
        elif not label.name:
            self.refuse(at, f"{shown} names no pollutant", f"Name one, {_IGNORE}")
        elif not unit.kind:
            self.refuse(at, f"{label.name} has no unit", "Add the unit, such as mg/dscm or lb/hr.")
            self.has_results = True
        elif kind == "content":
            if unit.kind in ("factor", "ppm", "percent"):
                return Subject("sludge content", label.name, describe(unit))
            self.refuse(at, f'"{unit.text}" is no share of the sludge', "Give it in mg/kg dry.")
        else:
            self.has_results |= unit.kind in RESULT_KINDS
            return Subject(RESULT, label.name, describe(unit), context.unit)
        return None

    def _other_matter(self, label: Label, unit: Unit, context: Context) -> str:
        """A heading that makes the row one about limits, feed, ash, or a share such as PM10."""
        if context.limits:
            return context.limits
        if label.name == context.part[0] and not WHOLE.search(label.text):
            return context.part[1]
        of_gas = unit.kind == "concentration" or re.search(r"(?i)emi(ssion|tted)", label.text)
        return context.stream if not of_gas and self.labels.is_metal(label.name) else ""

    @cached_property
    def _splits_particulate(self) -> bool:
        text = " ".join(cell.text for row in self.grid.rows for cell in row)
        return bool(re.search(r"(?i)condens|filterable|(back|front).half|[cf]pm|method.*202", text))

    def _process(self, label: Label, at: Cell) -> Subject | None:
        wanted, unit = words.PROCESS_KINDS[label.name], label.unit
        if not unit.kind and wanted == "percent":
            unit = unit._replace(kind="percent", text="%")
        if unit.kind == wanted:
            return Subject(label.name, "", describe(unit))
        if unit.kind:
            self.skip(at, f"{label.text} ({unit.text})")
        else:
            self.refuse(at, f'"{label.text}" has no unit', f"Add the unit, {_IGNORE}")
            self.remarks.refused.add(label.name)
        return None

    def add(self, subject: Subject, cell: Cell, text: str, spot: Spot) -> Entry | None:
        """`text` is the cell's, with its qualifier if that stands in another column."""
        if is_blank(text):
            return None
        value = Value(*subject[:3], *spot[:3], text, cell.place, *spot[3:], cell=cell)
        self.entries.append(Entry(value, [cell], subject.implied))
        return self.entries[-1]

    def finish(self, neighbours: Sequence[Grid] = ()) -> list[Value]:
        """`neighbours` are the tables of the same file, which may show its decimal mark."""
        if self._skipped:
            source = f"{self.grid.file}, {next(iter(self._skipped.values()))}"
            names = "; ".join(self._skipped)
            self.remarks.doubt("not_read", source, f"not needed, and not read: {names}", "note")
        notes = {
            n: block for n, block in self._blocks.items() if not self.labels.is_ignored(n.text)
        }
        imply_bases([(e.value, e.implied) for e in self.entries], notes, self.remarks)
        check_notes([entry.value for entry in self.entries], list(notes), self.remarks)
        self._settle_locations()
        mark = self._decimal_mark(neighbours)
        values = [entry.value for entry in self.entries if self._parse(entry, mark)]
        for doubt, value in {v.unit.doubt: v for v in reversed(values) if v.unit.doubt}.items():
            self.remarks.doubt("unit", value.source, f"{value.unit.text}: {doubt}")
        self.remarks.problems.sort(key=lambda p: [s.zfill(9) for s in re.split(r"(\d+)", p.place)])
        return values

    def _decimal_mark(self, neighbours: Sequence[Grid]) -> str:
        typed = (e.value.printed for e in self.entries if type(e.cells[0]) is not StoredNumber)
        cells = (cell for grid in neighbours for row in grid.rows for cell in row)
        around = (cell.text for cell in cells if type(cell) is not StoredNumber)
        usual = getattr(self.grid, "usual_decimal_mark", "")
        return self.options.decimal_mark or decimal_mark(typed, usual, around)

    def _parse(self, entry: Entry, mark: str) -> bool:
        value = entry.value
        try:
            stored = type(entry.cells[0]) is StoredNumber
            number = parse_number(value.printed, "." if stored else mark)
            value.number = number or Number(float("nan"))
            check_range(value)
        except Unreadable as error:
            if value.run == AVERAGE:  # it is only a check, so it need not stop the run
                self.warn(entry.cells[0], f"the average is not checked: {error.cause}", "average")
                return False
            for cell in entry.cells:
                self.refuse(cell, error.cause, error.remedy)
            self.remarks.refused.add(value.quantity)
            return False
        return True

    def _settle_locations(self) -> None:
        values = [entry.value for entry in self.entries]
        unplaced = [v for v in values if v.location in ("", words.BOTH)]
        first = next((v for v in unplaced if v.quantity == RESULT), None)
        location = self.options.location if first else ""
        if first and not location:
            location = "outlet"
            remedy = "Name the place in the title or a heading, or as `location:` in report.yaml."
            named = {v.location for v in values} | {words.location_in(n.text) for n in self._blocks}
            if named & {"inlet", words.BOTH}:
                cause = f"{first.pollutant} may be from the inlet or the outlet"
                self.remarks.refuse(self.grid.file, first.place, cause, remedy)
            else:
                message = f"no sampling place is named, so it is taken as the outlet. {remedy}"
                self.remarks.doubt("location", first.source, message)
        for value in unplaced:
            value.location = location


def _unapplied(context: Context, unit: Unit) -> str:
    """A heading that scales its numbers, where the row's own unit does not."""
    if has_power(unit) or unit.kind not in ("", *RESULT_KINDS):
        return ""
    same_kind = has_power(context.unit) and context.unit.kind == unit.kind
    same_kind &= unit.kind != "rate" or context.unit.scale < unit.scale  # not "1000 lb/hr furnace"
    return context.unit.text if same_kind else context.unclear


def _is_share(label: Label, unit: Unit) -> bool:
    is_emitted = re.search(r"(?i)emi(ssion|tted)", label.text)
    return unit.kind == "factor" and bool(_OF_SOLIDS.match(unit.text)) and not is_emitted


def _is_bare(label: Label) -> bool:
    """Nothing about it could be a unit, so it cannot be a result."""
    return not label.unit.text and not re.search(r"[/(\[,]", label.text)


def _borrowed(unit: Unit, own: Unit) -> Unit:
    """A heading's unit, where the row's own words, such as "uncorrected", come first."""
    if not unit.kind:
        return own
    if own.diluent not in ("", "?"):
        unit = unit._replace(diluent=own.diluent, level=own.level)
    return unit._replace(
        water=own.water or unit.water, expressed_as=own.expressed_as or unit.expressed_as
    )


def has_numbers(cells: list[Cell]) -> bool:
    return any(is_numeric(cell.text) for cell in cells)


def joined(cells: list[Cell]) -> str:
    """A title or note that commas may have spread over several cells."""
    return ", ".join(dict.fromkeys(cell.text for cell in cells if cell.text))
