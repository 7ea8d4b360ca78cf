"""Reading the chosen pages, and following their tables from page to page."""

from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

from stackfactors.domain.cells import Cell, Grid
from stackfactors.domain.errors import refuse
from stackfactors.readers.pdf.choosing import image_only_pages as image_only_pages
from stackfactors.readers.pdf.choosing import no_tables as no_tables
from stackfactors.readers.pdf.choosing import pick_pages as pick_pages
from stackfactors.readers.pdf.document import RETYPE, Document, open_pdf
from stackfactors.readers.pdf.grids import grids_of
from stackfactors.readers.pdf.joining import (
    Part,
    continuation,
    is_headless,
    resumption,
    stranded_caption,
    whole,
)
from stackfactors.readers.pdf.layout import loose_rows, tables_of
from stackfactors.readers.pdf.ocr.unsure import why_unsure
from stackfactors.readers.pdf.passages import overleaf
from stackfactors.readers.pdf.shapes import Page, Table
from stackfactors.readers.pdf.widening import further_columns, widen
from stackfactors.readers.pdf.wording import UNREADABLE, is_number

PdfCell = Cell


def read_pdf(
    path: Path,
    name: str,
    pages: Sequence[int] | None = None,
    wanted: Callable[[str], bool] | None = None,
    notes: list[str] | None = None,
    texts: dict[int, str] | None = None,
) -> list[Grid]:
    """The tables of a PDF, with those that run over several pages joined.

    `name` is the file as messages show it. The pages laid out are `pages` (from 1) if given,
    else those for whose text `wanted` is true, else all; and any on which their tables continue.
    `wanted` is not asked about pages that hold only a log of readings by point or by the minute.
    `texts` gains the text of each page that was looked at, by its number.

    `notes` gains a sentence, for the caller to show, on whatever may hold results and was not
    read: scanned pages (`image_only_pages` gives their numbers), tables pasted as pictures, rows
    that fit no table, and characters that their font does not name. A scanned page among `pages`,
    a file that is all scans, encrypted or damaged, an unreadable label, and a choice of pages
    without a table raise InputError.

    Raised footnote letters and digits are in a cell's `marks` and not in its
    text; `*` and `†` stay in the text. Exponents read `1.2 x 10^-3` and `m3`, subscripts
    `SO2`. The text of a merged cell is in its first row and column, and its `span` has its size.
    All other text of a table's pages is in its `around`.
    """
    notes = [] if notes is None else notes
    with open_pdf(path, name) as document:
        numbers = pick_pages(document, pages, wanted, notes, texts)
        grids = grids_of(name, list(_joined(document, numbers, notes)))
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
    for table in tables:
        entries = (entry for row in table.rows for entry in row.values())
        if notes is not None and (unsure := [e.text for e in entries if why_unsure(e.phrases)]):
            some = ", ".join(f'"{text}"' for text in unsure[:5])
            more = f" and {len(unsure) - 5} more cells" if len(unsure) > 5 else ""
            notes.append(f"page {table.page}, table {table.number}: OCR is unsure of {some}{more}")
    return tables


def _joined(document: Document, numbers: list[int], notes: list[str]) -> Iterator[list[Part]]:
    picked = set(numbers)
    parts: list[Part] = []
    earlier: list[Table] = []  # all those of the last page that had any
    reached = 0  # the last page that the open table is printed on
    for number in document.numbers:
        is_open = bool(parts) and parts[-1].table.ends_page and reached == number - 1
        if number not in picked and not is_open:
            continue
        page = document.layout(number)
        tables = tables_of(page)
        part = continuation(parts[0].table, tables[0]) if is_open and tables else None
        if is_open and not part and _widened(parts, earlier, page, notes):
            reached = number
            continue
        for text in loose_rows(page, tables, after_table=is_open):
            notes.append(f'page {number}: "{text}" looks like a row, but was not read as one')
        if is_open and not part:
            last = parts[-1].table
            crowded = last.box.bottom > 0.85 * last.paper.height
            last.overleaf += [(page.paper, block) for block in overleaf(page, tables, crowded)]
        if not tables:
            continue
        top, earlier = tables[0], list(tables)
        if part:
            parts.append(part)
            del tables[0]
        elif is_open and top.above is not None and is_headless(top):
            cause = f"rows without a header do not fit the table on page {number - 1}"
            notes.append(f"page {number}: {cause}, so they were not joined to it")
        elif number > 1 and not is_open:
            top.stranded = stranded_caption(top, document.text(number - 1))
            top.title = f"{top.stranded} {top.title}".strip()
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
        reached = parts[-1].table.page if parts else 0
    if parts:
        yield parts


def _widened(parts: list[Part], earlier: list[Table], page: Page, notes: list[str]) -> bool:
    """Whether the page holds further columns of the `earlier` tables, which have taken them."""
    first = parts[0].table
    lines = further_columns(earlier if first.page == earlier[0].page else [first], page)
    if lines and len(parts) == 1 and widen(earlier, lines, page):
        return True
    if lines:
        cause = f"it seems to hold further columns of the table on page {first.page}"
        notes.append(f"page {page.number}: {cause}, and they were not read as such")
    return False
