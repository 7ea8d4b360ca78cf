"""Stamp: tells DVC which code is installed, and what raw/ holds, linked folders included."""

from stackfactors.workspace.folder import Workspace
from stackfactors.workspace.layout import INPUTS, STAMP
from stackfactors.workspace.stage import Stage
from stackfactors.workspace.stamp import write_stamp


def run(workspace: Workspace) -> None:
    write_stamp(workspace.root, workspace.params)


STAGE = Stage(run, (), (STAMP, INPUTS))
