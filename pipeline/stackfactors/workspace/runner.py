"""Running stages, one run at a time in each workspace."""

from collections.abc import Iterable

from filelock import FileLock, Timeout

from stackfactors.domain.errors import refuse
from stackfactors.domain.tables.findings import findings_of
from stackfactors.workspace.folder import Workspace, findings_frame
from stackfactors.workspace.stage import WITH_FINDINGS, load_stage

LOCK = "build/run.lock"


def run_stages(workspace: Workspace, names: Iterable[str]) -> None:
    _ = workspace.params  # refuse a wrong folder or format before anything is written
    (workspace.root / LOCK).parent.mkdir(exist_ok=True)
    try:
        # The operating system frees this lock when its holder dies, so it never goes stale.
        with FileLock(workspace.root / LOCK, timeout=0):
            for name in names:
                run_stage(workspace, name)
    except Timeout:
        raise refuse(LOCK, "", "another run is at work here", "Wait for it to end.") from None


def run_stage(workspace: Workspace, name: str) -> None:
    findings = list(load_stage(name).run(workspace) or ())
    if name in WITH_FINDINGS:
        workspace.write({findings_of(name): findings_frame(findings)})
    elif findings:
        raise RuntimeError(f"the stage {name} runs too late for its findings to be gathered")
