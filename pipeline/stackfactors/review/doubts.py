"""Which findings concern which test, and which recorded doubts which factor."""

import pandas as pd

from stackfactors.domain.reach import reached_records
from stackfactors.domain.schema import Frames, rows_of
from stackfactors.domain.tables.common import FACTOR_KEY, key_of
from stackfactors.domain.tables.doubts import DOUBTS, published_of, records_of
from stackfactors.domain.tables.findings import SAME_FINDING


def doubts(tables: Frames, records: pd.DataFrame) -> pd.DataFrame:
    """A row for each finding about one of `records`."""
    return reached_records(tables["findings"], records, tables)


def recorded(tables: Frames) -> pd.DataFrame:
    """The entries of doubts.yaml, once for each factor that they or their tests belong to."""
    entries = tables["doubts"] if "doubts" in tables else DOUBTS.frame()
    lineage = tables["lineage"]
    doubted = lineage["record_id"].isin({name for r in rows_of(entries) for name in records_of(r)})
    factor_of = {link["record_id"]: key_of(link) for link in rows_of(lineage[doubted])}
    rows = [
        (*key, doubt["id"])
        for doubt in rows_of(entries)
        for key in sorted({*published_of(doubt), *map(factor_of.__getitem__, records_of(doubt))})
    ]
    shown = entries[["id", "action", "inferred", "doubt", "evidence", "source"]]
    return pd.DataFrame(rows, columns=[*FACTOR_KEY, "id"]).merge(shown, on="id")


def each_once(findings: pd.DataFrame) -> pd.DataFrame:
    """One row for each finding, with the ids of all its records joined by ;."""
    if "record_id" not in findings:
        return findings
    same = findings.groupby(list(SAME_FINDING), sort=False)
    return same.agg(severity=("severity", "first"), record_id=("record_id", ";".join)).reset_index()
