"""The one place that tells the kinds of file apart. A new format is one entry in FORMATS."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path, PurePath

from stackfactors.domain import limits
from stackfactors.domain.cells import Grid, StoredNumber
from stackfactors.domain.errors import refuse
from stackfactors.domain.recognition import TEXT_SUFFIX
from stackfactors.readers.formats.delimited import read_delimited
from stackfactors.readers.formats.other_workbooks import (
    OLD_MARK,
    SAVE_AS,
    is_other_workbook,
    read_other_workbook,
)


@dataclass(frozen=True)
class Request:
    """What to read of a file with pages, as `read_pdf` takes it. `notes` gains what was not."""

    pages: Sequence[int] = ()
    wanted: Callable[[str], bool] | None = None
    notes: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Format:
    name: str
    suffixes: tuple[str, ...]
    read: Callable[[Path, str, Request], list[Grid]]  # the path, and the name that messages show
    marks: tuple[bytes, ...] = ()  # how such a file starts, whatever it is named
    max_bytes: int = limits.MAX_TABLE_FILE_BYTES
    seconds: float = 0.01  # roughly, to read one
    paged: bool = False
    picture: bool = False  # a scan, or only a photograph that lies in the folder
    sheets: bool = False
    prose: bool = False  # such a file may well hold no table
    lists: bool = False  # it can hold a plain list, such as one of plants
    superseded: bool = False  # by a copy that was saved beside it in a format that shows more
    filing: bool = False  # its tables are those of a database, which readers/ert interprets


# Each reader imports its library only when it is needed.
def _delimited(path: Path, name: str, request: Request) -> list[Grid]:
    return [read_delimited(path, name)]


def _workbook(path: Path, name: str, request: Request) -> list[Grid]:
    if is_other_workbook(path):
        return read_other_workbook(path, name)
    from stackfactors.readers.formats.workbook import read_workbook

    return read_workbook(path, name)


def _pdf(path: Path, name: str, request: Request) -> list[Grid]:
    from stackfactors.readers.pdf import read_pdf

    return read_pdf(path, name, request.pages or None, request.wanted, request.notes)


def _filing(path: Path, name: str, request: Request) -> list[Grid]:
    from stackfactors.readers.formats.ert_xml import read_filing

    return read_filing(path, name)


def _unread(path: Path, name: str, request: Request) -> list[Grid]:
    raise refuse(name, "", f"{path.suffix.lower()} files are not read", SAVE_AS)


_CSV = Format("CSV", (".csv", ".tsv", ".tab"), _delimited, lists=True)
FORMATS = (
    _CSV,
    Format("text", (".txt",), _delimited, prose=True, lists=True),
    Format(
        "Excel",
        (".xlsx", ".xlsm"),
        _workbook,
        marks=(b"PK\x03\x04", OLD_MARK),
        max_bytes=limits.MAX_WORKBOOK_BYTES,
        seconds=0.05,
        sheets=True,
        lists=True,
    ),
    Format("ERT XML", (".xml",), _filing, seconds=0.1, filing=True),
    Format(
        "PDF",
        (".pdf",),
        _pdf,
        marks=(b"%PDF-",),
        max_bytes=limits.MAX_PDF_BYTES,
        seconds=0.5,
        paged=True,
        prose=True,
    ),
    Format(
        "a picture",
        (".png", ".jpg", ".jpeg", ".tif", ".tiff"),
        _pdf,
        marks=(b"\x89PNG", b"\xff\xd8\xff", b"II*\0", b"MM\0*"),
        max_bytes=limits.MAX_PDF_BYTES,
        seconds=0.2,
        paged=True,
        picture=True,
        prose=True,
    ),
    Format(
        "a workbook",
        (".xls", ".xlsb", ".ods"),
        _workbook,
        marks=(b"PK\x03\x04", OLD_MARK),
        seconds=0.1,
        sheets=True,
        lists=True,
        superseded=True,
    ),
    Format("Numbers", (".numbers",), _unread, marks=(b"PK\x03\x04",), superseded=True),
)
SUFFIXES = {suffix: entry for entry in FORMATS for suffix in entry.suffixes}


def format_named(name: str | PurePath) -> Format | None:
    return SUFFIXES.get(PurePath(name).suffix.lower())


def format_of(path: Path) -> Format:
    """By its first bytes, since files get renamed; then by its suffix; else it is taken for CSV."""
    head = b""
    if path.is_file():
        with path.open("rb") as file:
            head = file.read(16)
    named = format_named(path)
    marked = [entry for entry in FORMATS if head.startswith(entry.marks)]
    return marked[0] if marked and named not in marked else named or _CSV


def read_grids(path: Path, name: str, request: Request | None = None) -> list[Grid]:
    """Every table of a file, hidden sheets too. `name` is the file as messages show it."""
    return format_of(path).read(path, name, request or Request())


def read_sheets(path: Path, name: str, sheet: str = "") -> list[Grid]:
    """A plain list: the sheet that is named, or else those that are in sight."""
    kind = format_of(path)
    if not kind.lists:
        raise refuse(name, "", f"a list is not read from {kind.name}", "Save it as .xlsx or CSV.")
    if sheet and not kind.sheets:
        raise refuse(name, "", "only a workbook has sheets", "Leave out --sheet.")
    grids = [_with_bare_numbers(grid) for grid in kind.read(path, name, Request())]
    if any(grid.unseen for grid in grids):
        cause = "its number formats cannot be seen, so a list would read 99 % as 0.99"
        raise refuse(name, "", cause, SAVE_AS)
    if sheet:
        return [sheet_named(grids, name, sheet)]
    return [grid for grid in grids if not grid.hidden] or grids


def _with_bare_numbers(grid: Grid) -> Grid:
    """A list's headings give its units, so a number format's words and scale are unused."""
    for row in grid.rows:
        for at, cell in enumerate(row):
            if isinstance(cell, StoredNumber) and cell.bare:
                row[at] = replace(cell, text=cell.bare)
    return grid


def sheet_named(grids: list[Grid], name: str, sheet: str, remedy: str = "") -> Grid:
    for grid in grids:
        if grid.name.casefold().split() == f"sheet {sheet}".casefold().split():
            return grid
    remedy = f"{remedy} It has {', '.join(grid.name for grid in grids)}.".lstrip()
    raise refuse(name, "", f'there is no sheet "{sheet}"', remedy)


def without_superseded(names: Sequence[str]) -> list[str]:
    """Those of a known format, but for one such as a.xls where a.xlsx is among them.

    Beside other files, pictures are taken for photographs until one of them has been recognised.
    """
    kinds = {name: kind for name in names if (kind := format_named(name))}
    others = {name: kind for name, kind in kinds.items() if not kind.picture}
    if others and not any(name + TEXT_SUFFIX in names for name in kinds.keys() - others.keys()):
        kinds = others
    copies = {
        PurePath(name).with_suffix("")
        for name, kind in kinds.items()
        if kind.lists and not (kind.superseded or kind.prose)
    }
    return [
        name
        for name, kind in kinds.items()
        if not (kind.superseded and PurePath(name).with_suffix("") in copies)
    ]
