"""What a stage declares. dvc.yaml is generated from these."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from importlib import import_module

from stackfactors.domain.findings import Finding
from stackfactors.domain.schema import WORK, Table
from stackfactors.domain.tables.findings import findings_of
from stackfactors.workspace.folder import Workspace

NAMES = (
    "extract",
    "curate",
    "validate",
    "rate",
    "average",
    "derive",
    "regress",
    "reconcile",
    "publish",
)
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


def load_stage(name: str) -> Stage:
    """Imported on demand: a stage pays only for its own libraries."""
    stage: Stage = import_module(f"stackfactors.stages.{name}").STAGE
    if name in WITH_FINDINGS:
        return replace(stage, writes=(*stage.writes, findings_of(name)))
    return stage
