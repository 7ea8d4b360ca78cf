"""stackfactors init"""

from pathlib import Path
from typing import Annotated

import typer

from stackfactors.domain.errors import refuse


def init(folder: str | Path) -> None:
    """Make a workspace with the shipped raw/, params.yaml and dvc.yaml, overwriting nothing."""
    from stackfactors.workspace.folder import shipped
    from stackfactors.workspace.setup import settle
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
    write_files({folder / path: content for path, content in files.items()})
    settle(folder)


def _files(folder: Path) -> list[Path]:
    return [path for path in folder.rglob("*") if path.is_file() and path.suffix != ".pyc"]


def command(folder: Annotated[Path, typer.Argument(metavar="DIR", help="A new folder.")]) -> None:
    """Make a new workspace with the shipped data."""
    init(folder)
    print(f'Made a workspace. Next: cd "{folder}", then `stackfactors run`.')
