"""What was shipped when a workspace was made or last upgraded. It tells the user's edits apart."""

import io
import zipfile
from pathlib import Path

from stackfactors.domain.errors import refuse
from stackfactors.workspace.settings import read_params
from stackfactors.workspace.starter import starting_files

Files = dict[str, bytes]
BASE = ".stackfactors/shipped.zip"
# Version 0.1.0 left no such record, so the package holds what it shipped.
FIRST_RELEASE = Path(__file__).with_name("shipped-0.1.0.zip")


def shipped_now(root: Path) -> Files:
    """What `init` would give a workspace of the same category."""
    return starting_files(read_params(root).category)


def shipped_then(root: Path) -> Files:
    try:
        with zipfile.ZipFile(root / BASE if (root / BASE).exists() else FIRST_RELEASE) as archive:
            return {name: archive.read(name) for name in archive.namelist()}
    except zipfile.BadZipFile:
        raise refuse(BASE, "", "the file is damaged", "Restore it from git.") from None


def packed(files: Files) -> bytes:
    """Undated and uncompressed, so that two analysts who upgrade get the same bytes."""
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w") as archive:
        for name, content in sorted(files.items()):
            entry = zipfile.ZipInfo(name)
            entry.create_system = 3
            archive.writestr(entry, content)
    return out.getvalue()
