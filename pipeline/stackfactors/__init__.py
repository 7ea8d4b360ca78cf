"""Air emission factors derived from stack tests, with full lineage.

Each function is the command of the same name. docs/reference/python.md shows them at work.
"""

import sys
from importlib import import_module
from typing import TYPE_CHECKING, Any

from stackfactors.moved import OldPaths

sys.meta_path.insert(0, OldPaths())

__all__ = [
    "InputError",
    "StaleWarning",
    "__version__",
    "check",
    "diff",
    "estimate",
    "explain",
    "fit",
    "furnace",
    "init",
    "layout",
    "load",
    "new",
    "ocr",
    "priors",
    "recompute",
    "resolve",
    "run",
    "sizes",
    "status",
    "tables",
    "upgrade",
    "validate",
]

if TYPE_CHECKING:
    from stackfactors.commands.check import check
    from stackfactors.commands.diff import diff
    from stackfactors.commands.estimate import estimate
    from stackfactors.commands.explain import explain
    from stackfactors.commands.fit import fit
    from stackfactors.commands.furnace import furnace
    from stackfactors.commands.init import init
    from stackfactors.commands.layout import layout
    from stackfactors.commands.load import load
    from stackfactors.commands.new import new
    from stackfactors.commands.ocr import ocr
    from stackfactors.commands.open import open as open
    from stackfactors.commands.priors import priors
    from stackfactors.commands.recompute import recompute
    from stackfactors.commands.resolve import resolve
    from stackfactors.commands.run import run
    from stackfactors.commands.sizes import sizes
    from stackfactors.commands.status import status
    from stackfactors.commands.tables import tables
    from stackfactors.commands.upgrade import upgrade
    from stackfactors.commands.validate import validate
    from stackfactors.domain.errors import InputError, StaleWarning

    __version__: str
else:

    def __getattr__(name: str) -> Any:
        """Each name is fetched when it is first used, so that the import is instant."""
        if name not in __dir__():
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        if name == "__version__":
            return import_module("importlib.metadata").version(__name__)
        home = "domain.errors" if name[0].isupper() else f"commands.{name}"
        return getattr(import_module(f"{__name__}.{home}"), name)


def __dir__() -> list[str]:
    """`open` is not in `__all__`, where `import *` would put it in place of Python's own."""
    return [*__all__, "open"]
