"""What each column of a table holds, by its heading or else by its cells."""

import re
from dataclasses import dataclass, field

from stackfactors.domain.measurements import AVERAGE, RESULT_KINDS
from stackfactors.domain.quantities.grammar import is_unit
from stackfactors.domain.quantities.numbers import is_blank
from stackfactors.domain.quantities.spellings import TONS
from stackfactors.domain.questions import Offer, means
from stackfactors.readers.results.layout.heads import has_numbers, run_column
from stackfactors.readers.results.layout.tables import Table
from stackfactors.readers.results.ledger import Row, Seen, left_out, quoted
from stackfactors.readers.results.meaning.context import (
    Said,
    strange_words,
)
from stackfactors.readers.results.meaning.labels import Label
from stackfactors.readers.results.meaning.lines import Lines
from stackfactors.readers.results.meaning.words import (
    UNKNOWN,
    heading_of,
    place_named,
    role_of,
    split_run,
)

VALUE, ASIDE, IGNORED = "value", "aside", "ignored"
SIGNS = ("<", "≤", "<=", "nd", "nd <")  # in a column of their own, left of the number
NOT_NEEDED = ("limit", "threshold", "statistic", "total", "removal", "regulation", "aside",
              "catch")  # fmt: skip
_VERDICTS = ("pass", "passed", "fail", "failed", "ok", "complies", "compliant", "in compliance")
_MAY_HOLD_LABELS = ("remark", "about", "burnt", "condition")
_ONE_ONLY = ("run", "units", "location", "qualifier", "condition", "cas")
_OF_A_VALUE = ("qualifier", "detection limit", "reporting limit", "detected", "non-detect")


@dataclass
class Column:
    index: int
    head: Seen
    role: str = ""  # of the lexicon's headings, or VALUE, ASIDE or IGNORED; "" if it is unknown
    run: str = ""
    group: int = 0  # the runs under one spanning heading, with their average
    label: Label | None = None  # the pollutant or process value that its heading names
    unit: str = ""
    said: Said = field(default_factory=dict)
    governed: list[Seen] = field(default_factory=list)
    # Columns that are about this one alone, by role. Those without a heading are under "".
    beside: list[tuple[str, int]] = field(default_factory=list)
    owned: bool = False  # it is beside another
    void: bool = False

    @property
    def indexes(self) -> list[int]:
        return [self.index, *(index for _, index in self.beside)]


class Columns:
    def __init__(self, table: Table, lines: Lines) -> None:
        self.table, self.lines, self.ledger = table, lines, lines.ledger
        self.is_long = not table.runs
        self.columns = [Column(index, seen) for index, seen in enumerate(table.head)]
        self.values: list[Column] = []
        self._run = run_column(table.head, table.body) if self.is_long else None
        for column in self.columns:
            self._sort(column)

    def sort_the_rest(self) -> None:
        """Once the spanning headings are read."""
        for column in self.columns:
            if not column.role and not column.owned:
                self._look_at_cells(column)
        for column in self.having("parameter"):
            if len(self.having("parameter")) > 1 and self._holds_symbols(column):
                column.role = "remark"
        if not self.having("parameter") and not any(column.label for column in self.values):
            for column in [*filter(self._holds_labels, self.having(*_MAY_HOLD_LABELS))][:1]:
                column.role = "parameter"
        self._one_of_each()

    def _holds_labels(self, column: Column) -> bool:
        """ "Sample" may head the names of samples, or of what was measured."""
        kinds = [self.lines.labels.read(seen.says).kind for seen in self._cells(column)]
        kinds = [kind for kind in kinds if kind != "aside"]
        return 2 * sum(kind in ("pollutant", "process") for kind in kinds) > len(kinds)

    def _holds_symbols(self, column: Column) -> bool:
        """Such as Qstd and Csd7, in a column beside the labels."""
        labels, texts = self.lines.labels, [seen.says for seen in self._cells(column)]
        rules = {text: {token.rule for token in labels.phrase(text).tokens} for text in texts}
        others = [text for text in texts if rules[text] != {"symbol of an equation"}]
        return len(others) < len(texts) and all(
            len(text) < 8 and labels.read(text).kind == "process" for text in others
        )

    def having(self, *roles: str) -> list[Column]:
        return [column for column in self.columns if column.role in roles and not column.owned]

    def stacked(self, index: int, rows: list[Row]) -> Row:
        cells = (row[index] for row in rows)
        return [seen for seen in cells if seen.says and not seen.cell.copy_of and not seen.ignored]

    def _sort(self, column: Column) -> None:
        index, head, last = column.index, column.head, self.values[-1] if self.values else None
        below, above = self.stacked(index, self.table.lower), self.stacked(index, self.table.upper)
        follows = last and index == max(last.indexes) + 1
        if not head.says and (
            own := [s for s in (*above[-1:], *below) if self.heads_alone(s, follows)]
        ):
            column.head = head = own[0]
        text = head.says
        rest, run = split_run(text) if index in self.table.runs else (text, "")
        role = "run" if index == self._run else role_of(rest)
        if role == "run" and index != self._run:
            if last and index not in self.table.runs and not head.ignored:
                return  # a run that has lost its number
            role = "" if index in self.table.runs or last else "parameter"
        if role in ("about", "burnt") and not index and self._is_before_values():
            role = "parameter"
        if role == "units" and (names := self._cells(column)):  # "Emission unit" may be either
            is_named = all(self.lines.labels.phrase(seen.says).has("stack") for seen in names)
            role = "stack" if is_named else role
        if role == "parameter" and self._counts_rows(column):
            role = "remark"
        if head.ignored:
            column.role = IGNORED
            self.ledger.give([head, *below], "ignored", "answer")
        elif (
            last
            and role in _OF_A_VALUE
            and (run or (follows and (not self.is_long or self._is_repeated(role))))
        ):
            self._own(last, column, role)
        elif last and self.is_long and self._is_unit_of(last, text):
            self._own(last, column, "units")
        elif index in self.table.runs:
            column.role, column.run = VALUE, self.table.runs[index]
        elif role:
            column.role = role
            cells = [s for s in (head, *below, *above[-1:]) if role_of(s.says) or s is head]
            self.ledger.give(cells, "heading", heading_of(rest).rule)
        elif not text and last and follows and below and not role_of(below[0].says):
            column.role, column.run, column.head = VALUE, last.run, last.head
            column.label = last.label if self.is_long else None
        elif not text and last and follows and (below or not self.is_long):
            self._own(last, column, role_of(below[0].says) if below else "")
        elif text or (self.is_long and above and has_numbers(self._cells(column))):
            self._by_its_words(column, [head, *below] if text else above[-1:])
        if column.role == VALUE:
            self.values.append(column)

    def heads_alone(self, seen: Seen, follows: object) -> bool:
        role = role_of(seen.says)
        if role:
            return role != "run" and not (follows and role in (*_OF_A_VALUE, "units"))
        return not self.is_long and self.lines.labels.phrase(seen.says).has("average", *NOT_NEEDED)

    def _is_before_values(self) -> bool:
        """Whether the first column is the only one that can hold the labels."""
        between = self.table.head[1 : min(self.table.runs, default=0)]
        return not self.is_long and all(role_of(seen.says) == "units" for seen in between)

    def _counts_rows(self, column: Column) -> bool:
        """ "Item" may head the labels, or their numbers."""
        texts = [seen.says.rstrip(".") for seen in self._cells(column)]
        return bool(texts) and all(len(text) < 4 and text.isdecimal() for text in texts)

    def _is_repeated(self, role: str) -> bool:
        return sum(role_of(seen.says) == role for seen in self.table.head) > 1

    def _is_unit_of(self, last: Column, text: str) -> bool:
        if role_of(text) == "units":
            return bool(self.having("units")) or (bool(last.label) and self._is_repeated("units"))
        owner = re.fullmatch(r"(.+?)[ _]units?", text, re.I)
        return bool(owner and not role_of(text) and owner[1].lower() in last.head.says.lower())

    def _own(self, owner: Column, column: Column, role: str) -> None:
        owner.beside.append((role, column.index))
        column.role, column.owned = role, True
        self.ledger.give(
            [column.head, *self.stacked(column.index, self.table.lower)], "heading", role
        )

    def _by_its_words(self, column: Column, cells: Row) -> None:
        labels, head = self.lines.labels, cells[0]
        phrase = labels.phrase(" ".join(seen.says for seen in cells))
        label = labels.read(head.text or head.means, meaning=head.means)
        if self.is_long and self._holds_signs(column) and label.kind == "unknown":
            return
        is_in_tons = label.unit.measure.partition("/")[0] in TONS and label.unit.kind == "rate"
        if self.is_long and label.kind == "measure" and is_in_tons and label.unit.water:
            label = labels.read(head.text, meaning=f"feed, {head.says}")  # no pollutant is dry
        if self.is_long and label.kind == "ignored":
            column.role = IGNORED
        elif self.is_long and (
            label.kind in ("pollutant", "process", "doubtful")
            or (label.kind == "content" and label.name)
        ):
            column.role, column.label, column.head = VALUE, label, head
        elif (
            self.is_long
            and any(not other.label for other in self.values)
            and phrase.tokens
            and not phrase.besides("average", "total", "regulation")
        ):  # no second result: an average is not needed, and the others are asked about
            if not phrase.besides("average"):
                column.role = ASIDE
                self.ledger.give(cells, "harmless", "column that is not needed")
        elif (
            self.is_long
            and label.kind in ("measure", "content")
            and label.unit.kind in ("", "unusable", "percent", *RESULT_KINDS)
            and has_numbers(self._cells(column)) | (label.text.lower() in ("value", "result"))
        ):
            column.role, column.label = VALUE, label if label.kind == "content" else None
        elif not self.is_long and phrase.has("average") and not phrase.has(*NOT_NEEDED):
            column.role, column.run = VALUE, AVERAGE
        elif (phrase.has(*NOT_NEEDED) or label.kind == "aside") and (
            self.values or has_numbers(self._cells(column))
        ):
            column.role = ASIDE
            strange = [
                t for t in phrase.tokens if t.means in (UNKNOWN, "alarm") and t.text.isalpha()
            ]
            if strange := [t for t in strange if not (t.text.isupper() or len(t.text) < 4)]:
                self.lines.account(cells, phrase, strange, "harmless")
            self.ledger.give(cells, "harmless", "column that is not needed")
        elif self.is_long and has_numbers(self._cells(column)):
            column.role, column.label = VALUE, label

    def _holds_signs(self, column: Column) -> bool:
        texts = {seen.says.lower() for seen in self._cells(column)}
        return bool(texts) and texts <= {*SIGNS, "u", "=", "j"}

    def _cells(self, column: Column) -> Row:
        """Its cells in the rows that hold numbers."""
        rows = (row for row in self.table.body[:200] if has_numbers(row[1:]))
        return [row[column.index] for row in rows if not is_blank(row[column.index].says)]

    def _look_at_cells(self, column: Column) -> None:
        """A column under no known heading is known by its cells, or else it is asked about."""
        cells, head, labels = self._cells(column), column.head, self.lines.labels
        texts = [seen.says for seen in cells]
        is_left = not self.values or column.index < self.values[0].index
        is_first = is_left and not self.is_long and not self.having("parameter")
        if not texts:
            column.role = "" if not head.says else "comments"
        elif self._holds_signs(column):
            column.role = "qualifier" if self.is_long else "sign"
            # Straight before a number, "<" and "=" speak for themselves.
            if {*texts} <= {"<", "="} and any(c.index == column.index + 1 for c in self.values):
                self.ledger.give([head], "heading", "sign")
                return
        elif not is_left and head.says and all(text.lower() in _VERDICTS for text in texts):
            column.role = "verdict"
        elif not is_first and all(labels.phrase(text).has("method") for text in texts):
            column.role = "method"
        elif is_first and not all(has_numbers([seen]) for seen in cells):
            column.role = "parameter"
        elif sum(map(is_unit, texts)) * 2 > len(texts) and not self.having("units"):
            column.role = "units"
        elif all(map(place_named, texts)) and not any(labels.read(t).name for t in texts):
            column.role = "location"
        elif (
            is_left
            and not has_numbers(cells)
            and (
                not head.says
                or sum(labels.read(text).kind != "unknown" for text in texts) * 2 > len(texts)
            )
        ):
            column.role = "parameter"
        elif head.says:
            self._unknown(column, cells)
            return
        if head.says and column.role != "parameter":
            phrase = labels.phrase(head.says)
            self.lines.account([head], phrase, strange_words(phrase), "heading")

    def _unknown(self, column: Column, cells: Row) -> None:
        head, text = column.head, column.head.cell.text
        column.role = UNKNOWN
        offers: tuple[Offer, ...] = (left_out(text), means("It holds", text))
        runs = [c.index for c in self.values if c.run != AVERAGE]
        last = max((c.index for c in self.values if c.run == AVERAGE), default=len(self.columns))
        if role_of(text) != "run" and not self.lines.labels.phrase(text).has(UNKNOWN):
            last = max(runs, default=0)  # "Design", after the runs, is no run that lost its name
        if has_numbers(cells) and not self.is_long and min(runs, default=0) < column.index < last:
            remedy = (
                "Say under `labels:` in report.yaml which run it is, or list it under `ignore:`."
            )
            cause = f"the column {quoted(text)} has numbers, but is no run"
            self.ledger.ask([head], "unknown_column", cause, text, offers, remedy=remedy)
            return
        message = f"the column {quoted(text)} is not used: it is unclear what it holds"
        message += f", such as {quoted(cells[0].text)}"
        if not self.ledger.ask([head], "unknown_column", message, text, offers):
            column.role = IGNORED

    def _one_of_each(self) -> None:
        for role in _ONE_ONLY if self.is_long else ():
            for column in self.having(role)[1:]:
                cause = f'"{column.head.text}" is a second {role} column'
                self.ledger.refuse(column.head, cause, "List one under `ignore:` in report.yaml.")
        if self.is_long and self.having("parameter", "cas") and all(c.label for c in self.values):
            remedy = 'Say under `labels:` in report.yaml which heading means "value".'
            self.ledger.refuse(self.table.head[0], "no column of results was found", remedy)
            self.ledger.part.has_results = True
