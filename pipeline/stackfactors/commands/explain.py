"""stackfactors explain"""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from stackfactors.commands.output import Format, FormatOption, print_frame
from stackfactors.domain.errors import refuse

if TYPE_CHECKING:
    import pandas as pd

    from stackfactors.domain.schema import Frames

_SIZES = {"pm10": 10.0, "pm25": 2.5}


def explain(
    pollutant: str, furnace: str | None = None, control: str | None = None, folder: Path = Path()
) -> str:
    """The arithmetic of a pollutant's factors, of PM10 or PM2.5, or of a regression by its id."""
    from stackfactors.domain.vocabulary import fold
    from stackfactors.review.explain.factor import explain_factor, explain_sizes
    from stackfactors.review.explain.regression import explain_regression
    from stackfactors.workspace.folder import Workspace

    tables = Workspace(folder).curated
    if pollutant not in set(tables["factors"]["pollutant"]):
        if cut := _SIZES.get(fold(pollutant).casefold()):
            sizes = tables["size_factors"]
            trains = {key[1:] for key in _keys(tables, "particulate matter", furnace, control)}
            wanted = [
                pair in trains for pair in zip(sizes["furnace"], sizes["control"], strict=True)
            ]
            return explain_sizes(sizes.loc[wanted], cut)
        if pollutant in set(tables["regressions"]["id"]):
            return explain_regression(tables, pollutant)
    return "\n\n".join(
        explain_factor(tables, k) for k in _keys(tables, pollutant, furnace, control)
    )


def explained_tests(
    pollutant: str, furnace: str | None = None, control: str | None = None, folder: Path = Path()
) -> "pd.DataFrame":
    """The tests behind a pollutant's factors, used or not, as one table."""
    import pandas as pd

    from stackfactors.review.explain.factor import tests_of
    from stackfactors.workspace.folder import Workspace

    tables = Workspace(folder).curated
    keys = _keys(tables, pollutant, furnace, control)
    return pd.concat([tests_of(tables, key) for key in keys], ignore_index=True)


def _keys(
    tables: "Frames", pollutant: str, furnace: str | None, control: str | None
) -> list[tuple[str, ...]]:
    from stackfactors.domain.vocabulary import UNCONTROLLED, UnknownName, Vocabulary
    from stackfactors.review.explain.factor import factor_keys

    names = Vocabulary(tables)
    try:
        pollutant = names.pollutants.resolve(pollutant)
        furnace = furnace and names.furnaces.resolve(furnace)
        control = control and names.control(control)
    except UnknownName as error:
        raise refuse("", "", error.cause, error.remedy) from None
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
    furnace: Annotated[str | None, typer.Option(help='Such as "multiple hearth".')] = None,
    control: Annotated[str | None, typer.Option(help="Such as venturi/impingement.")] = None,
    style: FormatOption = Format.table,
) -> None:
    """Show a factor's arithmetic: tests used and left out, rules, corrections, source cells."""
    if style is Format.table:
        print(explain(pollutant, furnace, control))
    else:
        print_frame(explained_tests(pollutant, furnace, control), style)
