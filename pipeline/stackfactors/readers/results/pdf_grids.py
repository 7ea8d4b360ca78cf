"""The tables of a PDF report that may hold results."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path

from stackfactors.domain.cells import Grid, Passage
from stackfactors.domain.errors import InputError
from stackfactors.domain.measurements import Remarks
from stackfactors.readers.results.ledger import quoted
from stackfactors.readers.results.meaning.cues import BEARS, cue_of, page_sentences
from stackfactors.readers.results.pages import PageChoice, text_of

_DECIMAL = re.compile(r"\d[\d.,]+\d")
_NOTES = re.compile(r"(?i)\s*(?:table )?(?:foot)?notes?\b")
_MOST_LINES = 20


def pdf_grids(
    path: Path, name: str, pages: Sequence[int], choice: PageChoice, out: Remarks
) -> list[Grid]:
    from stackfactors.readers.pdf import read_pdf
    from stackfactors.readers.pdf.document import open_pdf
    from stackfactors.readers.pdf.grids import with_labels_repeated

    notes: list[str] = []
    texts: dict[int, str] = {}
    try:
        grids = read_pdf(path, name, pages or None, choice.wanted, notes, texts)
    except InputError as error:
        raise _with_remarks(error, texts) from None
    grids = [with_labels_repeated(grid) for grid in grids]
    tabled = {number for grid in grids for number in _DECIMAL.findall(text_of(grid))}
    with open_pdf(path, name) as document:
        _add_notes_overleaf(grids, document.text, len(document.numbers))
    others = _other_pages(grids, texts)
    known = " ".join(passage.text for grid in grids for passage in grid.around)
    grids[0].around.extend(_narrative(others, known))
    lost = {text for text in choice.likely if _is_lost(text, tabled)}
    choice.unread = {page: text for page, text in others.items() if text not in lost}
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


def _other_pages(grids: list[Grid], texts: dict[int, str]) -> dict[int, str]:
    """The text of each page that has no table."""
    seen = {p.region.page for grid in grids for p in grid.around if p.region}
    seen |= {c.region.page for grid in grids for row in grid.rows for c in row if c.region}
    return {page: text for page, text in texts.items() if page not in seen}


def _narrative(texts: dict[int, str], known: str = "") -> list[Passage]:
    """The sentences with a cue, each once, but for those in the `known` text."""
    found: dict[str, Passage] = {}
    for page, text in texts.items():
        for number, sentence in enumerate(page_sentences(text), 1):
            if sentence not in found and cue_of(sentence) and sentence not in known:
                place = f"page {page}, sentence {number}"
                found[sentence] = Passage(sentence, place, kind="narrative")
    return list(found.values())


def _with_remarks(error: InputError, texts: dict[int, str]) -> InputError:
    """A file with no table may be a letter that corrects the results in another."""
    said = " ".join(f"{p.text.rstrip('.')}." for p in _narrative(texts) if cue_of(p.text) == BEARS)
    problems = [
        replace(problem, cause=f"{problem.cause}; its text says {quoted(said, 600)}")
        if said and problem.cause.startswith("no table")
        else problem
        for problem in error.problems
    ]
    return InputError(*problems)


def _is_lost(page: str, tabled: set[str]) -> bool:
    numbers = set(_DECIMAL.findall(page))
    return len(numbers - tabled) > 2 * len(numbers & tabled)
