"""What stands around a table: its caption, its footnotes, and the edges of the page."""

import re

from stackfactors.readers.pdf.shapes import (
    Block,
    Box,
    Line,
    Page,
    Span,
    Table,
    Text,
    line_text,
    overlap,
)
from stackfactors.readers.pdf.wording import CAPTION, CONTINUED, NOTE, is_prose
from stackfactors.readers.pdf.words import lines_of

# The shares of a page's height in which running heads and feet may stand.
HEAD, FOOT = 0.12, 0.07
_TYPED_NOTE = re.compile(r"[*†‡]|[(\[]?[a-z1-9][)\].]? +[A-Z][a-z]* [a-z]|\S+ = ")


def describe(table: Table, tables: list[Table], rest: list[Text], page: Page) -> None:
    """`rest` are the words of the page that are in no table."""
    box = table.box
    stacked = [t.box for t in tables if t is not table and overlap(box[::2], t.box[::2]) > 0]
    ceiling = max((other.bottom for other in stacked if other.top < box.top), default=0)
    floor = min((other.top for other in stacked if other.top > box.top), default=page.height)
    above = lines_of(word for word in rest if ceiling < word.y < box.top)
    below = lines_of(word for word in rest if box.bottom < word.y < floor)
    beside = [word for word in rest if box.top < word.y < box.bottom]
    beside += [word for t in tables if t is not table for word in _first_row(t, box)]
    table.caption = _caption(above, box.top, box[::2], beside)
    table.title = " ".join(map(line_text, table.caption))
    table.notes = _notes(below)
    starts_page = not ceiling and sum(line[0].y > HEAD * page.height for line in above) <= 4
    table.above = above if starts_page else None
    table.page_head = lines_of(word for word in rest if word.y < HEAD * page.height)
    body = [line for line in below if line[0].y < (1 - FOOT) * page.height]
    table.lead = _labels(above[::-1], table, box.top)[::-1]
    table.adjoins = bool(ceiling) and len(table.lead) == len(above)
    table.tail = _labels(body, table, box.bottom)
    size = _size(table)
    text = [line for line in body if line[0].size > 0.95 * size and not is_note(line)]
    captioned = any(CAPTION.match(t) and not CONTINUED.search(t) for t in map(line_text, text))
    table.ends_page = floor == page.height and len(text) - len(table.tail) <= 3 and not captioned


def take_caption_row(table: Table) -> None:
    """A caption that is printed as the table's first row goes to its title."""
    first, *others = table.rows[0].values()
    if not others and CAPTION.match(first.text):
        del table.rows[0]
        table.header_rows = max(table.header_rows - 1, 0)
        table.title = first.text
        table.around.insert(0, Block("title", [first.phrases], f"caption of table {table.number}"))


def _first_row(table: Table, level: Box) -> list[Text]:
    """Its phrases, if the table is level with the box."""
    row = table.rows[0].values() if overlap(table.box[1::2], level[1::2]) > 0 else ()
    return [phrase for entry in row for phrase in entry.phrases]


def _size(table: Table) -> float:
    return max(entry.phrases[0].size for entry in table.rows[-1].values())


def _labels(lines: list[Line], table: Table, edge: float) -> list[Text]:
    """The lines next to the table that look like headings in its first column."""
    size, labels = _size(table), []
    for line in lines:
        label = line[0]
        text = label.text
        foreign = is_note(line) or CAPTION.match(text) or CONTINUED.search(text) or text[-1:] == "."
        near = abs(label.y - edge) < 3.2 * size and abs(label.size - size) < 0.25 * size
        in_stub = table.box.x0 - 3 * size < label.x0 < table.columns[0][1]
        if len(line) > 1 or foreign or not near or not in_stub or len(text.split()) > 10:
            break
        labels.append(label)
        edge = label.y
    return labels


def _caption(above: list[Line], top: float, span: Span, beside: list[Text]) -> list[Line]:
    """From "Table 2-1" down, or else the short lines that stand close over the table.

    A title may start at the margin, clear of a centred table, unless it heads what is `beside` it.
    """
    lines: list[Line] = []
    for line in reversed(above[-12:]):
        over = [p for p in line if overlap(span, (p.x0, p.x1)) > 0]
        if over and len(over) < len(line):  # the rest belongs to what stands beside the table
            line = [p for p in line if p in over or _is_table_number(p)]
        elif not over and not CAPTION.match(line[0].text) and _heads(line, beside):
            continue
        if top - line[0].base > (3.5 if lines else 6) * line[0].size or len(lines) == 6:
            break
        if is_note(line):
            break
        lines.insert(0, line)
        top = line[0].box.top
        if CAPTION.match(line_text(line)):
            return lines
    short: list[Line] = []
    for line in reversed(lines[-3:]):
        text = line_text(line)
        if len(text.split()) > 14 or (text.endswith(".") and (is_prose(text) or text.islower())):
            break
        short.insert(0, line)
    return short


def _heads(line: Line, words: list[Text]) -> bool:
    return any(overlap((line[0].x0, line[-1].x1), (word.x0, word.x1)) > 0 for word in words)


def _is_table_number(phrase: Text) -> bool:
    return bool(CAPTION.match(phrase.text)) and len(phrase.text.split()) == 2


def is_note(line: Line) -> bool:
    text = line_text(line)
    if CAPTION.match(text):
        return False
    return bool(_opening_marks(line) or _TYPED_NOTE.match(text) or NOTE.match(text))


def _opening_marks(line: Line) -> tuple[str, ...]:
    return line[0].marks[:1] if line[0].opened else ()


def _notes(below: list[Line]) -> list[str]:
    notes: list[str] = []
    last = 0.0
    for line in below:
        if is_note(line):
            notes.append(" ".join([*_opening_marks(line), line_text(line)]))
        elif notes and line[0].base - last < 1.4 * line[0].size:
            notes[-1] += " " + line_text(line)
        else:
            continue
        last = line[0].base
    return notes
