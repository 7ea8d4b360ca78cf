"""stackfactors explain"""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, NamedTuple

import typer

from stackfactors.commands.output import Format, FormatOption, print_frame
from stackfactors.domain import notebook
from stackfactors.domain.errors import InputError, refuse

if TYPE_CHECKING:
    import pandas as pd

    from stackfactors.domain.schema import Frames

_SIZES = {"pm10": 10.0, "pm25": 2.5}


def explain(
    pollutant: str,
    furnace: str | None = None,
    control: str | None = None,
    folder: str | Path = Path(),
    *,
    process: str | None = None,
) -> str:
    """The arithmetic of a pollutant's factors, of PM10 or PM2.5, or of a regression by its id.

    `process` is another name for `furnace`.
    """
    from stackfactors.review.explain.factor import explain_factor, explain_sizes
    from stackfactors.review.explain.regression import explain_regression

    tables, subject = _subject(pollutant, furnace or process, control, folder)
    parts = [explain_factor(tables, key) for key in subject.keys]
    if subject.sizes is not None:
        parts.append(explain_sizes(subject.sizes, subject.sizes["cut_um"].iloc[0]))
    if subject.regression:
        parts.append(explain_regression(tables, subject.regression))
    return notebook.Text("\n\n".join(parts))


def explained_tests(
    pollutant: str,
    furnace: str | None = None,
    control: str | None = None,
    folder: str | Path = Path(),
) -> "pd.DataFrame":
    """What `explain` rests on, as one table: tests used or not, size cuts, or a fit's points."""
    import pandas as pd

    from stackfactors.review.explain.factor import tests_of
    from stackfactors.review.explain.regression import fit_with_points

    tables, subject = _subject(pollutant, furnace, control, folder)
    parts = [tests_of(tables, key) for key in subject.keys]
    if subject.sizes is not None:
        parts.append(subject.sizes)
    if subject.regression:
        parts.append(fit_with_points(tables, subject.regression))
    return pd.concat(parts, ignore_index=True)


class _Subject(NamedTuple):
    keys: Sequence[tuple[str, ...]] = ()
    sizes: "pd.DataFrame | None" = None
    regression: str = ""


def _subject(
    name: str, furnace: str | None, control: str | None, folder: str | Path
) -> tuple["Frames", _Subject]:
    from stackfactors.workspace.folder import Workspace

    tables = Workspace(Path(folder)).curated
    is_factor = name in set(tables["factors"]["pollutant"])
    if not is_factor and "regressions" in tables and name in set(tables["regressions"]["id"]):
        return tables, _Subject(regression=name)
    sizes = _size_cuts(tables, name, furnace, control)
    try:
        return tables, _Subject(_keys(tables, name, furnace, control), sizes)
    except InputError:
        if sizes is None:
            raise
        return tables, _Subject(sizes=sizes)  # no test has measured this size directly


def _size_cuts(
    tables: "Frames", name: str, furnace: str | None, control: str | None
) -> "pd.DataFrame | None":
    from stackfactors.domain.vocabulary import fold

    cut = _SIZES.get(fold(name).casefold())
    if not cut or "size_factors" not in tables:
        return None
    sizes = tables["size_factors"]
    sizes = sizes[sizes["cut_um"] == cut]
    furnace, control = _train(tables, furnace, control)
    for column, wanted in (("furnace", furnace), ("control", control)):
        sizes = sizes[sizes[column] == wanted] if wanted else sizes
    return None if sizes.empty else sizes


def _train(
    tables: "Frames", furnace: str | None, control: str | None
) -> tuple[str | None, str | None]:
    from stackfactors.domain.vocabulary import Vocabulary

    names = Vocabulary(tables)
    with _known_names():
        return furnace and names.furnaces.resolve(furnace), control and names.control(control)


@contextmanager
def _known_names() -> Iterator[None]:
    from stackfactors.domain.vocabulary import UnknownName

    try:
        yield
    except UnknownName as error:
        raise refuse("", "", error.cause, error.remedy) from None


def _keys(
    tables: "Frames", pollutant: str, furnace: str | None, control: str | None
) -> list[tuple[str, ...]]:
    from stackfactors.domain.vocabulary import UNCONTROLLED, Vocabulary
    from stackfactors.review.explain.factor import factor_keys

    with _known_names():
        pollutant = Vocabulary(tables).pollutants.resolve(pollutant)
    furnace, control = _train(tables, furnace, control)
    known = factor_keys(tables, pollutant)
    if keys := [key for key in known if furnace in (None, key[1]) and control in (None, key[2])]:
        return keys
    records = tables["records"]
    pooled = records[(records["pollutant"] == pollutant) & (records["control"] == control)]
    furnaces = {name for name in pooled["furnace"] if furnace in (None, name)}
    if keys := [key for key in known if key[1] in furnaces and key[2] == UNCONTROLLED]:
        return keys  # all of this train's tests are inlets, or join `uncontrolled` by rule 5
    asked = ", ".join(filter(None, (pollutant, furnace, control)))
    choices = "; ".join(f"{key[1]}, {key[2]}" for key in known)
    remedy = f"There are: {choices}." if known else "Add a test report that measured it."
    raise refuse("", "", f"there is no factor or test for {asked}", remedy)


def command(
    pollutant: Annotated[
        str, typer.Argument(help="A name, symbol or CAS number; PM10; or a regression's id.")
    ],
    furnace: Annotated[
        str | None, typer.Option("--furnace", "--process", help='Such as "multiple hearth".')
    ] = None,
    control: Annotated[str | None, typer.Option(help="Such as venturi/impingement.")] = None,
    style: FormatOption = Format.table,
) -> None:
    """Show a factor's arithmetic: tests used and left out, rules, corrections, source cells."""
    if style is Format.table:
        print(explain(pollutant, furnace, control))
    else:
        print_frame(explained_tests(pollutant, furnace, control), style)
