"""The summary layout: a row for each parameter, and a column for each run."""

import re

from stackfactors.domain.cells import Cell
from stackfactors.domain.measurements import AVERAGE, RESULT, Scope, Unreadable
from stackfactors.domain.quantities.grammar import is_unit, parse_unit
from stackfactors.domain.quantities.numbers import is_blank, with_flag, with_limit
from stackfactors.domain.quantities.powers import has_power
from stackfactors.domain.vocabulary import fold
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
from stackfactors.readers.results.header import Header, RunColumn
from stackfactors.readers.results.labels import Label
from stackfactors.readers.results.parents import Parents
from stackfactors.readers.results.prose import is_hedged, is_sentence
from stackfactors.readers.results.shorthand import unpaired, without_dittos

_BEFORE = ("<", "≤", "nd", "nd <")  # in a column of their own, left of the number
_LIMITS = re.compile(
    r"(?:(?:permit|permitted|emission|method|detection|reporting|regulatory|field|reagent) )*"
    r"(?:limits?|blanks?|standards?)\W*(?:\(.*\))?",
    re.I,
)
_WHEN = re.compile(r"\d{1,4}[-/.]\w{1,3}[-/.]\d{2,4}|\d\d?:\d\d")


class SummaryBlock:
    """The rows under one header."""

    def __init__(self, out: Collector, header: Header, context: Context, block: int) -> None:
        self.out, self.header, self.block = out, header, block
        self.title = self.context = context
        self.group = context  # under the last heading that is no pollutant, such as Metals
        self.outer = context  # under the last heading that is more than a unit or a place
        self.section = 0
        self.parents = Parents(out.labels)
        self._place = ""
        self._are_limits = False  # under a heading such as "Permit limits"
        self._last_row: list[Entry] = []
        self._run_columns = {column.index for column in header.runs}

    def read(self, rows: list[list[Cell]], headings: list[Cell], above: list[str]) -> None:
        """`above` holds the titles, one of which may be the pollutant."""
        start = len(self.out.entries)
        beside = {index for column in self.header.runs for index in column.beside}
        without_dittos(rows, set(range(1, len(headings))) - self._run_columns - beside)
        rows = list(unpaired(rows, self._run_columns))
        self._find_unit_column(rows)
        for text in (*above, *(headings[index].text for index in self.header.labels)):
            self._take_pollutant(text)
        data = []
        end = next((n for n in reversed(range(len(rows))) if has_numbers(rows[n][1:])), 0)
        for number, row in enumerate(rows):
            if self._describes_runs(row):
                continue
            if self._is_data(row):
                self._read_row(row, number)
                data.append(row)
            else:
                self._read_heading(row, is_last=number > end)
        self._account_for_columns(data, headings)
        self._extend_sections(start)

    def _find_unit_column(self, rows: list[list[Cell]]) -> None:
        header = self.header
        if not header.labels and header.unread and header.unread[0] < header.runs[0].index:
            header.labels.append(header.unread.pop(0))
        if "unit" in header.roles:
            return
        last = header.runs[-1].beside
        for columns in (header.labels, header.unread, last):
            for index in columns[1:] if columns is header.labels else columns:
                texts = [row[index].text for row in rows if row[index].text]
                if texts and sum(map(is_unit, texts)) * 2 > len(texts):
                    header.roles["unit"] = index
                    columns.remove(index)
                    return

    def _take_pollutant(self, title: str) -> None:
        name = re.sub(r"(?i)^table [\w.-]+:?|\b(summary|test|data|for|sampling)\b", " ", title)
        label = self.out.labels.read(name.strip())
        if label.kind == "pollutant":
            self.parents.head(label)

    def _text(self, row: list[Cell], role: str) -> str:
        return row[self.header.roles[role]].text if role in self.header.roles else ""

    def _label_text(self, row: list[Cell]) -> str:
        texts = [row[index].text for index in self.header.labels]
        return ", ".join(t for t in dict.fromkeys(texts) if t and t.lower() not in _BEFORE)

    def _describes_runs(self, row: list[Cell]) -> bool:
        """A row that gives each run its place, its condition or its level of correction."""
        role = role_of(self._label_text(row))
        columns = [column for column in self.header.runs if column.run != AVERAGE]
        if role in ("O2 level", "CO2 level"):
            levels = dict.fromkeys(row[c.index].text.rstrip("% ") for c in columns)
            gas = role.split()[0]
            self.out.notes += [Cell(f"@ {n}% {gas}", row[0].place) for n in levels if n]
            return True
        if role not in ("location", "condition") or not any(row[c.index].text for c in columns):
            return False
        text = ""
        for column in columns:
            text = self.out.labels.renamed(row[column.index].text) or text
            if role == "condition":
                column.condition = words.condition_named(row[column.index].text)
            else:
                column.location = self._location(text, row[column.index])
        given = [c.condition for c in columns if c.condition]
        if role == "condition" and len(given) == 1 and columns[0].condition:  # a merged cell
            for column in columns:
                column.condition = given[0]
        return True

    def _location(self, text: str, at: Cell) -> str:
        if not (location := words.location_named(text)) and not is_blank(text):
            remedy = "Write inlet or outlet, or map it under `labels:` in report.yaml."
            self.out.refuse(at, f'unknown place "{text}"', remedy)
        return location

    def _is_data(self, row: list[Cell]) -> bool:
        cells = [row[i] for c in self.header.runs for i in (c.index, *c.beside)]
        text, unit = self._label_text(row), self._text(row, "unit")
        label = self.out.labels.read(text, unit)
        known = label.kind in ("pollutant", "process", "content", "measure")
        if has_numbers(cells):
            if known or not is_note(text) or label.unit.kind:
                return True
            self.out.skip(row[0], joined(row))
            return False
        filled = [cell.text for cell in cells if not is_blank(cell.text)]
        if (label.kind == "aside" and filled) or (filled and all(map(_WHEN.search, filled))):
            return not (known or is_note(text)) or bool(label.unit.kind)
        # Text where numbers belong must be refused, not taken for a heading.
        return bool(filled and (label.unit.kind or (known and text and unit)))

    def _read_heading(self, row: list[Cell], is_last: bool) -> None:
        text = self.out.labels.renamed(joined(row))
        name, unit = self._label_text(row), self._text(row, "unit")
        label = self.out.labels.read(name, unit) if name else self.out.labels.read(text)
        filled = any(row[column.index].text for column in self.header.runs)
        if is_note(text):
            self.out.notes.append(Cell(text, row[0].place))
            self.context = self.context.after_note(text)
        elif filled and label.unit.kind:  # N/A in every run
            self.out.skip(row[0], f"{name} (no values)")
            self.parents.remember(self.parents.complete(label, unit))
        elif not (filled and role_of(name)):  # such as a row of sample ids
            self._place = self._text(row, "location") or self._place
            self._enter(label, text)
            is_prose = is_sentence(text) or is_hedged(text) or (is_last and not filled)
            if is_prose or (label.kind == "unknown" and not label.unit.kind):
                self.out.notes.append(Cell(text, row[0].place))

    def _enter(self, label: Label, text: str) -> None:
        """A heading holds until the next of its rank: a group, a pollutant, then a measure."""
        here = self.context
        if label.kind == "measure":
            only_place = not fold(words.split_location(text)[0])
            base = here if only_place else self.outer
        else:
            base = self.group if label.kind == "pollutant" else self.title
            self.parents.head(label)
        base = base._replace(location=here.location, condition=here.condition)
        self.context = base._replace(after_content=here.content or here.after_content).under(text)
        if label.kind != "measure":
            self.outer = self.context
        if self.parents.heading.kind != "pollutant":
            self.group = self.context
        self.section += 1
        self._are_limits = bool(_LIMITS.fullmatch(text))

    def _read_row(self, row: list[Cell], number: int) -> None:
        out = self.out
        text = with_cas(self._label_text(row), self._text(row, "cas"))
        at = row[self.header.labels[0] if self.header.labels else 0]
        unit = f"{self._text(row, 'unit')} {self._text(row, 'basis')}".strip()
        self._place = out.labels.renamed(self._text(row, "location")) or self._place
        place = self._location(self._place, row[self.header.roles.get("location", 0)])
        labels = {
            own: self._label(text, unit, own)
            for own in dict.fromkeys(column.unit for column in self.header.runs)
        }
        first = next(iter(labels.values()))
        if role_of(re.split(r"[,(]", text)[0]) == "limit":
            self._give_limits(row, first)
        if self._are_limits and first.kind == "pollutant":
            return out.skip(at, f"{text} (a limit or blank)")
        self.parents.remember(first)
        start = len(out.entries)
        subjects: dict[str, Subject | None] = {}
        scope = Scope(out.grid.file, out.grid.name, self.block, self.section)
        for column in self.header.runs:
            cell, printed = self._cell(row, column)
            printed = with_limit(printed, self._text(row, "limit"))
            if is_blank(printed):
                continue
            label = labels[column.unit]
            if column.unit not in subjects:
                faulty_unit = (
                    label.fault and label.kind != "unknown" and "unit" in self.header.roles
                )
                where = row[self.header.roles["unit"]] if faulty_unit else at
                subjects[column.unit] = out.subject(label, where, self.context)
            if subject := subjects[column.unit]:
                location = label.location or column.location or place or self.context.location
                condition = words.condition_named(self._text(row, "condition"))
                condition = condition or column.condition or self.context.condition
                series = (self.block, number, column.group, column.unit)
                out.add(
                    subject, cell, printed, Spot(column.run, location, condition, scope, series)
                )
        self._last_row = out.entries[start:]
        if self._last_row and all(entry.value.run == AVERAGE for entry in self._last_row):
            out.warn(at, f'"{text}" is not used: it has an average, but no runs')
        return None

    def _give_limits(self, row: list[Cell], label: Label) -> None:
        """A row of detection limits completes the bare NDs of the row above, in the same unit."""
        limits = {c.run: row[c.index].text for c in self.header.runs}
        for value, _, _ in self._last_row if len(limits) == len(self.header.runs) else ():
            if label.unit.meaning == value.unit.meaning:
                value.printed = with_limit(value.printed, limits[value.run])

    def _label(self, text: str, unit: str, of_column: str) -> Label:
        """A column's unit serves the rows that have none."""
        label = self.out.labels.read(text, unit)
        scales = is_unit(of_column) and has_power(parse_unit(of_column))
        if of_column and (scales or not (label.unit.kind and is_unit(of_column))):
            unit = f"{unit} {of_column}".strip()
            label = self.out.labels.read(text, unit)
        return self.parents.complete(label, unit)

    def _cell(self, row: list[Cell], column: RunColumn) -> tuple[Cell, str]:
        """A run's cell, and its text with any qualifier from the columns beside it."""
        cells = [row[i] for i in (column.index, *column.beside) if row[i].text]
        left = column.index - 1
        starts = self._run_columns
        if left >= 0 and left not in starts and row[left].text.lower() in _BEFORE[:2]:
            cells.insert(0, row[left])
        after = (column.beside or [column.index])[-1]
        if column.beside and after + 1 in starts and row[after].text in _BEFORE[:2]:
            cells.pop()  # it belongs to the next run
        if len(cells) < 2:
            return (cells[0], cells[0].text) if cells else (row[column.index], "")
        numbers = [cell for cell in cells if any(map(str.isdigit, cell.text))] or cells[:1]
        text = numbers[0].text
        try:
            if len(numbers) > 1 and row[column.index + 1] in numbers[1:]:
                remedy = "Put quotes around numbers with a comma, or give the column a heading."
                raise Unreadable(f'"{numbers[1].text}" stands under no heading', remedy)
            for flag in (cell.text for cell in cells if cell not in numbers):
                text = text if column.run == AVERAGE else with_flag(text, flag)
            for stray in numbers[1:]:
                self.out.skip(stray, "")
        except Unreadable as error:
            if self.parents.previous.kind not in ("aside", "ignored"):
                self.out.refuse(cells[-1], error.cause, error.remedy)
            return numbers[0], ""
        return numbers[0], text

    def _account_for_columns(self, data: list[list[Cell]], headings: list[Cell]) -> None:
        """A column of numbers that is no run must be known, or come after the average."""
        averages = [column.index for column in self.header.runs if column.run == AVERAGE]
        for index in self.header.unread:
            heading = headings[index]
            if not has_numbers([row[index] for row in data]):
                continue
            text = heading.text
            if words.is_void(text):
                self.out.warn(heading, f'"{text}" is not used: the report sets it aside')
                continue
            known = role_of(text) or STATISTIC.search(text) or words.ASIDE.search(text)
            if known or self.out.labels.is_ignored(text) or index < self.header.runs[0].index:
                self.out.skip(heading, f"the column {text}".strip())
            elif averages and index > averages[-1]:
                self.out.warn(heading, f'the column "{text}" is not used: it names no run')
            else:
                remedy = 'Head it like "Run 4", or list it under `ignore:` in report.yaml.'
                self.out.refuse(heading, f'the column "{text}" has numbers, but is no run', remedy)

    def _extend_sections(self, start: int) -> None:
        """Where each part of a table opens with its gas flow, that flow holds until the next."""
        values = [entry.value for entry in self.out.entries[start:]]
        first = next((v.quantity for v in values if v.quantity in ("flow", RESULT)), "")
        with_flow = {value.scope.section for value in values if value.quantity == "flow"}
        for value in values if first == "flow" and len(with_flow) > 1 else ():
            section = max((s for s in with_flow if s <= value.scope.section), default=0)
            value.scope = value.scope._replace(section=section)
