"""A folder with raw/, params.yaml and curated/."""

from collections.abc import Iterable, Mapping
from functools import cached_property
from pathlib import Path

import pandas as pd

from stackfactors.domain.category import SLUDGE, Category
from stackfactors.domain.csv_text import csv_bytes
from stackfactors.domain.findings import Finding
from stackfactors.domain.params import Params
from stackfactors.domain.schema import CURATED, Table
from stackfactors.domain.tables import vocabulary
from stackfactors.domain.tables.findings import FINDINGS
from stackfactors.domain.tables.parts import GENERAL_COLUMNS, belongs
from stackfactors.domain.vocabulary import Vocabulary
from stackfactors.readers.table_file import CuratedFolder, read_raw_table, read_table
from stackfactors.workspace.layout import PARAMS, RAW
from stackfactors.workspace.receipts import locate
from stackfactors.workspace.settings import read_params, read_settings
from stackfactors.workspace.status import warn_if_stale
from stackfactors.workspace.storage import write_files

VOCABULARY = "raw/vocabulary"


class Workspace:
    def __init__(self, root: Path = Path(), aside: Path | None = None) -> None:
        """During a run, `aside` is the folder that will become curated/."""
        self.root, self._aside = root, aside

    def path(self, name: str) -> Path:
        return locate(self.root, self._aside or self.root / CURATED, name)

    @cached_property
    def params(self) -> Params:
        return read_params(self.root)

    @cached_property
    def category(self) -> Category:
        return self.params.category if (self.root / PARAMS).is_file() else SLUDGE

    @cached_property
    def parts(self) -> set[str]:
        """The names directly in raw/, without their suffixes."""
        return {path.stem.casefold() for path in (self.root / RAW).glob("*")}

    def has(self, table: Table) -> bool:
        """Whether raw/ has what the table comes from. If not, it is no file and has no rows."""
        return belongs(table, self.parts) or not self.parts  # a copy of curated/ has no raw/

    @cached_property
    def vocabulary_tables(self) -> dict[Table, pd.DataFrame]:
        return {t: self.read_raw(f"{VOCABULARY}/{t.name}.csv", t) for t in vocabulary.TABLES}

    @cached_property
    def vocabulary(self) -> Vocabulary:
        frames = {table.name: frame for table, frame in self.vocabulary_tables.items()}
        return Vocabulary(frames, self.category)

    @property
    def curated(self) -> CuratedFolder:
        """The tables, with a `StaleWarning` if they do not follow from the workspace."""
        tables = self.stored
        if not self._aside:
            warn_if_stale(self.root)
        return tables

    @property
    def stored(self) -> CuratedFolder:
        """The tables as they stand, for a caller that expects a report not to have been run."""
        if (self.root / PARAMS).is_file():
            read_settings(self.root)  # refuses a newer format
        return CuratedFolder(self.path(CURATED))

    def read_raw(self, name: str, table: Table) -> pd.DataFrame:
        return read_raw_table(self.root / name, name, table)

    def read(self, table: Table) -> pd.DataFrame:
        return read_table(self.path(table.path), table) if self.has(table) else table.frame()

    def write(
        self, frames: Mapping[Table, pd.DataFrame], files: Mapping[str, str | bytes] | None = None
    ) -> None:
        """Write tables, sorted by key, and other files by their path in the workspace."""
        contents: dict[str, str | bytes] = {
            table.path: csv_bytes(self._as_stored(table, frame))
            for table, frame in frames.items()
            if self.has(table)
        }
        contents.update(files or {})
        write_files({self.path(name): content for name, content in contents.items()})

    def _as_stored(self, table: Table, frame: pd.DataFrame) -> pd.DataFrame:
        ordered = table.frame(frame).sort_values(list(table.key), kind="stable")
        if GENERAL_COLUMNS.keys() & set(table.names) and not self.category.is_sludge:
            return ordered.rename(columns=GENERAL_COLUMNS)
        return ordered


def findings_frame(findings: Iterable[Finding]) -> pd.DataFrame:
    # A Finding's hash leaves out its record, so a set of one for each of many records is slow.
    distinct = {(*finding, finding.record_id): finding for finding in findings}
    return FINDINGS.frame(distinct[key]._asdict() for key in sorted(distinct))


def shipped() -> Path:
    """The folder with the raw/ and params.yaml that came with the package."""
    package = Path(__file__).resolve().parents[1]
    in_wheel = package / "shipped"
    return in_wheel if in_wheel.is_dir() else package.parents[1]
