"""Running the pipeline from the page, and the diff that the run gives."""

from typing import Any

from stackfactors.commands.diff import diff
from stackfactors.commands.run import run
from stackfactors.domain.errors import InputError
from stackfactors.domain.schema import CURATED
from stackfactors.intake.jobs import Job
from stackfactors.readers.snapshot import is_curated, read_folder
from stackfactors.review.diff.changes import Diff
from stackfactors.workspace.folder import Workspace

UNCOMMITTED = "the factors before this run"


def run_if_never(workspace: Workspace, job: Job[Any]) -> None:
    """A new workspace has no factors yet to compare with."""
    if not is_curated(workspace.root / CURATED):
        _run(workspace, job)


def run_and_compare(workspace: Workspace, job: Job[Any]) -> Diff:
    """Against the last commit, as a pull request is. With none, against what the run replaced."""
    before = read_folder(workspace.root / CURATED)
    _run(workspace, job)
    job.tell("Comparing the factors")
    try:
        return diff(folder=workspace.root)
    except InputError:
        return Diff(before, read_folder(workspace.root / CURATED), UNCOMMITTED)


def _run(workspace: Workspace, job: Job[Any]) -> None:
    run(workspace.root, lambda step: job.tell(step.doing, step.number - 1, step.total))
