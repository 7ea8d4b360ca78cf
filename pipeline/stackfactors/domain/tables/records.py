"""References, their evidence, and the runs and tests that they give."""

from dataclasses import replace

from stackfactors.domain.schema import WORK, Column, Link, Table
from stackfactors.domain.tables import common as c
from stackfactors.domain.tables import reports, scan
from stackfactors.domain.tables.compiled import COMPILED

REASONS = (
    "not_primary",
    "duplicate",
    "single_run",
    "control_unspecified",
    "insufficient_data",
    "units_not_convertible",
    "back_half_included",
    "biased",
    "test_problem",
    "not_detected",
)
ORIGIN = Column(
    "origin",
    "text",
    "ap42 is EPA's document, report a new report, and compiled a row of raw/tests.csv",
    choices=("ap42", "report", COMPILED),
)
FACILITY = c.note("facility", "The plant; tests of one plant carry the same text")
CITATION = Column("citation", "text", "The report's title")
YEAR = Column("year", "integer", "Of the test, or else of its report", required=False)
RATING = Column("rating", "text", "The test rating in force", False, c.TEST_RATINGS)
ASSIGNED = (
    Column(
        "assigned_rating", "text", "A reviewer's rating, which overrides", False, c.TEST_RATINGS
    ),
    c.note("assigned_reason", "The reviewer's reason"),
)
_FACTS = (
    Column("primary_source", "boolean", "The test report itself", required=False),
    Column("method", "text", "The sampling method", False, ("sound", "untested", "unacceptable")),
    Column("raw_data_sheets", "boolean", "Field and laboratory sheets are there", required=False),
    Column("process_data", "boolean", "Operation is documented", required=False),
    c.note("duplicate_of", "The reference that it repeats"),
    Column("back_half_included", "boolean", "The impinger catch is mixed in", required=False),
    Column("biased", "boolean", "Set up to favour a result", required=False),
    c.note("test_problem", "What went wrong"),
    Column("typical_operation", "boolean", "It ran within its typical range", required=False),
    # For a new report, its reader and its runs settle the rest.
    Column("control_specified", "boolean", "The devices are named", required=False),
    Column("enough_data", "boolean", "The results have some support", required=False),
    Column("units_convertible", "boolean", "It gives a mass per dry sludge", required=False),
    Column("single_run", "boolean", "Each result is of one run", required=False),
    Column("detected", "boolean", "Something was detected", required=False),
    Column("isokinetic_run_dropped", "boolean", "A run was out of range", required=False),
    Column("wide_spread", "boolean", "Results scatter with no cause given", required=False),
)
SECTION = c.note("section", "The section of EPA's document that reviews it")

EVIDENCE = Table(
    "evidence",
    "an old or new report, before it is rated",
    ("reference",),
    (c.REFERENCE, ORIGIN, FACILITY, CITATION, c.note("date", "Of the test"), *_FACTS, *ASSIGNED,
     SECTION, c.SOURCE, c.note("unit", "Which of the plant's units was tested")),
    folder=WORK,
    min_rows=0,
)  # fmt: skip
PART_RATINGS = Table(
    "part_ratings",
    "tests that EPA rated apart from the rest of their report",
    ("reference", "pollutants", "group", "location", "printed_rating"),
    (
        c.REFERENCE,
        c.note("pollutants", "Only these, joined by ;"),
        c.note("group", "Only this group of pollutants"),
        c.LOCATION.optional,
        Column("printed_rating", "text", "Only beside this letter", False, c.TEST_RATINGS),
        *(replace(column, required=True) for column in ASSIGNED),
        SECTION,
        c.SOURCE,
    ),
    (Link("reference", "evidence", "reference"),),
    folder=WORK,
    min_rows=0,
)
REFERENCES = Table(
    "references",
    "a test report",
    ("reference",),
    (
        c.REFERENCE,
        FACILITY,
        Column("status", "text", "The outcome of screening", choices=("accepted", "rejected")),
        Column("reason", "text", "Why it was rejected", required=False, choices=REASONS),
        replace(RATING, doc="The rating in force; for a new report, that of its lowest test"),
        c.note("rule", "The rule that decided"),
        Column("rule_rating", "text", "The rating from evidence alone", False, c.TEST_RATINGS),
        *ASSIGNED,
        ORIGIN,
        CITATION,
        c.SOURCE,
        YEAR,
    ),
    min_rows=0,
)
RUNS = Table(
    "runs",
    "a run of a new report",
    ("record_id", "run"),
    (
        c.RECORD_ID,
        reports.RUN,
        c.KG_PER_MG,
        c.QUALIFIER,
        Column("used", "boolean", "Whether it counts; false for every run of a screened test"),
        c.amount("counted_kg_per_Mg", "What a used run adds to its test's mean"),
        c.note("reason", "Why it was left out, or counts as part of its limit"),
        c.SOURCE,
        c.PRINTED,
        reports.STEPS,
        *reports.PROCESS_VALUES,
        reports.OCR,
    ),
    (Link("record_id", "records", "record_id"),),
    min_rows=0,
)
RECORDS = Table(
    "records",
    "a test: one pollutant, place and condition",
    ("record_id",),
    (
        c.RECORD_ID,
        c.REFERENCE,
        scan.TABLE.optional,
        c.POLLUTANT,
        c.FURNACE,
        replace(c.CONTROL, doc="The train of its row, for an inlet too"),
        c.LOCATION,
        c.CONDITION,
        c.KG_PER_MG,
        c.QUALIFIER,
        RATING,
        c.SOURCE,
        c.PRINTED,
        scan.CORRECTION,
        scan.JUDGEMENT,
        scan.PAIR_ID,
        ORIGIN,
        FACILITY,
        c.note("rule", "Why it has this rating"),
        c.note(
            "unit", "The unit of its scanned table or compiled row; a new report's is in `printed`"
        ),
        Column("screened", "text", "Why this test alone is left out", False, REASONS),
        YEAR,
        reports.OCR,
    ),
    (*c.NAME_LINKS, Link("reference", "references", "reference")),
    min_rows=0,
)

TABLES = (REFERENCES, RUNS, RECORDS)
