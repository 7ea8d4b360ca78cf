"""The parts of a table, from one page or several, as a grid with the text around it."""

from collections.abc import Iterator
from dataclasses import replace

from stackfactors.domain.cells import Cell, Grid, Passage
from stackfactors.readers.pdf.joining import Part
from stackfactors.readers.pdf.ocr.unsure import why_unsure
from stackfactors.readers.pdf.shapes import (
    Block,
    Entry,
    Paper,
    Row,
    Table,
    Text,
    box_of,
    flat,
    least_confidence,
)
from stackfactors.readers.pdf.wording import is_value


def grids_of(name: str, tables: list[list[Part]]) -> list[Grid]:
    # A lone label at a page break has become a row, so it is no longer text around a table.
    labels = {
        (part.table.page, label)
        for parts in tables
        for part, turns_page in _turning(parts)
        for label in (*part.headings, *(part.table.tail if turns_page else ()))
    }
    return [_grid(name, parts, labels) for parts in tables]


def with_labels_repeated(grid: Grid) -> Grid:
    """A label that spans rows holds for each. A number may only lack a rule under it."""
    rows = [list(row) for row in grid.rows]
    for top, row in enumerate(grid.rows):
        for column, cell in enumerate(row):
            for under in rows[top + 1 : top + cell.span[0]]:
                if not under[column].text and not is_value(cell.text):
                    place = under[column].place
                    under[column] = replace(cell, place=place, copy_of=cell.place, span=(1, 1))
    return replace(grid, rows=rows)


def _turning(parts: list[Part]) -> Iterator[tuple[Part, bool]]:
    for part, following in zip(parts, [*parts[1:], parts[-1]], strict=True):
        yield part, following.table.page > part.table.page


def _grid(name: str, parts: list[Part], labels: set[tuple[int, Text]]) -> Grid:
    first = parts[0].table
    blocks = list(_blocks(parts, labels))
    notes = [block for _, block in blocks if block.kind == "note" and block.mark]
    rows: list[list[Cell]] = []
    for part, turns_page in _turning(parts):
        for place, row in _placed_rows(part, turns_page):
            cells: list[Cell] = []
            for slot in range(len(first.columns)):
                column = part.slots.index(slot) if slot in part.slots else slot
                cell = Cell("", f"{place}, column {column + 1}")
                if entry := row.get(slot):
                    cell = _cell(entry, cell.place, part.table, notes)
                cells.append(cell)
            rows.append(cells)
    around = [_passage(paper, block, notes) for paper, block in blocks]
    if first.stranded:
        around.insert(
            0, Passage(first.stranded, f"page {first.page - 1}, last lines", kind="title")
        )
    called = f"page {first.page}, table {first.number}"
    return Grid(name, called, rows, first.title, first.page, around=around)


def _blocks(parts: list[Part], labels: set[tuple[int, Text]]) -> Iterator[tuple[Paper, Block]]:
    seen = set()
    for table in (part.table for part in parts):
        for paper, block in [*((table.paper, block) for block in table.around), *table.overleaf]:
            lines = [line for line in block.lines if (paper.number, line[0]) not in labels]
            if lines and (paper.number, block.place) not in seen:
                seen.add((paper.number, block.place))
                yield paper, block._replace(lines=lines)


def _passage(paper: Paper, block: Block, notes: list[Block]) -> Passage:
    phrases = flat(block.lines)
    marks = tuple(mark for phrase in phrases for mark in phrase.marks)[len(block.opening) :]
    return Passage(
        block.text,
        f"page {paper.number}, {block.place}",
        marks,
        _footnote(marks, notes),
        region=paper.region(box_of(phrases)),
        confidence=least_confidence(phrases),
        unclear=why_unsure(phrases) if block.kind in ("title", "note") else "",
        kind=block.kind,
    )


def _footnote(marks: tuple[str, ...], notes: list[Block]) -> str:
    return " ".join(dict.fromkeys(note.text for note in notes if marks and note.mark in marks))


def _cell(entry: Entry, place: str, table: Table, notes: list[Block]) -> Cell:
    paper, column = entry.elsewhere or (table.paper, None)
    if column is not None:
        row = place.split(", ")[2]
        place = f"page {paper.number}, rest of table {table.number}, {row}, column {column + 1}"
    return Cell(
        entry.text,
        place,
        entry.marks,
        _footnote(entry.marks, notes),
        struck=column is None and any(_is_struck(phrase, table) for phrase in entry.phrases),
        unclear=why_unsure(entry.phrases),
        span=(entry.height, entry.last - entry.first + 1),
        region=paper.region(entry.box),
        confidence=least_confidence(entry.phrases),
    )


def _is_struck(phrase: Text, table: Table) -> bool:
    """Recognised text has too rough a baseline to tell a stroke from the table's own rules."""
    return phrase.confidence is None and any(
        0.1 < (phrase.base - rule.at) / phrase.size < 0.62 and rule.covers(word.middle)
        for rule in table.rules
        for word in phrase.words
    )


def _placed_rows(part: Part, turns_page: bool) -> Iterator[tuple[str, Row]]:
    """Rows by the columns of the whole table, numbered as `stackfactors tables` shows them."""
    table = part.table
    place = f"page {table.page}, table {table.number}"
    slots = dict(enumerate(part.slots))  # columns that a later page added keep their numbers
    for label in part.headings:
        yield f"{place}, above row 1", {0: Entry(0, 0, [label])}
    for number, row in enumerate(table.rows[part.skip :], part.skip + 1):
        yield f"{place}, row {number}", {slots.get(at, at): entry for at, entry in row.items()}
    for label in table.tail if turns_page else ():
        yield f"{place}, below row {len(table.rows)}", {0: Entry(0, 0, [label])}
