"""What is installed, so that an edit or an upgrade reruns what it could change."""

import re
from contextlib import suppress
from functools import cache
from importlib import metadata
from pathlib import Path

from stackfactors.workspace import digests

PACKAGE = Path(__file__).resolve().parents[1]
_PINS = "requirements.txt"
# These draw the screen or move files. Any other library could move a number.
_HARMLESS = {"click", "dulwich", "dvc", "filelock", "flask", "rich", "typer", "werkzeug"}


@cache
def fingerprint() -> str:
    """Of the modules with their templates and word lists. A wheel's sample data is no code."""
    parts = (path for path in PACKAGE.iterdir() if path.name not in ("shipped", "__pycache__"))
    return digests.of_value(
        {path.name: digests.of_path(path) for path in parts if not digests.is_clutter(path.name)}
    )


@cache
def libraries() -> dict[str, str]:
    """The installed version of each library that the package requires."""
    required = (line for line in metadata.requires("stackfactors") or () if "extra ==" not in line)
    versions = {}
    for name in sorted({_name(line) for line in required} - _HARMLESS):
        with suppress(metadata.PackageNotFoundError):
            versions[name] = metadata.version(name)
    return versions


def installed(root: Path) -> dict[str, str]:
    """The code and the libraries. A workspace's requirements.txt stands for those that it pins.

    So the digest in dvc.lock is the same on every machine that installed the pins.
    """
    found = {"stackfactors": fingerprint(), **libraries()}
    if (root / _PINS).is_file():
        found[_PINS] = digests.of_file(root / _PINS)
        text = (root / _PINS).read_text("utf-8", "replace")
        for name, version in re.findall(r"^([\w.-]+)==([^\s;]+)", text, re.MULTILINE):
            if found.get(_name(name)) == version:
                del found[_name(name)]
    return found


def _name(requirement: str) -> str:
    return re.sub(r"[._]", "-", re.split(r"[^\w.-]", requirement, maxsplit=1)[0].lower())
