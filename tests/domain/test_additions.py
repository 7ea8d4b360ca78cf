"""A column or table that the first format lacks must not stop an old curated/ from opening."""

from dataclasses import replace

import pandas as pd
import pytest

from stackfactors.domain.errors import InputError
from stackfactors.domain.tables.catalog import CURATED_TABLES
from stackfactors.domain.tables.findings import FINDINGS
from stackfactors.readers.table_file import CuratedFolder, read_table


@pytest.fixture
def stored(root):
    return root / "tests/workspace/format-1/curated"


def test_what_was_added_since_is_declared_optional(stored):
    for name, table in CURATED_TABLES.items():
        if not (path := stored / f"{name}.csv").is_file():
            assert table.optional, f"declare {name} with optional=True"
            continue
        header = set(pd.read_csv(path, nrows=0).columns)
        required = {column.name for column in table.columns if column.required}
        assert required <= header, f"declare these columns of {name} with required=False"


def test_an_added_column_is_empty(stored):
    tables = CuratedFolder(stored)
    assert set(tables["findings"]["record_id"]) == set(tables["lineage"]["code"]) == {""}


def test_only_an_optional_table_may_be_absent(tmp_path):
    empty = read_table(tmp_path / "absent.csv", replace(FINDINGS, optional=True))
    assert (list(empty.columns), len(empty)) == (FINDINGS.names, 0)
    with pytest.raises(InputError, match="no such table"):
        read_table(tmp_path / "absent.csv", FINDINGS)
