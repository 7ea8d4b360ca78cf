"""Whether a workspace's dvc.yaml says all that today's stages need."""

from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from stackfactors.domain.params import Params
from stackfactors.workspace import digests
from stackfactors.workspace.kept import Kept
from stackfactors.workspace.layout import DVC_YAML, INPUTS, RAW
from stackfactors.workspace.receipts import footing

OUTDATED = f"{DVC_YAML} is out of date"
UPGRADE = "Run `stackfactors upgrade`."


class Verdict(NamedTuple):
    lacking: list[str]  # stages that it does not have
    differing: list[str]  # stages that read or write other files than it says
    keys: list[str]  # the keys of params.yaml that it watches

    @property
    def notices(self) -> list[str]:
        if self.lacking:
            return [f"{OUTDATED}: it lacks the stage {', '.join(self.lacking)}. {UPGRADE}"]
        return [f"{OUTDATED}: its stages now use other files. {UPGRADE}"] * bool(self.differing)


def check_dvc_yaml(root: Path, params: Params, remember: bool = True) -> Verdict:
    """A workspace need not have one. The answer is kept, because it loads every stage."""
    if not (root / DVC_YAML).is_file():
        return Verdict([], [], [])
    inputs = [footing(root), digests.of_file(root / DVC_YAML), params.category.model_dump()]
    kept = Kept(root, "dvc_yaml", inputs)
    if earlier := kept.read():
        return Verdict(*earlier)
    verdict = _compare(root)
    if remember:
        kept.write(verdict)
    return verdict


def read_stages(root: Path) -> dict[str, Any]:
    with suppress(yaml.YAMLError, KeyError, TypeError, AttributeError):
        stages = yaml.safe_load((root / DVC_YAML).read_bytes())["stages"]
        return {name: stage for name, stage in stages.items() if isinstance(stage, dict)}
    return {}


def _compare(root: Path) -> Verdict:
    from stackfactors.workspace.dvc_file import pipeline
    from stackfactors.workspace.folder import Workspace

    wanted, present = pipeline(Workspace(root))["stages"], read_stages(root)
    shared = [name for name in wanted if name in present]
    keys = {key for name in shared for key in listed(present[name], "params")}
    differing = [name for name in shared if not _serves(present[name], wanted[name], keys, root)]
    return Verdict([name for name in wanted if name not in present], differing, sorted(keys))


def _serves(present: dict[str, Any], wanted: dict[str, Any], keys: set[str], root: Path) -> bool:
    """A user's own additions do no harm. Nor does a key that no stage lists: the stamp has it."""
    deps, params = set(listed(present, "deps")), set(listed(present, "params"))
    return (
        all(d in deps or (d.startswith(RAW) and INPUTS in deps) for d in listed(wanted, "deps"))
        and all((root / dep).exists() for dep in deps if dep.startswith(RAW))
        and params >= keys.intersection(listed(wanted, "params"))
        and set(listed(present, "outs", "metrics")) >= set(listed(wanted, "outs", "metrics"))
    )


def listed(stage: dict[str, Any], *fields: str) -> Iterator[str]:
    """The names in a stage's lists, where an entry is a name or a name with its options."""
    for field in fields:
        for entry in stage.get(field) or ():
            yield from map(str, entry) if isinstance(entry, dict) else [str(entry)]
