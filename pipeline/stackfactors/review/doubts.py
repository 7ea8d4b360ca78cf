"""Which findings concern which test."""

import pandas as pd

from stackfactors.domain.schema import Frames
from stackfactors.domain.tables.findings import SAME_FINDING

COLUMNS = ["record_id", "check", "severity", "source", "message"]


def doubts(tables: Frames, records: pd.DataFrame) -> pd.DataFrame:
    """A row for each finding about one of `records`.

    A finding that names no record is about those whose cell, run or report.yaml is its source.
    """
    findings = tables["findings"]
    new = records.loc[records["origin"] == "report", ["record_id", "reference"]]
    places = [records, new.merge(tables["references"], on="reference")]
    if len(new):
        places.append(tables["runs"][tables["runs"]["record_id"].isin(new["record_id"])])
    located = pd.concat([frame[["record_id", "source"]] for frame in places]).drop_duplicates()
    unnamed = findings[findings["record_id"] == ""].drop(columns="record_id")
    named = findings[findings["record_id"].isin(records["record_id"])]
    return pd.concat([named, located.merge(unnamed, on="source")], ignore_index=True)[COLUMNS]


def each_once(findings: pd.DataFrame) -> pd.DataFrame:
    """One row for each finding, with the ids of all its records joined by ;."""
    if "record_id" not in findings:
        return findings
    same = findings.groupby(list(SAME_FINDING), sort=False)
    return same.agg(severity=("severity", "first"), record_id=("record_id", ";".join)).reset_index()
