"""The analyst's corrections of single cells."""

from collections.abc import Sequence
from dataclasses import replace

from stackfactors.domain.answers import Correction, is_at, plain, same_file
from stackfactors.domain.cells import Cell, Grid
from stackfactors.domain.measurements import (
    Remarks,
)


def corrected(
    grid: Grid, corrections: Sequence[Correction], used: set[object], out: Remarks
) -> Grid:
    """A correction fits the cell that is at its place and still has its old text."""
    own = [entry for entry in corrections if same_file(entry.file, grid.file)]

    def correct(cell: Cell) -> Cell:
        for entry in own:
            if plain(entry.was) == plain(cell.text) and is_at(entry.at, cell.place):
                used.add(entry)
                message = f'"{cell.text}" is read as "{entry.now}": {entry.reason}'
                out.doubt("corrected", f"{grid.file}, {cell.place}", message, "note")
                return replace(cell, text=entry.now, unclear="", uncalculated="", confidence=None)
        return cell

    if not own:
        return grid
    rows = [[correct(cell) for cell in row] for row in grid.rows]
    return replace(grid, rows=rows, around=[correct(p) for p in grid.around])  # type: ignore[misc]
