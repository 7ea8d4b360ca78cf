"""Files that were parsed already, so that new answers can be tried without parsing them again."""

from collections.abc import Callable, Hashable
from pathlib import Path
from typing import Any, TypeVar

T = TypeVar("T")


class Shelf:
    def __init__(self) -> None:
        self._kept: dict[Hashable, Any] = {}

    def fetch(self, path: Path, request: Hashable, parse: Callable[[], T]) -> T:
        """What `parse` gave for this request, unless the file has changed since."""
        stat = path.stat()
        key = (path, stat.st_size, stat.st_mtime_ns, request)
        if key not in self._kept:
            self._kept[key] = parse()
        found: T = self._kept[key]
        return found
