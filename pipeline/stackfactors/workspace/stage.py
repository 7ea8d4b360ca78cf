"""What a stage declares. dvc.yaml is generated from these."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from importlib import import_module

from stackfactors.domain.findings import Finding
from stackfactors.domain.params import Params
from stackfactors.domain.schema import WORK, Table
from stackfactors.domain.tables.findings import findings_of
from stackfactors.workspace.folder import Workspace
from stackfactors.workspace.layout import STAGES

NAMES = tuple(STAGES)
# What these return is stored, and the reconcile stage gathers it into findings.csv.
WITH_FINDINGS = NAMES[: NAMES.index("reconcile")]
# The first stage after validation reads this, so that DVC keeps the order.
VALIDATION = f"{WORK}/validation.json"


@dataclass(frozen=True)
class Stage:
    run: Callable[[Workspace], Iterable[Finding] | None]
    reads: tuple[Table | str, ...]  # tables, or paths in the workspace
    writes: tuple[Table | str, ...]
    params: tuple[str, ...] = ()  # top-level keys of params.yaml

    @property
    def read_paths(self) -> list[str]:
        return _paths(self.reads)

    @property
    def written_paths(self) -> list[str]:
        return _paths(self.writes)


def _paths(items: Iterable[Table | str]) -> list[str]:
    return list(dict.fromkeys(item if isinstance(item, str) else item.path for item in items))


def load_stage(name: str, workspace: Workspace | None = None) -> Stage:
    """Imported on demand: a stage pays only for its own libraries.

    A module gives `STAGE`, or `stage_for(workspace)` if its files differ between workspaces.
    """
    module = import_module(f"stackfactors.stages.{name}")
    own = workspace is not None and hasattr(module, "stage_for")
    stage: Stage = module.stage_for(workspace) if own else module.STAGE
    shared = (key for key in ("format", "category") if key in Params.model_fields)
    stage = replace(stage, params=tuple(dict.fromkeys([*shared, *stage.params])))
    stage = _within(stage, workspace) if workspace else stage
    if name in WITH_FINDINGS:
        return replace(stage, writes=(*stage.writes, findings_of(name)))
    return stage


def _within(stage: Stage, workspace: Workspace) -> Stage:
    """Without the tables that the workspace does not have. With none to write, it does nothing."""
    reads, writes = (
        tuple(item for item in items if isinstance(item, str) or workspace.has(item))
        for items in (stage.reads, stage.writes)
    )
    return replace(stage, reads=reads, writes=writes) if writes else Stage(lambda _: None, (), ())
