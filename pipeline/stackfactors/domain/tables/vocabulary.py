"""The lists of pollutants, devices and furnaces."""

from stackfactors.domain.schema import Column, Table
from stackfactors.domain.tables.common import amount, note

_NAME = Column("name", "text", "The name that every table uses")
_SYNONYMS = note("synonyms", "Other names accepted on input, joined by ;")

POLLUTANTS = Table(
    "pollutants",
    "a pollutant",
    ("name",),
    (
        _NAME,
        Column(
            "group",
            "text",
            "Its family; metal takes in the other elements caught with the metals",
            choices=("particulate", "gas", "metal", "organic", "dioxin", "other"),
        ),
        note("cas", "CAS registry number"),
        amount("molecular_weight", "Turns ppm into mass", "g/mol"),
        note("nei_code", "Pollutant code of the US National Emissions Inventory"),
        amount("tef", "WHO 2005 toxic equivalency factor of a congener", "1"),
        note("part_of", "The total that this homologue adds to"),
        _SYNONYMS,
    ),
)
DEVICES = Table(
    "devices",
    "a control device",
    ("name",),
    (
        _NAME,
        Column(
            "kind",
            "text",
            "How it works, which the averaging rules and the refits go by",
            choices=("cyclone", "wet scrubber", "precipitator", "filter", "afterburner", "other"),
        ),
        note("nei_code", "Control code of the US National Emissions Inventory"),
        note("nei_name", "That code's description"),
        _SYNONYMS,
    ),
)
FURNACES = Table(
    "furnaces",
    "a furnace type",
    ("name",),
    (_NAME, note("scc", "Source classification code"), _SYNONYMS),
)

TABLES = (POLLUTANTS, DEVICES, FURNACES)
