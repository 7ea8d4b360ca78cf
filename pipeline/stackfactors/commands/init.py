"""stackfactors init"""

from pathlib import Path
from typing import Annotated

import typer

from stackfactors.domain.errors import refuse

_GITIGNORE = "/build/\n/dvc_plots/\n~$*\n.~lock.*\n.*.partial\n"
_GITATTRIBUTES = "# DVC hashes bytes, so a checkout must keep line ends as committed.\n* -text\n"


def init(folder: str | Path) -> None:
    """Make a workspace with the shipped raw/, params.yaml and dvc.yaml, overwriting nothing."""
    from stackfactors.stages.stamp import STAMP
    from stackfactors.workspace import dvc_file
    from stackfactors.workspace.folder import shipped
    from stackfactors.workspace.storage import write_files

    folder = Path(folder)
    taken = [n for n in ("raw", "params.yaml", "dvc.yaml", "curated") if (folder / n).exists()]
    if taken or folder.is_file():
        cause = f"it already holds {', '.join(taken)}" if taken else "this is a file"
        raise refuse(folder, "", cause, "Name a new or an empty folder.")
    origin = shipped()
    inputs = [origin / "params.yaml", *_files(origin / "raw")]
    if not (folder / "examples").exists():
        inputs += _files(origin / "examples")
    files: dict[Path, str | bytes] = {p.relative_to(origin): p.read_bytes() for p in inputs}
    files[Path("dvc.yaml")] = dvc_file.workspace_dvc_yaml(STAMP)
    settings = {
        ".dvc/config": dvc_file.CONFIG,
        ".dvc/.gitignore": "/config.local\n/tmp\n/cache\n",
        ".dvcignore": dvc_file.IGNORE,
        ".gitignore": _GITIGNORE,
        ".gitattributes": _GITATTRIBUTES,
    }
    files |= {Path(name): text for name, text in settings.items() if not (folder / name).exists()}
    write_files({folder / path: content for path, content in files.items()})
    _start_git(folder)


def _files(folder: Path) -> list[Path]:
    return [path for path in folder.rglob("*") if path.is_file() and path.suffix != ".pyc"]


def _start_git(folder: Path) -> None:
    """DVC and `diff` both need a repository. DVC's own git library spares installing git."""
    from dulwich.repo import Repo

    place = folder.resolve()
    if not any((parent / ".git").exists() for parent in (place, *place.parents)):
        Repo.init(str(place), default_branch=b"main").close()


def command(folder: Annotated[Path, typer.Argument(metavar="DIR", help="A new folder.")]) -> None:
    """Make a new workspace with the shipped data."""
    init(folder)
    print(f'Made a workspace. Next: cd "{folder}", then `dvc repro` or `stackfactors run`.')
