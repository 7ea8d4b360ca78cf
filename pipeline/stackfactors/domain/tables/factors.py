"""Factors, their lineage, and the other quantities derived from the tests."""

from stackfactors.domain.category import Category
from stackfactors.domain.lineage import Code
from stackfactors.domain.schema import Column, Link, Table
from stackfactors.domain.tables import common as c


def own_basis(category: Category) -> str:
    """The `basis` in metal_bases.csv on which the factors themselves stand."""
    return "sludge" if category.is_sludge else "activity"


OTHER_BASES = ("particulate", "metal fed")
_KEY = (c.POLLUTANT, c.FURNACE, c.CONTROL)
INTERVALS = ("ci_low_kg_per_Mg", "ci_high_kg_per_Mg", "plant_low_kg_per_Mg", "plant_high_kg_per_Mg")
DOUBT_COLUMNS = ("caution", "notes", "without_doubted_kg_per_Mg")
_RECORD_LINK = Link("record_id", "records", "record_id")

FACTORS = Table(
    "factors",
    "a factor",
    c.FACTOR_KEY,
    (
        *_KEY,
        c.amount("kg_per_Mg", "The factor, per Mg of dry sludge"),
        c.amount("lb_per_ton", "The same, per short ton", "lb/ton"),
        Column("rating", "text", "A (excellent) to E (poor)", False, c.FACTOR_RATINGS),
        c.count("n_tests", "Tests used; 0 for a carried factor"),
        c.count("n_facilities", "Plants behind those tests"),
        Column(
            "origin",
            "text",
            "derived from records, or carried from EPA's table because its records are lost",
            choices=("derived", "carried"),
        ),
        c.amount("median_kg_per_Mg", "Median of the tests"),
        c.amount("min_kg_per_Mg", "Lowest test"),
        c.amount("max_kg_per_Mg", "Highest test"),
        c.amount("sd_kg_per_Mg", "Sample standard deviation of the tests"),
        c.amount("ci_low_kg_per_Mg", "95 % interval for the mean of all plants, low end"),
        c.amount("ci_high_kg_per_Mg", "Its high end"),
        c.amount("upl_kg_per_Mg", "99 % upper prediction limit for a mean of future tests"),
        c.note("most_influential", "The record whose removal moves the factor most"),
        c.amount("without_influential_kg_per_Mg", "The factor without it"),
        c.amount("half_limit_kg_per_Mg", "With non-detect tests at half their limit"),
        c.amount("censored_mle_kg_per_Mg", "With them by censored lognormal maximum likelihood"),
        c.note("rule", "The method, and why it has this rating"),
        c.note("caution", "What to know before using it"),
        c.amount("plant_low_kg_per_Mg", "95 % range for a plant that was not tested, low end"),
        c.amount("plant_high_kg_per_Mg", "Its high end"),
        c.note("notes", "Doubts that are too slight for a caution"),
        c.amount("without_doubted_kg_per_Mg", "The factor without the tests that are in doubt"),
    ),
    c.NAME_LINKS,
    min_rows=0,
)
LINEAGE = Table(
    "lineage",
    "a record's part in a factor; every record appears once",
    (*c.FACTOR_KEY, "record_id"),
    (
        *_KEY,
        c.RECORD_ID,
        Column("used", "boolean", "Whether it counts"),
        Column("weight", "number", "Σ weight × the record's kg_per_Mg is the factor", minimum=0),
        c.note("reason", "The rule that left it out, moved it or changed its weight"),
        c.note("code", f"The same for programs, joined by ;. The codes are {', '.join(Code)}"),
    ),
    (*c.NAME_LINKS, _RECORD_LINK),
    min_rows=0,
)
SIZE_FACTORS = Table(
    "size_factors",
    "particulate below one cut size, in one test",
    ("furnace", "control", "reference", "cut_um"),
    (
        c.FURNACE,
        c.CONTROL,
        c.REFERENCE,
        Column("cut_um", "number", "Aerodynamic diameter", minimum=0, unit="µm"),
        c.amount("percent_below", "Mass below the cut", "%"),
        c.amount("kg_per_Mg", "Emitted below the cut, per Mg of dry sludge"),
        Column("measured", "boolean", "False if it comes from the spline"),
        c.note("rating", "The test's rating"),
        c.SOURCE,
    ),
    min_rows=0,
)
METAL_BASES = Table(
    "metal_bases",
    "a metal's factor on one basis",
    (*c.FACTOR_KEY, "basis"),
    (
        *_KEY,
        Column("basis", "text", "What it is per", choices=("sludge", *OTHER_BASES)),
        c.amount("g_per_kg", "Grams emitted per kg of the basis", "g/kg"),
        c.count("n_tests", "Tests averaged"),
        Column("record_ids", "text", "Each record, or metal/particulate pair, joined by ;"),
    ),
    c.NAME_LINKS,
    min_rows=0,
)
EFFICIENCIES = Table(
    "efficiencies",
    "a train's efficiency, from matched inlet and outlet tests",
    c.FACTOR_KEY,
    (
        *_KEY,
        Column("efficiency_percent", "number", "Mean over pairs; negative if more left", unit="%"),
        Column("min_percent", "number", "Lowest pair", unit="%"),
        Column("max_percent", "number", "Highest pair", unit="%"),
        c.count("n_pairs", "Pairs averaged"),
        Column("record_ids", "text", "Each pair as inlet>outlet, joined by ;"),
    ),
    c.NAME_LINKS,
    min_rows=0,
)
PARAMETERS = Table(
    "parameters",
    "a setting of params.yaml that was in force",
    ("key",),
    (Column("key", "text", "Like rating.min_runs"), c.note("value", "Lists are joined by ;")),
)

TABLES = (FACTORS, LINEAGE, SIZE_FACTORS, METAL_BASES, EFFICIENCIES, PARAMETERS)
