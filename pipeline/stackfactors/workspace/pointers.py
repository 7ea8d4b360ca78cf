"""A .dvc file names the version of a large file or folder. The one on disk may be another."""

import hashlib
import json
from collections.abc import Iterator
from fnmatch import fnmatch
from pathlib import Path
from typing import Any

from stackfactors.domain.errors import InputError, Problem
from stackfactors.readers.formats.yaml_file import read_yaml
from stackfactors.workspace.digests import remembered


def pointer_problems(pointer: Path, shown: str) -> Iterator[Problem]:
    try:
        data = read_yaml(pointer, shown).data
        outputs = [(out["path"], out) for out in data["outs"]]
    except (InputError, KeyError, TypeError):
        remedy = "Restore it from git, or settle its merge conflict."
        yield Problem(shown, "", "this is not a file that DVC wrote", remedy, "bad_pointer")
        return
    for relative, output in outputs:
        path, name = pointer.parent / relative, (Path(shown).parent / relative).as_posix()
        if not path.exists():
            cause = "it is kept in DVC, and not here"
            yield Problem(name, "", cause, f'Run `dvc pull "{shown}"`.', "not_pulled")
        elif not _is_version(path, output):
            cause = f"it is not the version that {pointer.name} names"
            remedy = (
                f'Run `dvc pull "{shown}"` to fetch that version, '
                f'or `dvc add "{name}"` if you changed it on purpose.'
            )
            yield Problem(name, "", cause, remedy, "other_version")


def _is_version(path: Path, output: dict[str, Any]) -> bool:
    if "md5" not in output:  # a cloud's own version id, which cannot be checked from here
        return True
    digest = _md5 if "hash" in output else _md5_of_dvc_2
    if not path.is_dir():
        return bool(remembered(digest, path) == output["md5"])
    ignored = _ignored(path)
    files = {p.relative_to(path).as_posix(): p for p in path.rglob("*") if p.is_file()}
    listing = [
        {"md5": remembered(digest, file), "relpath": name}
        for name, file in sorted(files.items())
        if not any(fnmatch(part, pattern) for part in name.split("/") for pattern in ignored)
    ]
    whole = hashlib.md5(json.dumps(listing, sort_keys=True).encode(), usedforsecurity=False)
    return bool(f"{whole.hexdigest()}.dir" == output["md5"])


def _ignored(folder: Path) -> list[str]:
    """The names that DVC leaves out of a folder's digest."""
    files = (parent / ".dvcignore" for parent in folder.absolute().parents)
    texts = (file.read_text("utf-8", "replace") for file in files if file.is_file())
    lines = (line.strip() for text in texts for line in text.splitlines())
    return [".git", *(line.strip("/").rpartition("/")[2] for line in lines if line[:1] not in "#!")]


def _md5(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, lambda: hashlib.md5(usedforsecurity=False)).hexdigest()


def _md5_of_dvc_2(path: Path) -> str:
    """It changed the line ends of what it took for text, so its own code must do the sum."""
    from dvc_data.hashfile.hash import file_md5

    return str(file_md5(str(path), name="md5-dos2unix"))
