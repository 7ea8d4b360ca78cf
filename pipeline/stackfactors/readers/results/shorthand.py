"""A typist's short cuts, written out: ditto marks, and two units in one cell."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from stackfactors.domain.cells import Cell
from stackfactors.domain.quantities.grammar import is_unit
from stackfactors.domain.quantities.numbers import is_blank, is_numeric

_DITTOS = frozenset(('"', '""', "''", "”", "“", "„", "〃", "″", '-"-', "ditto", "do", "do."))
_PAIR = re.compile(r"(.*\S) ?\(([^()]+)\)")


def without_dittos(rows: list[list[Cell]], columns: Iterable[int]) -> None:
    """In these columns, a ditto mark takes the last text above it."""
    for index in columns:
        above = Cell("", "")
        for row in rows:
            if above.text and row[index].text.lower() in _DITTOS:
                row[index] = replace(above, place=row[index].place)
            above = row[index] if row[index].text else above


def unpaired(rows: list[list[Cell]], runs: Iterable[int]) -> Iterator[list[Cell]]:
    """A row of "kg/Mg (lb/ton)" and "0.5 (1.0)" becomes two rows, which check each other."""
    runs = set(runs)
    for row in rows:
        filled = [index for index in runs if not is_blank(row[index].text)]
        pairs = {index: _numbers(row[index].text) for index in filled}
        units = {}
        if pairs and all(pairs.values()):
            units = {i: pair for i, cell in enumerate(row) if (pair := _units(cell.text))}
        if not units:
            yield row
            continue
        pairs |= units
        for side in (0, 1):
            yield [replace(c, text=pairs[i][side]) if i in pairs else c for i, c in enumerate(row)]


def _numbers(text: str) -> tuple[str, ...]:
    match = _PAIR.fullmatch(text) if text.endswith(")") else None
    return match.groups() if match and all(map(is_numeric, match.groups())) else ()


def _units(text: str) -> tuple[str, ...]:
    """A label or a unit cell, once with each of its units."""
    if not ((match := _PAIR.fullmatch(text)) and is_unit(match[2])):
        return ()
    name, comma, first = match[1].rpartition(", ")
    # "dry tons/hr (Mg/hr)" and "mg/dscm @ 7% O2 (gr/dscf)" may state the basis for both.
    shared = re.search(r"(?i)\b(?:dry|wet)\b", first) and not re.search(r"(?i)dry|wet", match[2])
    if not is_unit(first) or ("%" in first and "%" not in match[2]):
        return ()
    water = ("wet " if "wet" in first.lower() else "dry ") if shared else ""
    return match[1], f"{name}{comma}{water}{match[2]}"
