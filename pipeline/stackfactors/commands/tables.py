"""stackfactors tables"""

import csv
import re
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Annotated, TypedDict

import typer

from stackfactors.commands.output import Format, FormatOption, print_json, warn
from stackfactors.domain import notebook
from stackfactors.domain.errors import refuse
from stackfactors.domain.limits import MAX_PDF_PAGES


class Mark(TypedDict):
    """A raised footnote mark, which is left out of its cell's text."""

    row: int
    column: int
    mark: str


class PageTable(TypedDict):
    page: int
    table: int
    title: str
    rows: list[list[str]]
    marks: list[Mark]


class PageTables(list[PageTable]):
    """A list that a notebook shows as `stackfactors tables` prints it."""

    def _repr_html_(self) -> str:
        return notebook.Text("\n\n".join(map(_as_text, self)))._repr_html_()


def tables(
    file: str | Path, pages: Sequence[int] | str | None = None, notes: list[str] | None = None
) -> PageTables:
    """Every table of a PDF, page by page. Pages that are scans are named in `notes`."""
    from stackfactors.readers.pdf import page_tables

    numbers = page_numbers(pages) if isinstance(pages, str) else pages
    return PageTables(
        PageTable(
            page=table.page,
            table=table.number,
            title=table.title,
            rows=table.texts(),
            marks=[
                Mark(row=number, column=column + 1, mark=mark)
                for number, row in enumerate(table.rows, 1)
                for column in sorted(row)
                for mark in row[column].marks
            ],
        )
        for table in page_tables(Path(file), str(file), numbers, notes)
    )


def command(
    file: Annotated[Path, typer.Argument(help="A PDF file, or a scan that `ocr` has recognised.")],
    pages: Annotated[
        str | None, typer.Option("--pages", "--page", help="Pages from 1, such as 3,7-9.")
    ] = None,
    picture: Annotated[
        Path | None,
        typer.Option(help="Save the one page in --pages to this PNG file, with cells outlined."),
    ] = None,
    style: FormatOption = Format.table,
) -> None:
    """Show the tables that are found in a PDF."""
    numbers = page_numbers(pages) if pages is not None else None
    if picture:
        _save_picture(file, numbers, picture)
    notes: list[str] = []
    found = tables(file, numbers, notes)
    for note in notes:
        warn(f"{file}, {note}")
    if style is Format.json:
        print_json(found)
    elif style is Format.csv:
        _print_csv(found)
    else:
        print("\n\n".join(map(_as_text, found)))


def page_numbers(text: str) -> list[int]:
    numbers: list[int] = []
    for part in text.split(","):
        found = re.fullmatch(r"\s*(\d{1,9})\s*(?:[-–]\s*(\d{1,9})\s*)?", part)
        first, last = (int(found[1]), int(found[2] or found[1])) if found else (0, 0)
        if not 1 <= first <= last <= MAX_PDF_PAGES:
            remedy = "Write pages from 1, such as 3,7-9."
            raise refuse("--pages", "", f'"{part}" is no page or range of pages', remedy)
        numbers += range(first, last + 1)
    return numbers


def _save_picture(file: Path, numbers: list[int] | None, target: Path) -> None:
    from stackfactors.readers.pdf.picture import save_picture

    if target.suffix.lower() != ".png" or not target.parent.is_dir():
        remedy = "Name a file that ends in .png, in a folder that exists."
        raise refuse(target, "", "the picture cannot be saved under this name", remedy)
    save_picture(file, str(file), numbers, target)


def _print_csv(found: list[PageTable]) -> None:
    from stackfactors.domain.csv_text import defuse
    from stackfactors.readers.pdf.wording import is_value

    width = max(len(table["rows"][0]) for table in found)
    writer = csv.writer(sys.stdout, lineterminator="\n")
    writer.writerow(["page", "table", "row", *(f"column_{at + 1}" for at in range(width))])
    for table in found:
        for number, row in enumerate(table["rows"], 1):
            cells = [text if is_value(text) else defuse(text) for text in row]
            cells += [""] * (width - len(row))
            writer.writerow([table["page"], table["table"], number, *cells])


def _as_text(table: PageTable) -> str:
    rows = [list(row) for row in table["rows"]]
    for mark in table["marks"]:
        rows[mark["row"] - 1][mark["column"] - 1] += f" [{mark['mark']}]"
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = [" | ".join(map(str.ljust, row, widths)).rstrip() for row in rows]
    heading = f"page {table['page']}, table {table['table']}"
    return "\n".join([f"{heading}: {table['title']}" if table["title"] else heading, *lines])
