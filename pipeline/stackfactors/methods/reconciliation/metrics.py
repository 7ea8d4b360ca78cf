"""Counts for `dvc metrics diff`. Only integers: DVC prints a small number as 0.0."""

import pandas as pd

from stackfactors.domain.schema import Frames, Table
from stackfactors.domain.tables.factors import FACTORS
from stackfactors.domain.tables.findings import FINDINGS, SAME_FINDING
from stackfactors.domain.tables.records import RECORDS, REFERENCES
from stackfactors.domain.tables.regressions import REGRESSIONS
from stackfactors.domain.tables.scan import RECONCILIATION


def count_metrics(frames: Frames) -> dict[str, dict[str, int]]:
    """Every count is there even when it is zero, so that a diff shows it rise."""

    def counts(table: Table, column: str, prefix: str = "") -> dict[str, int]:
        return _counts(frames[table.name], table, column, prefix)

    matches = frames[RECONCILIATION.name].query("status == 'match'")
    findings = frames[FINDINGS.name].drop_duplicates(list(SAME_FINDING))
    return {
        "references": counts(REFERENCES, "status"),
        "records": {"total": len(frames[RECORDS.name]), **counts(RECORDS, "origin", "from_")},
        "factors": counts(FACTORS, "origin") | counts(FACTORS, "rating", "rated_"),
        "reconciliation": counts(RECONCILIATION, "status")
        | _counts(matches, RECONCILIATION, "judgement", "match_with_"),
        "regressions": counts(REGRESSIONS, "status"),
        "findings": _counts(findings, FINDINGS, "severity", ""),
    }


def _counts(frame: pd.DataFrame, table: Table, column: str, prefix: str) -> dict[str, int]:
    choices = next(each.choices for each in table.columns if each.name == column)
    return {f"{prefix}{choice}": int((frame[column] == choice).sum()) for choice in choices}
