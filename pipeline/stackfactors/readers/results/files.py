"""Finding a report's results files, and reading each into values."""

from pathlib import Path, PureWindowsPath

from stackfactors.domain.cells import Grid
from stackfactors.domain.errors import InputError, nearest, refuse
from stackfactors.domain.measurements import RESULT, Remarks, Value
from stackfactors.domain.report import REPORT_FILE, ReadingOptions
from stackfactors.readers.formats.dispatch import (
    SUFFIXES,
    format_of,
    read_grids,
    sheet_named,
    without_superseded,
)
from stackfactors.readers.results.collector import Collector, joined
from stackfactors.readers.results.labels import Labels
from stackfactors.readers.results.pages import PageChoice, has_result_rows, is_quality_control
from stackfactors.readers.results.pdf_grids import pdf_grids, text_of
from stackfactors.readers.results.tables import read_grid

RESULTS_SUFFIXES = tuple(SUFFIXES)
_LAYOUTS = (
    'Give it a header with "pollutant, run, value, unit", or with "Run 1, Run 2, ...". '
    "`stackfactors new` writes a template."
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


def read_files(
    files: dict[str, Path], labels: Labels, options: ReadingOptions, out: Remarks
) -> list[Value]:
    """`files` holds each path by the name that messages show."""
    values: list[Value] = []
    before = len(out.problems)
    for name, path in files.items():
        optional = len(files) > 1 and not options.results and format_of(path).prose
        try:
            values += _read_file(path, name, labels, options, out)
        except InputError as error:
            for problem in error.problems:
                if optional and problem.cause.startswith("no table"):
                    out.doubt("not_read", name, f"the file is not used: {problem.cause}")
                else:
                    hint = " To leave it out, name the others under `results:` in report.yaml."
                    remedy = problem.remedy + hint * (len(files) > 1 and not options.results)
                    out.refuse(problem.file, problem.place, problem.cause, remedy)
    if files and len(out.problems) == before and not any(v.quantity == RESULT for v in values):
        remedy = "Fill in a pollutant's value for each run."
        unused = [f.message for f in out.findings if f.severity == "warning"]
        cause = "; ".join(["there are no results", *(m.rstrip(".") for m in unused[:3])])
        out.refuse(", ".join(files), "", cause, remedy)
    return values


def _read_file(
    path: Path, name: str, labels: Labels, options: ReadingOptions, out: Remarks
) -> list[Value]:
    if format_of(path).paged:
        return _read_pdf(path, name, labels, options, out)
    return _read_grids(_grids(path, name, options, out), name, labels, options, out)


def _read_pdf(
    path: Path, name: str, labels: Labels, options: ReadingOptions, out: Remarks
) -> list[Value]:
    """Without the sheets of single runs; then again with any that the summaries do not cover."""
    choice = PageChoice()
    while True:
        remarks = Remarks()
        try:
            grids = pdf_grids(path, name, options.pages, choice, remarks)
            values = _read_grids(grids, name, labels, options, remarks)
        except InputError:
            if choice.take_sheets(None, labels):
                continue
            out.add(remarks)
            raise
        if not choice.take_sheets(values, labels):
            break
    out.add(remarks)
    if choice.sheets:
        message = (
            f"not read: the field, calibration or calculation sheets of single runs "
            f"({len(choice.sheets)} pages); name any that are needed under `pages:` in report.yaml"
        )
        out.doubt("not_read", name, message, "note")
    return values


def _read_grids(
    grids: list[Grid], name: str, labels: Labels, options: ReadingOptions, out: Remarks
) -> list[Value]:
    lone = len(grids) == 1 and not grids[0].page
    values: list[Value] = []
    used, skipped, headed = [], [], {}
    for grid in grids:
        table = read_grid(grid, labels, options)
        if table and (lone or _is_related(table, options)):
            values += table.finish(grids)
            out.add(table.remarks)
            used.append(grid)
        elif grid.rows:
            skipped.append(grid)
            headed[grid.name] = table
    if not used:
        seen = f" in {_listed(skipped)}" if skipped and not lone else ""
        raise refuse(name, "", f"no table of results was found{seen}", _LAYOUTS)
    for grid in skipped:
        if not _looks_like_results(grid, labels):
            continue
        if table := headed[grid.name]:
            table.finish(grids)
            out.add(table.remarks)  # they say why none of its rows is used
        else:
            message = "this looks like results, but has no header of runs that can be read"
            out.doubt("not_read", f"{name}, {grid.name}", message)
    if skipped:
        out.doubt("not_read", name, f"holds no results, and not read: {_listed(skipped)}", "note")
    return values


def _grids(path: Path, name: str, options: ReadingOptions, out: Remarks) -> list[Grid]:
    grids = read_grids(path, name)
    if not format_of(path).sheets:
        return grids
    if options.sheet:
        remedy = "Correct `sheet:` in report.yaml."
        return [sheet_named(grids, name, wanted, remedy) for wanted in options.sheet]
    for grid in grids:
        if grid.hidden:
            out.doubt("not_read", name, f"hidden, and not read: {grid.name}", "note")
    return [grid for grid in grids if grid.rows and not grid.hidden]


def _is_related(table: Collector, options: ReadingOptions) -> bool:
    named = options.sheet if not table.grid.page else ()
    if not named and is_quality_control(_title_of(table.grid)):
        return False
    return table.has_results or any(entry.value.quantity != RESULT for entry in table.entries)


def _title_of(grid: Grid) -> str:
    first = next((row for row in grid.rows if any(cell.text for cell in row)), [])
    lone = sum(bool(cell.text) for cell in first) == 1
    return f"{grid.name} {grid.title} {joined(first) if lone else ''}"


def _looks_like_results(grid: Grid, labels: Labels) -> bool:
    if is_quality_control(_title_of(grid)) or not has_result_rows(text_of(grid)):
        return False
    texts = {cell.text for row in grid.rows[:200] for cell in row[:2]}
    return any(labels.read(text).kind == "pollutant" for text in texts)


def _listed(grids: list[Grid]) -> str:
    return "; ".join(grid.name for grid in grids)
