"""stackfactors check"""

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

    from stackfactors.sources.report_folder import ReportReading
    from stackfactors.workspace.folder import Workspace

COLUMNS = ["pollutant", "run", "location", "kg_per_Mg", "qualifier"]
SOURCE_COLUMNS = ["condition", "source", "printed", "steps"]


class Checked(NamedTuple):
    runs: "pd.DataFrame"  # COLUMNS, SOURCE_COLUMNS and the process values, in the order printed
    findings: list[Finding]

    def _repr_html_(self) -> str:
        said = ((found.severity, f"{found.source}: {found.message}") for found in self.findings)
        return notebook.remarks(said) + notebook.table(self.runs[COLUMNS + SOURCE_COLUMNS])


def check(path: str | Path, folder: str | Path = Path()) -> Checked:
    """Read a results file or a report's folder, and write nothing.

    The vocabulary and parameters are those of the workspace around `path`, or else around
    `folder`, or else the shipped ones.
    """
    from stackfactors.domain.report import REPORT_FILE
    from stackfactors.domain.tables.reports import REPORT_RUNS
    from stackfactors.sources.report_folder import read_folder, read_lone_file
    from stackfactors.sources.report_verdict import verdict

    path, folder = Path(path), Path(folder)
    if not path.exists():
        raise refuse(path, "", "there is no such file or folder", "Check the name.")
    workspace = _workspace_around(path, folder)
    path = path.parent if path.name == REPORT_FILE else path
    if path.is_dir():
        report = read_folder(path, path.as_posix(), workspace.vocabulary, workspace.params)
    else:
        report = read_lone_file(path, workspace.vocabulary, workspace.params)
    if report.remarks.problems:
        raise InputError(*report.remarks.problems)
    own = dict.fromkeys(("reference", "furnace", "control"), "")
    runs = REPORT_RUNS.frame(run | own for run in _in_order(report)).drop(columns=list(own))
    findings = [*report.remarks.findings, *_far_from_factors(report, workspace)]
    if report.evidence:  # a lone file has none
        message = verdict(report, workspace.params)
        findings.append(Finding("verdict", "note", path.as_posix(), message))
    return Checked(runs, list(dict.fromkeys(findings)))


def _workspace_around(*paths: Path) -> "Workspace":
    from stackfactors.workspace.folder import VOCABULARY, Workspace, shipped

    folders = (f for path in paths for f in (path.absolute(), *path.absolute().parents))
    found = (f for f in folders if (f / "params.yaml").is_file() and (f / VOCABULARY).is_dir())
    return Workspace(next(found, shipped()))


def _in_order(report: "ReportReading") -> list[dict[str, object]]:
    """Tests as they were printed, each with its runs together."""
    tests: dict[tuple[str, ...], list[dict[str, object]]] = {}
    for run in report.runs:
        tests.setdefault((run["pollutant"], run["location"], run["condition"]), []).append(run)
    return [
        run
        for runs in tests.values()
        for run in sorted(runs, key=lambda run: (len(str(run["run"])), str(run["run"])))
    ]


def _far_from_factors(report: "ReportReading", workspace: "Workspace") -> list[Finding]:
    """Against the run's own factor; with none, against the middle one of its pollutant."""
    from stackfactors.domain.schema import rows_of
    from stackfactors.domain.vocabulary import UNCONTROLLED
    from stackfactors.methods.factors.plausibility import far_from_factor

    factors: dict[str, dict[tuple[str, str], float]] = {}
    for row in rows_of(workspace.curated["factors"]) if "factors" in workspace.curated else ():
        if row["kg_per_Mg"] > 0:
            key = (row["furnace"], row["control"])
            factors.setdefault(row["pollutant"], {})[key] = row["kg_per_Mg"]
    findings, ratio = [], workspace.params.checks.far_from_factor_ratio
    for run in report.runs:
        known, amount = factors.get(run["pollutant"]), run["kg_per_Mg"]
        if not known or not amount:
            continue
        inlet = run["location"] == "inlet"
        alike = [key for key in known if (key[1] == UNCONTROLLED) == inlet] or list(known)
        key = (report.furnace, UNCONTROLLED if inlet else report.control)
        if key not in known:
            key = sorted(alike, key=known.__getitem__)[(len(alike) - 1) // 2]
        factor, which = known[key], f"the existing factor for {', '.join(key)}"
        if run["qualifier"] and amount < factor:
            continue
        if message := far_from_factor(amount, factor, ratio, which):
            message = f"{run['pollutant']}, run {run['run']}: {message}"
            findings.append(Finding("far_from_factor", "warning", run["source"], message))
    return findings


def command(
    path: Annotated[Path, typer.Argument(help="A results file, or a report's folder.")],
    sources: Annotated[
        bool, typer.Option("--sources", help="Add each value's place and conversion.")
    ] = False,
    style: FormatOption = Format.table,
) -> None:
    """Read a report's results and show them in kg per Mg of dry sludge. Changes nothing."""
    runs, findings = check(path)
    for finding in sorted(findings, key=lambda finding: finding.severity != "warning"):
        if finding.severity == "warning":
            warn(f"{finding.source}: {finding.message}")
        else:
            print(f"note: {finding.source}: {finding.message}", file=sys.stderr)
    conditions = style is Format.table and runs["condition"].any()
    extra = SOURCE_COLUMNS if sources else ["condition"] if conditions else []
    print_frame(runs[COLUMNS + extra], style)
