"""What CSV files and worksheets have in common."""

from collections.abc import Sequence
from functools import cache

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


def check_shape(name: str, place: str, rows: int, columns: int, cells_before: int = 0) -> None:
    for count, limit, noun in (
        (rows, limits.MAX_ROWS, "rows"),
        (columns, limits.MAX_COLUMNS, "columns"),
        (rows * columns + cells_before, limits.MAX_CELLS, "cells"),
    ):
        if count > limit:
            cause = f"the table is past the limit of {limit:,} {noun}"
            raise refuse(name, place, cause, "Keep only the results.")
