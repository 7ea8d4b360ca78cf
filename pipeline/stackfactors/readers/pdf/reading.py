"""Turning the tables of the chosen pages into grids."""

from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

from stackfactors.domain.cells import Cell, Grid
from stackfactors.domain.errors import refuse
from stackfactors.readers.pdf.choosing import image_only_pages as image_only_pages
from stackfactors.readers.pdf.choosing import no_tables as no_tables
from stackfactors.readers.pdf.choosing import pick_pages as pick_pages
from stackfactors.readers.pdf.document import RETYPE, Document, open_pdf
from stackfactors.readers.pdf.joining import (
    Part,
    continuation,
    is_headless,
    resumption,
    stranded_caption,
    whole,
)
from stackfactors.readers.pdf.layout import loose_rows, tables_of
from stackfactors.readers.pdf.shapes import Entry, Row, Table, least_confidence
from stackfactors.readers.pdf.wording import UNREADABLE, is_number

PdfCell = Cell


def read_pdf(
    path: Path,
    name: str,
    pages: Sequence[int] | None = None,
    wanted: Callable[[str], bool] | None = None,
    notes: list[str] | None = None,
) -> list[Grid]:
    """The tables of a PDF, with those that run over several pages joined.

    `name` is the file as messages show it. The pages laid out are `pages` (from 1) if given,
    else those for whose text `wanted` is true, else all; and any on which their tables continue.
    `wanted` is not asked about pages that hold only a log of readings by point or by the minute.

    `notes` gains a sentence, for the caller to show, on whatever may hold results and was not
    read: scanned pages (`image_only_pages` gives their numbers), tables pasted as pictures, rows
    that fit no table, and characters that their font does not name. A scanned page among `pages`,
    a file that is all scans, encrypted or damaged, an unreadable label, and a choice of pages
    without a table raise InputError.

    Raised footnote letters and digits are in a cell's `marks` and not in its
    text; `*` and `†` stay in the text. Exponents read `1.2 x 10^-3` and `m3`, subscripts
    `SO2`. The text of a merged cell is in its first row and column, as in a worksheet.
    """
    notes = [] if notes is None else notes
    with open_pdf(path, name) as document:
        numbers = pick_pages(document, pages, wanted, notes)
        grids = [_grid(name, parts) for parts in _joined(document, numbers, notes)]
        if not grids:
            raise no_tables(document, pages, filtered=wanted is not None)
    for grid in grids:
        _check_glyphs(name, grid, notes)
    return grids


def _check_glyphs(name: str, grid: Grid, notes: list[str]) -> None:
    """A label without one readable letter would pass for none, and its row for the one above."""
    for label, *others in grid.rows:
        blind = label.text.count(UNREADABLE) > 1 and not any(map(str.isalpha, label.text))
        if blind and sum(is_number(cell.text) for cell in others) > 1:  # not the sign of a formula
            cause = "the label cannot be read, because its font does not name its characters"
            raise refuse(name, label.place, cause, RETYPE)
    if cells := [cell for row in grid.rows for cell in row if UNREADABLE in cell.text]:
        more = f" and {len(cells) - 1} more" if len(cells) > 1 else ""
        cause = f"{UNREADABLE} is a character that its font does not name, so check the page"
        notes.append(f'{cells[0].place}: in "{cells[0].text}"{more}, {cause}')


def page_tables(
    path: Path, name: str, pages: Sequence[int] | None = None, notes: list[str] | None = None
) -> list[Table]:
    """The tables as each page shows them, not joined."""
    with open_pdf(path, name) as document:
        numbers = pick_pages(document, pages, None, [] if notes is None else notes)
        tables = [table for number in numbers for table in tables_of(document.layout(number))]
        if not tables:
            raise no_tables(document, pages, filtered=False)
    return tables


def _joined(document: Document, numbers: list[int], notes: list[str]) -> Iterator[list[Part]]:
    picked = set(numbers)
    parts: list[Part] = []
    for number in document.numbers:
        is_open = bool(parts) and parts[-1].table.ends_page and parts[-1].table.page == number - 1
        if number not in picked and not is_open:
            continue
        page = document.layout(number)
        tables = tables_of(page)
        for text in loose_rows(page, tables, after_table=is_open):
            notes.append(f'page {number}: "{text}" looks like a row, but was not read as one')
        if not tables:
            continue
        top = tables[0]
        if is_open and (part := continuation(parts[0].table, top)):
            parts.append(part)
            del tables[0]
        elif is_open and top.above is not None and is_headless(top):
            cause = f"rows without a header do not fit the table on page {number - 1}"
            notes.append(f"page {number}: {cause}, so they were not joined to it")
        elif number > 1 and not is_open:
            top.title = f"{stranded_caption(top, document.text(number - 1))} {top.title}".strip()
        for table in tables:
            follows = parts and parts[-1].table.page == number
            adjacent = follows and parts[-1].table.number == table.number - 1
            if adjacent and (part := resumption(parts[0].table, table)):
                parts.append(part)
                continue
            if number not in picked:
                break
            if parts:
                yield parts
            parts = [whole(table)]
    if parts:
        yield parts


def _grid(name: str, parts: list[Part]) -> Grid:
    first = parts[0].table
    footnotes = [note for part in parts for note in part.table.notes]
    rows: list[list[Cell]] = []
    for part, following in zip(parts, [*parts[1:], parts[-1]], strict=True):
        for place, row in _placed_rows(part, turns_page=following.table.page > part.table.page):
            cells: list[Cell] = []
            for slot in range(len(first.columns)):
                column = part.slots.index(slot) if slot in part.slots else slot
                at = f"{place}, column {column + 1}"
                entry = row.get(slot)
                cells.append(_cell(entry, at, part.table, footnotes) if entry else Cell("", at))
            rows.append(cells)
    return Grid(name, f"page {first.page}, table {first.number}", rows, first.title, first.page)


def _cell(entry: Entry, place: str, table: Table, footnotes: list[str]) -> Cell:
    return Cell(
        entry.text,
        place,
        entry.marks,
        " ".join(note for note in footnotes if note.split()[0].strip("[]()") in entry.marks),
        span=(1, entry.last - entry.first + 1),
        region=table.paper.region(entry.box),
        confidence=least_confidence(entry.phrases),
    )


def _placed_rows(part: Part, turns_page: bool) -> Iterator[tuple[str, Row]]:
    """Rows by the columns of the whole table, numbered as `stackfactors tables` shows them."""
    table = part.table
    place = f"page {table.page}, table {table.number}"
    for label in part.headings:
        yield f"{place}, above row 1", {0: Entry(0, 0, [label])}
    for number, row in enumerate(table.rows[part.skip :], part.skip + 1):
        yield f"{place}, row {number}", {part.slots[at]: entry for at, entry in row.items()}
    for label in table.tail if turns_page else ():
        yield f"{place}, below row {len(table.rows)}", {0: Entry(0, 0, [label])}
