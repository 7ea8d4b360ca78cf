"""Running stages, one run at a time in each workspace.

pandas is imported only once a stage must run, so that a run with nothing to do ends at once.
"""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from filelock import FileLock, Timeout

from stackfactors.domain.errors import InputError, refuse
from stackfactors.domain.params import Params
from stackfactors.workspace import digests
from stackfactors.workspace.dvc_check import OUTDATED, UPGRADE
from stackfactors.workspace.inputs import Inputs
from stackfactors.workspace.layout import CURATED, DVC_YAML, LOCK, RAW, STAGES, stages_in
from stackfactors.workspace.outcome import Ran, outcome
from stackfactors.workspace.provenance import seal
from stackfactors.workspace.receipts import Ledger
from stackfactors.workspace.settings import read_params
from stackfactors.workspace.stamp import write_stamp
from stackfactors.workspace.status import warn_if_stale
from stackfactors.workspace.swap import rebuilding

if TYPE_CHECKING:
    from stackfactors.workspace.folder import Workspace


class Step(NamedTuple):
    """A stage that is about to run."""

    stage: str
    number: int
    total: int
    doing: str


def run_all(
    root: Path, progress: Callable[[Step], object] | None = None, force: bool = False
) -> Ran:
    """Run the stages whose inputs have changed, and replace curated/ as a whole or not at all."""
    with locked(root) as params, rebuilding(root / CURATED) as aside:
        verdict, strays = write_stamp(root, params)
        ledger, workspace, ran = Ledger(root, params, aside), None, []
        stages = stages_in(root)
        for number, name in enumerate(stages, 1):
            if force or not ledger.holds(name):
                if progress:
                    progress(Step(name, number, len(stages), STAGES[name]))
                workspace = workspace or _open(ledger)
                _run_with_receipt(workspace, name, ledger)
                ran.append(name)
        if not seal(Ledger(root, read_params(root), aside)):
            cause = "a file was changed while the run was reading it, so nothing was kept"
            raise refuse(RAW, "", cause, "Run it again.", "changed_meanwhile")
        return outcome(root / CURATED, aside, ran, [*verdict.notices, *strays])


def run_one(root: Path, name: str) -> list[str]:
    """One stage, in place, as DVC runs it. Gives what the user should be told."""
    with locked(root) as params:
        if name == "stamp":
            verdict, strays = write_stamp(root, params)
            if verdict.lacking:
                cause = f"{OUTDATED}, and would skip the stage {', '.join(verdict.lacking)}"
                raise refuse("", "", cause, UPGRADE, DVC_YAML)
            return [*verdict.notices, *strays]
        ledger, (first, *_, last) = Ledger(root, params, root / CURATED), STAGES
        if name == first and (problems := list(Inputs(root).problems())):
            raise InputError(*problems)
        _run_with_receipt(_open(ledger), name, ledger)
        if name == last and not seal(ledger):
            warn_if_stale(root)
        return []


def run_stages(workspace: "Workspace", names: Iterable[str]) -> None:
    for name in names:
        run_one(workspace.root, name)


@contextmanager
def locked(root: Path) -> Iterator[Params]:
    params = read_params(root)  # refuse a wrong folder or format before anything is written
    (root / LOCK).parent.mkdir(exist_ok=True)
    try:
        # The operating system frees this lock when its holder dies, so it never goes stale.
        with FileLock(root / LOCK, timeout=0):
            digests.recall(root)
            yield params
            digests.keep(root)
    except Timeout:
        cause = "another run is at work here"
        raise refuse(LOCK, "", cause, "Wait for it to end.", "busy") from None


def _open(ledger: Ledger) -> "Workspace":
    from stackfactors.workspace.folder import Workspace

    workspace = Workspace(ledger.root, ledger.curated)
    workspace.params = ledger.params  # those that the receipts record
    return workspace


def _run_with_receipt(workspace: "Workspace", name: str, ledger: Ledger) -> None:
    from stackfactors.workspace.stage import load_stage

    stage = load_stage(name, workspace)
    begun = ledger.begin(stage.read_paths, stage.params)
    run_stage(workspace, name)
    ledger.finish(name, begun, stage.written_paths)


def run_stage(workspace: "Workspace", name: str) -> None:
    from stackfactors.domain.tables.findings import findings_of
    from stackfactors.workspace.folder import findings_frame
    from stackfactors.workspace.stage import WITH_FINDINGS, load_stage

    findings = list(load_stage(name, workspace).run(workspace) or ())
    if name in WITH_FINDINGS:
        workspace.write({findings_of(name): findings_frame(findings)})
    elif findings:
        raise RuntimeError(f"the stage {name} runs too late for its findings to be gathered")
