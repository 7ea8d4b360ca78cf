"""What a command prints is text. A plant's name or a cell must not steer the terminal."""

import re
import sys
import warnings
from collections.abc import Callable
from contextlib import redirect_stderr, redirect_stdout
from functools import wraps
from typing import Any, TextIO

from stackfactors.commands.output import warn
from stackfactors.domain.errors import StaleWarning

# Control characters, but for tabs and line ends; and the marks that reverse the order of text.
_STEERING = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]|\r(?!\n)")


def harmless(text: str) -> str:
    return _STEERING.sub("\ufffd", text)


class _Plain:
    def __init__(self, stream: TextIO) -> None:
        self.unfiltered = stream

    def write(self, text: str) -> int:
        return self.unfiltered.write(harmless(text))

    def __getattr__(self, name: str) -> Any:
        return getattr(self.unfiltered, name)


def on_a_terminal(command: Callable[..., None]) -> Callable[..., None]:
    """The command, printing no escape codes, and a `StaleWarning` once, as a plain line."""

    @wraps(command)
    def guarded(*arguments: Any, **options: Any) -> None:
        said: set[str] = set()
        usual = warnings.showwarning

        def show(message: Warning | str, category: type[Warning], *place: Any) -> None:
            if category is not StaleWarning:
                usual(message, category, *place)
            elif str(message) not in said:
                said.add(str(message))
                warn(message)

        out, err = _Plain(sys.stdout), _Plain(sys.stderr)
        with redirect_stdout(out), redirect_stderr(err), warnings.catch_warnings():
            warnings.simplefilter("always", StaleWarning)
            warnings.showwarning = show  # type: ignore[assignment]
            command(*arguments, **options)

    return guarded
