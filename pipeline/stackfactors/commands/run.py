"""stackfactors run"""

from pathlib import Path


def run(folder: str | Path = Path()) -> None:
    """Run every stage in this process."""
    from stackfactors.workspace.folder import Workspace
    from stackfactors.workspace.runner import run_stages
    from stackfactors.workspace.stage import NAMES

    run_stages(Workspace(Path(folder)), NAMES)


def command() -> None:
    """Run the whole pipeline without git or DVC."""
    run()
