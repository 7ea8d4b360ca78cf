"""The long layout: a row for each run, with the process values in columns."""

import re
from collections.abc import Hashable
from functools import cached_property
from itertools import pairwise

from stackfactors.domain.cells import Cell
from stackfactors.domain.measurements import AVERAGE, RESULT, RESULT_KINDS, Scope, Unreadable
from stackfactors.domain.quantities.grammar import describe, is_unit
from stackfactors.domain.quantities.numbers import is_blank, is_numeric, with_flag, with_limit
from stackfactors.readers.results import words
from stackfactors.readers.results.collector import (
    Collector,
    Entry,
    Spot,
    Subject,
    has_numbers,
    joined,
)
from stackfactors.readers.results.columns import STATISTIC, role_of, with_cas
from stackfactors.readers.results.context import Context, is_note
from stackfactors.readers.results.labels import Label, Labels
from stackfactors.readers.results.shorthand import without_dittos

_YES, _NO = ("y", "yes", "true", "1", "x"), ("n", "no", "false", "0")
_VOID = ("void", "voided", "invalid", "rejected")
_UNIT_OF = re.compile(r"(.+?)[ _]units?", re.I)


def is_long_header(row: list[Cell], labels: Labels) -> bool:
    """One run column, beside a pollutant column or a column of some measurement."""
    texts = [labels.renamed(cell.text) for cell in row if cell.text]
    roles = [role_of(text) for text in texts]
    if "run" not in roles or has_numbers(row) or any(words.split_run(t)[1] for t in texts):
        return False
    named = "pollutant" in roles or "cas" in roles
    return named or any(labels.read(text).kind in ("pollutant", "process") for text in texts)


class LongBlock:
    """The rows under one header."""

    def __init__(self, out: Collector, rows: list[list[Cell]], context: Context, block: int):
        self.out, self.context, self.block = out, context, block
        self.header, self.rows = rows[0], rows[1:]
        without_dittos(self.rows, range(len(self.header)))
        self.headings = [out.labels.renamed(cell.text) for cell in self.header]
        self.units = [""] * len(self.header)
        if self.rows and _is_units_row(self.rows[0]):
            self.units = [cell.text for cell in self.rows.pop(0)]
        self.width = max(i for i, heading in enumerate(self.headings) if heading) + 1
        self.roles: dict[str, int] = {}
        self.unit_columns: dict[int, int] = {}
        self.measured: list[int] = []
        self._sort_columns()
        self._subjects: dict[Hashable, Subject | None] = {}
        self._shared: dict[Hashable, tuple[Scope, list[Entry | None]]] = {}

    def _sort_columns(self) -> None:
        for index, heading in enumerate(self.headings):
            role = role_of(heading)
            owner = _UNIT_OF.fullmatch(heading)
            if role == "unit" and role in self.roles and self.measured:
                self.unit_columns[self.measured[-1]] = index
            elif role and role != "remark" and role in self.roles:
                cause = f'"{heading}" is a second {role} column'
                self.out.refuse(self.header[index], cause, "Keep one, or rename the other.")
            elif role:
                self.roles[role] = index
            elif owner and self.measured and owner[1].lower() in self._last_heading():
                self.unit_columns[self.measured[-1]] = index
            else:
                self.measured.append(index)
        named = "pollutant" in self.roles or "cas" in self.roles
        labels = {i: self.out.labels.read(self.headings[i], self.units[i]) for i in self.measured}
        self.own = [i for i, label in labels.items() if named and _is_of_row(label)]
        self.shared = [i for i, label in labels.items() if label.kind == "process"]
        self.others = [i for i in labels if i not in self.own and i not in self.shared]
        if named and not self.own:
            remedy = 'Head the column of results "value".'
            self.out.refuse(self.header[0], "no column of results was found", remedy)
        if not named and (bare := [i for i in self.others if _is_of_row(labels[i])]):
            self.others = [i for i in self.others if i not in bare]
            if any(has_numbers([row[i] for row in self.rows]) for i in bare):
                remedy = 'Add one headed "pollutant", or name the pollutant in this heading.'
                self.out.refuse(self.header[bare[0]], "there is no column of pollutants", remedy)
        if named:
            for index in [i for i in self.others if labels[i].kind not in ("pollutant", "content")]:
                self.others.remove(index)
                self._leave_column(index, labels[index])

    def _last_heading(self) -> str:
        return self.headings[self.measured[-1]].lower()

    def _leave_column(self, index: int, label: Label) -> None:
        cells = [row[index] for row in self.rows]
        if not has_numbers(cells) or index == self.width:
            return
        if label.kind in ("aside", "ignored") or STATISTIC.search(label.text):
            self.out.skip(self.header[index], label.text)
        elif label.fault and label.fault[0].startswith("unknown unit"):
            self.out.refuse(self.header[index], *label.fault)
            self.out.remarks.refused.add(
                words.process_named(re.split(r"[(\[,]", label.text)[0], "")
            )
        else:
            message = f'the column "{label.text}" is not used: it names no process value'
            self.out.warn(self.header[index], message)

    def read(self) -> None:
        filled = [
            index for index in (*self.own, *self.shared, *self.others) if self.headings[index]
        ]
        data = [row for row in self.rows if self._is_data(row, filled)]
        kept = {id(row) for row in data}
        carried = {role: "" for role in ("pollutant", "location", "condition", "run")
                   if self._is_written_once(role, data)}  # fmt: skip
        context = self.context
        for row in self.rows:
            texts = {role: row[index].text for role, index in self.roles.items()}
            if id(row) not in kept:
                self.out.notes.append(Cell(joined(row), row[0].place))
                context = context.after_note(joined(row)).under(joined(row))
                if "pollutant" in carried and joined(row) == texts["pollutant"]:
                    carried["pollutant"] = texts["pollutant"]
                continue
            for role in carried:
                texts[role] = carried[role] = texts[role] or carried[role]
            self._read_row(row, texts, context)

    def _is_data(self, row: list[Cell], filled: list[int]) -> bool:
        run = row[self.roles["run"]].text
        first = next(cell.text for cell in row if cell.text)
        if any(is_numeric(row[index].text) for index in filled):
            if not is_note(first) or is_numeric(run):
                return True
            self.out.skip(row[0], joined(row))
        is_run = is_numeric(run) or bool(words.split_run(run)[1] and len(run) < 12)
        return is_run and not is_note(first) and sum(bool(cell.text) for cell in row) > 2

    def _is_written_once(self, role: str, data: list[list[Cell]]) -> bool:
        """Whether the column is in the style that leaves a repeat empty."""
        if role not in self.roles or role == "condition":  # an empty condition is the normal one
            return False
        texts = [row[self.roles[role]].text for row in data]
        return not any(a and a == b for a, b in pairwise(texts)) and (
            role != "run" or len(set(texts)) == sum(map(bool, texts)) + 1
        )

    def _read_row(self, row: list[Cell], texts: dict[str, str], context: Context) -> None:
        out, at = self.out, row[self.roles["run"]]
        if self._is_shifted(row):
            return None
        run = words.run_named(out.labels.renamed(texts["run"]))
        name = with_cas(texts.get("pollutant", ""), texts.get("cas", ""))
        if name.lower() in ("total", "sum") or (not run and words.is_average(name)):
            return out.skip(at, name)
        if not run:
            return out.refuse(at, "the run is missing", "Give the run's number.")
        if out.labels.is_ignored(texts["run"]) or (
            (not run[0].isdigit() and STATISTIC.search(run)) or words.ASIDE.search(run)
        ):
            return out.skip(at, texts["run"])
        if words.is_void(texts["run"]) or any(cell.text.lower() in _VOID for cell in row):
            return out.warn(
                at, f'{name} run "{texts["run"]}" is not used: the report sets it aside'
            )
        location = context.location
        if place := out.labels.renamed(texts.get("location", "")):
            if not (location := words.location_named(place)):
                remedy = "Write inlet or outlet, or map it under `labels:` in report.yaml."
                return out.refuse(row[self.roles["location"]], f'unknown place "{place}"', remedy)
        elif "location" in texts and not location and not out.options.location:
            location = words.BOTH if self._names_places else ""
        condition = words.condition_named(texts.get("condition", "")) or context.condition
        spot = self._read_shared(row, run, location, condition)
        for index in self.own:
            self._read_own(row, index, name, texts, spot, context)
        for index in self.others:
            if not is_blank(row[index].text):
                self._add(self._label(row, index), row[index], self.header[index], spot, context)
        return None

    @cached_property
    def _names_places(self) -> bool:
        return any(row[self.roles["location"]].text for row in self.rows)

    def _is_shifted(self, row: list[Cell]) -> bool:
        """An unquoted comma, as in 9,850, pushes the last number past the last heading."""
        index = self.width
        if index < len(row) and is_numeric(row[index].text):
            remedy = "Put quotes around numbers and names with a comma, or give it a heading."
            self.out.refuse(row[index], f'"{row[index].text}" stands under no heading', remedy)
            return True
        return False

    def _label(self, row: list[Cell], index: int) -> Label:
        unit = row[self.unit_columns[index]].text if index in self.unit_columns else ""
        return self.out.labels.read(self.headings[index], unit or self.units[index])

    def _read_shared(self, row: list[Cell], run: str, location: str, condition: str) -> Spot:
        """Rows that print the same process values share one scope, and one reading of them."""
        columns = (*self.shared, *self.unit_columns.values())
        key = (run, location, condition, *(row[index].text for index in columns))
        if known := self._shared.get(key):
            for index, entry in zip(self.shared, known[1], strict=True):
                if entry:
                    entry.cells.append(row[index])
            return Spot(run, location, condition, known[0], None)
        grid = self.out.grid
        scope = Scope(grid.file, grid.name, self.block, len(self._shared))
        spot = Spot(run, location, condition, scope, None, bool(self.own or self.others))
        entries = [
            None
            if is_blank(row[i].text)
            else self._add(self._label(row, i), row[i], self.header[i], spot, self.context)
            for i in self.shared
        ]
        self._shared[key] = (scope, entries)
        return spot._replace(in_row=False)

    def _read_own(
        self, row: list[Cell], index: int, name: str, texts: dict[str, str], spot: Spot,
        context: Context,
    ) -> None:  # fmt: skip
        """A column that is about the row's pollutant: its result, or its share of the sludge."""
        out, cell, column = self.out, row[index], self._label(row, index)
        at = row[self.roles.get("pollutant", self.roles.get("cas", 0))]
        unit, text = self._unit_text(index, column, texts), cell.text
        if column.kind == "content":
            label = out.labels.read(name)._replace(unit=column.unit)
            if label.kind == "pollutant" and not is_blank(text):
                label = label._replace(kind="content", fault=column.fault)
                self._add(label, cell, self.header[index], spot._replace(in_row=True), context)
            return None
        try:
            text = _qualified(text, texts)
        except Unreadable as error:
            return out.refuse(row[self.roles.get("qualifier", index)], error.cause, error.remedy)
        if is_blank(text):
            if spot.run != AVERAGE and index == self.own[0]:
                out.skip(cell, f"{name}, run {spot.run} (no value)")
            return None
        label = out.labels.read(name, unit)
        if label.kind != "unknown" and label.fault and "unit" in self.roles:
            at = row[self.roles["unit"]]
        if column.location:
            spot = spot._replace(location=column.location)
        self._add(label, cell, at, spot, context, text)
        return None

    def _unit_text(self, index: int, column: Label, texts: dict[str, str]) -> str:
        """The unit of a result, from its own column, its heading and any columns of basis."""
        unit = column.unit
        basis = describe(unit).text
        parts = ["" if unit.kind else texts.get("unit", ""), basis]
        if not is_blank(basis := texts.get("basis", "")) and basis.lower() != "none":
            parts.append(f"as {basis}" if "as" in self._basis_heading() else basis)
        for gas in ("O2", "CO2"):
            if not is_blank(level := texts.get(f"{gas} level", "")):
                parts.append(f"@ {level.rstrip('% ')}% {gas}")
        return " ".join(filter(None, parts))

    def _basis_heading(self) -> list[str]:
        return self.headings[self.roles["basis"]].lower().split()

    def _add(
        self, label: Label, cell: Cell, at: Cell, spot: Spot, context: Context, text: str = ""
    ) -> Entry | None:
        subject = self._subjects.get((label, context)) or self.out.subject(label, at, context)
        if not subject:
            return None
        self._subjects[label, context] = subject
        location = label.location or spot.location
        series = (self.block, subject.quantity, subject.pollutant, subject.unit, location,
                  spot.condition)  # fmt: skip
        in_row = spot.in_row and subject.quantity != RESULT
        spot = Spot(spot.run, location, spot.condition, spot.scope, series, in_row)
        return self.out.add(subject, cell, text or cell.text, spot)


def _is_of_row(label: Label) -> bool:
    if label.kind == "content":
        return not label.name
    return label.kind == "measure" and bool(label.text) and label.unit.kind in ("", *RESULT_KINDS)


def _is_units_row(row: list[Cell]) -> bool:
    return (
        not has_numbers(row)
        and any(is_unit(cell.text) for cell in row)
        and not (row[0].text and not is_unit(row[0].text) and not role_of(row[0].text))
    )


def _qualified(text: str, texts: dict[str, str]) -> str:
    """A result with what the columns of qualifiers and detection limits add."""
    flag = texts.get("qualifier", "")
    for role, below, above in (("non-detect", _YES, _NO), ("detected", _NO, _YES)):
        answer = texts.get(role, "").lower()
        flag = "<" if answer in below else flag if answer in ("", *above) else answer
    text = with_flag(text, flag) if flag else text
    return with_limit(text, texts.get("limit", ""))
