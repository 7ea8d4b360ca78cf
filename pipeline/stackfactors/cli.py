"""The command line. Exit 0 is success, 2 is bad input, and 1 is a fault of the machine."""

import atexit
import gc
import io
import sys
from importlib import import_module
from typing import Annotated

import typer

import stackfactors
from stackfactors.commands.terminal import harmless, on_a_terminal
from stackfactors.domain.errors import InputError

# In the order of `--help`. Each is a module of `commands`, with a function `command`.
TASKS = {
    "Keep a workspace": ("init", "run", "status", "validate", "resolve", "upgrade", "stage"),
    "Take in a test report": ("open", "new", "check", "layout", "recompute", "tables", "ocr"),
    "Review the factors": ("diff", "explain", "sizes", "fit", "priors"),
    "Use the factors": ("estimate", "furnace"),
}
COMMANDS = tuple(name for names in TASKS.values() for name in names)

app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False)


def _print_version(asked: bool) -> None:
    if asked:
        print(f"stackfactors {stackfactors.__version__}")
        raise typer.Exit


@app.callback()
def _about(
    version: Annotated[
        bool,
        typer.Option("--version", callback=_print_version, is_eager=True, help="Show the version."),
    ] = False,
) -> None:
    """Derive air emission factors from stack tests, with full lineage."""


for _task, _names in TASKS.items():
    for _name in _names:
        _command = import_module(f"stackfactors.commands.{_name}").command
        app.command(_name, rich_help_panel=_task)(on_a_terminal(_command))


def main(arguments: list[str] | None = None) -> None:
    # Our libraries make millions of objects that all stay, and collecting among them is wasted.
    gc.set_threshold(200_000)
    atexit.register(gc.freeze)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # Windows pipes cannot otherwise take µ or ₂, and a file's name may be no UTF-8.
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        app(arguments, prog_name="stackfactors")
    except InputError as error:
        for problem in error.problems:
            print(harmless(f"error: {problem}"), file=sys.stderr)
        sys.exit(2)
    except OSError as error:
        remedy = "Check the free space, the permissions, and that no other program has it open."
        print(f"error: {error}. {remedy}", file=sys.stderr)
        sys.exit(1)
