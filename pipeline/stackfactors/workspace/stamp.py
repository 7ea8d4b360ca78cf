"""Two files that tell DVC what it cannot see for itself. `dvc repro` writes them first."""

from pathlib import Path

from stackfactors.domain.errors import InputError
from stackfactors.domain.params import Params
from stackfactors.workspace import digests
from stackfactors.workspace.dvc_check import Verdict, check_dvc_yaml
from stackfactors.workspace.inputs import Inputs
from stackfactors.workspace.layout import INPUTS, STAMP
from stackfactors.workspace.receipts import footing
from stackfactors.workspace.storage import write_json


def write_stamp(root: Path, params: Params) -> tuple[Verdict, list[str]]:
    """Gives what it found of dvc.yaml, and anything else that the user should be told."""
    inputs = Inputs(root)
    if problems := list(inputs.problems()):
        raise InputError(*problems)
    verdict, found = check_dvc_yaml(root, params), inputs.digests()
    values = params.model_dump(mode="json")
    stamp = footing(root) | {"params": {k: v for k, v in values.items() if k not in verdict.keys}}
    if verdict.differing:  # it cannot be trusted to rerun the right stages, so rerun them all
        stamp["everything"] = digests.of_value([found, values])
    write_json(root / STAMP, stamp)
    write_json(root / INPUTS, found)
    return verdict, list(inputs.strays())
