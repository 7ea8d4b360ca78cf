"""Work that one run keeps in build/cache/ for the next. Losing it costs only time."""

from contextlib import suppress
from pathlib import Path
from typing import Any

from stackfactors.workspace import code, digests
from stackfactors.workspace.layout import CACHE
from stackfactors.workspace.storage import read_json, write_json


class Kept:
    """A value that JSON can hold. It counts only for the same code, libraries and `inputs`."""

    def __init__(self, root: Path, name: str, inputs: Any = None) -> None:
        self._path = root / CACHE / f"{name}.json"
        self._key = [code.fingerprint(), code.libraries(), inputs]

    def read(self) -> Any:
        """None if nothing fitting is kept, or if it is damaged."""
        kept = read_json(self._path)
        return kept["value"] if kept.get("check") == self._check(kept.get("value")) else None

    def write(self, value: Any) -> None:
        with suppress(OSError):
            write_json(self._path, {"check": self._check(value), "value": value})

    def _check(self, value: Any) -> str:
        return digests.of_value([self._key, value])
