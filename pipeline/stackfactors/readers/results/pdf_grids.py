"""The tables of a PDF report that may hold results."""

import re
from collections.abc import Callable, Sequence
from pathlib import Path

from stackfactors.domain.cells import Grid, Passage
from stackfactors.domain.measurements import Remarks
from stackfactors.readers.results.meaning.sentences import sentences
from stackfactors.readers.results.meaning.words import read_phrase
from stackfactors.readers.results.pages import PageChoice, text_of

_DECIMAL = re.compile(r"\d[\d.,]+\d")
_NOTES = re.compile(r"(?i)\s*(?:table )?(?:foot)?notes?\b")
_A_RUN = re.compile(
    r"(?i)\bruns?\s(?:no\.? ?|#)?\d|\b(?:first|second|third|fourth)\s(?:test\s)?run\b"
)
_MOST_LINES = 20


def pdf_grids(
    path: Path, name: str, pages: Sequence[int], choice: PageChoice, out: Remarks
) -> list[Grid]:
    from stackfactors.readers.pdf import read_pdf
    from stackfactors.readers.pdf.document import open_pdf
    from stackfactors.readers.pdf.grids import with_labels_repeated

    notes: list[str] = []
    texts: dict[int, str] = {}
    grids = read_pdf(path, name, pages or None, choice.wanted, notes, texts)
    grids = [with_labels_repeated(grid) for grid in grids]
    tabled = {number for grid in grids for number in _DECIMAL.findall(text_of(grid))}
    with open_pdf(path, name) as document:
        _add_notes_overleaf(grids, document.text, len(document.numbers))
    _add_remarks_on_runs(grids, texts)
    lost = {text for text in choice.likely if _is_lost(text, tabled)}
    notes += [
        f"page {number}: it looks like results, but no table was read there"
        for number, text in texts.items()
        if text in lost
    ]
    for note in notes:
        out.doubt("not_read", name, note)
    return grids


def _add_notes_overleaf(grids: list[Grid], text_of_page: Callable[[int], str], pages: int) -> None:
    """A page that follows a table and opens with "Notes" is about that table."""
    ends = {
        max((c.region.page for row in grid.rows for c in row if c.region), default=0): grid
        for grid in grids
    }
    seen = {p.region.page for grid in grids for p in grid.around if p.region}
    for page, grid in ends.items():
        if 0 < page < pages and page + 1 not in {*ends, *seen, *(other.page for other in grids)}:
            lines = text_of_page(page + 1).splitlines()[:_MOST_LINES]
            first = next((n for n, line in enumerate(lines[:3]) if _NOTES.match(line)), len(lines))
            if text := " ".join(" ".join(lines[first:]).split()):
                grid.around.append(Passage(text, f"page {page + 1}, notes"))


def _add_remarks_on_runs(grids: list[Grid], texts: dict[int, str]) -> None:
    """Of the pages with no table, the sentences that say that something befell a run."""
    seen = {p.region.page for grid in grids for p in grid.around if p.region}
    seen |= {c.region.page for grid in grids for row in grid.rows for c in row if c.region}
    known = " ".join(passage.text for grid in grids for passage in grid.around)
    remarks: dict[str, Passage] = {}
    for page, text in texts.items():
        if page in seen or not _A_RUN.search(text):
            continue
        for number, sentence in enumerate(sentences(" ".join(text.split())), 1):
            if sentence not in remarks and _befell_a_run(sentence) and sentence not in known:
                remarks[sentence] = Passage(sentence, f"page {page}, sentence {number}")
    for grid in grids:
        grid.around.extend(remarks.values())


def _befell_a_run(sentence: str) -> bool:
    """A field sheet names its run too, but in no sentence."""
    words = sentence.split()
    is_prose = len(sentence) < 400 and 2 * sum(map(str.islower, words)) >= len(words) > 2
    return bool(is_prose and _A_RUN.search(sentence) and read_phrase(sentence).has("void", "alarm"))


def _is_lost(page: str, tabled: set[str]) -> bool:
    numbers = set(_DECIMAL.findall(page))
    return len(numbers - tabled) > 2 * len(numbers & tabled)
