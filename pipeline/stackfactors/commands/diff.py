"""stackfactors diff"""

import sys
from contextlib import redirect_stdout
from enum import StrEnum
from io import StringIO
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from stackfactors.commands.output import Format, print_frame
from stackfactors.domain.errors import refuse

if TYPE_CHECKING:
    from stackfactors.review.diff.changes import Diff


class DiffFormat(StrEnum):
    markdown = "markdown"
    html = "html"
    table = "table"
    csv = "csv"
    json = "json"


def diff(against: str | Path = "HEAD", folder: str | Path = Path()) -> "Diff":
    """The workspace's curated/ against a git revision, a curated folder or another workspace.

    `.frame()` of the result has a row for each change.
    """
    from stackfactors.domain.schema import CURATED
    from stackfactors.readers.snapshot import is_curated, read_folder, read_revision
    from stackfactors.review.diff.changes import Diff
    from stackfactors.workspace.status import warn_if_stale

    folder = Path(folder)
    if not is_curated(folder / CURATED):
        remedy = "Go to the workspace folder, and run `stackfactors run`."
        raise refuse(CURATED, "", "there are no factors here to compare", remedy)
    other = next(filter(is_curated, (Path(against), Path(against) / CURATED)), None)
    before = read_folder(other) if other else read_revision(folder, str(against))
    for compared in (folder, Path(against)) if other else (folder,):
        warn_if_stale(compared)
    return Diff(before, read_folder(folder / CURATED), str(against))


def render(changes: "Diff", style: DiffFormat) -> str:
    if style is DiffFormat.markdown:
        from stackfactors.review.diff.sections import to_markdown

        return to_markdown(changes)
    if style is DiffFormat.html:
        from stackfactors.review.diff.page import to_html

        return to_html(changes)
    with redirect_stdout(StringIO()) as text:
        print_frame(changes.frame(), Format(style))
    return text.getvalue()


def command(
    against: Annotated[
        str,
        typer.Argument(metavar="[GIT_REV_OR_CURATED_FOLDER]", help="What to compare with."),
    ] = "HEAD",
    style: Annotated[
        DiffFormat, typer.Option("--format", help="How to print the result.")
    ] = DiffFormat.markdown,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", dir_okay=False, help="Write to this file.")
    ] = None,
) -> None:
    """Show what changed in curated/, and why."""
    from stackfactors.workspace.storage import write_files

    text = render(diff(against), style)
    if output:
        write_files({output: text})
    else:
        sys.stdout.write(text)
