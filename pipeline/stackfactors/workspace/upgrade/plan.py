"""What an upgrade will do to each file, tried on a copy before anything is written."""

import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import yaml

from stackfactors.domain.errors import InputError, Problem
from stackfactors.domain.report import REPORTS
from stackfactors.readers.formats.text import read_text
from stackfactors.workspace import dvc_file
from stackfactors.workspace.folder import Workspace, shipped
from stackfactors.workspace.inputs import Inputs
from stackfactors.workspace.layout import DVC_YAML, PARAMS, RAW
from stackfactors.workspace.runner import run_all
from stackfactors.workspace.setup import settings_files
from stackfactors.workspace.storage import write_files
from stackfactors.workspace.upgrade import base
from stackfactors.workspace.upgrade.entries import merge_entries
from stackfactors.workspace.upgrade.lines import Merged, merge_lines
from stackfactors.workspace.upgrade.rows import merge_rows
from stackfactors.workspace.upgrade.stages import merge_pipeline


class Change(NamedTuple):
    file: str
    what: str
    details: Sequence[str] = ()
    content: bytes | None = None  # None leaves the file as it is
    remove: bool = False
    held_back: bool = False  # the next upgrade offers it again


class Plan(NamedTuple):
    changes: list[Change]
    shipped: base.Files  # the base of the next upgrade


def plan(root: Path) -> Plan:
    if root.resolve() == shipped().resolve():  # the repository, which git brings up to date
        return Plan([], {})
    then, now = base.shipped_then(root), base.shipped_now(root)
    offered = (
        _change(root, name, then.get(name), now.get(name))
        for name in sorted(then.keys() | now.keys())
        if name != DVC_YAML and _belongs(root, name, then)
    )
    with tempfile.TemporaryDirectory() as scratch:
        changes = _tried(root, Path(scratch), [change for change in offered if change])
        now[DVC_YAML] = dvc_file.dvc_yaml(Workspace(Path(scratch))).encode()
    changes += _pipeline(root, then.get(DVC_YAML, now[DVC_YAML]), now[DVC_YAML])
    for name, content in settings_files(root).items():
        what = "added the lines that it lacked" if (root / name).exists() else "added"
        changes.append(Change(name, what, content=content))
    waiting = {change.file for change in changes if change.held_back}
    kept = {name: then[name] for name in waiting & then.keys()}
    return Plan(changes, {name: now[name] for name in now.keys() - waiting} | kept)


def carry_out(root: Path, planned: Plan) -> None:
    """The base goes last: an upgrade that is cut short can then be run again."""
    _apply(root, planned.changes)
    if planned.shipped:
        write_files({root / base.BASE: base.packed(planned.shipped)})


def _apply(root: Path, changes: list[Change]) -> None:
    write_files({root / c.file: c.content for c in changes if c.content is not None})
    for change in changes:
        if change.remove:
            (root / change.file).unlink(missing_ok=True)


def _belongs(root: Path, name: str, then: base.Files) -> bool:
    """Nothing is put into a folder that the user removed, or that their category never had."""
    folders = (f"{folder.as_posix()}/" for folder in Path(name).parents[:-1])
    return all((root / f).is_dir() or not any(n.startswith(f) for n in then) for f in folders)


def _change(root: Path, name: str, old: bytes | None, new: bytes | None) -> Change | None:
    path = root / name
    yours = path.read_bytes() if path.is_file() else None
    if _same(new, old) or _same(new, yours):
        return None
    if yours is None:
        return Change(name, "added", content=new) if old is None else None
    if new is None:
        if _same(yours, old):
            return Change(name, "removed, as this version no longer has it", remove=True)
        return Change(name, "kept, though this version no longer has it")
    untouched = _same(yours, old)
    try:
        text = read_text(path, name)
        merged = _merge(name, _text(old), _text(new), text)
    except (InputError, ValueError, yaml.YAMLError):
        if untouched:
            return Change(name, "updated", content=new)
        where = f"this version's is {shipped() / name}"
        return Change(name, f"kept, as yours could not be merged; {where}", held_back=True)
    if untouched:
        return Change(name, "updated", merged.details, new)
    if merged.text.rstrip("\n") == text.rstrip("\n"):
        return Change(name, "kept", merged.details) if merged.details else None
    return Change(name, "updated, keeping your edits", merged.details, merged.text.encode())


def _merge(name: str, old: str, new: str, yours: str) -> Merged:
    if name.endswith(".yaml"):
        merged = merge_entries(old, new, yours)
        yaml.compose(merged.text, yaml.BaseLoader)
        return merged
    if not old:
        raise ValueError("the user made a file of the same name")
    if name.endswith(".csv") and name.startswith(RAW):
        return merge_rows(old, new, yours, name)
    return merge_lines(old, new, yours)


def _text(content: bytes | None) -> str:
    return (content or b"").decode().replace("\r\n", "\n")


def _same(one: bytes | None, other: bytes | None) -> bool:
    if one is None or other is None:
        return one is other
    return one.replace(b"\r\n", b"\n") == other.replace(b"\r\n", b"\n")


def _tried(root: Path, scratch: Path, changes: list[Change]) -> list[Change]:
    """Hold back each file that makes a run fail, such as doubts about tables that are not here.

    The copy in `scratch` is left as the workspace will be. It has none of the reports.
    """
    inputs = Inputs(root).files.items()
    own = {n: p for n, p in inputs if p.is_file() and not n.startswith(f"{REPORTS}/")}
    own = {n: p for n, p in own.items() if not n.endswith(".dvc")} | {PARAMS: root / PARAMS}
    if (root / REPORTS).is_dir():
        (scratch / REPORTS).mkdir(parents=True)
    while True:
        write_files({scratch / name: path.read_bytes() for name, path in own.items()})
        active = [c for c in changes if c.content is not None or c.remove]
        active = [c for c in active if c.file.split("/")[0] in (RAW, PARAMS)]
        _apply(scratch, active)
        if not active or not (problems := _problems(scratch)):
            return changes
        for change in active:
            (scratch / change.file).unlink(missing_ok=True)
        blamed = {c.file: p for c in active for p in problems[::-1] if p.file.startswith(c.file)}
        if not blamed:
            write_files({scratch / name: path.read_bytes() for name, path in own.items()})
            if faults := _problems(scratch):  # they are the workspace's own, and come first
                raise InputError(*faults)
            blamed = {change.file: problems[0] for change in active}
        changes = [_held(c, blamed[c.file]) if c.file in blamed else c for c in changes]


def _problems(scratch: Path) -> Sequence[Problem]:
    try:
        run_all(scratch)
    except InputError as error:
        return error.problems
    return ()


def _held(change: Change, problem: Problem) -> Change:
    details = [str(problem), f"This version's file is {shipped() / change.file}."]
    return Change(change.file, "held back, as a run would fail with it", details, held_back=True)


def _pipeline(root: Path, old: bytes, new: bytes) -> list[Change]:
    if not (root / DVC_YAML).is_file():
        return [Change(DVC_YAML, "added", content=new)]
    yours = (root / DVC_YAML).read_bytes()
    content, kept = merge_pipeline(old, new, yours, root)
    if yaml.safe_load(content) == yaml.safe_load(yours):
        return []
    return [Change(DVC_YAML, "updated", [f"kept your {edit}" for edit in kept], content)]
