"""Which findings concern which test."""

import pandas as pd

from stackfactors.domain.reach import reached_records
from stackfactors.domain.schema import Frames, Row, rows_of
from stackfactors.domain.tables.doubts import published_of, records_of
from stackfactors.domain.tables.findings import SAME_FINDING


def doubts(tables: Frames, records: pd.DataFrame) -> pd.DataFrame:
    """A row for each finding about one of `records`."""
    return reached_records(tables["findings"], records, tables)


def recorded(tables: Frames, key: tuple[str, ...], record_ids: set[str]) -> list[Row]:
    """The entries of doubts.yaml about a factor, or about one of its tests."""
    rows = rows_of(tables["doubts"]) if "doubts" in tables else []
    return [r for r in rows if key in published_of(r) or record_ids.intersection(records_of(r))]


def each_once(findings: pd.DataFrame) -> pd.DataFrame:
    """One row for each finding, with the ids of all its records joined by ;."""
    if "record_id" not in findings:
        return findings
    same = findings.groupby(list(SAME_FINDING), sort=False)
    return same.agg(severity=("severity", "first"), record_id=("record_id", ";".join)).reset_index()
