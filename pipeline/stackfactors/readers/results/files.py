"""Finding a report's results files, and reading each into values."""

from collections.abc import Sequence
from copy import copy
from dataclasses import replace
from functools import partial
from pathlib import Path, PureWindowsPath

from stackfactors.domain.answers import IGNORE
from stackfactors.domain.cells import Grid
from stackfactors.domain.errors import InputError, Problem, nearest, refuse
from stackfactors.domain.measurements import Remarks, Value
from stackfactors.domain.questions import Account, Offer, Question, accept
from stackfactors.domain.report import REPORT_FILE, ReadingOptions
from stackfactors.readers.formats.dispatch import (
    SUFFIXES,
    format_of,
    read_grids,
    sheet_named,
    without_superseded,
)
from stackfactors.readers.results.cells.corrections import corrected
from stackfactors.readers.results.ledger import left_out, quoted
from stackfactors.readers.results.meaning.labels import Labels
from stackfactors.readers.results.pages import PageChoice
from stackfactors.readers.results.pdf_grids import pdf_grids
from stackfactors.readers.results.shelf import Shelf
from stackfactors.readers.results.tables import FileReader
from stackfactors.readers.results.values.groups import as_tests
from stackfactors.readers.results.values.places import ask_about_the_furnace, trust_the_stack

NO_TABLE = "no_table"
RESULTS_SUFFIXES = tuple(SUFFIXES)
_LAYOUTS = (
    'A table needs a header with "pollutant, run, value, unit", or with "Run 1, Run 2, ...". '
    "If it has other headings, say what they mean under `answers:` in report.yaml."
)


def is_clutter(name: str) -> bool:
    """Lock files and what operating systems leave about."""
    return name.startswith((".", "~$")) or name.lower() in ("thumbs.db", "desktop.ini")


def inside(folder: Path, path: Path) -> bool:
    try:
        return path.resolve().is_relative_to(folder.resolve())
    except (OSError, RuntimeError, ValueError):  # a loop of links, or no name that a file can have
        return False


def results_files(folder: Path, shown: str, options: ReadingOptions, out: Remarks) -> list[str]:
    """Those that report.yaml names, or else every table file and PDF in the folder."""
    present = sorted(p.name for p in folder.iterdir() if not is_clutter(p.name) and not p.is_dir())
    for name in (pointer.removesuffix(".dvc") for pointer in present if pointer.endswith(".dvc")):
        if not (folder / name).exists():  # else the other files would pass for the whole report
            out.refuse(f"{shown}/{name}", "", "it is kept in DVC, and not here", "Run `dvc pull`.")
    names = [name.replace("\\", "/") for name in options.results]
    names = names or without_superseded(present)
    if not names:
        out.refuse(shown, "", "the folder holds no results", "Add a CSV, Excel or PDF file.")
    if not options.results:
        _ask_about_subfolders(folder, shown, names, out)
    usable = []
    for name in dict.fromkeys(names):
        where = (f"{shown}/{REPORT_FILE}", "results") if options.results else (shown, "")
        if PureWindowsPath(name).anchor or not inside(folder, folder / name):
            cause = f'"{name}" leads out of the report\'s folder'
            out.refuse(*where, cause, "Copy the file into the folder.")
        elif len(name) > 250 or is_clutter(Path(name).name) or not (folder / name).is_file():
            close = nearest(name, present)
            remedy = f'Did you mean "{close[0]}"?' if close else "Copy it into the folder."
            out.refuse(*where, f'there is no file "{name}"', remedy)
        else:
            usable.append(name)
    return usable


def _ask_about_subfolders(folder: Path, shown: str, names: list[str], out: Remarks) -> None:
    for top in sorted(p for p in folder.iterdir() if p.is_dir() and not is_clutter(p.name)):
        paths = (p.relative_to(folder) for p in top.rglob("*")) if inside(folder, top) else ()
        own = (path.as_posix() for path in paths if not any(map(is_clutter, path.parts)))
        if unread := without_superseded(sorted(own)):
            words = ", ".join(unread)
            message = f"files in a subfolder are not read: {quoted(words)}"
            offers = (
                Offer("Read them too", {"results": [*names, *unread]}),
                accept(words, "Leave them out"),
            )
            out.ask(Question("subfolder", f"{shown}/{top.name}", "", words, message, offers))


def read_files(
    files: dict[str, Path],
    labels: Labels,
    options: ReadingOptions,
    out: Remarks,
    shelf: Shelf | None = None,
) -> list[Value]:
    """`files` holds each path by the name that messages show."""
    values: list[Value] = []
    void: list[Value] = []
    is_one_of_several = len(files) > 1 and not options.results
    for name, path in files.items():
        if labels.taught.meaning(path.name) == IGNORE:
            continue
        reader = FileReader(name, labels, options, Remarks())
        try:
            if format_of(path).paged:
                reader = _read_pages(path, reader, shelf or Shelf(), out)
            else:
                _read(reader, _sheets(path, reader, shelf or Shelf()))
        except InputError as error:
            for problem in error.problems:
                if is_one_of_several and format_of(path).prose and _is_no_table(problem):
                    message = f"the file is not used: {problem.cause}"
                    out.ask(
                        Question("no_table", name, "", path.name, message, (left_out(path.name),))
                    )
                else:
                    hint = " To leave it out, list its name under `ignore:` in report.yaml."
                    out.problems.append(
                        replace(problem, remedy=problem.remedy + hint * is_one_of_several)
                    )
        out.add(reader.out)
        values += reader.values
        void += reader.void
    trust_the_stack(values, out)
    ask_about_the_furnace(values, options.location, labels.taught, out)
    return as_tests(values, void, options, labels.taught, out)


def _is_no_table(problem: Problem) -> bool:
    return problem.code == NO_TABLE or problem.cause.startswith("no table")


def _sheets(path: Path, reader: FileReader, shelf: Shelf) -> list[Grid]:
    name, options = reader.name, reader.options
    grids = shelf.fetch(path, name, lambda: read_grids(path, name))
    if format_of(path).sheets and options.sheet:
        remedy = "Correct `sheet:` in report.yaml."
        return [sheet_named(grids, name, wanted, remedy) for wanted in options.sheet]
    for grid in grids:
        if grid.hidden:
            reader.out.doubt("not_read", name, f"hidden, and not read: {grid.name}", "note")
            cells = (cell for row in grid.rows for cell in row if cell.text)
            reader.out.cells += [
                Account(name, c.place, c.text, "harmless", "hidden sheet") for c in cells
            ]
    return [grid for grid in grids if not grid.hidden]


def _read(reader: FileReader, grids: list[Grid]) -> None:
    name, out, taught = reader.name, reader.out, reader.labels.taught
    grids = [corrected(grid, reader.options.corrections, taught.used, out) for grid in grids]
    out.grids += grids
    reader.read(grids)
    skipped = "; ".join(grid.name for grid in reader.skipped if grid.rows and grid.name)
    if not reader.used and not reader.is_ignored:
        seen = f" in {skipped}" if skipped else ""
        raise refuse(name, "", f"no table of results was found{seen}", _LAYOUTS, NO_TABLE)
    if skipped:
        out.doubt("not_read", name, f"holds no results, and not read: {skipped}", "note")


def _read_pages(path: Path, first: FileReader, shelf: Shelf, out: Remarks) -> FileReader:
    """Without the sheets of single runs; then again with any that the summaries do not cover."""
    name, labels, options = first.name, first.labels, first.options
    choice = PageChoice()
    while True:
        reader = FileReader(name, labels, options, Remarks())
        request = (name, options.pages, choice.taken)
        grids, notes, seen = shelf.fetch(
            path, request, partial(_pages, path, name, options.pages, choice)
        )
        choice = copy(seen)
        reader.out.add(notes)
        try:
            if isinstance(grids, InputError):
                raise grids
            _read(reader, grids)
        except InputError:
            if choice.take_sheets(None, labels):
                continue
            out.add(reader.out)
            raise
        if not choice.take_sheets(reader.values, labels):
            break
    _ask_about_missed_pages(choice, reader)
    if choice.sheets:
        message = (
            f"not read: the field, calibration or calculation sheets of single runs "
            f"({len(choice.sheets)} pages); name any that are needed under `pages:` in report.yaml"
        )
        reader.out.doubt("not_read", name, message, "note")
    if count := len(choice.of_catches):
        message = (
            f"not read: {count} of its pages with only catches or sample volumes; to recompute "
            "from them, name them with the results under `pages:` in report.yaml"
        )
        reader.out.doubt("not_read", name, message, "note")
    return reader


def _ask_about_missed_pages(choice: PageChoice, reader: FileReader) -> None:
    read = {grid.page for grid in reader.used if grid.page}
    for page, names in choice.missed(reader.values, reader.labels).items():
        words, place = ", ".join(names), f"page {page}"
        if not reader.labels.taught.settles(words, reader.name, place):
            message = f"its rows of {words} are not read: no unit of a result was seen there"
            more = Offer("Read this page too", {"pages": sorted({*read, page})})
            offers = (more, accept(words, "Leave them out"))
            reader.out.ask(Question("unread_page", reader.name, place, words, message, offers))


def _pages(
    path: Path, name: str, pages: Sequence[int], choice: PageChoice
) -> tuple[list[Grid] | InputError, Remarks, PageChoice]:
    notes = Remarks()
    try:
        return pdf_grids(path, name, pages, choice, notes), notes, choice
    except InputError as error:
        return error, notes, choice
