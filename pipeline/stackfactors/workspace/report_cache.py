"""What each report gave, kept under a digest of everything that could change it."""

import hashlib
import json
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import Any

from stackfactors.readers.results.files import inside, is_clutter
from stackfactors.workspace.code import fingerprint, libraries
from stackfactors.workspace.digests import of_file, of_path
from stackfactors.workspace.folder import VOCABULARY, Workspace

CACHE = "build/cache/reports"


def shared_digest(workspace: Workspace) -> str:
    """Of the code, the libraries, the vocabulary and the parameters that reading uses."""
    params = workspace.params
    parts = (
        fingerprint(),
        libraries(),
        [of_path(workspace.root / folder) for folder in (VOCABULARY, "raw/layouts")],
        params.conversion.model_dump(),
        params.checks.model_dump(),
        params.rating.non_detect_run_share,
    )
    return hashlib.sha256(repr(parts).encode()).hexdigest()


def report_key(folder: Path, shared: str) -> str:
    """By content, never by time stamp. A link that leads out counts, and is not followed."""
    parts = [shared, folder.name]
    for path in sorted(folder.rglob("*")):
        readable = path.is_file() and (not path.is_symlink() or inside(folder, path))
        if not is_clutter(path.name):
            parts += [path.relative_to(folder).as_posix(), of_file(path) if readable else ""]
            parts.append(str(path.readlink()) if path.is_symlink() else "")
    return hashlib.sha256(repr(parts).encode()).hexdigest()


class ReportCache:
    """One JSON file for each report, after a line with its checksum."""

    def __init__(self, root: Path) -> None:
        self.folder = root / CACHE

    def get(self, key: str) -> Any:
        """None for an entry that is absent or damaged."""
        try:
            checksum, _, body = (self.folder / key).read_bytes().partition(b"\n")
        except OSError:
            return None
        return json.loads(body) if checksum == _checksum(key, body) else None

    def put(self, key: str, entry: Any) -> None:
        """A cache that cannot be written costs time, and nothing else."""
        body, partial = json.dumps(entry).encode(), self.folder / f".{key}.partial"
        with suppress(OSError):
            self.folder.mkdir(parents=True, exist_ok=True)
            partial.write_bytes(_checksum(key, body) + b"\n" + body)
            partial.replace(self.folder / key)

    def keep_only(self, keys: Iterable[str]) -> None:
        kept = set(keys)
        for path in self.folder.glob("*"):
            if path.name not in kept:
                with suppress(OSError):
                    path.unlink()


def _checksum(key: str, body: bytes) -> bytes:
    return hashlib.sha256(key.encode() + body).hexdigest().encode()
