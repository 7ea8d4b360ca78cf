"""stackfactors layout"""

from pathlib import Path
from typing import Annotated, NamedTuple

import typer

from stackfactors.domain.errors import refuse


class SavedLayout(NamedTuple):
    path: Path
    left_out: list[str]  # the words of the answers that hold for this report alone


def layout(report: str | Path, name: str, folder: str | Path = Path()) -> SavedLayout:
    """Save what a report's report.yaml teaches as raw/layouts/NAME.yaml, for the firm's next."""
    from stackfactors.domain.answers import LAYOUTS
    from stackfactors.domain.report import REPORT_FILE
    from stackfactors.readers.formats.yaml_file import read_yaml
    from stackfactors.sources.report_folder import read_folder
    from stackfactors.sources.report_layouts import layout_text
    from stackfactors.workspace.folder import Workspace
    from stackfactors.workspace.layout import PARAMS
    from stackfactors.workspace.storage import write_files

    root, path = Path(folder), Path(report)
    if not (root / PARAMS).is_file():
        raise refuse(root / PARAMS, "", "there is no such file", "Run this in a workspace.")
    path = path if path.exists() else root / "raw/reports" / path
    path = path / REPORT_FILE if path.is_dir() else path
    if not path.is_file():
        raise refuse(report, "", f"there is no such {REPORT_FILE}", "Name a report's folder.")
    document, workspace, layouts = read_yaml(path, path.as_posix()), Workspace(root), root / LAYOUTS
    shown = path.parent.as_posix()
    read = read_folder(path.parent, shown, workspace.vocabulary, workspace.params, layouts=layouts)
    text, left_out = layout_text(document, name, layouts, read.cells)
    target = root / LAYOUTS / f"{name}.yaml"
    write_files({target: text})
    return SavedLayout(target, left_out)


def command(
    report: Annotated[Path, typer.Argument(help="A report's id, or its folder.")],
    name: Annotated[str, typer.Argument(help="A name for the layout, such as the firm's.")],
) -> None:
    """Keep a report's answers for the same firm's next report."""
    saved = layout(report, name)
    print(f"Wrote {saved.path.as_posix()}. To use it, add `layout: {name}` to a report.yaml.")
    for words in saved.left_out:
        print(f'Left out, since it holds for this report alone: the answer about "{words}"')
