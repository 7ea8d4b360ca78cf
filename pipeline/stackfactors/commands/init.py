"""stackfactors init"""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from stackfactors.domain import notebook
from stackfactors.domain.errors import InputError, Problem, refuse

if TYPE_CHECKING:
    from stackfactors.domain.category import Category


def init(
    folder: str | Path,
    category: str | None = None,
    activity: str | None = None,
    tests: str | Path | None = None,
    published: str | Path | None = None,
) -> str:
    """Make a workspace, overwriting nothing, and say what it holds.

    With no `category` it has the shipped data on sewage sludge. `tests` and `published` are
    spreadsheets to copy in; their names of pollutants, processes and devices join the vocabulary.
    """
    from stackfactors.commands.init_lists import take_in
    from stackfactors.workspace.setup import settle
    from stackfactors.workspace.starter import starting_files
    from stackfactors.workspace.storage import write_files

    folder, chosen = Path(folder), _category(category, activity)
    taken = [n for n in ("raw", "params.yaml", "dvc.yaml", "curated") if (folder / n).exists()]
    if taken or folder.is_file():
        cause = f"it already holds {', '.join(taken)}" if taken else "this is a file"
        raise refuse(folder, "", cause, "Name a new or an empty folder.")
    files = starting_files(chosen)
    if (folder / "examples").exists():
        files = {name: text for name, text in files.items() if not name.startswith("examples/")}
    lists = {stem: Path(p) for stem, p in (("tests", tests), ("published", published)) if p}
    changed, said = take_in(lists, files, chosen)
    write_files({folder / name: content for name, content in (files | changed).items()})
    settle(folder)
    made = "Made a workspace."
    if category:
        made = f"Made a workspace for {chosen.name}, with factors per Mg of {chosen.activity}."
    next_step = (
        f'Next: cd "{folder}", then `stackfactors {"open" if category and not tests else "run"}`.'
    )
    return notebook.Text("\n".join([made, *said, next_step]) if said else f"{made} {next_step}")


def _category(name: str | None, activity: str | None) -> "Category":
    from pydantic import ValidationError

    from stackfactors.domain.category import SLUDGE, Category

    if name is None and activity is None:
        return SLUDGE
    example = 'For example: --category "glass melting" --activity "glass produced".'
    if name is None or activity is None:
        raise refuse("", "", "--category and --activity go together", example)
    try:
        return Category(name=" ".join(name.split()), activity=" ".join(activity.split()))
    except ValidationError as error:
        options = {"name": "--category", "activity": "--activity"}
        problems = (
            Problem("", options[str(e["loc"][0])], e["msg"].removeprefix("Value error, "), example)
            for e in error.errors()
        )
        raise InputError(*problems) from None


def command(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="A new folder.")],
    category: Annotated[
        str | None, typer.Option(metavar="NAME", help='A source category, like "glass melting".')
    ] = None,
    activity: Annotated[
        str | None,
        typer.Option(metavar="WORDS", help='The mass that its factors are per: "glass produced".'),
    ] = None,
    tests: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Test averages, as CSV or Excel.")
    ] = None,
    published: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Published factors to compare with.")
    ] = None,
) -> None:
    """Make a new workspace, with the shipped data or for another source category."""
    print(init(folder, category, activity, tests, published))
