"""Published tables for annual estimates: the NPI manual, and AP-42 Section 2.1 on refuse."""

from stackfactors.domain.schema import Column, Table
from stackfactors.domain.tables import common as c

SAME_AS_UNCONTROLLED = "same as uncontrolled"
NO_DATA = "no data"
NEGLIGIBLE = "negligible"
ANY_DEVICE = "any"

_METHOD = Column(
    "method",
    "text",
    "The method of `stackfactors estimate` that it belongs to",
    choices=("sludge", "npi", "refuse"),
)
_PLACE = Column("place", "text", "The table or section of the document")
_POLLUTANT = Column("pollutant", "text", "A name from pollutants.csv or inventory_names.csv")
_PRINTED = c.PRINTED.optional
_READING = c.note("reading", "How and why it was read otherwise than it stands (model-labelled)")
_DOUBT = c.note("doubt", "Its findings; an estimate that uses it warns with these")
UP_TO = Column(
    "up_to_percent",
    "number",
    "The top of a range whose bottom is percent",
    required=False,
    minimum=0,
    maximum=100,
    unit="%",
)

INVENTORY_FACTORS = Table(
    "inventory_factors",
    "a published factor of the NPI manual or of AP-42 Section 2.1",
    ("method", "combustor", "pollutant", "control"),
    (
        _METHOD,
        Column("combustor", "text", "The refuse combustor, or the waste of the NPI manual"),
        _POLLUTANT,
        c.CONTROL,
        c.amount("kg_per_Mg", "Per Mg of dry waste (npi) or of refuse as fired (refuse)"),
        c.amount("lb_per_ton", "Its English twin as printed, which may disagree", "lb/ton"),
        Column(
            "notation",
            "text",
            "What is printed in place of a number",
            required=False,
            choices=(SAME_AS_UNCONTROLLED, NO_DATA, NEGLIGIBLE),
        ),
        Column("rating", "text", "A (excellent) to E (poor)", False, c.FACTOR_RATINGS),
        _PLACE,
        _PRINTED,
        _READING,
        c.note("note", "What the document's footnotes add"),
        _DOUBT,
        c.SOURCE,
        c.amount(
            "supported_kg_per_Mg",
            "Where kg_per_Mg is a power of ten off, the value that its twin or its source gives",
            "kg/Mg",
        ),
    ),
)
INVENTORY_EFFICIENCIES = Table(
    "inventory_efficiencies",
    "a device's typical efficiency for a pollutant",
    ("method", "pollutant", "device"),
    (
        _METHOD,
        _POLLUTANT,
        Column("device", "text", f"A device, or {ANY_DEVICE}"),
        Column("percent", "number", "The share removed", minimum=0, maximum=100, unit="%"),
        _PLACE,
        _PRINTED,
        c.SOURCE,
        UP_TO,
    ),
)
INVENTORY_CONSTANTS = Table(
    "inventory_constants",
    "a threshold, share or conversion constant",
    ("name", "subject"),
    (
        _METHOD,
        Column("name", "text", "What it is"),
        c.note("subject", "The category, pollutant or combustor that it is for"),
        Column("value", "number", "In the unit beside it", minimum=0),
        Column("unit", "text", "The unit of the value"),
        _PLACE,
        _PRINTED,
        _READING,
        _DOUBT,
        c.SOURCE,
    ),
)
INVENTORY_NAMES = Table(
    "inventory_names",
    "a name that estimates need beyond the vocabulary, or a substance's NPI category",
    ("kind", "name"),
    (
        Column("kind", "text", "Its list", choices=("substance", "device", "combustor", "waste")),
        Column("name", "text", "The name that the inventory tables use"),
        Column("category", "text", "NPI category in 1999", False, ("1", "2a", "2b")),
        c.amount("molecular_weight", "Turns ppm into mass", "g/mol"),
        c.note("synonyms", "Other names accepted on input, joined by ;"),
        c.SOURCE,
    ),
)

TABLES = (INVENTORY_FACTORS, INVENTORY_EFFICIENCIES, INVENTORY_CONSTANTS, INVENTORY_NAMES)
