"""What the words over and under a column of values say about it."""

import re
from collections import defaultdict

from stackfactors.domain.measurements import AVERAGE
from stackfactors.domain.quantities.grammar import describe
from stackfactors.domain.quantities.powers import split_power
from stackfactors.readers.results.layout.tables import Table
from stackfactors.readers.results.ledger import Row, Seen
from stackfactors.readers.results.meaning.columns import NOT_NEEDED, Column, Columns
from stackfactors.readers.results.meaning.context import (
    Context,
    Heading,
    said_by,
    strange_words,
)
from stackfactors.readers.results.meaning.lines import OF_A_BLANK, OF_AN_INLET, Lines
from stackfactors.readers.results.meaning.words import (
    Phrase,
    condition_named,
    heading_of,
    place_named,
    role_of,
    run_name,
    split_run,
)

# These are applied to their run, or are checked once the values are read.
_TELL_RUNS_APART = ("date", "time", "unit", "inlet", "outlet", "exhaust", "condition", "load",
                    "stack", "flue", "method", "void", "quality", "limit", "code", "name",
                    "pollutant", "power")  # fmt: skip


class Header(Columns):
    def __init__(self, table: Table, lines: Lines) -> None:
        super().__init__(table, lines)
        self._words: dict[str, list[tuple[Seen, Phrase]]] = defaultdict(list)  # beside each run
        self._group()
        for row in table.upper:
            self._span(row)
        for column in self.values:
            self._describe_own(column)
        self._ask_about_odd_runs()
        self.sort_the_rest()
        self._complete_averages()

    def _describe_own(self, column: Column) -> None:
        head, lower = column.head, self.stacked(column.index, self.table.lower)
        if self.is_long and column.label and self.lines.labels.read(head.says).kind != "measure":
            places = [s for s in lower if place_named(s.says) and len(s.says.split()) < 3]
            for seen in places:
                self._describe(column, seen, seen.says)
            lower = [seen for seen in lower if seen not in places]
            unit = " ".join(seen.says for seen in lower if seen.says != head.says)
            if unit:
                column.label = self.lines.labels.read(head.text, unit, head.means)
            self.ledger.give(lower, "unit", "unit")
            self.ledger.give([head], "heading", "heading")
            column.governed += [head, *lower]
            return
        rest, run = split_run(head.says)
        if OF_A_BLANK.search(column.run):
            self.lines.claim([head], "blank", "name")
        if OF_AN_INLET.match(column.run):
            self.lines.claim([head], "inlet", "name")
        if not (run or self.is_long or column.run == AVERAGE):  # a bare name, such as M29-1
            name = re.escape(column.run) if column.run in rest else r"\S*\d\S*"
            rest = "" if run_name(rest) == column.run else re.sub(name, "", rest)
        for seen, text in ((head, rest), *((seen, seen.says) for seen in lower)):
            self._describe(column, seen, text)
            if column.run not in ("", AVERAGE):
                self._words[column.run].append((seen, self.lines.labels.phrase(text)))

    def _ask_about_odd_runs(self) -> None:
        """Any word that only some runs have sets them apart, however well it is known."""
        said = [
            {token.text.lower() for _, phrase in own for token in phrase.tokens}
            for own in self._words.values()
        ]
        for seen, phrase in (pair for own in self._words.values() for pair in own):
            others = phrase.besides(*_TELL_RUNS_APART)
            odd = [t for t in others if not all(t.text.lower() in words for words in said)]
            if odd and self.ledger.role(seen) != "unknown" and not place_named(phrase.text):
                self.lines.account([seen], phrase, odd, "heading")

    def _describe(self, column: Column, seen: Seen, text: str) -> None:
        """Take a place, a condition, a unit or a pollutant from words over or under a value."""
        column.governed.append(seen)
        if re.fullmatch(r"(?i)\W*(low|high) \w+\W*", text):
            column.said["condition"] = condition_named(text.strip("() "))
            return self.ledger.give([seen], "heading", "test condition")
        if role_of(text) == "run" or not any(map(str.isalnum, text)):
            return self.ledger.give([seen], "heading", "runs")
        phrase = self.lines.labels.phrase(text)
        said = said_by(phrase, Heading(seen, seen.text), Context(), is_title=False)
        label = self.lines.labels.read(text)
        if label.kind in ("pollutant", "process") and not column.label:
            column.label = label._replace(
                unit=label.unit._replace(kind="", text=""), text=label.name
            )
            said.pop("part_of", "")
        if phrase.unit.kind or phrase.unit.level or phrase.unit.water or phrase.unit.expressed_as:
            column.unit = f"{column.unit} {describe(phrase.unit).text}".strip()
        if phrase.has("power") and (power := split_power(phrase.name)[1]):
            column.unit = f"{column.unit} {power}".strip()
            said.pop("unclear", None)
        said.pop("unit", None)
        is_label = label.kind == "process" and column.label and column.label.name == label.name
        self.lines.claim([seen], text, "label" if is_label else "heading")
        column.said |= said | ({"location": place} if (place := place_named(text)) else {})
        column.void |= phrase.has("void")
        strange = [
            t for t in strange_words(phrase) if t.means != "void" and not phrase.has("power")
        ]
        return self.lines.account(
            [seen], phrase, [] if label.kind == "process" else strange, "heading"
        )

    def _group(self) -> None:
        """A group ends after an average, or where a run's name comes again."""
        seen: set[str] = set()
        group, previous = 0, ""
        several = sum(column.run == AVERAGE for column in self.values) > 1
        for column in self.values:
            again = column.run in seen and column.run != previous
            if again or (several and previous == AVERAGE and column.run != AVERAGE):
                group, seen = group + 1, set()
            seen.add(column.run)
            column.group, previous = group, column.run

    def _span(self, row: Row) -> None:
        """A heading holds for its whole group of runs if it is alone, else up to the next."""
        for index, seen in enumerate(row):
            if seen.says and (role_of(seen.says) or not self._spans(index, seen)):
                self.ledger.give([seen], "heading", heading_of(seen.says).rule or "not needed")
        start = self.values[0].index if self.values else 0
        for group in sorted({column.group for column in self.values}):
            members = [column for column in self.values if column.group == group]
            within = range(start, members[-1].index + 1)
            cells = {
                i: row[i]
                for i in within
                if self.stacked(i, [row])
                and self._spans(i, row[i])
                and row[i] is not self.columns[i].head
            }
            start = members[-1].index + 1
            if len(cells) > 1 and min(cells) > members[0].index and not self.is_long:
                seen = cells[min(cells)]
                remedy = "Give each run its place under `answers:` in report.yaml."
                self.ledger.refuse(seen, f'it is unclear which runs "{seen.text}" is for', remedy)
            for column in members if cells else ():
                over = max((i for i in cells if i <= column.index), default=None)
                if over is not None or not self.is_long:
                    seen = cells[min(cells) if over is None else over]
                    is_past = 1 < seen.cell.span[1] <= column.index - (over or 0)
                    if not (is_past and self.is_long):
                        self._describe(column, seen, seen.says)

    def _spans(self, index: int, seen: Seen) -> bool:
        """ "Limit" heads a column of its own, unless it stands over a run."""
        is_over_a_run = self.columns[index].run not in ("", AVERAGE)
        is_weighty = self.lines.labels.phrase(seen.says).has(*NOT_NEEDED)
        return (is_over_a_run and is_weighty) or not self.heads_alone(seen, False)

    def _complete_averages(self) -> None:
        for column in self.values:
            runs = [c for c in self.values if c.group == column.group and c.run != AVERAGE]
            if column.run == AVERAGE and not column.unit and len({c.unit for c in runs}) == 1:
                column.unit = runs[0].unit
