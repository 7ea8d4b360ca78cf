"""stackfactors stage"""

from pathlib import Path
from typing import Annotated

import typer

from stackfactors.commands.output import warn
from stackfactors.domain.errors import refuse
from stackfactors.workspace.layout import STAGES


def stage(name: str, folder: str | Path = Path()) -> list[str]:
    """Run one stage on what the stages before it wrote. Gives any notices for the user."""
    from stackfactors.workspace.runner import run_one

    if name not in (*STAGES, "stamp"):
        raise refuse("", "", f'unknown stage "{name}"', f"Choose from: {', '.join(STAGES)}.")
    return run_one(Path(folder), name)


def command(name: Annotated[str, typer.Argument(help="A stage of dvc.yaml.")]) -> None:
    """Run one stage. dvc.yaml calls this."""
    for notice in stage(name):
        warn(notice)
