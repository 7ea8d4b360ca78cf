"""The files that make a folder with raw/ and params.yaml a workspace for git and DVC."""

from pathlib import Path

from stackfactors.workspace import dvc_file
from stackfactors.workspace.folder import Workspace
from stackfactors.workspace.layout import DVC_YAML
from stackfactors.workspace.storage import write_files
from stackfactors.workspace.upgrade import base

_IF_ABSENT = {
    ".dvc/config": dvc_file.CONFIG,
    ".gitattributes": "# DVC hashes bytes, so a checkout must keep the line ends.\n* -text\n",
}
# A file that is already there gains the lines that it lacks.
_LINES = {
    ".gitignore": "/build/\n/dvc_plots/\n~$*\n.~lock.*\n.*.partial\n",
    ".dvcignore": dvc_file.IGNORE,
    ".dvc/.gitignore": "/config.local\n/tmp\n/cache\n",
}


def settle(folder: Path) -> None:
    """The last step of `init`."""
    pipeline = {DVC_YAML: dvc_file.dvc_yaml(Workspace(folder)).encode()}
    record = {base.BASE: base.packed(base.shipped_now(folder) | pipeline)}
    files = settings_files(folder) | pipeline | record
    write_files({folder / name: content for name, content in files.items()})
    _start_git(folder)


def settings_files(folder: Path) -> dict[str, bytes]:
    """The new content of each settings file that is absent or lacks a line of ours."""
    files = {
        name: text.encode() for name, text in _IF_ABSENT.items() if not (folder / name).exists()
    }
    for name, text in _LINES.items():
        old = (folder / name).read_bytes() if (folder / name).is_file() else b""
        present = {line.strip() for line in old.splitlines()}
        absent = [line for line in text.encode().splitlines(True) if line.strip() not in present]
        if any(not line.startswith(b"#") for line in absent):
            # Ours go first: in these files a later line overrules an earlier one.
            files[name] = b"".join(absent) + old.removeprefix(b"\xef\xbb\xbf")
    return files


def _start_git(folder: Path) -> None:
    """DVC and `diff` both need a repository. DVC's own git library spares installing git."""
    from dulwich.repo import Repo

    place = folder.resolve()
    if not any((parent / ".git").exists() for parent in (place, *place.parents)):
        Repo.init(str(place), default_branch=b"main").close()
