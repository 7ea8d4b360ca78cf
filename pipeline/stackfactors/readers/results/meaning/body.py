# mypy: ignore-errors
# ruff: noqa: E501, SIM102, RUF059
"""The rows of a table as entries: each number with its label, its run and its headings."""

import re
from collections.abc import Hashable, Iterator
from dataclasses import replace
from itertools import pairwise

from stackfactors.domain.answers import IGNORE
from stackfactors.domain.measurements import AVERAGE, Scope, Unreadable
from stackfactors.domain.quantities.grammar import is_unit, parse_unit
from stackfactors.domain.quantities.numbers import is_blank, is_numeric, with_flag
from stackfactors.domain.quantities.powers import has_power
from stackfactors.domain.questions import means
from stackfactors.readers.results.cells.printed import is_value, split_value, two_numbers, two_units
from stackfactors.readers.results.cells.sheet import Sheet
from stackfactors.readers.results.layout.tables import has_numbers
from stackfactors.readers.results.ledger import Row, Seen, joined
from stackfactors.readers.results.meaning.context import Context, Said, strange_words
from stackfactors.readers.results.meaning.entries import Entry
from stackfactors.readers.results.meaning.field_entries import ask_about_leak, is_failed_leak_check
from stackfactors.readers.results.meaning.header import ASIDE, IGNORED, SIGNS, Column, Header
from stackfactors.readers.results.meaning.labels import Label
from stackfactors.readers.results.meaning.lines import DESCRIBING, NO, YES, Note
from stackfactors.readers.results.meaning.parents import NOTHING, Parents
from stackfactors.readers.results.meaning.pollutant_names import with_cas
from stackfactors.readers.results.meaning.sentences import is_note
from stackfactors.readers.results.meaning.words import (
    BOTH,
    UNKNOWN,
    heading_of,
    role_of,
    run_named,
    split_run,
)

_LEVELS = ("O2 level", "CO2 level")
_OF_THE_UNIT = ("units", "basis", "weighed as", *_LEVELS)
_LIMITS = ("detection limit", "reporting limit")
_CARRIED = ("location", "stack")


class Body:
    def __init__(self, sheet: Sheet, header: Header, context: Context) -> None:
        self.sheet, self.header, self.table = sheet, header, header.table
        self.lines, self.ledger, self.labels = header.lines, header.ledger, header.lines.labels
        self.entries: list[Entry] = []
        self.title = self.context = context
        self._group = context  # under the last heading that is no pollutant, such as Metals
        self._outer = context  # under the last heading that is more than a unit or a place
        self._section = 0
        self._parents = Parents(self.labels)
        self._parents.head(self._titled())
        self._last_row: list[Entry] = []
        self._above: dict[int, Seen] = {}  # in columns that leave a repeat empty
        self._shared: dict[Hashable, tuple[int, dict[int, Entry]]] = {}
        self._by_role = {role: header.having(role) for role in {c.role for c in header.columns}}
        self._describing = sorted(header.having(*DESCRIBING), key=lambda c: c.role == "location")

    def _titled(self) -> Label:
        name = self.title.pollutant
        return Label("pollutant", name, text=name) if name else NOTHING

    def read(self) -> list[Entry]:
        rows = [pair for row in self.table.body for pair in self._unpaired(row)]
        data = [row for row in rows if self._is_data(row)]
        self._carried = [
            c.index for c in self.header.columns if self._leaves_repeats_empty(c, data)
        ]
        kept = set(map(id, data))
        last = max((n for n, row in enumerate(rows) if id(row) in kept), default=-1)
        roles = [self._role_of_row(row) for row in rows]
        # A row of dates, or a row of words under the numbers, is for the rows above it too.
        early = [
            n for n, role in enumerate(roles)
            if role and roles.count(role) == 1 and (n > last or role in ("date", "time", "valid", "comments"))
        ]  # fmt: skip
        for number in (*early, *(n for n in range(len(rows)) if n not in early)):
            row, told = rows[number], self.sheet.row_roles.get(rows[number][0], "")
            if told == "note":
                self.lines.note(row)
            elif told in (IGNORE, "void"):
                self._leave_out(row)
            elif roles[number]:
                self._describe_runs(row, roles[number])
            elif id(row) in kept:
                self._read_row(row, number)
            elif number > last:
                self.lines.below(row)
            else:
                self._read_words(row)
        self._extend_sections()
        return self.entries

    def _cells(self, row: Row, *roles: str) -> Row:
        return [row[column.index] for role in roles for column in self._by_role.get(role, ())]

    def _name(self, row: Row) -> tuple[Row, str, str]:
        """The cells of a row's label, its text, and the analyst's words for it."""
        cells = self._cells(row, "parameter") or self._cells(row, "cas") or row[:1]
        own = [seen for seen in self._cells(row, "parameter") if seen.says]
        text, meant = (
            ", ".join(dict.fromkeys(texts))
            for texts in ([s.text for s in own], [s.says for s in own])
        )
        meaning = self.sheet.row_roles.get(row[0], "") or ("" if meant == text else meant)
        if cas := [seen.says for seen in self._cells(row, "cas")]:
            text = with_cas(text, cas[0])
        return own or cells[:1], text, IGNORE if any(seen.ignored for seen in own) else meaning

    def _role_of_row(self, row: Row) -> str:
        """That of a row of a summary which says something about each run."""
        if self.header.is_long or not any(row[c.index].says for c in self.header.values):
            return ""
        _, text, meaning = self._name(row)
        role = role_of(meaning or text)
        if role in ("time", "verdict") and self._cells(row, "units") and has_numbers(row):
            return ""  # a duration, or a leak rate
        return (
            role
            if role in (*DESCRIBING, *_LEVELS, "qualifier", "detected", "non-detect", "run")
            else ""
        )

    def _is_data(self, row: Row) -> bool:
        cells = [row[i] for c in self.header.values for i in (c.index, *(at for _, at in c.beside))]
        first = next(seen.says for seen in row if seen.says)
        if self.header.is_long:
            run = "".join(seen.says for seen in self._cells(row, "run"))
            is_run = is_numeric(run) or bool(len(run) < 12 and split_run(run)[1])
            filled = sum(bool(seen.says) for seen in row)
            return (has_numbers(cells) and (is_run or not is_note(first))) or (
                is_run and filled > 2 and not is_note(first)
            )
        label = self._label(row, "")
        known = label.kind not in ("unknown", "aside")
        if has_numbers(cells):
            return (known and first[0] not in "*†") or bool(label.unit.kind) or not is_note(first)
        # Text where numbers belong must be refused, not taken for a heading.
        is_named = label.unit.kind or (
            known and label.text and any(s.says for s in self._cells(row, "units"))
        )
        return bool(is_named and any(seen.says for seen in cells) and not is_note(first))

    def _leaves_repeats_empty(self, column: Column, data: list[Row]) -> bool:
        if not self.header.is_long:
            return column.role in _CARRIED
        if column.role not in (
            *_CARRIED,
            "parameter",
            "run",
        ):  # an empty condition is the normal one
            return False
        texts = [row[column.index].says for row in data]
        is_once = not any(a and a == b for a, b in pairwise(texts))
        return is_once and (column.role != "run" or len(set(texts)) == sum(map(bool, texts)) + 1)

    def _unpaired(self, row: Row) -> Iterator[Row]:
        """A row of "kg/Mg (lb/ton)" and "0.5 (1.0)" becomes two rows, which check each other."""
        filled = [c.index for c in self.header.values if not is_blank(row[c.index].says)]
        pairs = {index: two_numbers(row[index].says) for index in filled}
        if pairs and all(pairs.values()):
            if units := {i: pair for i, seen in enumerate(row) if (pair := two_units(seen.says))}:
                pairs |= units
                for side in (0, 1):
                    yield [
                        replace(s, text=pairs[i][side], means="") if i in pairs else s
                        for i, s in enumerate(row)
                    ]
                return
        yield row

    def _leave_out(self, row: Row) -> None:
        cells = [seen for seen in row if seen.text]
        self.ledger.skip(cells, cells[0].text, "answer", "ignored")
        if has_numbers(row):
            self._parents.remember(Label("ignored", unit=self._label(row, "").unit))

    def _describe_runs(self, row: Row, role: str) -> None:
        named, text, _ = self._name(row)
        self.ledger.give([*named, *self._cells(row, "units")], "heading", heading_of(text).rule)
        columns = [column for column in self.header.values if column.run != AVERAGE]
        seen = None
        for column in self.header.values:
            own = row[column.index]
            is_lone = (
                sum(bool(row[c.index].says) for c in columns) == 1 and row[columns[0].index].says
            )
            spreads = role in _CARRIED or (is_lone and role in ("condition", "date", "method"))
            seen = own if own.says or not spreads else seen
            if not seen or not seen.says:
                continue
            column.governed = [*column.governed, seen]
            if seen.ignored:
                column.said = (
                    column.said | {"matter": IGNORED}
                    if role in (*_CARRIED, "condition")
                    else column.said
                )
            elif role in _LEVELS and not is_numeric(seen.says.rstrip("% ")):
                self.lines.note([seen])
            elif role in _LEVELS:
                self.lines.notes.append(
                    Note(
                        [seen], f"@ {seen.says.rstrip('% ')}% {role.split()[0]}", kind="correction"
                    )
                )
            elif role == "verdict" and is_failed_leak_check(text, seen):
                ask_about_leak(seen, column.run, self.ledger)
            elif role in DESCRIBING or role == "run":
                column.said = column.said | self.lines.describe(
                    "remark" if role == "run" else role, [seen], seen.says, self.context
                )
            else:
                for entry in self._last_row:
                    if entry.run == column.run:
                        entry.text = self._flagged(entry.text, role, seen)
        self._account_for_the_rest(row)

    def _read_words(self, row: Row) -> None:
        """A row without numbers: a heading, a note, or words about each run."""
        named, text, meaning = self._name(row)
        cells = [seen for seen in row if seen.says and not seen.cell.copy_of]
        under_runs = [row[c.index] for c in self.header.values if row[c.index] in cells]
        if not cells:
            return None
        if (
            not self.header.is_long
            and text
            and under_runs
            and not is_note(cells[0].says)
            and (len(under_runs) > 1 or len(self.header.values) == 1)
        ):
            phrase = self.labels.phrase(meaning or text)
            if meaning == IGNORE:
                return self._leave_out(row)
            self.lines.account(named, phrase, strange_words(phrase), "harmless")
            for column in self.header.values:
                if (seen := row[column.index]).says:
                    column.governed = [*column.governed, seen]
                    is_when = self.labels.phrase(seen.says).has("date", "time")
                    self.lines.describe(
                        "time" if is_when else "verdict", [seen], seen.says, self.context
                    )
            return self._account_for_the_rest(row)
        if self.header.is_long and cells == named and self.labels.read(text).kind == "pollutant":
            self._above[row.index(named[0])] = named[0]
        cells = [seen for seen in cells if not is_blank(seen.says)]
        if cells and is_note(joined(cells)):
            place = self.labels.phrase(joined(cells)).place
            if place not in ("", self.context.location) and not re.match(
                r"(?i)note|[*†(]", cells[0].text
            ):
                self.context = self.context._replace(location=BOTH)  # it may be a heading
            return self.lines.note(cells)
        if cells:
            unit = " ".join(seen.says for seen in self._cells(row, "units"))
            own = (
                self.labels.read(text, unit, meaning)
                if text
                else self.labels.read(self.lines.text_of(cells))
            )
            self._enter(cells, own)
        return None

    def _enter(self, cells: Row, label: Label) -> None:
        """A heading holds until the next of its rank: a group, a pollutant, then a measure."""
        here, phrase = self.context, label.phrase
        named = {name for name in phrase.values("pollutant") if "|" not in name}
        is_group = phrase.has("metals", "gases", "group", "dioxins")
        if label.kind in ("unknown", "aside") and not strange_words(phrase):
            is_one = (
                len(named) == 1
                and not is_group
                and not phrase.has("limit", "threshold", "removal", "feed")
            )
            label = (
                Label("pollutant", min(named), phrase.unit._replace(kind=""), text=label.text)
                if is_one
                else label
            )
            is_group = (not named and label.kind == "unknown") or (
                not named
                and not phrase.has("limit", "threshold", "removal", "quality", "statistic", "catch")
            )
        if label.kind == "measure" and not is_group:
            only_names = not phrase.besides(
                "inlet", "outlet", "stack", "flue", "exhaust", "condition", "load"
            )
            base = here if only_names else self._outer
        else:
            base = self._group if label.kind == "pollutant" else self.title
            self._parents.head(self._titled() if is_group and not named else label)
        kept = {
            field: getattr(here, field)
            for field in ("location", "condition", "load", "stack", "flue", "date", "run")
        }
        base = base._replace(**kept, after_content=here.matter == "content" or here.after_content)
        self.context = self.lines.line(cells, base, is_title=False)
        if label.kind == "pollutant" and label.name != self.context.part_of:
            if self.context.heading and self.context.heading.seen is cells[0] and not label.part:
                self.context = self.context._replace(part_of=self.context.part_of)
        if label.kind != "measure" or is_group:
            self._outer = self.context
        if self._parents.heading.kind != "pollutant" or is_group:
            self._group = self.context
        self._section += 1
        if phrase.place:
            self._above.clear()

    def _label(self, row: Row, of_column: str, of_cell: str = "") -> Label:
        """A column's unit serves the rows that have none."""
        _, text, meaning = self._name(row)
        unit = self._unit_text(row)
        label = self.labels.read(text, unit, meaning)
        if (
            of_cell
            and label.unit.kind
            and label.unit[:2] != parse_unit(of_cell, label.name == "feed")[:2]
        ):
            cause = f'the row says "{label.unit.text}", and its cell says "{of_cell}"'
            return label._replace(fault=(cause, "Correct the one that is wrong."))
        more = of_cell or of_column
        is_whole = is_unit(more)
        if self.header.is_long and is_whole and not of_cell:
            unit = self._unit_text(row, without="units")
        if more and (
            self.header.is_long or not (label.unit.kind and is_whole) or has_power(parse_unit(more))
        ):
            unit = f"{unit} {more}".strip()
            label = self.labels.read(text, unit, meaning)
        elif (
            more
            and (basis := parse_unit(more)._replace(kind="", text="")).level
            and label.unit.kind == parse_unit(more).kind
            and not label.unit.diluent
        ):
            label = label._replace(
                unit=label.unit._replace(diluent=basis.diluent, level=basis.level)
            )
        return self._parents.complete(label, unit)

    def _unit_text(self, row: Row, without: str = "") -> str:
        parts = []
        for role in _OF_THE_UNIT:
            for seen in self._cells(row, role) if role != without else ():
                text = seen.says
                is_empty = is_blank(text) and not is_unit(text)  # Nm³ is not "not measured"
                if not (is_empty or seen.ignored or text.lower() == "none"):
                    level = f"@ {text.rstrip('% ')}% {role.split()[0]}" if role in _LEVELS else text
                    parts.append(f"as {text}" if role == "weighed as" else level)
        return " ".join(parts)

    def _read_row(self, row: Row, number: int) -> None:
        told = self.sheet.row_roles.get(row[0])
        row = list(row)
        for index in self._carried:
            row[index] = self._above[index] = (
                row[index] if row[index].says else self._above.get(index, row[index])
            )
        if told:
            self.sheet.row_roles[row[0]] = told
        self._take_heading_from(row)
        if any(
            seen.ignored
            for seen in self._cells(row, "run", "units", "condition", "about", *_CARRIED)
        ):
            return self._leave_out(row)
        named, text, meaning = self._name(row)
        said: Said = {}
        for column in self._describing:
            if (seen := row[column.index]).says and not seen.ignored:
                said |= self.lines.describe(column.role, [seen], seen.says, self.context)
        if self._by_role.get("location") and "location" not in said and self.header.is_long:
            if not self.context.location and self._names_places():
                said["location"] = BOTH
        run = self._run(row, text)
        if run is None:
            return None
        own = self._label(row, "")
        if own.kind == "aside" and own.name == "threshold" and not self.header.is_long:
            self._give_limits(row, own)
        self._account_for_the_rest(row)
        units = [seen for seen in self._cells(row, *_OF_THE_UNIT) if seen.text]
        self.ledger.give(units, "unit", "unit")
        self.ledger.give(self._cells(row, "cas"), "label", "CAS number")
        about = (*named, *units, *self._cells(row, "run", *DESCRIBING))
        governed = tuple(seen.place for seen in about if seen.text)
        context, start = self.context.told(said), len(self.entries)
        section, shared = self._section_of(row, run, context)
        for column in self.header.values:
            if column.index in shared:
                shared[column.index].repeats.append(row[column.index])
            elif entry := self._entry(
                row, column, named, context, run, (section, number), governed
            ):
                entry.unit_cell = units[0] if units and not column.label else None
                if self.header.is_long and column.label and column.label.kind == "process":
                    shared[column.index] = entry
        self._last_row = self.entries[start:]
        self._parents.remember(
            self._label(row, self.header.values[0].unit) if self.header.values else own
        )
        if not self._last_row:
            self.ledger.skip(named, f"{text} (no value)", "no value")
        return None

    def _take_heading_from(self, row: Row) -> None:
        """The first of two labels may be a heading, such as "Process data"."""
        columns = self._by_role.get("parameter", [])
        if len(columns) > 1 and (seen := row[columns[0].index]).says and row[columns[1].index].says:
            label = self.labels.read(seen.text, meaning=seen.means)
            if (
                label.kind in ("unknown", "aside")
                and not strange_words(label.phrase)
                and not label.phrase.has("pollutant")
                and self.labels.read(row[columns[1].index].says).kind != "measure"
            ):
                if seen.text != getattr(self, "_heading", ""):
                    self._enter([seen], label)
                self._heading = seen.text
                self.ledger.give([seen], "heading", "heading")
                row[columns[0].index] = replace(seen, text="", means="")

    def _names_places(self) -> bool:
        return any(seen.says for row in self.table.body for seen in self._cells(row, "location"))

    def _run(self, row: Row, name: str) -> str | None:
        """That of a long table's row. None if the row is not to be read."""
        if not self.header.is_long:
            return ""
        cells = self._cells(row, "run")
        if not cells:
            return self.context.run
        seen, width = cells[0], max(c.index for c in self.header.columns if c.role) + 1
        if width < len(row) and is_numeric(row[width].text):  # an unquoted comma, as in 9,850
            remedy = "Put quotes around numbers and names with a comma, or give it a heading."
            self.ledger.refuse(row[width], f'"{row[width].text}" stands under no heading', remedy)
            self.ledger.part.has_results = True
            self.ledger.give(row, "harmless", "row with an error")
            return None
        phrase = self.labels.phrase(seen.says)
        is_total = not seen.says and self.labels.phrase(name).has("average", "total", "statistic")
        if (
            is_total
            or (
                phrase.has("statistic", "limit", "threshold", "total", "quality", "removal")
                and not phrase.has("run", "average")
            )
            or (phrase.has("limit") or phrase.has("quality"))
        ):
            self.ledger.skip(
                [s for s in row if s.text], seen.text or name, "row that is not needed"
            )
            return None
        if not (run := run_named(seen.says)):
            self.ledger.refuse(seen, "the run is missing", "Give the run's number.")
            self.ledger.part.has_results = True
            self.ledger.give(row, "harmless", "row with an error")
            return None
        if role_of(self._by_role["run"][0].head.says) != "run" or phrase.has("void"):
            run = split_run(seen.says)[1] or (
                re.sub(r"\W*\(.*", "", run) if phrase.has("void") else run
            )
        if phrase.has("void"):
            self.lines.notes.append(Note([seen], "void", frozenset([seen.place])))
        strange = [
            t
            for t in phrase.tokens
            if t.means == "alarm" or (t.means == UNKNOWN and t.text.isalpha() and len(t.text) > 3)
        ]
        self.lines.account([seen], phrase, strange, "label") if strange else self.ledger.give(
            [seen], "label", "run"
        )
        return run

    def _section_of(self, row: Row, run: str, context: Context) -> tuple[int, dict[int, Entry]]:
        """Rows of a long table that print the same process values share one reading of them."""
        if not self.header.is_long:
            return self._section, {}
        columns = [c for c in self.header.values if c.label and c.label.kind == "process"]
        texts = [row[i].says for c in columns for i in (c.index, *(at for _, at in c.beside))]
        key = (run, context.location, context.condition, context.stack, context.date, *texts)
        return self._shared.setdefault(key, (len(self._shared), {}))

    def _entry(
        self, row: Row, column: Column, named: Row, context: Context, run: str,
        at: tuple[int, int], governed: tuple[str, ...],
    ) -> Entry | None:  # fmt: skip
        seen, text, unit = self._printed(row, column)
        if is_blank(text) or seen.ignored:
            if text.lower().startswith("void"):
                self.ledger.give([seen], "harmless", "run set aside")
            return None
        units = [row[i] for role, i in column.beside if role == "units"]
        own_unit = " ".join(cell.says for cell in units)
        self.ledger.give(units, "unit", "unit")
        if (column.label and self.header.is_long and column.label.kind != "content") or (
            column.label and column.label.name and column.label.kind == "content"
        ):
            label, named = column.label, [column.head]
            if more := unit or own_unit or ("" if label.unit.kind else column.unit):
                head = column.head if label.text == column.head.text else None
                label = self.labels.read(label.text, more, head.means if head else "")
        elif column.label and column.label.kind == "content":
            label = self._label(row, "")
            if label.kind != "pollutant":
                return self.ledger.give([seen], "harmless", "not needed")
            self.ledger.give([column.head], "heading", "in the feed")
            label = label._replace(kind="content", unit=column.label.unit, fault=column.label.fault)
        else:
            label = self._label(row, own_unit or column.unit, unit)
            if column.label and self.labels.read(*self._name(row)[1:2]).kind == "measure":
                label = label._replace(
                    kind=column.label.kind, name=column.label.name, named_by=column.label.text
                )
        context = context.told(column.said)
        grid = self.sheet.grid
        scope = Scope(grid.file, grid.name, self.table.number, at[0])
        series: Hashable = (scope.block, at[1], column.group, column.unit)
        if self.header.is_long:
            series = (scope.block, label[:4], context.location, context.condition)
        places = (*governed, *(s.place for s in column.governed), *context.governed)
        entry = Entry(
            seen, text, label, named, None, context, column.run or run, scope, series, places
        )
        entry.in_row = (
            self.header.is_long
            and bool(column.label)
            and label.kind in ("process", "content")
            and any(not c.label or c.label.kind == "pollutant" for c in self.header.values)
        )
        entry.void = column.head.text if column.void else ""
        if not column.label or label.kind == "pollutant":
            entry.limit = self._limit(row, column)
        self.entries.append(entry)
        return entry

    def _printed(self, row: Row, column: Column) -> tuple[Seen, str, str]:
        """A value's cell, its text with any qualifier from the cells beside it, and its unit."""
        seen = row[column.index]
        flags = [
            (role, row[i])
            for role, i in column.beside
            if role in ("", "qualifier", "detected", "non-detect")
        ]
        after = max((i for _, i in column.beside), default=column.index) + 1
        if (
            flags
            and not flags[-1][0]
            and flags[-1][1].text in SIGNS[:3]
            and after in (c.index for c in self.header.values)
        ):
            flags.pop()  # it belongs to the next run
        left = self.header.columns[column.index - 1]
        if (
            column.index
            and left.role in ("", "sign")
            and row[left.index].text.lower() in (SIGNS if left.role else SIGNS[:3])
        ):
            flags.append(("qualifier", row[left.index]))
        if not column.label or (column.label.kind == "pollutant" and len(self.header.values) == 1):
            flags += [
                (role, s)
                for role in ("qualifier", "detected", "non-detect")
                for s in self._cells(row, role)
            ]
        flags = [(role, flag) for role, flag in flags if flag.says and not flag.ignored]
        if stray := next(
            (flag for role, flag in flags if not role and any(map(str.isdigit, flag.says))), None
        ):
            flags.remove(("", stray))
            if not any(map(str.isdigit, seen.says)):  # the number stands right of its sign
                flags, seen = [*flags, *([("", seen)] if seen.says else [])], stray
            elif stray is row[column.index + 1] and is_numeric(stray.says):
                remedy = "Put quotes around numbers with a comma, or give the column a heading."
                self.ledger.refuse(stray, f'"{stray.text}" stands under no heading', remedy)
                self.ledger.give([stray], "harmless", "cell with an error")
        text, unit = split_value(
            "ND"
            if seen.means.lower() == "not detected" and not is_value(seen.text)
            else f"<{seen.text}"
            if seen.means.lower() == "not detected"
            else seen.says
        )
        for role, flag in flags:
            if not role and is_unit(flag.says) and len(flag.says) > 1:
                unit = flag.says
                self.ledger.give([flag], "unit", "unit")
            else:
                text = self._flagged(text, role, flag)
        return seen, text, unit

    def _flagged(self, text: str, role: str, flag: Seen) -> str:
        answer = flag.says.lower()
        below, above = {"detected": (NO, YES), "non-detect": (YES, NO)}.get(role, ((), ()))
        try:
            flagged = (
                text if answer in above else with_flag(text, "<" if answer in below else flag.says)
            )
        except Unreadable as error:
            if not role:  # text under no heading
                return text
            offers = (
                means("Not detected", flag.text, "ND"),
                means("Detected", flag.text, "detected"),
            )
            self.ledger.ask(
                [flag], "unknown_qualifier", error.cause, flag.text, offers, remedy=error.remedy
            )
            return text
        self.ledger.give([flag], "harmless" if flagged == text else "applied", "qualifier")
        return flagged

    def _limit(self, row: Row, column: Column) -> tuple[str, str]:
        for role in _LIMITS:
            own = [i for beside, i in column.beside if beside == role]
            for index in own or [c.index for c in self._by_role.get(role, ())]:
                text, unit = split_value(row[index].says)
                if is_numeric(text) and not row[index].ignored:
                    units = [seen.says for seen in self._cells(row, "limit units")]
                    return text, unit or "".join(units[:1]) or self.header.columns[index].unit
        return "", ""

    def _give_limits(self, row: Row, label: Label) -> None:
        """A row of detection limits completes the bare NDs of the row above."""
        limits = {c.run: row[c.index].says for c in self.header.values}
        for entry in self._last_row if len(limits) == len(self.header.values) else ():
            if label.unit.kind and is_numeric(limits[entry.run]):
                entry.limit = (limits[entry.run], label.unit.text)

    def _account_for_the_rest(self, row: Row) -> None:
        """The cells of a row in the columns that hold no values."""
        for column in self.header.columns:
            seen = row[column.index]
            if not seen.text:
                continue
            if column.role in (IGNORED, UNKNOWN):
                self.ledger.give(
                    [seen], "ignored" if column.role == IGNORED else "unknown", "its column"
                )
            elif column.role in (ASIDE, *_LIMITS, "limit units"):
                if column.role == ASIDE:
                    self.ledger.skip([column.head], f"the column {column.head.text}", "not needed")
                if any(map(str.isdigit, seen.says)) or is_unit(seen.says) or is_value(seen.says):
                    self.lines.describe_aside(seen)
                else:
                    self.lines.describe("verdict", [seen], seen.says, self.context)

    def _extend_sections(self) -> None:
        """Where each part of a summary opens with its gas flow, that flow holds until the next."""
        kinds = [
            (e.label.name if e.label.kind == "process" else e.label.kind, e) for e in self.entries
        ]
        first = next((kind for kind, _ in kinds if kind in ("flow", "pollutant")), "")
        with_flow = {entry.scope.section for kind, entry in kinds if kind == "flow"}
        if first == "flow" and len(with_flow) > 1 and not self.header.is_long:
            for entry in self.entries:
                section = max((s for s in with_flow if s <= entry.scope.section), default=0)
                entry.scope = entry.scope._replace(section=section)
