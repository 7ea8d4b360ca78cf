"""A digest of the installed code, so that an edit or an upgrade reruns what it could change."""

import hashlib
from functools import cache
from pathlib import Path

PACKAGE = Path(__file__).resolve().parents[1]
_SUFFIXES = (".py", ".html", ".css", ".js", ".md", ".yaml", ".csv", ".json")


@cache
def fingerprint() -> str:
    """Of the modules with their templates and word lists. A wheel's sample data is no code."""
    digest = hashlib.sha256()
    files = {p.relative_to(PACKAGE).as_posix(): p for p in PACKAGE.rglob("*")}
    for name, path in sorted(files.items()):
        if path.suffix in _SUFFIXES and not name.startswith("shipped/"):
            digest.update(name.encode())
            digest.update(path.read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()
