"""stackfactors open"""

import sys
import time
from contextlib import suppress
from pathlib import Path
from threading import Thread
from typing import Annotated

import typer


def open(report_id: str | None = None, folder: str | Path = Path(), browser: bool = True) -> None:
    """Serve the intake page of the workspace `folder` and print its link, until Ctrl-C.

    The page starts at the report `report_id`, which is a new one if there is none of that name.
    """
    import webbrowser

    from stackfactors.intake.server import serving

    with suppress(KeyboardInterrupt), serving(Path(folder), report_id) as link:
        print(link, flush=True)
        print("The page works for as long as this runs. Press Ctrl-C to stop.", file=sys.stderr)
        if browser:  # some browsers do not return until they are closed
            Thread(target=webbrowser.open, args=(link,), daemon=True).start()
        while True:
            time.sleep(3600)


def command(
    report_id: Annotated[
        str | None, typer.Argument(metavar="[ID]", help="The report to start at, such as 109.")
    ] = None,
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Only print the link.")] = False,
) -> None:
    """Take in a test report on a page in your browser."""
    open(report_id, browser=not no_browser)
