"""A draft as `stackfactors check` reads it, sorted by the step that shows each part."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from stackfactors.commands.check import findings_of, runs_in_order
from stackfactors.domain.answers import LAYOUTS
from stackfactors.domain.errors import InputError, Problem
from stackfactors.domain.findings import Finding
from stackfactors.domain.ids import content_id
from stackfactors.domain.questions import QUESTION, Account, Key, Question
from stackfactors.domain.report import REPORT_FILE, ReadingOptions, Report
from stackfactors.domain.schema import Row
from stackfactors.intake.draft import Draft
from stackfactors.intake.jobs import Job
from stackfactors.intake.scans import Scans
from stackfactors.intake.source_view import Source
from stackfactors.readers.results.shelf import Shelf
from stackfactors.sources.report_folder import ReportReading, read_folder
from stackfactors.workspace.folder import Workspace

_DESCRIBING = {*Report.model_fields, "process"} - {*ReadingOptions.model_fields}


def run_key(run: Row) -> tuple[str, str, str, str]:
    return run["pollutant"], run["location"], run["condition"], run["run"]


def handle(thing: Question | tuple[str, ...]) -> str:
    """A short name for a question or a run, which stays the same when the draft is read again."""
    parts = (thing.id, thing.place) if isinstance(thing, Question) else thing
    return content_id("", *parts).strip(":")


@dataclass
class Reading:
    report: ReportReading
    findings: list[Finding]
    problems: list[Problem]
    data: dict[str, Any]  # what report.yaml says
    yaml_name: str
    preview: Job[Any] | None = None

    @cached_property
    def accounts(self) -> dict[Key, Account]:
        return {(account.file, account.place): account for account in self.report.cells}

    @cached_property
    def source(self) -> Source:
        return Source(self.report.grids)

    @cached_property
    def runs(self) -> list[Row]:
        return runs_in_order(self.report)

    @property
    def run_names(self) -> list[str]:
        """Those that were read, or else the usual ones for the analyst to change."""
        return list(dict.fromkeys(run["run"] for run in self.runs)) or ["1", "2", "3", "4"]

    def question(self, name: str) -> Question | None:
        return next((question for question in self.questions if handle(question) == name), None)

    @property
    def questions(self) -> list[Question]:
        return sorted(self.report.questions, key=lambda question: not question.stops)

    def key_of(self, problem: Problem) -> str:
        """The key of report.yaml that a problem is about, such as evidence.method, if any."""
        last = problem.place.rpartition(", ")[2]
        last = "process" if last == "furnace" and "process" in self.data else last
        return last if problem.file == self.yaml_name and " " not in last else ""

    @property
    def description_problems(self) -> list[Problem]:
        """Those that the form mends."""
        # A rule between keys, such as that a rating needs its reason, is about the whole file.
        return [
            problem
            for problem in self.problems
            if self.key_of(problem).partition(".")[0] in _DESCRIBING
            or (self.data and problem.file == self.yaml_name and not problem.place)
        ]

    @property
    def reading_problems(self) -> list[Problem]:
        """The others, without those that a question already asks about."""
        described = self.description_problems
        return [p for p in self.problems if p not in described and not self._asks(p)]

    def _asks(self, problem: Problem) -> Question | None:
        for question in self.questions:
            is_there = problem.place in (question.place, *question.places)
            is_error = question.stops or problem.code == QUESTION
            if question.file == problem.file and is_there and is_error:
                return question
        return None

    def remedy(self, question: Question) -> str:
        """What `check` advises, where the question stops the reading."""
        found = (p.remedy for p in self.problems if question.stops and self._asks(p) is question)
        return next(found, "")

    def remarks(self, severity: str) -> list[Finding]:
        return [f for f in self.findings if f.severity == severity and f.check != QUESTION]


def read_draft(
    draft: Draft, workspace: Workspace, shelf: Shelf, scans: Scans, job: Job[Reading]
) -> Reading:
    try:
        data = draft.data()
    except InputError:  # the reader lists it among the problems
        data = {}
    scans.recognise(draft, data, job)
    given, layouts = (workspace.vocabulary, workspace.params), workspace.root / LAYOUTS
    report = read_folder(draft.folder, draft.shown, *given, shelf=shelf, layouts=layouts)
    findings = findings_of(report, workspace)
    problems = list(dict.fromkeys(report.remarks.problems))
    return Reading(report, findings, problems, data, f"{draft.shown}/{REPORT_FILE}")
