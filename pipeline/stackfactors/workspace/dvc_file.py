"""dvc.yaml, from what the stages declare."""

from typing import Any

import yaml

from stackfactors.domain.schema import METRICS
from stackfactors.review.exports.dvc_plots import PLOTS
from stackfactors.workspace.folder import Workspace, shipped
from stackfactors.workspace.layout import INPUTS, PROVENANCE, RAW, STAMP, WORKBOOK, stages_in
from stackfactors.workspace.receipts import receipt_path
from stackfactors.workspace.settings import read_settings
from stackfactors.workspace.stage import NAMES, load_stage

Json = dict[str, Any]

# Git keeps the tables. `persist` stops DVC deleting them before a stage that may then fail.
_KEPT = {"cache": False, "persist": True}
HEADER = """\
# Generated from the stages' declarations; `stackfactors upgrade` brings it up to date.
# The stamp stage records what DVC cannot see: the installed code, and linked folders in raw/.
"""
CONFIG = """\
[core]
    analytics = false
    check_update = false
"""
IGNORE = """\
# None of these is an input.
__pycache__/
*.pyc
~$*
.~lock.*
.*.partial
.DS_Store
Thumbs.db
desktop.ini
"""


def dvc_yaml(workspace: Workspace) -> str:
    return as_text(pipeline(workspace))


def checkout_dvc_yaml() -> str:
    return dvc_yaml(Workspace(shipped()))


def workspace_dvc_yaml(stamp: str = STAMP) -> str:
    """For a workspace with the shipped data."""
    return checkout_dvc_yaml().replace(STAMP, stamp)


def pipeline(workspace: Workspace) -> Json:
    stamp = {"cmd": "stackfactors stage stamp", "always_changed": True}
    stages = {"stamp": stamp | {"outs": _outputs([STAMP, INPUTS])}}
    stages |= {name: _stage(name, workspace) for name in stages_in(workspace.root)}
    written = load_stage(NAMES[-1], workspace).written_paths
    plots = [plot for plot in PLOTS if all(p["template"] in written for p in plot.values())]
    return {"stages": stages} | ({"plots": plots} if plots else {})


def _stage(name: str, workspace: Workspace) -> Json:
    stage = load_stage(name, workspace)
    # DVC stops at a file or a key that is absent. The stamp stage watches for those.
    reads = [
        INPUTS if path.startswith(RAW) and not workspace.path(path).exists() else path
        for path in stage.read_paths
    ]
    stated = read_settings(workspace.root).data
    writes = [*(path for path in stage.written_paths if path != WORKBOOK), receipt_path(name)]
    if name == NAMES[0]:
        reads = [INPUTS, *reads]
    if name == NAMES[-1]:
        reads += [INPUTS, *map(receipt_path, stages_in(workspace.root)[:-1])]
        writes.append(PROVENANCE)
    entry = {
        "cmd": f"stackfactors stage {name}",
        "deps": _Inline(dict.fromkeys([STAMP, *reads])),
        "params": _Inline(key for key in stage.params if key in stated),
        "outs": _outputs([path for path in writes if path != METRICS]),
        "metrics": _outputs([path for path in writes if path == METRICS]),
    }
    return {key: value for key, value in entry.items() if value}


def _outputs(paths: list[str]) -> list[Json]:
    return [{path: _KEPT} for path in paths]


class _Inline(list[str]):
    """A list that is written across the line."""


class _Dumper(yaml.SafeDumper):
    """Writes the one repeated value, `_KEPT`, once and refers to it by name."""

    def ignore_aliases(self, data: Any) -> bool:
        return data is not _KEPT

    def generate_anchor(self, node: yaml.Node) -> str:
        return "kept"


_Dumper.add_representer(
    _Inline, lambda dumper, items: dumper.represent_sequence("tag:yaml.org,2002:seq", items, True)
)


def as_text(content: Json) -> str:
    return HEADER + yaml.dump(content, Dumper=_Dumper, sort_keys=False, allow_unicode=True)
