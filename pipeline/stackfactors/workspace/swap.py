"""Replacing a folder as a whole: its next state is built beside it, and the two change places."""

import ctypes
import errno
import os
import shutil
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from stackfactors.workspace.storage import write_files

_AT_FDCWD, _EXCHANGE = -100, 2  # the flag is 2 on Linux and on macOS


@contextmanager
def rebuilding(folder: Path) -> Iterator[Path]:
    """Gives a copy to change. If the block ends without an error, the copy becomes the folder.

    The copy's files may be hard links, so replace them, as `write_files` does: never edit one.
    """
    folder = folder.resolve()
    aside, old = (folder.with_name(f".{folder.name}.{word}.partial") for word in ("new", "old"))
    if old.is_dir() and not folder.exists():  # a run died between the two renames below
        old.rename(folder)
    try:
        _clear(aside, old)
        if folder.is_dir():
            leftovers = shutil.ignore_patterns(".*.partial")
            shutil.copytree(folder, aside, True, leftovers, _link_or_copy)
        else:
            aside.mkdir()
        before = _identities(aside)
        yield aside
        if not folder.exists():
            aside.rename(folder)
        elif _identities(aside) != before and not _exchange(aside, folder):
            _rename_both(aside, folder, old)
    finally:
        _clear(aside, *([old] if folder.exists() else []))


def _clear(*folders: Path) -> None:
    for folder in folders:
        shutil.rmtree(folder, ignore_errors=True)


def _link_or_copy(source: str, target: str) -> None:
    try:
        os.link(source, target)
    except OSError:
        shutil.copy2(source, target)


def _identities(folder: Path) -> dict[str, tuple[int, int]]:
    return {p.name: (p.lstat().st_ino, p.lstat().st_mtime_ns) for p in folder.iterdir()}


def _exchange(first: Path, second: Path) -> bool:
    """In one step, where the system and the disk can."""
    if sys.platform == "win32":
        return False
    system, (one, other) = ctypes.CDLL(None), map(os.fsencode, (first, second))
    if hasattr(system, "renameat2"):
        return not system.renameat2(_AT_FDCWD, one, _AT_FDCWD, other, _EXCHANGE)
    return hasattr(system, "renamex_np") and not system.renamex_np(one, other, _EXCHANGE)


def _rename_both(aside: Path, folder: Path, old: Path) -> None:
    try:
        folder.rename(old)
    except OSError as error:
        if error.errno not in (errno.EXDEV, errno.EBUSY):
            raise
        _refill(aside, folder)
        return
    try:
        aside.rename(folder)
    except BaseException:
        if not folder.exists():
            old.rename(folder)
        raise


def _refill(aside: Path, folder: Path) -> None:
    """A mount point, or a folder of a container's image, cannot be moved at all."""
    write_files({folder / p.name: p.read_bytes() for p in aside.iterdir() if p.is_file()})
    for path in folder.iterdir():
        if path.is_file() and not (aside / path.name).exists():
            path.unlink()
