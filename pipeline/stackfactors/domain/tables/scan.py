"""What the scan of EPA's Tables 4-1 to 4-58 holds, and how our factors compare with it."""

from dataclasses import replace

from stackfactors.domain.schema import WORK, Column, Link, Table
from stackfactors.domain.tables import common as c

# The metric units of EPA's tables, against kg/Mg.
POWER_OF_TEN = {"kg/Mg": 0, "g/Mg": -3, "mg/Mg": -6, "µg/Mg": -9, "ng/Mg": -12}

TABLE = Column("table", "text", "The table of EPA's background document, like 4-1")
CORRECTION = c.note("correction", "How and why the scan was read otherwise than it stands")
JUDGEMENT = Column(
    "judgement",
    "text",
    "judgement: another reading is possible; published_mean: it rests only on EPA's mean",
    required=False,
    choices=("judgement", "published_mean"),
)
PAIR_ID = c.note("pair_id", "Shared by an inlet and the outlet that was tested with it")
_AS_READ = (
    Column("metric", "text", "The metric number as read, with its printed digits"),
    c.note("english", "Its English twin as read"),
    Column("unit", "text", "The table's metric unit"),
)

SCAN_TABLES = Table(
    "scan_tables",
    "a table of test records",
    ("table",),
    (TABLE, c.count("n_records", "The committed number of records that it must give")),
    folder=WORK,
)
SCAN_RECORDS = Table(
    "scan_records",
    "a value of Tables 4-1 and 4-3 to 4-55",
    ("record_id",),
    (
        c.RECORD_ID,
        c.REFERENCE,
        TABLE,
        c.POLLUTANT,
        c.FURNACE,
        c.CONTROL,
        c.LOCATION,
        c.CONDITION,
        c.KG_PER_MG,
        c.QUALIFIER,
        c.note("printed_rating", "The letter beside the reference, in upper case"),
        *_AS_READ,
        c.note("efficiency", "The printed efficiency in percent, on the outlet's row"),
        PAIR_ID,
        c.SOURCE,
        c.PRINTED,
        CORRECTION,
        JUDGEMENT,
    ),
    (*c.NAME_LINKS, Link("reference", "evidence", "reference")),
    folder=WORK,
)
PUBLISHED = Table(
    "published",
    "a published factor, of EPA's Tables 4-56 to 4-58 or of raw/published.csv",
    c.FACTOR_KEY,
    (
        c.POLLUTANT,
        c.FURNACE,
        c.CONTROL,
        c.KG_PER_MG,
        Column("rating", "text", "Its letter", required=False, choices=c.FACTOR_RATINGS),
        TABLE.optional,
        *_AS_READ,
        c.SOURCE,
        c.PRINTED,
        CORRECTION,
        JUDGEMENT,
    ),
    c.NAME_LINKS,
    min_rows=0,
)
SIZE_POINTS = Table(
    "size_points",
    "a measured cut of Table 4-2",
    ("reference", "location", "cut_um"),
    (
        c.REFERENCE,
        c.FURNACE,
        c.CONTROL,
        c.LOCATION,
        Column("cut_um", "number", "Aerodynamic diameter", minimum=0, unit="µm"),
        Column("percent_below", "number", "Mass below the cut", minimum=0, maximum=100, unit="%"),
        c.amount("kg_per_Mg", "Emitted below the cut; half the printed lb/ton"),
        c.SOURCE,
        c.PRINTED,
        CORRECTION,
    ),
)
RECONCILIATION = Table(
    "reconciliation",
    "a published factor beside the same factor recomputed",
    c.FACTOR_KEY,
    (
        c.POLLUTANT,
        c.FURNACE,
        c.CONTROL,
        c.amount("published_kg_per_Mg", "The published factor"),
        c.note("published_rating", "Its letter"),
        c.amount("recomputed_kg_per_Mg", "By method as-published, from the old records alone"),
        Column(
            "status",
            "text",
            "match is within one unit of the last printed digit, or the tolerance",
            choices=("match", "differs", "no_records", "unpublished"),
        ),
        c.note("explanation", "Why it is no match"),
        replace(JUDGEMENT, doc="The weakest mark among the readings on either side"),
        c.note("source", "Where the published factor is printed"),
    ),
    c.NAME_LINKS,
    min_rows=0,
)

TABLES = (PUBLISHED, SIZE_POINTS, RECONCILIATION)
