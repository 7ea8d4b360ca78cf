"""stackfactors priors"""

from pathlib import Path
from typing import TYPE_CHECKING

from stackfactors.commands.output import warn

if TYPE_CHECKING:
    import pandas as pd


def priors(folder: str | Path = Path()) -> "pd.DataFrame":
    """The prior that fits each group's curated factors, for the groups that have enough plants."""
    import pandas as pd

    from stackfactors.methods.factors.priors import fit_priors, tested_factors
    from stackfactors.workspace.folder import Workspace

    fitted = fit_priors(list(tested_factors(Workspace(Path(folder)).curated)))
    rows = [(group, prior.spread, prior.weight) for group, prior in fitted.items()]
    return pd.DataFrame(rows, columns=["group", "spread", "weight"])


def command() -> None:
    """Fit the priors of the 95 % intervals to this workspace's tests, for params.yaml."""
    fitted = priors()
    if fitted.empty:
        warn("too few factors have two or more plants, so keep the priors of params.yaml")
        return
    print("# In params.yaml, put these lines in place of the same groups' lines under `priors:`.")
    for group, spread, weight in fitted.itertuples(index=False):
        print(f"    {group}: {{spread: {spread:g}, weight: {weight}}}")
