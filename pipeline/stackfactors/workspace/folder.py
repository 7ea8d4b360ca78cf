"""A folder with raw/, params.yaml and curated/."""

from collections.abc import Iterable, Mapping
from functools import cached_property
from pathlib import Path

import pandas as pd

from stackfactors.domain.csv_text import csv_bytes
from stackfactors.domain.errors import refuse
from stackfactors.domain.findings import Finding
from stackfactors.domain.params import FORMAT, Params
from stackfactors.domain.schema import CURATED, Table
from stackfactors.domain.tables import vocabulary
from stackfactors.domain.tables.findings import FINDINGS
from stackfactors.domain.vocabulary import Vocabulary
from stackfactors.readers.formats.yaml_file import Document, read_yaml
from stackfactors.readers.table_file import CuratedFolder, read_raw_table, read_table
from stackfactors.workspace.storage import write_files

VOCABULARY = "raw/vocabulary"


class Workspace:
    def __init__(self, root: Path = Path()) -> None:
        self.root = root

    @cached_property
    def params(self) -> Params:
        if not (self.root / "params.yaml").is_file():
            remedy = "Go to a workspace, or make one with `stackfactors init DIR`."
            raise refuse("params.yaml", "", "this folder is no workspace", remedy)
        return self._settings().parse(Params)

    def _settings(self) -> Document:
        """The format is checked first: a newer one may have keys that we do not know."""
        document = read_yaml(self.root / "params.yaml", "params.yaml")
        stated = document.data.get("format") if isinstance(document.data, dict) else None
        if stated == str(FORMAT):
            return document
        cause, remedy = "the format is missing or unknown", f"Write `format: {FORMAT}`."
        if isinstance(stated, str) and stated.isdecimal() and int(stated) > FORMAT:
            cause = f"the workspace has format {stated}, and this version reads format {FORMAT}"
            remedy = "Upgrade stackfactors."
        raise refuse("params.yaml", document.place("format"), cause, remedy)

    @cached_property
    def vocabulary_tables(self) -> dict[Table, pd.DataFrame]:
        return {t: self.read_raw(f"{VOCABULARY}/{t.name}.csv", t) for t in vocabulary.TABLES}

    @cached_property
    def vocabulary(self) -> Vocabulary:
        return Vocabulary({table.name: frame for table, frame in self.vocabulary_tables.items()})

    @property
    def curated(self) -> CuratedFolder:
        if (self.root / "params.yaml").is_file():
            self._settings()
        return CuratedFolder(self.root / CURATED)

    def read_raw(self, name: str, table: Table) -> pd.DataFrame:
        return read_raw_table(self.root / name, name, table)

    def read(self, table: Table) -> pd.DataFrame:
        return read_table(self.root / table.path, table)

    def write(
        self, frames: Mapping[Table, pd.DataFrame], files: Mapping[str, str | bytes] | None = None
    ) -> None:
        """Write tables, sorted by key, and other files by their path in the workspace."""
        contents: dict[str, str | bytes] = {
            table.path: csv_bytes(table.frame(frame).sort_values(list(table.key), kind="stable"))
            for table, frame in frames.items()
        }
        contents.update(files or {})
        write_files({self.root / name: content for name, content in contents.items()})


def findings_frame(findings: Iterable[Finding]) -> pd.DataFrame:
    return FINDINGS.frame(finding._asdict() for finding in sorted(set(findings)))


def shipped() -> Path:
    """The folder with the raw/ and params.yaml that came with the package."""
    package = Path(__file__).resolve().parents[1]
    in_wheel = package / "shipped"
    return in_wheel if in_wheel.is_dir() else package.parents[1]
