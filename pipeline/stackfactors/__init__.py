"""Air emission factors derived from stack tests, with full lineage."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING

from stackfactors.moved import OldPaths

sys.meta_path.insert(0, OldPaths())

if TYPE_CHECKING:
    import pandas as pd


def load(folder: str | Path = ".") -> "dict[str, pd.DataFrame]":
    """The curated tables of a workspace, or of a curated folder, as typed data frames."""
    from stackfactors.readers.table_file import CuratedFolder

    path = Path(folder)
    tables = CuratedFolder(path / "curated" if (path / "curated").is_dir() else path)
    return {"factors": tables["factors"], **tables}  # asking for factors refuses a wrong folder
