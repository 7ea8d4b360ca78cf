"""stackfactors.load, which has no command."""

from pathlib import Path
from typing import TYPE_CHECKING

from stackfactors.domain import notebook

if TYPE_CHECKING:
    import pandas as pd


class Tables(dict[str, "pd.DataFrame"]):
    """Data frames by name. A notebook shows what is there, in place of every row."""

    def _repr_html_(self) -> str:
        import pandas as pd

        from stackfactors.domain.tables.catalog import CURATED_TABLES

        rows = [
            (name, len(frame), CURATED_TABLES[name].doc if name in CURATED_TABLES else "")
            for name, frame in self.items()
        ]
        return notebook.table(pd.DataFrame(rows, columns=["table", "rows", "a row is"]))


def load(folder: str | Path = ".") -> Tables:
    """The curated tables of a workspace, or of a curated folder, as typed data frames."""
    from stackfactors.domain.category import category_of
    from stackfactors.domain.tables.parts import GENERAL_COLUMNS
    from stackfactors.readers.table_file import CuratedFolder
    from stackfactors.workspace.status import warn_if_stale

    path = Path(folder)
    tables = CuratedFolder(path / "curated" if (path / "curated").is_dir() else path)
    warn_if_stale(path)
    # Asking for the factors refuses a wrong folder.
    loaded = Tables({"factors": tables["factors"], **tables})
    if not category_of(loaded).is_sludge:  # as the files have them
        loaded.update({n: frame.rename(columns=GENERAL_COLUMNS) for n, frame in loaded.items()})
    return loaded
