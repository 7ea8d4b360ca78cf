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
from stackfactors.readers.results.meaning.cues import BEARS, cue_of
from stackfactors.readers.results.meaning.labels import Labels
from stackfactors.readers.results.meaning.lines import Lines, Note
from stackfactors.readers.results.pages import has_result_rows, is_quality_control, text_of
from stackfactors.readers.results.values.notes import Sentence

SHOWN = 600  # characters
_OF_NOTES = re.compile(r"(?i)\b(?:notes|comments|remarks|narrative)\b")
_WORKED_EXAMPLE = re.compile(r"(?i)\b(?:example|sample) calc")


def text_of_sheet(sheet: Sheet, lines: Lines, out: Remarks) -> list[Note]:
    """The notes of a grid in which no table was found, such as a cover."""
    rows, ledger = rows_of(sheet), lines.ledger
    ledger.part = Part()
    if not pollutants_of(sheet, rows, lines.labels):
        for row in rows:
            if not lines.take_fact(row) and not has_numbers(row[1:]):
                lines.below(row)
    out.questions += [asked.question for asked in ledger.part.asked]
    return [replace(n, on=None, kind="text", is_shared=not n.is_answer) for n in lines.notes]


def rows_of(sheet: Sheet) -> list[Row]:
    """None of a sheet of calibrations or of worked examples."""
    rows = [own for row in sheet.rows if (own := [seen for seen in row if seen.text])]
    head = f"{sheet.grid.name} {sheet.grid.title} {joined(rows[0]) if rows else ''}"
    is_of_checks = is_quality_control(head) and not _OF_NOTES.search(head)
    return [] if is_of_checks or _WORKED_EXAMPLE.search(head) else rows


def pollutants_of(sheet: Sheet, rows: list[Row], labels: Labels) -> set[str]:
    """Those of a sheet that looks like results."""
    texts = {seen.text for row in sheet.rows[:200] for seen in row[:3]}
    if not (rows and has_result_rows(text_of(sheet.grid))):
        return set()
    texts |= {seen.text for row in rows[:10] for seen in row}
    return {label.name for label in map(labels.read, texts) if label.kind == "pollutant"}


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
        # A long text is cut short, but never at a sentence with a cue.
        cued = " ".join(text for text in texts.values() if cue_of(text) == BEARS)
        rest = " ".join(text for text in texts.values() if cue_of(text) != BEARS)
        shown = f"{cued} {rest}".strip() if len(words) > SHOWN else words
        message += quoted(shown, max(SHOWN, len(cued)))
        ledger.ask(cells, "unknown_text", message, words, offers, values=values)
    out.questions += [asked.question for asked in ledger.part.asked]
