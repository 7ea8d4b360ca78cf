"""Files that were parsed already, so that new answers can be tried without parsing them again."""

from collections.abc import Callable, Hashable
from glob import escape
from pathlib import Path
from typing import Any, TypeVar

T = TypeVar("T")


class Shelf:
    def __init__(self) -> None:
        self._kept: dict[Hashable, Any] = {}

    def fetch(self, path: Path, request: Hashable, parse: Callable[[], T]) -> T:
        """What `parse` gave for this request, unless the file has changed since."""
        # A scan is read from the recognised text beside it.
        stats = (file.stat() for file in sorted(path.parent.glob(f"{escape(path.name)}*")))
        key = (path, *((stat.st_size, stat.st_mtime_ns) for stat in stats), request)
        if key not in self._kept:
            self._kept[key] = parse()
        found: T = self._kept[key]
        return found
