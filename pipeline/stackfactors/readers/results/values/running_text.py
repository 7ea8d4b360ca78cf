"""Text that belongs to no one table: a page's paragraphs, and the sheets without a table."""

import re
from collections import defaultdict
from dataclasses import replace

from stackfactors.domain.answers import IGNORE, plain
from stackfactors.domain.measurements import RESULT, Remarks, Value
from stackfactors.domain.questions import means
from stackfactors.readers.results.cells.sheet import Sheet
from stackfactors.readers.results.layout.heads import has_numbers
from stackfactors.readers.results.ledger import NOT_UNDERSTOOD, Ledger, Part, Row, joined, quoted
from stackfactors.readers.results.meaning.cues import BEARS, cue_of
from stackfactors.readers.results.meaning.labels import Labels
from stackfactors.readers.results.meaning.lines import Lines, Note
from stackfactors.readers.results.pages import has_result_rows, is_quality_control, text_of
from stackfactors.readers.results.values.notes import Sentence

_SHOWN = 600  # characters
_WORKED_EXAMPLE = re.compile(r"(?i)\b(?:example|sample) calc")


def text_of_sheet(sheet: Sheet, lines: Lines, out: Remarks) -> list[Note]:
    """The notes of a worksheet in which no table was found, such as a cover."""
    rows, ledger = _rows(sheet), lines.ledger
    ledger.part = Part()
    if not (sheet.grid.page or _pollutants(sheet, rows, lines.labels)):
        for row in rows:
            if not lines.take_fact(row) and not has_numbers(row[1:]):
                lines.below(row)
    out.questions += [asked.question for asked in ledger.part.asked]
    return [replace(n, on=None, kind="text", is_shared=not n.is_answer) for n in lines.notes]


def _rows(sheet: Sheet) -> list[Row]:
    """None of a sheet of calibrations or of worked examples."""
    rows = [own for row in sheet.rows if (own := [seen for seen in row if seen.text])]
    head = f"{sheet.grid.name} {sheet.grid.title} {joined(rows[0]) if rows else ''}"
    return [] if is_quality_control(head) or _WORKED_EXAMPLE.search(head) else rows


def _pollutants(sheet: Sheet, rows: list[Row], labels: Labels) -> set[str]:
    """Those of a sheet that looks like results."""
    texts = {seen.text for row in sheet.rows[:200] for seen in row[:3]}
    if not (rows and has_result_rows(text_of(sheet.grid))):
        return set()
    texts |= {seen.text for row in rows[:10] for seen in row}
    return {label.name for label in map(labels.read, texts) if label.kind == "pollutant"}


def ask_for_a_header(sheet: Sheet, values: list[Value], lines: Lines, out: Remarks) -> None:
    """Of a sheet with no table that looks like results, unless it only gives their averages."""
    rows, ledger, title = _rows(sheet), lines.ledger, sheet.grid.title
    if not (names := _pollutants(sheet, rows, lines.labels)):
        return
    read = {value.pollutant for value in values if value.quantity == RESULT}
    above = [lines.labels.phrase(seen.text) for row in rows[:6] for seen in row]
    above.append(lines.labels.phrase(title))
    is_summary = any(phrase.has("average") for phrase in above) and all(
        sum(has_numbers([seen]) for seen in row) < 4 for row in rows
    )
    if is_summary and names <= read and not any(p.has("inlet", "stack", "alarm") for p in above):
        return
    ledger.part = Part()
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
    out.questions += [asked.question for asked in ledger.part.asked]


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
        shown = f"{cued} {rest}".strip() if len(words) > _SHOWN else words
        message += quoted(shown, max(_SHOWN, len(cued)))
        ledger.ask(cells, "unknown_text", message, words, offers, values=values)
    out.questions += [asked.question for asked in ledger.part.asked]
