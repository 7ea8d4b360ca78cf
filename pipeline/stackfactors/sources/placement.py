"""Whether a run would read a report's folder, and read the files that are in it now."""

from pathlib import Path

from stackfactors.domain.errors import InputError
from stackfactors.domain.report import REPORTS
from stackfactors.workspace.digests import files_in
from stackfactors.workspace.inputs import name_problems
from stackfactors.workspace.pointers import pointer_problems


def placed(path: Path, root: Path) -> str:
    """A sentence if `path` is a folder that no run reads, or else "".

    A file or folder that is not the version which its .dvc file names is refused.
    """
    inside = [file for _, file in files_in(path)] if path.is_dir() else []
    pointers = [Path(f"{path}.dvc"), *(file for file in inside if file.suffix == ".dvc")]
    problems = [p for f in pointers if f.is_file() for p in pointer_problems(f, f.as_posix())]
    problems += [p for f in (path, *inside) for p in name_problems(f.as_posix())]
    if problems:
        raise InputError(*problems)
    if not path.is_dir() or any(path.resolve() == f.resolve() for f in (root / REPORTS).glob("*")):
        return ""
    return f"It lies outside a workspace's {REPORTS}/, so no run reads it until you move it there"
