"""Text that belongs to no one table: a page's paragraphs, and the sheets without a table."""

import re
from collections import defaultdict
from dataclasses import replace

from stackfactors.domain.answers import IGNORE, plain
from stackfactors.domain.measurements import Remarks
from stackfactors.domain.questions import means
from stackfactors.readers.results.cells.sheet import Sheet
from stackfactors.readers.results.layout.heads import has_numbers
from stackfactors.readers.results.ledger import NOT_UNDERSTOOD, Ledger, Part, Row, joined, quoted
from stackfactors.readers.results.meaning.lines import Lines, Note
from stackfactors.readers.results.pages import has_result_rows, is_quality_control, text_of
from stackfactors.readers.results.values.notes import Sentence


def text_of_sheet(sheet: Sheet, lines: Lines, out: Remarks) -> list[Note]:
    """The notes of a sheet in which no table was found. One that looks like results is asked."""
    grid, ledger = sheet.grid, lines.ledger
    ledger.part = Part()
    rows = [own for row in sheet.rows if (own := [seen for seen in row if seen.text])]
    if not rows or is_quality_control(f"{grid.name} {grid.title} {joined(rows[0])}"):
        return []
    labels = {seen.text for row in sheet.rows[:200] for seen in row[:3]}
    if has_result_rows(text_of(grid)) and any(
        lines.labels.read(text).kind == "pollutant" for text in labels
    ):
        _ask_for_a_header(rows, grid.title, ledger)
    elif not grid.page:
        for row in rows:
            if not lines.take_fact(row) and not has_numbers(row[1:]):
                lines.below(row)
    out.questions += [asked.question for asked in ledger.part.asked]
    return [replace(n, on=None, kind="text", is_shared=not n.is_answer) for n in lines.notes]


def _ask_for_a_header(rows: list[Row], title: str, ledger: Ledger) -> None:
    row = next((row for row in rows if len(row) > 2), rows[0])
    top = dict.fromkeys(filter(None, (title, joined(rows[0]), joined(row))))
    head, words = row[0], " / ".join(top)
    message = f"{quoted(words)} looks like results, but has no header of runs that can be read"
    where = {"file": ledger.file.rpartition("/")[2], "at": head.place}
    offers = (
        means("Leave the table out", head.cell.text, IGNORE, of="table", **where),
        means("This row is its header", head.cell.text, "header", of="row", **where),
    )
    cells = [seen for row in rows for seen in row]
    ledger.ask(cells, "unknown_table", message, words, offers, always=True)


def ask_about_running_text(unclear: list[Sentence], ledger: Ledger, out: Remarks) -> None:
    """One question for each page or sheet. A sentence that comes again is asked about once."""
    pages: dict[str, list[tuple[str, Sentence]]] = defaultdict(list)
    first: dict[str, str] = {}
    for sentence in unclear:
        key = plain(sentence.text)
        key = re.sub(r"\d+", "#", key) if sentence.note.kind == "margin" else key
        page = first.setdefault(key, sentence.note.cells[0].place.partition(",")[0])
        pages[page].append((key, sentence))
    ledger.part = Part()
    for page, own in pages.items():
        texts: dict[str, str] = {}
        for key, sentence in own:
            texts.setdefault(key, f"{sentence.text.rstrip('.')}.")
        words = " ".join(texts.values())
        cells = list(dict.fromkeys(seen for _, sentence in own for seen in sentence.note.cells))
        if ledger.taught.meaning(words, ledger.file) == IGNORE:
            ledger.give(cells, "ignored", "answer")
            continue
        message = f"the text of {page} {NOT_UNDERSTOOD}: "
        offers = (means("It changes no value", words, "harmless"),)
        values = [value for _, sentence in own for value in sentence.values]
        ledger.ask(
            cells, "unknown_text", message + quoted(words, 600), words, offers, values=values
        )
    out.questions += [asked.question for asked in ledger.part.asked]
