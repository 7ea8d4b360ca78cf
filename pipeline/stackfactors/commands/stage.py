"""stackfactors stage"""

from pathlib import Path
from typing import Annotated

import typer

from stackfactors.domain.errors import refuse


def stage(name: str, folder: str | Path = Path()) -> None:
    """Run one stage on what the stages before it wrote."""
    from stackfactors.workspace.folder import Workspace
    from stackfactors.workspace.runner import run_stages
    from stackfactors.workspace.stage import NAMES

    if name not in (*NAMES, "stamp"):
        raise refuse("", "", f'unknown stage "{name}"', f"Choose from: {', '.join(NAMES)}.")
    run_stages(Workspace(Path(folder)), [name])


def command(name: Annotated[str, typer.Argument(help="A stage of dvc.yaml.")]) -> None:
    """Run one stage. dvc.yaml calls this."""
    stage(name)
