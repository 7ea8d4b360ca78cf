"""What raw/ holds, and what would make a run lose or misread a part of it."""

from collections.abc import Iterator
from pathlib import Path

from stackfactors.domain.errors import Problem
from stackfactors.domain.report import REPORT_FILE, REPORTS
from stackfactors.workspace import digests
from stackfactors.workspace.layout import RAW
from stackfactors.workspace.pointers import pointer_problems


class Inputs:
    """raw/ as it was when this was made."""

    def __init__(self, root: Path) -> None:
        self.root = root
        listed = digests.files_in(root / RAW) if (root / RAW).is_dir() else ()
        self.files = {f"{RAW}/{name}": path for name, path in listed}

    def digests(self) -> dict[str, str]:
        """One for each report's folder, and one for each other file."""
        parts: dict[str, dict[str, str]] = {}
        for name, path in self.files.items():
            if digests.is_input(name):
                part = "/".join(name.split("/")[:3]) if name.startswith(f"{REPORTS}/") else name
                parts.setdefault(part, {})[name] = digests.of_path(path)
        return {part: found.get(part) or digests.of_value(found) for part, found in parts.items()}

    def problems(self) -> Iterator[Problem]:
        for name, path in self.files.items():
            yield from name_problems(name)
            if name.endswith(".dvc"):
                yield from pointer_problems(path, name)
            elif name.count("/") <= REPORTS.count("/") + 1 and not path.exists():
                cause = f'the link leads to "{path.readlink()}", which is not there'
                remedy = "Connect the drive that it is on, or remove the link."
                yield Problem(name, "", cause, remedy, "broken_link")
        if (whole := self.root / f"{RAW}.dvc").is_file():
            yield from pointer_problems(whole, whole.name)

    def strays(self) -> Iterator[str]:
        """A sentence on each report that lies where no run reads it."""
        for name in self.files:
            folder, _, file = name.rpartition("/")
            if file == REPORT_FILE and folder.rpartition("/")[0] != REPORTS:
                yield f"The report in {folder} is not read. Move it directly into {REPORTS}/."


def name_problems(name: str) -> Iterator[Problem]:
    """An old zip file can give a name that is not UTF-8, which no table could cite."""
    if (shown := name.encode(errors="replace").decode()) != name:
        from stackfactors.readers.formats.dispatch import format_named

        if format_named(Path(name)) or name.endswith(".yaml"):
            cause = "the file's name has letters that are not UTF-8, shown here as ?"
            yield Problem(shown, "", cause, "Rename it.", "not_utf_8")
