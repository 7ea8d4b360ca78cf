"""What CSV files and worksheets have in common."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cache
from itertools import product

from stackfactors.domain import limits
from stackfactors.domain.cells import Cell, Grid
from stackfactors.domain.cells import StoredNumber as StoredNumber
from stackfactors.domain.errors import refuse
from stackfactors.domain.quantities.numbers import NOT_CALCULATED as NOT_CALCULATED

Sheet = Grid


@cache
def column_letters(index: int) -> str:
    """0 is A, and 26 is AA."""
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(65 + index % 26)


def place_of(row: int, column: int, prefix: str = "") -> str:
    """Both count from 0."""
    return f"{prefix}row {row + 1}, column {column_letters(column)}"


def place_rows(texts: Sequence[Sequence[str]], prefix: str = "") -> list[list[Cell]]:
    width = max(map(len, texts), default=0)
    letters = [column_letters(index) for index in range(width)]
    return [
        [
            Cell(text, f"{prefix}row {number}, column {letter}")
            for text, letter in zip((*row, *[""] * (width - len(row))), letters, strict=True)
        ]
        for number, row in enumerate(texts, 1)
    ]


def sheet_rows(
    name: str,
    title: str,
    cells: Mapping[tuple[int, int], Cell],
    merged: Iterable[tuple[range, range]],
    cells_before: int,
) -> list[list[Cell]]:
    """A worksheet's cells, by row and column, as full rows. `merged` are rows and columns too."""
    height, width = (max((at[axis] + 1 for at in cells), default=0) for axis in (0, 1))
    check_shape(name, title, height, width, cells_before)
    prefix = f"{title}, "
    rows = [
        [cells.get((r, c)) or Cell("", place_of(r, c, prefix)) for c in range(width)]
        for r in range(height)
    ]
    room = height * width
    for down, across in merged:
        down, across = down[: max(height - down.start, 0)], across[: max(width - across.start, 0)]
        if (room := room - len(down) * len(across)) < 0:
            raise refuse(name, title, "its merged cells overlap", "Unmerge them.")
        if down and across:
            _merge(rows, down, across)
    return rows


def _merge(rows: list[list[Cell]], down: range, across: range) -> None:
    """A merged cell holds for each of its rows. Only a number holds for each column too."""
    first = rows[down[0]][across[0]]
    for row, column in product(down, across):
        covered = rows[row][column]
        if covered is first:
            rows[row][column] = replace(first, span=(len(down), len(across)))
        elif first.text and (
            column == across[0] or isinstance(first, StoredNumber) or covered.text == first.text
        ):
            rows[row][column] = replace(first, place=covered.place, copy_of=first.place)
        elif covered.text:
            rows[row][column] = replace(covered, hidden="format")


def check_shape(name: str, place: str, rows: int, columns: int, cells_before: int = 0) -> None:
    for count, limit, noun in (
        (rows, limits.MAX_ROWS, "rows"),
        (columns, limits.MAX_COLUMNS, "columns"),
        (rows * columns + cells_before, limits.MAX_CELLS, "cells"),
    ):
        if count > limit:
            cause = f"the table is past the limit of {limit:,} {noun}"
            raise refuse(name, place, cause, "Keep only the results.")
