"""Doubts for the reviewer."""

from dataclasses import replace

from stackfactors.domain.schema import Column, Table
from stackfactors.domain.tables.common import SOURCE, note

SAME_FINDING = ("check", "source", "message")

FINDINGS = Table(
    "findings",
    "a doubt for the reviewer, once for each record that it bears on",
    (*SAME_FINDING, "record_id"),
    (
        Column("check", "text", "The check that raised it"),
        Column(
            "severity",
            "text",
            "warning: a number in use may be wrong; note: worth knowing",
            choices=("warning", "note"),
        ),
        SOURCE,
        Column("message", "text", "What was seen"),
        note("record_id", "The test that it bears on, if there is one"),
    ),
    min_rows=0,
)


def findings_of(stage: str) -> Table:
    """One stage's findings, which the reconcile stage gathers."""
    return replace(FINDINGS.draft, name=f"findings_{stage}")


TABLES = (FINDINGS,)
