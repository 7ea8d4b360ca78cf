"""New test reports, as read and converted."""

from stackfactors.domain.schema import WORK, Column, Table
from stackfactors.domain.tables import common as c

RUN = Column("run", "text", "The run's name in its report")
STEPS = c.note("steps", "The conversion to kg per Mg of dry sludge")
OCR = Column("ocr", "boolean", "True if it rests on a number read from a scan", required=False)
PROCESS_VALUES = (
    c.amount("feed_dry_Mg_per_h", "The rate of dry sludge", "Mg/h"),
    c.amount("flow_dscm_per_min", "Dry standard gas flow where it was sampled", "m³/min"),
    c.amount("o2_percent", "Oxygen, dry", "%"),
    c.amount("co2_percent", "Carbon dioxide, dry", "%"),
    c.amount("moisture_percent", "Water in the gas", "%"),
    c.amount("isokinetic_percent", "Isokinetic rate", "%"),
    c.amount("hearth_temperature_F", "Temperature of the burning hearth", "°F"),
    c.amount("furnace_flow_acm_per_min", "Actual gas flow out of the furnace", "m³/min"),
    c.amount("ash_percent", "Ash in the dry sludge", "%"),
    c.amount("sludge_content_mg_per_kg", "This pollutant in the dry sludge", "mg/kg"),
    c.amount("mg_per_dscm_at_7_o2", "The result as a concentration, dry at 7 % O2", "mg/m³"),
    c.amount("ppm_at_7_o2", "The same by volume, where there is a molecular weight", "ppm"),
)

REPORT_RUNS = Table(
    "report_runs",
    "a run of a new report",
    ("reference", "pollutant", "location", "condition", "run"),
    (
        c.REFERENCE,
        c.POLLUTANT,
        c.FURNACE,
        c.CONTROL,
        c.LOCATION,
        c.CONDITION,
        RUN,
        c.KG_PER_MG,
        c.QUALIFIER,
        *PROCESS_VALUES,
        c.SOURCE,
        c.PRINTED,
        STEPS,
        OCR,
    ),
    c.NAME_LINKS,
    folder=WORK,
    min_rows=0,
)
