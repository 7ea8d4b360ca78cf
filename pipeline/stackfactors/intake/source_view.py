"""The part of a source that is in sight: a page with its cells outlined, or rows of a sheet."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from stackfactors.domain.cells import Cell, Grid
from stackfactors.domain.questions import Key

CELLS_IN_SIGHT = 4_000  # a longer sheet is shown in parts


@dataclass
class View:
    file: str  # as messages show it
    name: str  # "page 3", "sheet Results, rows 1 to 500", or "" for a whole CSV file
    page: int = 0
    rows: list[list[Cell]] = field(default_factory=list)  # of a sheet
    loose: list[Cell] = field(default_factory=list)  # all that is not in `rows`

    @property
    def cells(self) -> Iterator[Cell]:
        yield from (cell for row in self.rows for cell in row)
        yield from self.loose

    def row_number(self, index: int) -> str:
        """As the file counts it, which may have rows that were not kept."""
        number = re.search(r"(\d+), [^,]*$", self.rows[index][0].place)
        return number[1] if number else ""

    @property
    def turns(self) -> int:
        return next((cell.region.turns for cell in self.loose if cell.region), 0)


class Located(NamedTuple):
    view: View
    cell: Cell


class Source:
    """Every view of a report's files, and the way from a place to its view."""

    def __init__(self, grids: Iterable[Grid]) -> None:
        pages: dict[tuple[str, int], View] = {}
        self.views: list[View] = []
        for grid in grids:
            if grid.page:
                _onto_pages(grid, pages)
            else:
                self.views += _parts(grid)
        self.views += [pages[key] for key in sorted(pages)]
        self.cells = {(v.file, c.place): Located(v, c) for v in self.views for c in v.cells}

    def named(self, file: str, name: str) -> View | None:
        return next((view for view in self.views if (view.file, view.name) == (file, name)), None)

    def recognised(self, file: str, places: Iterable[str]) -> list[Cell]:
        """Those of the cells that were read from a picture."""
        cells = (found.cell for place in places if (found := self.cells.get((file, place))))
        return [cell for cell in cells if cell.region and cell.confidence is not None]

    def within(self, file: str, place: str) -> list[Key]:
        """The cell at a place, or all of them if it names a row, a column or a table."""
        if (file, place) in self.cells or not place:
            return [(file, place)] if place else []
        parts = set(place.split(", "))
        return [key for key in self.cells if key[0] == file and parts <= set(key[1].split(", "))]


def _onto_pages(grid: Grid, pages: dict[tuple[str, int], View]) -> None:
    """A table may run over several pages, and two tables of a page may share its text."""
    for cell in (*(cell for row in grid.rows for cell in row), *grid.around):
        number = cell.region.page if cell.region else grid.page or 0
        view = pages.setdefault((grid.file, number), View(grid.file, f"page {number}", number))
        if cell.text and not cell.copy_of and all(cell.place != c.place for c in view.loose):
            view.loose.append(cell)


def _parts(grid: Grid) -> Iterator[View]:
    step = max(CELLS_IN_SIGHT // len(grid.rows[0]), 10) if grid.rows and grid.rows[0] else 1
    for start in range(0, len(grid.rows), step):
        rows = grid.rows[start : start + step]
        part = f"rows {start + 1} to {start + len(rows)}" if len(grid.rows) > step else ""
        name = ", ".join(filter(None, (grid.name, part)))
        yield View(grid.file, name, 0, rows, [] if start else list(grid.around))
