"""Test averages that someone has already compiled, as read from raw/tests.csv."""

from stackfactors.domain.schema import WORK, Column, Link, Table
from stackfactors.domain.tables import common as c

COMPILED = "compiled"  # the `origin` of their records and references

COMPILED_TESTS = Table(
    "compiled_tests",
    "a row of raw/tests.csv",
    ("record_id",),
    (
        c.RECORD_ID,
        c.REFERENCE,
        c.note("facility", "The plant"),
        c.POLLUTANT,
        c.FURNACE,
        c.CONTROL,
        c.LOCATION,
        c.KG_PER_MG,
        c.QUALIFIER,
        c.note("printed_rating", "Its letter, if it has one"),
        c.note("date", "Of the test"),
        c.note("metric", "The number as read, with its printed digits"),
        Column("unit", "text", "As printed"),
        c.SOURCE,
        c.PRINTED,
    ),
    (*c.NAME_LINKS, Link("reference", "evidence", "reference")),
    folder=WORK,
    min_rows=0,
    optional=True,
)
