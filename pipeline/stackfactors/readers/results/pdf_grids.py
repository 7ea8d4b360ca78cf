"""The tables of a PDF report that may hold results, with the notes that bear on them."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from stackfactors.domain.cells import Cell, Grid
from stackfactors.domain.measurements import Remarks
from stackfactors.readers.results.pages import PageChoice

_DECIMAL = re.compile(r"\d[\d.,]+\d")
_TABLE = re.compile(r"page (\d+), table (\d+)")
# A page is laid out again for its notes only if one of them may change a number.
_WEIGHTY = re.compile(
    r"correct|adjust|referenced|detect|\b[bm]dl\b|reporting limit|multipl|divid|thousand"
    r"|[x×] ?1[0,]|void|invalid|abort|discard|excluded|not used|basis|as (?:meth|hex|c)"
    r"|\bin \S+/|^\W*(?:\*|†|notes?\b|\w\W).*(?:% ?c?o|\bnd\b)",
    re.I | re.M,
)
_SWEEPING = re.compile(
    r"^(?:(?i:all (?:\w+ ){0,2}(?:concentrations|results|values|rates))"
    r"|(?:Concentrations|Results|Values) (?:are|were|have been))\b.*",
    re.M,
)


@dataclass(frozen=True)
class NotedGrid(Grid):
    notes: list[Cell] = field(default_factory=list)  # printed under the table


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
        used = {page for grid in grids for page, _ in _parts(grid)}
        texts = {page: document.text(page) for page in sorted(used)}
    for note in notes:
        out.doubt("not_read", name, note)
    below = _notes_below(
        path, name, {n: text for n, text in texts.items() if _WEIGHTY.search(text)}
    )
    return [NotedGrid(**vars(grid), notes=_notes_of(grid, below)) for grid in grids]


def _notes_of(grid: Grid, below: dict[tuple[int, int], list[Cell]]) -> list[Cell]:
    raised = [Cell(getattr(c, "footnote", ""), c.place) for row in grid.rows for c in row]
    typed = [note for part in _parts(grid) for note in below.get(part, ())]
    return list({note.text: note for note in (*raised, *typed) if note.text}.values())


def text_of(grid: Grid) -> str:
    return "\n".join([grid.title, *(" ".join(row) for row in grid.texts())])


def _is_lost(page: str, tabled: set[str]) -> bool:
    numbers = set(_DECIMAL.findall(page))
    return len(numbers - tabled) > 2 * len(numbers & tabled)


def _parts(grid: Grid) -> list[tuple[int, int]]:
    """The page and number of each table that was joined into it."""
    found = (_TABLE.match(row[0].place) for row in grid.rows)
    return sorted({(int(match[1]), int(match[2])) for match in found if match})


def _notes_below(path: Path, name: str, texts: dict[int, str]) -> dict[tuple[int, int], list[Cell]]:
    from stackfactors.readers.pdf import page_tables

    tables = page_tables(path, name, list(texts)) if texts else []
    notes = {}
    for table in tables:
        lines = list(table.notes)
        marked = [note for other in tables if other.page == table.page for note in other.notes]
        alone = sum(other.page == table.page for other in tables) == 1
        for line in map(str.strip, _SWEEPING.findall(texts[table.page])):
            if not any(line[:20] in note for note in marked):
                # Among several tables, there is no telling which it is for.
                lines.append(line if alone else f"On this page: {line}")
        place = f"page {table.page}, under table {table.number}"
        notes[table.page, table.number] = [Cell(line, place) for line in lines]
    return notes
