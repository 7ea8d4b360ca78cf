"""stackfactors check"""

import json
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, NamedTuple

import typer

from stackfactors.commands.output import Format, FormatOption, print_frame, warn
from stackfactors.domain import notebook
from stackfactors.domain.errors import InputError, refuse
from stackfactors.domain.findings import Finding
from stackfactors.domain.questions import QUESTION, Account, Question

if TYPE_CHECKING:
    import pandas as pd

    from stackfactors.sources.report_folder import ReportReading
    from stackfactors.workspace.folder import Workspace

COLUMNS = ["pollutant", "run", "location", "kg_per_Mg", "qualifier"]
SOURCE_COLUMNS = ["condition", "source", "printed", "steps"]
CELL_COLUMNS = ["source", "text", "role", "rule"]


class _Runs(NamedTuple):
    runs: "pd.DataFrame"  # COLUMNS, SOURCE_COLUMNS and the process values, in the order printed
    findings: list[Finding]  # each open question is among them


class Checked(_Runs):
    """It unpacks into runs and findings, so `questions` and `cells` ride beside the tuple."""

    questions: Sequence[Question] = ()
    accounts: Sequence[Account] = ()

    @property
    def cells(self) -> "pd.DataFrame":
        """Every cell and passage that was looked at, with its role."""
        return _cell_frame(self.accounts)

    def _repr_html_(self) -> str:
        said = ((found.severity, f"{found.source}: {found.message}") for found in self.findings)
        return notebook.remarks(said) + notebook.table(self.runs[COLUMNS + SOURCE_COLUMNS])


def check(
    path: str | Path, folder: str | Path = Path(), stack: str = "", strict: bool = False
) -> Checked:
    """Read a results file or a report's folder, and write nothing.

    The vocabulary and parameters are those of the workspace around `path`, or else around
    `folder`, or else the shipped ones. `stack` chooses one of several stacks or incinerators.
    With `strict`, an open question raises InputError.
    """
    report, workspace, path = _read(Path(path), Path(folder), stack)
    checked = _checked(report, workspace, path)
    if strict:
        _refuse_questions(report.questions)
    return checked


def _read(path: Path, folder: Path, stack: str) -> tuple["ReportReading", "Workspace", Path]:
    from stackfactors.domain.answers import LAYOUTS
    from stackfactors.domain.report import REPORT_FILE
    from stackfactors.sources.report_folder import read_folder, read_lone_file

    if not path.exists():
        raise refuse(path, "", "there is no such file or folder", "Check the name.")
    workspace = workspace_around(path, folder)
    path = path.parent if path.name == REPORT_FILE else path
    given, layouts = (workspace.vocabulary, workspace.params), workspace.root / LAYOUTS
    if path.is_dir():
        report = read_folder(path, path.as_posix(), *given, stack=stack, layouts=layouts)
    else:
        report = read_lone_file(path, *given, stack=stack, layouts=layouts)
    return report, workspace, path


def _checked(report: "ReportReading", workspace: "Workspace", path: Path) -> Checked:
    from stackfactors.domain.tables.reports import REPORT_RUNS
    from stackfactors.sources.placement import placed
    from stackfactors.sources.report_verdict import verdict

    elsewhere = placed(path, workspace.root)
    if report.remarks.problems:
        raise InputError(*report.remarks.problems)
    own = dict.fromkeys(("reference", "furnace", "control"), "")
    runs = REPORT_RUNS.frame(run | own for run in runs_in_order(report)).drop(columns=list(own))
    findings = findings_of(report, workspace)
    if report.evidence:  # a lone file has none
        message = verdict(report, workspace.params)
        if elsewhere:
            message = f"{message.replace('will be', 'would be', 1)}. {elsewhere}"
        findings.append(Finding("verdict", "note", path.as_posix(), message))
    checked = Checked(runs, findings)
    checked.questions, checked.accounts = report.questions, report.cells
    return checked


def findings_of(report: "ReportReading", workspace: "Workspace") -> list[Finding]:
    """Each once, however many tests it reaches."""
    findings = [*report.remarks.findings, *_far_from_factors(report, workspace)]
    return list({tuple(finding): finding for finding in findings}.values())


def _refuse_questions(questions: Sequence[Question]) -> None:
    from stackfactors.methods.reports.questions import as_problem

    if questions:
        raise InputError(*map(as_problem, questions))


def _cell_frame(accounts: Sequence[Account]) -> "pd.DataFrame":
    import pandas as pd

    rows = [[getattr(account, name) for name in CELL_COLUMNS] for account in accounts]
    return pd.DataFrame(rows, columns=CELL_COLUMNS)


def workspace_around(*paths: Path) -> "Workspace":
    from stackfactors.workspace.folder import VOCABULARY, Workspace, shipped

    folders = (f for path in paths for f in (path.absolute(), *path.absolute().parents))
    found = (f for f in folders if (f / "params.yaml").is_file() and (f / VOCABULARY).is_dir())
    return Workspace(next(found, shipped()))


def runs_in_order(report: "ReportReading") -> list[dict[str, object]]:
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
    """Against the run's own factor. With none, against the middle one of its pollutant, or
    against the lowest if it is below that: new controls are far better than the old ones."""
    from stackfactors.domain.schema import rows_of
    from stackfactors.domain.vocabulary import UNCONTROLLED
    from stackfactors.methods.factors.plausibility import far_from_factor

    factors: dict[str, dict[tuple[str, str], float]] = {}
    for row in rows_of(workspace.stored["factors"]) if "factors" in workspace.stored else ():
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
            alike.sort(key=known.__getitem__)
            key = alike[0] if amount < known[alike[0]] else alike[(len(alike) - 1) // 2]
            if known[alike[0]] <= amount <= known[key]:
                continue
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
    cells: Annotated[
        bool, typer.Option("--cells", help="Show every cell with its role, in place of the runs.")
    ] = False,
    strict: Annotated[bool, typer.Option("--strict", help="Exit 2 on an open question.")] = False,
    stack: Annotated[
        str, typer.Option("--stack", metavar="NAME", help="One of several stacks or incinerators.")
    ] = "",
    answers: Annotated[
        bool, typer.Option("--answers", help="Show the lines that would answer each question.")
    ] = False,
) -> None:
    """Read a report's results and show them as factors, in kg per Mg. Changes nothing."""
    report, workspace, path = _read(path, Path(), stack)
    if cells:  # even of a report with errors, since that is when they are needed
        print_frame(_cell_frame(report.cells), style)
    try:
        runs, findings = _checked(report, workspace, path)
    except InputError:
        _show_questions(
            report.questions, workspace.params.reports.open_questions == "warn", answers
        )
        raise
    for finding in sorted(findings, key=lambda finding: finding.severity != "warning"):
        if finding.severity == "note":
            _say(f"note: {finding.source}: {finding.message}")
        elif finding.check != QUESTION:
            warn(f"{finding.source}: {finding.message}")
    _show_questions(report.questions, True, answers)
    if not cells:
        conditions = style is Format.table and runs["condition"].any()
        extra = SOURCE_COLUMNS if sources else ["condition"] if conditions else []
        print_frame(runs[COLUMNS + extra], style)
    if strict and (count := len(report.questions)):
        cause = f"{count} question is open" if count == 1 else f"{count} questions are open"
        raise refuse(path, "", cause, "Answer in report.yaml; --answers shows how.", QUESTION)


def _show_questions(questions: Sequence[Question], as_warnings: bool, in_full: bool) -> None:
    """`in_full` adds the lines of report.yaml for each answer."""
    for question in questions:
        if as_warnings and not question.stops:
            warn(f"{question.source}: {question.message}")
        elif in_full:
            _say(f"question: {question.source}: {question.message}")
        else:  # the error that follows says it
            continue
        if pollutants := list(dict.fromkeys(test[0] for test in question.tests)):
            more = f" and {len(pollutants) - 6} more" if len(pollutants) > 6 else ""
            _say(f"  It may bear on {', '.join(pollutants[:6])}{more}.")
        if question.offers and not in_full:
            labels = (offer.label + " ..." * bool(offer.needs) for offer in question.offers)
            _say(f"  Answers: {' | '.join(labels)}")
        for offer in question.offers if in_full else ():
            _say(f"  {offer.label}:")
            for key, value in offer.data.items():
                is_list = isinstance(value, list)
                entries = [f"\n      - {_yaml(item)}" for item in value] if is_list else []
                _say(f"    {key}:{''.join(entries) or ' ' + _yaml(value)}")
    if questions and not in_full:
        _say("note: add --answers to see the lines of report.yaml that answer each question")


def _say(line: str) -> None:
    print(line, file=sys.stderr)


def _yaml(value: object) -> str:
    """On one line."""
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {_yaml(inner)}" for key, inner in value.items()) + "}"
    return json.dumps(value, ensure_ascii=False)
