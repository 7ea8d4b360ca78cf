"""Which findings concern which test."""

import pandas as pd

from stackfactors.domain.schema import Frames

COLUMNS = ["record_id", "check", "severity", "source", "message"]


def reached_records(findings: pd.DataFrame, records: pd.DataFrame, tables: Frames) -> pd.DataFrame:
    """A row for each finding about one of `records`. `tables` has the references and the runs.

    A finding that names no record is about those whose cell, run or report.yaml is its source.
    """
    new = records.loc[records["origin"] == "report", ["record_id", "reference"]]
    places = [records, new.merge(tables["references"], on="reference")]
    if len(new):
        places.append(tables["runs"][tables["runs"]["record_id"].isin(new["record_id"])])
    located = pd.concat([frame[["record_id", "source"]] for frame in places]).drop_duplicates()
    unnamed = findings[findings["record_id"] == ""].drop(columns="record_id")
    named = findings[findings["record_id"].isin(records["record_id"])]
    return pd.concat([named, located.merge(unnamed, on="source")], ignore_index=True)[COLUMNS]
