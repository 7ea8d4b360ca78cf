"""Stamp: tells DVC which code is installed, in a workspace that has no source beside it."""

import json
from importlib.metadata import version

from stackfactors.domain.schema import WORK
from stackfactors.workspace.code import fingerprint
from stackfactors.workspace.folder import Workspace
from stackfactors.workspace.stage import Stage

STAMP = f"{WORK}/installed.json"
# The libraries whose upgrade could move a number.
_LIBRARIES = ("numpy", "openpyxl", "pandas", "pdfplumber", "pint", "scipy")


def run(workspace: Workspace) -> None:
    installed = {"stackfactors": fingerprint()}
    installed |= {name: version(name) for name in _LIBRARIES}
    workspace.write({}, {STAMP: json.dumps(installed, indent=2) + "\n"})


STAGE = Stage(run, (), (STAMP,))
