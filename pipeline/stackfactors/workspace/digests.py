"""Short digests of files, folders and values: what tells one state of a workspace from another."""

import hashlib
import json
import os
import time
import zipfile
from collections.abc import Callable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

from stackfactors.workspace.layout import CACHE, RAW, WORKBOOK
from stackfactors.workspace.storage import read_json, write_json

_LENGTH = 20
# Git may give these other line ends on Windows, which changes no number.
_TEXT = (".csv", ".tsv", ".txt", ".yaml", ".yml", ".json", ".md", ".xml", ".html", ".py")
_REMEMBERED = f"{CACHE}/digests.json"
_LARGE = 1_000_000
_SETTLED_NS = 2 * 10**9  # a file changed more lately could change again with the same time stamp
_large: dict[str, list[Any]] = {}


def of_value(value: Any) -> str:
    return hashlib.sha256(json.dumps(value, sort_keys=True).encode()).hexdigest()[:_LENGTH]


def of_file(path: Path) -> str:
    return remembered(_of_content, path)


def _of_content(path: Path) -> str:
    if path.match(WORKBOOK):  # by what is in it, however that was compressed
        with suppress(zipfile.BadZipFile), zipfile.ZipFile(path) as book:
            return of_value([(part.filename, part.CRC) for part in book.infolist()])
    with path.open("rb") as file:
        if path.suffix.lower() in _TEXT:
            return hashlib.sha256(file.read().replace(b"\r\n", b"\n")).hexdigest()[:_LENGTH]
        return hashlib.file_digest(file, "sha256").hexdigest()[:_LENGTH]


def of_path(path: Path) -> str:
    """Of a file or a folder. It is "" if there is neither."""
    if path.is_dir():
        return of_value({name: of_path(file) for name, file in files_in(path) if is_input(name)})
    return of_file(path) if path.is_file() else ""


def is_clutter(name: str) -> bool:
    """Lock files and what operating systems leave about."""
    return name.startswith((".", "~$")) or name.lower() in ("thumbs.db", "desktop.ini")


def is_input(name: str) -> bool:
    """Neither a README nor the act of tracking a file with DVC changes a number."""
    return not name.endswith(".dvc") and name.rpartition("/")[2] != "README.md"


def files_in(folder: Path, above: tuple[str, ...] = ()) -> Iterator[tuple[str, Path]]:
    """Every file by its relative name, through linked folders too. A broken link counts as one."""
    here = os.path.realpath(folder)
    if here in above:  # a link back to a folder above
        return
    with os.scandir(folder) as listing:
        entries = sorted((e.name, os.path.isdir(e)) for e in listing if not is_clutter(e.name))  # noqa: PTH112
    for name, is_folder in entries:
        if not is_folder:
            yield name, folder / name
        elif name != "__pycache__":
            for inner, path in files_in(folder / name, (*above, here)):
                yield f"{name}/{inner}", path


def remembered(digest: Callable[[Path], str], path: Path) -> str:
    """Small files are always read. A large one is read again if anything about it has changed."""
    facts = path.stat()
    if facts.st_size < _LARGE:
        return digest(path)
    key = f"{digest.__name__} {path.absolute()}"
    seen = [facts.st_size, facts.st_ino, facts.st_mtime_ns, facts.st_ctime_ns]
    if (kept := _large.get(key, []))[:-1] == seen:
        return str(kept[-1])
    found = digest(path)
    if time.time_ns() - facts.st_ctime_ns > _SETTLED_NS:
        _large[key] = [*seen, found]
    return found


def recall(root: Path) -> None:
    """Take up what the last run learnt, so that large PDFs need not be read again."""
    for key, kept in read_json(root / _REMEMBERED).items():
        if isinstance(kept, list):
            _large.setdefault(key, kept)


def keep(root: Path) -> None:
    inside = f" {(root / RAW).absolute()}{os.sep}"
    if ours := {key: kept for key, kept in _large.items() if inside in key}:
        with suppress(OSError):
            write_json(root / _REMEMBERED, ours)
