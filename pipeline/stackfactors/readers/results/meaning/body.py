"""The rows of a table as entries: each number with its label, its run and its headings."""

import re
from collections.abc import Hashable
from dataclasses import replace

from stackfactors.domain.answers import IGNORE
from stackfactors.domain.measurements import Scope
from stackfactors.domain.quantities.grammar import is_unit
from stackfactors.domain.quantities.numbers import is_blank, is_numeric
from stackfactors.readers.results.cells.printed import is_value
from stackfactors.readers.results.cells.sheet import Sheet
from stackfactors.readers.results.layout.heads import has_numbers
from stackfactors.readers.results.ledger import Row, Seen, joined
from stackfactors.readers.results.meaning.columns import ASIDE, IGNORED, Column
from stackfactors.readers.results.meaning.context import Context, Said, strange_words
from stackfactors.readers.results.meaning.entries import Entry
from stackfactors.readers.results.meaning.header import Header
from stackfactors.readers.results.meaning.labels import Label
from stackfactors.readers.results.meaning.lines import DESCRIBING
from stackfactors.readers.results.meaning.qualifiers import LIMITS, limit_of, printed
from stackfactors.readers.results.meaning.rows import CARRIED, OF_THE_UNIT, Rows
from stackfactors.readers.results.meaning.run_cells import (
    describe_runs,
    read_words_on_runs,
    run_of,
)
from stackfactors.readers.results.meaning.sections import Sections
from stackfactors.readers.results.meaning.sentences import is_note
from stackfactors.readers.results.meaning.words import BOTH, UNKNOWN, is_average

_FOR_ALL_ROWS = ("date", "time", "valid", "comments")  # even for those above them


class Body:
    def __init__(self, sheet: Sheet, header: Header, title: Context) -> None:
        self.grid, self.header, self.table = sheet.grid, header, header.table
        self.lines, self.ledger, self.labels = header.lines, header.ledger, header.lines.labels
        self.sections = Sections(self.lines, title)
        self.rows = Rows(header, self.sections.parents, sheet.row_roles)
        self.entries: list[Entry] = []
        self._last_row: list[Entry] = []
        self._carried: list[int] = []  # the columns that leave a repeat empty
        self._above: dict[int, Seen] = {}  # and their last cells
        self._heading = ""  # the last one in a column of its own
        self._shared: dict[Hashable, tuple[int, dict[int, Entry]]] = {}
        self._describing = sorted(header.having(*DESCRIBING), key=lambda c: c.role == "location")

    @property
    def context(self) -> Context:
        return self.sections.context

    def read(self) -> list[Entry]:
        rows = [pair for row in self.table.body for pair in self.rows.unpaired(row)]
        data = {number: row for number, row in enumerate(rows) if self.rows.is_data(row)}
        kept, last = list(data.values()), max(data, default=-1)
        columns = self.header.columns
        self._carried = [c.index for c in columns if self.rows.leaves_repeats_empty(c, kept)]
        roles = [self.rows.role(row) for row in rows]
        early = {
            number
            for number, role in enumerate(roles)
            if role and roles.count(role) == 1 and (number > last or role in _FOR_ALL_ROWS)
        }
        for number in sorted(range(len(rows)), key=lambda number: number not in early):
            row, told = rows[number], self.rows.told.get(rows[number][0], "")
            if told == "note":
                self.lines.note(row)
            elif told in (IGNORE, "void"):
                self._leave_out(row)
            elif roles[number]:
                describe_runs(row, roles[number], self.rows, self.context, self._last_row)
                self._account_for_the_rest(row)
            elif number in data:
                self._read_numbers(self._completed(row), number)
            elif number > last:
                self.lines.below(row)
            else:
                self._read_words(row)
        self._extend_sections()
        return self.entries

    def _leave_out(self, row: Row) -> None:
        cells = [seen for seen in row if seen.text]
        self.ledger.skip(cells, cells[0].text, "answer", "ignored")
        if has_numbers(row):
            self.sections.parents.remember(Label("ignored", unit=self.rows.label(row).unit))

    def _read_words(self, row: Row) -> None:
        """A row without numbers: words about each run, a note, or a heading."""
        named, text, meaning = self.rows.name(row)
        cells = [seen for seen in row if seen.says and not seen.cell.copy_of]
        under_runs = sum(row[column.index] in cells for column in self.header.values)
        is_on_runs = text and under_runs >= min(2, len(self.header.values)) > 0
        if is_on_runs and not self.header.is_long and not is_note(cells[0].says):
            if meaning == IGNORE:
                return self._leave_out(row)
            read_words_on_runs(row, self.rows, self.context)
            return self._account_for_the_rest(row)
        if self.header.is_long and cells == named and self.labels.read(text).kind == "pollutant":
            self._above[row.index(named[0])] = named[0]
        if not (cells := [seen for seen in cells if not is_blank(seen.says)]):
            return None
        if is_note(joined(cells)):
            is_elsewhere = self.labels.phrase(joined(cells)).place not in (
                "",
                self.context.location,
            )
            if is_elsewhere and not re.match(r"(?i)note|[*†(]", cells[0].text):
                self.sections.context = self.context._replace(location=BOTH)  # it may be a heading
            return self.lines.note(cells)
        unit = " ".join(seen.says for seen in self.rows.cells(row, "units"))
        words = (text, unit, meaning) if text else (self.lines.text_of(cells),)
        return self._enter(cells, self.labels.read(*words))

    def _enter(self, cells: Row, label: Label) -> None:
        self.sections.enter(cells, label)
        if label.phrase.place:
            self._above.clear()

    def _completed(self, printed: Row) -> Row:
        """With the repeats that it leaves empty, and without a heading beside its label."""
        row = list(printed)
        for column in self.rows.columns("run"):  # "Average" may stand under the dates
            for at in (other.index for other in self.header.having("date", "time")):
                if not row[column.index].says and is_average(row[at].says):
                    row[column.index], row[at] = row[at], row[column.index]
        # The feed is the plant's, so it is not left out with the place above it.
        is_feed = self.labels.read(self.rows.name(row).text).name in ("feed", "solids")
        places = [column.index for column in self.rows.columns("location")] * is_feed
        for index in (index for index in self._carried if row[index].says or index not in places):
            row[index] = row[index] if row[index].says else self._above.get(index, row[index])
            self._above[index] = row[index]
        if told := self.rows.told.get(printed[0]):
            self.rows.told[row[0]] = told
        first, second, *_ = (*self.rows.cells(row, "parameter"), None, None)
        if first and second and first.says and second.says:
            label = self.labels.read(first.text, meaning=first.means)
            is_known = not (strange_words(label.phrase) or label.phrase.has("pollutant"))
            is_heading = is_known and label.kind in ("unknown", "aside")
            if is_heading and self.labels.read(second.says).kind != "measure":
                if first.text != self._heading:
                    self._enter([first], label)
                self._heading = first.text
                self.ledger.give([first], "heading", "heading")
                row[self.rows.columns("parameter")[0].index] = replace(first, text="", means="")
        return row

    def _read_numbers(self, row: Row, number: int) -> None:
        rows, is_long = self.rows, self.header.is_long
        defining = rows.cells(row, "run", "units", "condition", "about", "burnt", *CARRIED)
        if any(seen.ignored for seen in defining):
            return self._leave_out(row)
        context = self.context.told(self._said_in(row))
        run = run_of(row, rows) if is_long and rows.columns("run") else self.context.run
        if run is None:
            return None
        own, name = rows.label(row), rows.name(row)
        if (own.kind, own.name) == ("aside", "threshold") and not is_long:
            self._give_limits(row, own)
        self._account_for_the_rest(row)
        units = [seen for seen in rows.cells(row, *OF_THE_UNIT) if seen.text]
        self.ledger.give(units, "unit", "unit")
        self.ledger.give(rows.cells(row, "cas"), "label", "CAS number")
        about = (*name.cells, *units, *rows.cells(row, "run", *DESCRIBING))
        places = tuple(seen.place for seen in about if seen.text)
        section, shared = self._section_of(row, run, context)
        scope = Scope(self.grid.file, self.grid.name, self.table.number, section)
        self._last_row = []
        for column in self.header.values:
            if column.index in shared:
                shared[column.index].repeats.append(row[column.index])
                own_units = (row[index] for role, index in column.beside if role == "units")
                self.ledger.give(own_units, "unit", "unit")
            elif entry := self._entry(row, number, column, context, run, scope):
                entry.governed = (*places, *entry.governed)
                entry.unit_cell = units[0] if units and not column.label else None
                self._last_row.append(entry)
                if is_long and column.label and column.label.kind == "process":
                    shared[column.index] = entry
        self.entries += self._last_row
        first = self.header.values[:1]
        self.sections.parents.remember(rows.label(row, first[0].unit) if first else own)
        if not self._last_row:
            self.ledger.skip(name.cells, f"{name.text} (no value)", "no value")
        return None

    def _said_in(self, row: Row) -> Said:
        said: Said = {}
        for column in self._describing:
            if (seen := row[column.index]).says and not seen.ignored:
                said |= self.lines.describe(column.role, [seen], seen.says, self.context)
        if self.header.is_long and "location" not in said and not self.context.location:
            others = self.table.body if self.rows.columns("location") else ()
            if any(seen.says for other in others for seen in self.rows.cells(other, "location")):
                said["location"] = BOTH
        return said

    def _section_of(self, row: Row, run: str, context: Context) -> tuple[int, dict[int, Entry]]:
        """Rows of a long table that print the same process values share one reading of them."""
        if not self.header.is_long:
            return self.sections.number, {}
        columns = [c for c in self.header.values if c.label and c.label.kind == "process"]
        texts = [row[index].says for column in columns for index in column.indexes]
        key = (run, context.location, context.condition, context.stack, context.date, *texts)
        return self._shared.setdefault(key, (len(self._shared), {}))

    def _entry(
        self, row: Row, number: int, column: Column, context: Context, run: str, scope: Scope
    ) -> Entry | None:
        seen, text, unit = printed(row, column, self.rows)
        if is_blank(text) or seen.ignored:
            if text.lower().startswith("void"):
                self.ledger.give([seen], "harmless", "run set aside")
            return None
        label, named = self._label_of(row, column, unit)
        if not label:
            self.ledger.give([seen], "harmless", "not needed")
            return None
        context, is_long = context.told(column.said), self.header.is_long
        series: Hashable = (scope.block, number, column.group, column.unit)
        if is_long:
            series = (scope.block, label[:4], context.location, context.condition)
        places = (*(cell.place for cell in column.governed), *context.governed)
        run = column.run or run
        entry = Entry(seen, text, label, named, None, context, run, scope, series, places)
        if is_long and column.label and label.kind in ("process", "content"):
            entry.in_row = any(
                not c.label or c.label.kind == "pollutant" for c in self.header.values
            )
        entry.void = column.head.text if column.void else ""
        if not column.label or label.kind == "pollutant":
            entry.limit = limit_of(row, column, self.rows)
        return entry

    def _label_of(self, row: Row, column: Column, unit: str) -> tuple[Label | None, Row]:
        """From the column's heading, the row's label or both. `unit` is the cell's own."""
        units = [row[index] for role, index in column.beside if role == "units"]
        self.ledger.give(units, "unit", "unit")
        beside, head, name = (
            " ".join(seen.says for seen in units),
            column.label,
            self.rows.name(row),
        )
        if head and head.kind == "content" and not head.name:
            label = self.rows.label(row)
            if label.kind != "pollutant":
                return None, name.cells
            self.ledger.give([column.head], "heading", "in the feed")
            return label._replace(kind="content", unit=head.unit, fault=head.fault), name.cells
        if head and (self.header.is_long or head.kind == "content"):
            if more := unit or beside or ("" if head.unit.kind else column.unit):
                meaning = column.head.means if head.text == column.head.text else ""
                head = self.labels.read(head.text, more, meaning)
            return head, [column.head]
        label = self.rows.label(row, beside or column.unit, unit)
        if head and self.labels.read(name.text).kind == "measure":
            label = label._replace(kind=head.kind, name=head.name, named_by=head.text)
        return label, name.cells

    def _give_limits(self, row: Row, label: Label) -> None:
        """A row of detection limits completes the bare NDs of the row above."""
        limits = {column.run: row[column.index].says for column in self.header.values}
        for entry in self._last_row if len(limits) == len(self.header.values) else ():
            if label.unit.kind and is_numeric(limits[entry.run]):
                entry.limit = (limits[entry.run], label.unit.text)

    def _account_for_the_rest(self, row: Row) -> None:
        """The cells of a row in the columns that hold no values."""
        for column in self.header.columns:
            seen, role = row[column.index], column.role
            if seen.text and role in (IGNORED, UNKNOWN):
                self.ledger.give([seen], "ignored" if role == IGNORED else "unknown", "its column")
            elif seen.text and role in (ASIDE, *LIMITS, "limit units"):
                if role == ASIDE:
                    self.ledger.skip([column.head], f"the column {column.head.text}", "not needed")
                if any(map(str.isdigit, seen.says)) or is_unit(seen.says) or is_value(seen.says):
                    self.lines.describe_aside(seen)
                else:
                    self.lines.describe(ASIDE, [seen], seen.says, self.context)

    def _extend_sections(self) -> None:
        """Where each part of a summary opens with its gas flow, that flow holds until the next."""
        kinds = [e.label.name if e.label.kind == "process" else e.label.kind for e in self.entries]
        first = next((kind for kind in kinds if kind in ("flow", "pollutant")), "")
        flows = {e.scope.section for e, k in zip(self.entries, kinds, strict=True) if k == "flow"}
        if first == "flow" and len(flows) > 1 and not self.header.is_long:
            for entry in self.entries:
                section = max((s for s in flows if s <= entry.scope.section), default=0)
                entry.scope = entry.scope._replace(section=section)
