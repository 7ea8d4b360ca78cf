"""The tables of a PDF report that may hold results."""

import re
from collections.abc import Sequence
from pathlib import Path

from stackfactors.domain.cells import Grid
from stackfactors.domain.measurements import Remarks
from stackfactors.readers.results.pages import PageChoice

_DECIMAL = re.compile(r"\d[\d.,]+\d")


def pdf_grids(
    path: Path, name: str, pages: Sequence[int], choice: PageChoice, out: Remarks
) -> list[Grid]:
    from stackfactors.readers.pdf import read_pdf
    from stackfactors.readers.pdf.document import open_pdf
    from stackfactors.readers.pdf.grids import with_labels_repeated

    notes: list[str] = []
    grids = read_pdf(path, name, pages or None, choice.wanted, notes)
    grids = [with_labels_repeated(grid) for grid in grids]
    tabled = {number for grid in grids for number in _DECIMAL.findall(text_of(grid))}
    with open_pdf(path, name) as document:
        if lost := {text for text in choice.likely if _is_lost(text, tabled)}:
            notes += [
                f"page {number}: it looks like results, but no table was read there"
                for number in document.numbers
                if document.text(number) in lost
            ]
    for note in notes:
        out.doubt("not_read", name, note)
    return grids


def text_of(grid: Grid) -> str:
    return "\n".join([grid.title, *(" ".join(row) for row in grid.texts())])


def _is_lost(page: str, tabled: set[str]) -> bool:
    numbers = set(_DECIMAL.findall(page))
    return len(numbers - tabled) > 2 * len(numbers & tabled)
