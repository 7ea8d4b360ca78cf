"""stackfactors recompute"""

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, NamedTuple

import typer

from stackfactors.commands.output import Format, FormatOption, print_frame, warn
from stackfactors.domain import notebook
from stackfactors.domain.errors import InputError, refuse
from stackfactors.domain.findings import Finding

if TYPE_CHECKING:
    import pandas as pd

COLUMNS = ["stack", "run", "quantity", "unit", "recomputed", "reported"]
_NEEDED = (
    "Give an ERT filing, or a table with each run's field data, such as its catch and sample "
    "volume. The guide to recomputing a test lists the rows that are read."
)


class Recalculation(NamedTuple):
    figures: "pd.DataFrame"  # COLUMNS, then verdict, train and source
    findings: list[Finding]

    def _repr_html_(self) -> str:
        said = ((found.severity, f"{found.source}: {found.message}") for found in self.findings)
        return notebook.remarks(said) + notebook.table(self.figures)


def recompute(path: str | Path, folder: str | Path = Path(), stack: str = "") -> Recalculation:
    """Work out a results file, or a report's folder, from its field data. Nothing is written.

    Every stack is worked out, unless `stack` or report.yaml names one.
    """
    import pandas as pd

    from stackfactors.commands.check import workspace_around
    from stackfactors.domain.field_data import Recomputed
    from stackfactors.domain.report import REPORT_FILE
    from stackfactors.sources.report_recompute import recompute_report

    path = Path(path)
    if not path.exists():
        raise refuse(path, "", "there is no such file or folder", "Check the name.")
    workspace = workspace_around(path, Path(folder))
    path = path.parent if path.name == REPORT_FILE else path
    rows, remarks = recompute_report(path, workspace, stack)
    if remarks.problems:
        raise InputError(*remarks.problems)
    if not rows:
        raise refuse(path, "", "there are no field data from which to work anything out", _NEEDED)
    figures = pd.DataFrame(rows, columns=Recomputed._fields).astype({"reported": float})
    return Recalculation(figures, list(dict.fromkeys(remarks.findings)))


def command(
    path: Annotated[Path, typer.Argument(help="A results file, or a report's folder.")],
    stack: Annotated[str, typer.Option(help="Only this one of several stacks.")] = "",
    sources: Annotated[
        bool, typer.Option("--sources", help="Add each figure's verdict, train and place.")
    ] = False,
    style: FormatOption = Format.table,
) -> None:
    """Work a test out from its field data, beside what it reports. Changes nothing."""
    figures, findings = recompute(path, stack=stack)
    for finding in findings:
        if finding.severity == "warning":
            warn(f"{finding.source}: {finding.message}")
    columns = list(figures) if sources else COLUMNS + ["verdict"] * (style is Format.table)
    if not sources and figures.duplicated(COLUMNS[:4]).any():
        columns.append("train")
    print_frame(figures[columns], style)
    compared = figures["verdict"][figures["verdict"] != ""]
    agreeing = f"{(compared == 'agrees').sum()} of {len(compared)} reported figures agree."
    print(agreeing if len(compared) else "No figure is reported to compare with.", file=sys.stderr)
