"""stackfactors run"""

import sys
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from stackfactors.commands.output import warn

if TYPE_CHECKING:
    from stackfactors.workspace.outcome import Ran
    from stackfactors.workspace.runner import Step


def run(
    folder: str | Path = Path(),
    progress: "Callable[[Step], object] | None" = None,
    force: bool = False,
) -> "Ran":
    """Bring curated/ and build/ up to date. If anything fails, curated/ stays as it was.

    Only the stages whose inputs changed are run, and `progress` is called before each.
    """
    from stackfactors.workspace.runner import run_all

    return run_all(Path(folder), progress, force)


def show_step(step: "Step") -> None:
    print(f"[{step.number}/{step.total}] {step.doing}", file=sys.stderr, flush=True)


def show_outcome(ran: "Ran") -> None:
    for notice in ran.notices:
        warn(notice)
    print(ran)


def command(
    force: Annotated[
        bool, typer.Option("--force", help="Run every stage, even if its inputs are unchanged.")
    ] = False,
) -> None:
    """Bring the tables, the report and the workbook up to date. Needs no git or DVC."""
    show_outcome(run(progress=show_step, force=force))
