"""What is wrong with records that were read correctly."""

from stackfactors.domain.schema import Column, Row, Table
from stackfactors.domain.tables import common as c

RECORDED = "recorded_doubt"  # the check of their findings

DOUBTS = Table(
    "doubts",
    "a recorded doubt about tests that were read correctly",
    ("id",),
    (
        Column("id", "text", "Its name in doubts.yaml"),
        Column(
            "action",
            "text",
            "What is done about it",
            choices=("exclude", "reassign", "non_detect", "caution", "carry"),
        ),
        Column("severity", "text", "A note never makes a caution", choices=("warning", "note")),
        Column("inferred", "boolean", "False if the source itself says so"),
        Column("doubt", "text", "What is wrong"),
        Column("evidence", "text", "Why we think so, with the arithmetic"),
        c.note("to_furnace", "The furnace that its records are reassigned to"),
        c.note("to_control", "The train that they are reassigned to"),
        Column("keep_efficiency", "boolean", "Its excluded records still give an efficiency"),
        c.note("record_ids", "Its records, joined by ;"),
        c.note("published", "Its published factors as pollutant|furnace|control, joined by ;"),
        c.SOURCE,
    ),
    min_rows=0,
    optional=True,
)

TABLES = (DOUBTS,)


def records_of(doubt: Row) -> list[str]:
    return list(filter(None, doubt["record_ids"].split(";")))


def published_of(doubt: Row) -> list[c.Key]:
    return [tuple(key.split("|")) for key in doubt["published"].split(";") if key]
