"""What the cells of one row of a table's body hold."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from stackfactors.domain.answers import IGNORE
from stackfactors.domain.quantities.grammar import is_unit, parse_unit
from stackfactors.domain.quantities.numbers import is_blank, is_numeric
from stackfactors.domain.quantities.powers import has_power
from stackfactors.readers.results.cells.printed import two_numbers, two_units
from stackfactors.readers.results.layout.heads import has_numbers
from stackfactors.readers.results.ledger import Row, Seen
from stackfactors.readers.results.meaning.columns import Column
from stackfactors.readers.results.meaning.header import Header
from stackfactors.readers.results.meaning.labels import Label
from stackfactors.readers.results.meaning.lines import DESCRIBING
from stackfactors.readers.results.meaning.parents import Parents
from stackfactors.readers.results.meaning.pollutant_names import with_cas
from stackfactors.readers.results.meaning.sentences import is_note
from stackfactors.readers.results.meaning.words import role_of, split_run

LEVELS = ("O2 level", "CO2 level")
OF_THE_UNIT = ("units", "basis", "weighed as", *LEVELS)
CARRIED = ("location", "stack")  # an empty cell repeats the one before it
_ABOUT_RUNS = (*DESCRIBING, *LEVELS, "qualifier", "detected", "non-detect", "run", "basis")


class Name(NamedTuple):
    cells: Row  # at least one, though it may be empty
    text: str
    meaning: str  # the analyst's words for it


class Rows:
    def __init__(self, header: Header, parents: Parents, told: dict[Seen, str]) -> None:
        """`told` holds the analyst's words for whole rows, by their first cell."""
        self.header, self.parents, self.told = header, parents, told
        self.labels = header.lines.labels
        self._by_role = {role: header.having(role) for role in {c.role for c in header.columns}}

    def columns(self, role: str) -> list[Column]:
        return self._by_role.get(role, [])

    def cells(self, row: Row, *roles: str) -> Row:
        return [row[column.index] for role in roles for column in self.columns(role)]

    def name(self, row: Row) -> Name:
        cells = self.cells(row, "parameter") or self.cells(row, "cas") or row[:1]
        own = [seen for seen in self.cells(row, "parameter") if seen.says]
        text = ", ".join(dict.fromkeys(seen.text for seen in own))
        meant = ", ".join(dict.fromkeys(seen.says for seen in own))
        meaning = self.told.get(row[0], "") or ("" if meant == text else meant)
        if cas := self.cells(row, "cas"):
            text = with_cas(text, cas[0].says)
        return Name(own or cells[:1], text, IGNORE if any(s.ignored for s in own) else meaning)

    def label(self, row: Row, of_column: str = "", of_cell: str = "") -> Label:
        """With the unit of a column, which serves the rows that have none, or of one cell."""
        _, text, meaning = self.name(row)
        unit, is_long = self._unit(row), self.header.is_long
        label = self.labels.read(text, unit, meaning)
        if not (text or meaning) and (named := self.labels.read(unit)).name == "solids":
            return named._replace(text="", named_by=unit)  # "% solids", among the rows of a feed
        own = label.unit
        if of_cell and own.kind and own[:2] != parse_unit(of_cell, label.name == "feed")[:2]:
            cause = f'the row says "{own.text}", and its cell says "{of_cell}"'
            return label._replace(fault=(cause, "Correct the one that is wrong."))
        if more := of_cell or of_column:
            if is_long and is_unit(more) and not of_cell:
                unit = self._unit(row, without="units")
            if is_long or not (own.kind and is_unit(more)) or has_power(parse_unit(more)):
                unit = f"{unit} {more}".strip()
                label = self.labels.read(text, unit, meaning)
            elif (over := parse_unit(more)).level and own.kind == over.kind and not own.diluent:
                label = label._replace(unit=own._replace(diluent=over.diluent, level=over.level))
        return self.parents.complete(label, unit)

    def _unit(self, row: Row, without: str = "") -> str:
        parts = []
        for role in OF_THE_UNIT:
            for seen in self.cells(row, role) if role != without else ():
                text = seen.says
                is_empty = is_blank(text) and not is_unit(text)  # Nm³ is not "not measured"
                if not (is_empty or seen.ignored or text.lower() == "none"):
                    text = as_correction(text, role) if role in LEVELS else text
                    parts.append(f"as {text}" if role == "weighed as" else text)
        return " ".join(parts)

    def role(self, row: Row) -> str:
        """That of a summary's row which says something about each run, such as its date."""
        if self.header.is_long or not any(row[c.index].says for c in self.header.values):
            return ""
        name = self.name(row)
        role = role_of(name.meaning or name.text)
        if role in ("time", "verdict") and self.columns("units") and has_numbers(row):
            return ""  # a duration, or a leak rate
        if role in ("about", "burnt") and has_numbers([row[c.index] for c in self.header.values]):
            return ""  # such as the amount of fuel
        return role if role in _ABOUT_RUNS else ""

    def is_data(self, row: Row) -> bool:
        cells = [row[index] for column in self.header.values for index in column.indexes]
        first = next(seen.says for seen in row if seen.says)
        if self.header.is_long:
            run = "".join(seen.says for seen in self.cells(row, "run"))
            is_run = is_numeric(run) or bool(len(run) < 12 and split_run(run)[1])
            if has_numbers(cells):
                return is_run or not is_note(first)
            return is_run and sum(bool(seen.says) for seen in row) > 2 and not is_note(first)
        label = self.label(row)
        known = label.kind not in ("unknown", "aside")
        if has_numbers(cells):
            return (known and first[0] not in "*†") or bool(label.unit.kind) or not is_note(first)
        # Text where numbers belong must be refused, not taken for a heading.
        has_unit_cell = any(seen.says for seen in self.cells(row, "units"))
        is_named = label.unit.kind or (known and label.text and has_unit_cell)
        return bool(is_named and any(seen.says for seen in cells) and not is_note(first))

    def leaves_repeats_empty(self, column: Column, data: list[Row]) -> bool:
        """Not so a column of conditions, where an empty cell is the normal condition."""
        if not self.header.is_long or column.role not in (*CARRIED, "parameter", "run"):
            return column.role in CARRIED
        texts = [row[column.index].says for row in data]
        is_once = not any(a and a == b for a, b in pairwise(texts))
        return is_once and (column.role != "run" or len(set(texts)) == sum(map(bool, texts)) + 1)

    def unpaired(self, row: Row) -> Iterator[Row]:
        """A row of "kg/Mg (lb/ton)" and "0.5 (1.0)" becomes two rows, which check each other."""
        filled = [c.index for c in self.header.values if not is_blank(row[c.index].says)]
        pairs = {index: two_numbers(row[index].says) for index in filled}
        is_paired = pairs and all(pairs.values())
        units = {i: p for i, seen in enumerate(row) if is_paired and (p := two_units(seen.says))}
        if not units:
            yield row
            return
        pairs |= units
        for side in (0, 1):
            yield [
                replace(seen, text=pairs[index][side], means="") if index in pairs else seen
                for index, seen in enumerate(row)
            ]


def as_correction(level: str, role: str) -> str:
    """A cell of a row or column with one of the LEVELS, in the words of a unit."""
    return f"@ {level.rstrip('% ')}% {role.split()[0]}"
