"""The text of a page that is in no table, and which of the tables each part may bear on."""

from collections.abc import Iterable, Iterator
from itertools import pairwise

from stackfactors.readers.pdf.shapes import (
    Block,
    Line,
    Page,
    Table,
    Text,
    box_of,
    flat,
    line_text,
    overlap,
    pitch_of,
)
from stackfactors.readers.pdf.surroundings import is_note
from stackfactors.readers.pdf.wording import CAPTION, ends_open, starts_midway
from stackfactors.readers.pdf.words import lines_of

_MARGIN = 0.075  # of a page's height, at its head and at its foot


def share_out(page: Page, tables: list[Table], rest: list[Text]) -> None:
    """Fill each table's `around`. `rest` are the words that are in no table; none is lost."""
    titles = [Block("title", table.caption, f"title of table {table.number}") for table in tables]
    rest = _without(rest, titles)
    notes: list[list[Block]] = []
    for table in tables:
        own = _notes(table, tables, rest, page)
        rest = _without(rest, own)
        notes.append(own)
    common = [*_running_text(lines_of(rest), page), *_stamps(page, tables)]
    for at, table in enumerate(tables):
        table.around = [titles[at]] if table.caption else []
        table.around += [*notes[at], *_borrowed(at, tables, titles, notes), *common]


def overleaf(page: Page, tables: list[Table], crowded: bool) -> Iterator[Block]:
    """The notes of a table on the page before. If it `crowded` its page, any text may be one."""
    top = min(
        (box_of(flat(t.caption)).top if t.caption else t.box.top for t in tables), default=1e6
    )
    lines = [line for line in body_lines(page) if line[0].y < top]
    for number, paragraph in enumerate(_paragraphs(lines, page), 1):
        if is_note(paragraph[0]):
            yield Block("note", paragraph, f"paragraph {number}")
            continue
        if crowded and number == 1 and not CAPTION.match(line_text(paragraph[0])):
            yield Block("text", paragraph, f"paragraph {number}")
        return


def body_lines(page: Page) -> list[Line]:
    return lines_of(word for word in page.words if not _in_margin(word, page))


def _without(words: list[Text], blocks: Iterable[Block]) -> list[Text]:
    taken = {word for block in blocks for phrase in flat(block.lines) for word in phrase.words}
    # A sign such as < has been moved up to its number.
    signs = {(word.text, word.base) for word in taken if word.x0 == word.x1}
    return [word for word in words if word not in taken and (word.text, word.base) not in signs]


def _in_margin(text: Text, page: Page) -> bool:
    return not _MARGIN < text.y / page.height < 1 - _MARGIN


def _notes(table: Table, tables: list[Table], rest: list[Text], page: Page) -> list[Block]:
    """Marked lines anywhere under the table, and short or small print that follows it closely."""
    box = table.box
    under = [t.box.top for t in tables if t.box.top > box.top and overlap(box[::2], t.box[::2]) > 0]
    floor = min(under, default=page.height)
    size = max(entry.phrases[0].size for entry in table.rows[-1].values())
    edge, found = box.bottom, list[Block]()
    for lines in _paragraphs(lines_of(w for w in rest if box.bottom < w.y < floor), page):
        first = lines[0][0]
        slight = sum(len(phrase.words) for phrase in flat(lines)) <= 30 or first.size < 0.95 * size
        close = first.box.top - edge < 2 * size and not _in_margin(first, page)
        if is_note(lines[0]) or (close and slight and not CAPTION.match(first.text)):
            found.append(Block("note", lines, f"note {len(found) + 1} under table {table.number}"))
            edge = lines[-1][0].box.bottom
    return found


def _borrowed(
    at: int, tables: list[Table], titles: list[Block], notes: list[list[Block]]
) -> Iterator[Block]:
    """Notes are often gathered under the last table of a page."""
    table = tables[at]
    marks = {mark for row in table.rows for entry in row.values() for mark in entry.marks}
    marks |= {mark for phrase in flat(table.caption) for mark in phrase.marks}
    marks |= {sign for row in table.texts() for sign in "*†‡" if sign in "".join(row)}
    marks -= {note.mark for note in notes[at]}
    for later in notes[at + 1 :]:
        for note in later:
            if note.mark in marks:
                marks.remove(note.mark)
                yield note
            elif not note.mark and not notes[at] and later is notes[-1]:
                yield note._replace(kind="text")
    for below, title in list(zip(tables, titles, strict=True))[at + 1 : at + 2]:
        if title.lines and not CAPTION.match(title.text):
            box = box_of(title.lines[0])
            if 0 < box.top - table.box.bottom < 0.6 * (below.box.top - box.bottom):
                yield title._replace(kind="text")


def _running_text(lines: list[Line], page: Page) -> Iterator[Block]:
    margins: list[Line] = []
    number = 0
    for paragraph in _paragraphs(lines, page):
        if all(_in_margin(line[0], page) for line in paragraph):
            margins += paragraph
        else:
            number += 1
            yield Block("text", paragraph, f"paragraph {number}")
    for number, line in enumerate(margins, 1):
        yield Block("margin", [line], f"line {number} in the margins")


def _stamps(page: Page, tables: list[Table]) -> Iterator[Block]:
    """Text that runs sideways or aslant, as "VOID" across a page may, and reviewers' comments."""
    cells = [e for table in tables for row in table.rows for e in row.values()]
    used = {word for entry in cells for phrase in entry.phrases for word in phrase.words}
    loose = [text for text in page.sideways if text not in used]
    for number, text in enumerate([*loose, *page.stamps], 1):
        yield Block("text", [[text]], f"stamp or comment {number}")


def _paragraphs(lines: list[Line], page: Page) -> list[list[Line]]:
    paragraphs = [[line] for line in lines[:1]]
    for upper, lower in pairwise(lines):
        full = sum(phrase.x1 - phrase.x0 for phrase in upper) > 0.55 * page.width
        reads_on = full or ends_open(line_text(upper)) or starts_midway(line_text(lower))
        alike = abs(upper[0].size - lower[0].size) < 0.1 * upper[0].size
        if reads_on and alike and pitch_of(upper, lower) < 1.6 and not is_note(lower):
            paragraphs[-1].append(lower)
        else:
            paragraphs.append([lower])
    return paragraphs
