"""From a workbook's parts to its grids."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from xml.etree.ElementTree import Element

from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH

from stackfactors.domain import limits
from stackfactors.domain.cells import Cell, Grid, StoredNumber
from stackfactors.domain.errors import InputError, refuse
from stackfactors.readers.formats.sheets import place_of, sheet_rows
from stackfactors.readers.formats.text import check_size
from stackfactors.readers.formats.workbook.annotations import comments_of, passages_of
from stackfactors.readers.formats.workbook.package import Package, is_on
from stackfactors.readers.formats.workbook.rich_text import Text, text_in
from stackfactors.readers.formats.workbook.seen import Book, cells_of
from stackfactors.readers.formats.workbook.stored import SheetLoader, Worksheet
from stackfactors.readers.formats.workbook.styles import Styles


def read_workbook(path: Path, name: str) -> list[Grid]:
    check_size(path, name, limits.MAX_WORKBOOK_BYTES)
    try:
        return list(_grids(Package(path, name), name))
    except (InputError, MemoryError, PermissionError):
        raise
    except Exception as error:  # damage shows in the archive, the XML or any number in it
        remedy = "Save it from Excel as .xlsx, without a password, or as CSV."
        raise refuse(name, "", "the file is damaged, or is no workbook", remedy) from error


def _grids(package: Package, name: str) -> Iterator[Grid]:
    (main,) = package.linked("", "officeDocument")
    tree = package.tree(main)
    styles = Styles(*(_part(package, main, kind) for kind in ("styles", "theme")))
    loader = SheetLoader(package, name, styles, list(_shared_texts(package, main, styles)))
    sheets = [loader.load(sheet) for sheet in _listed_sheets(tree, package.links(main))]
    book, total = _book(tree, sheets), 0
    for sheet in sheets:
        title, cells = f"sheet {sheet.name}", cells_of(sheet, book)
        for at, comment in comments_of(package, sheet, styles).items():
            cell = cells.get(at) or Cell("", place_of(*at, f"{title}, "))
            cells[at] = replace(cell, comment=comment)
        rows = sheet_rows(name, title, cells, sheet.merged, total)
        _mark_hidden(rows, sheet)
        total += sum(map(len, rows))
        around = list(passages_of(package, sheet))
        yield Grid(name, title, rows, usual_decimal_mark=".", hidden=sheet.hidden, around=around)


def _mark_hidden(rows: list[list[Cell]], sheet: Worksheet) -> None:
    columns = [at for at in sheet.hidden_columns if rows and at < len(rows[0])]
    for number, row in enumerate(rows):
        for at in range(len(row)) if number in sheet.hidden_rows else columns:
            cell = row[at]
            # A merged text is in sight as long as one of its columns is.
            width = 1 if isinstance(cell, StoredNumber) else cell.span[1]
            if number in sheet.hidden_rows:
                row[at] = replace(cell, hidden="row")
            elif sheet.hidden_columns.issuperset(range(at, at + width)):
                row[at] = replace(cell, hidden="column")


def _part(package: Package, main: str, kind: str) -> Element:
    return next(map(package.tree, package.linked(main, kind)), Element("none"))


def _shared_texts(package: Package, main: str, styles: Styles) -> Iterator[Text]:
    for part in package.linked(main, "sharedStrings"):
        for name, element in package.elements(part):
            if name == "si":
                yield text_in(element, styles)
                element.clear()


def _listed_sheets(tree: Element, links: dict[str, tuple[str, str]]) -> Iterator[Worksheet]:
    for entry in tree.iterfind("{*}sheets/*"):
        link = next((value for key, value in entry.items() if key.endswith("}id")), "")
        if link and links[link][0] == "worksheet":
            hidden = entry.get("state", "visible") != "visible"
            yield Worksheet(entry.get("name", ""), links[link][1], hidden)


def _book(tree: Element, sheets: list[Worksheet]) -> Book:
    settings = {
        key: value
        for part in ("workbookPr", "calcPr")
        for entry in tree.iterfind(f"{{*}}{part}")
        for key, value in entry.items()
    }
    return Book(
        epoch=MAC_EPOCH if is_on(settings.get("date1904")) else WINDOWS_EPOCH,
        values={sheet.name.lower(): sheet.value_at for sheet in sheets},
        recalculates=is_on(settings.get("fullCalcOnLoad")),
        has_results=any(c.formula and c.value for sheet in sheets for c in sheet.cells.values()),
        manual=settings.get("calcMode") == "manual",
    )
