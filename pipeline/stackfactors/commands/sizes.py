"""stackfactors sizes"""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from stackfactors.commands.output import Format, FormatOption, print_frame, warn
from stackfactors.domain.errors import refuse

if TYPE_CHECKING:
    import pandas as pd


def sizes(cuts_um: Sequence[float] = (), folder: str | Path = Path()) -> "pd.DataFrame":
    """Particulate below each cut, by default 2.5 and 10 µm, for each test whose range holds it."""
    from stackfactors.commands.estimate_input import built_tables
    from stackfactors.domain.schema import rows_of
    from stackfactors.methods.factors.sizes import STANDARD_CUTS_UM, with_cuts

    cuts_um = list(cuts_um) or list(STANDARD_CUTS_UM)
    known = built_tables(Path(folder), ["size_factors"])["size_factors"]
    rows = with_cuts(rows_of(known[known["measured"].astype(bool)]), cuts_um)
    if outside := [cut for cut in cuts_um if cut not in set(rows["cut_um"])]:
        low, high = known["cut_um"].min(), known["cut_um"].max()
        cause = f"{outside[0]:g} µm is outside the measured range"
        raise refuse("", "--cut", cause, f"Choose a cut from {low:g} to {high:g} µm.")
    return rows[rows["cut_um"].isin(cuts_um)].reset_index(drop=True)


def command(
    cut: Annotated[
        list[float] | None, typer.Option(help="A diameter in µm; repeat it. Default: 2.5 and 10.")
    ] = None,
    style: FormatOption = Format.table,
) -> None:
    """Show particulate factors below a cut size, such as PM10."""
    print_frame(sizes(cut or ()), style)
    warn("each row is one test, not an average")
