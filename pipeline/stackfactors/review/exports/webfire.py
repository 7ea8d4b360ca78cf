"""The factors under the column names of EPA's WebFIRE export. An unknown code stays blank."""

import math
import re

import pandas as pd

from stackfactors.domain.category import Category, category_of
from stackfactors.domain.schema import CURATED, Frames, Row, rows_of
from stackfactors.domain.vocabulary import UNCONTROLLED
from stackfactors.review.display import CARRIED, capital

PATH = f"{CURATED}/webfire.csv"
_SLOTS = range(1, 6)
COLUMNS = (
    *("FACTORID", "SCC", "LEVEL1", "LEVEL2", "LEVEL3", "LEVEL4", "MAP_TO"),
    *("POLLUTANT", "NEI_POLLUTANT_CODE", "CAS"),
    *("FACTOR", "UNIT", "MEASURE", "MATERIAL", "ACTION", "FORMULA"),
    *(f"{name}_{slot}" for slot in _SLOTS for name in ("CONTROL", "CONTROLCODE")),
    *("REF_DESC", "NOTES", "QUALITY", "TEST_REPORT_RATING", "CREATED", "REVOKED"),
    *("DUPCOUNT", "DUPREASON", "DATE_CSV_UPDATED"),
    *("CONDITION", "VARIABLE_DEFINITION", "APPLICABILITY", "DERIVATION"),
)
_SAME_IN_EVERY_ROW = {
    "UNIT": "Lb",
    "MEASURE": "Tons",
    "FORMULA": "FACTOR",  # of these two columns, the one that is not used names the other
}


def webfire(curated: Frames) -> pd.DataFrame:
    pollutants, furnaces, devices = (
        {row["name"]: row for row in rows_of(curated[name])}
        for name in ("pollutants", "furnaces", "devices")
    )
    category = category_of(curated)
    shared = dict.fromkeys(COLUMNS, "") | _SAME_IN_EVERY_ROW | _activity(category)
    rows = [
        shared
        | _names(pollutants[factor["pollutant"]], furnaces[factor["furnace"]])
        | _controls(factor["control"], devices)
        | _values(factor, category)
        for factor in rows_of(curated["factors"])
    ]
    return pd.DataFrame(rows, columns=list(COLUMNS))


def _activity(category: Category) -> dict[str, str]:
    """WebFIRE parts "glass produced" into a material and an action."""
    words = "dry sludge fed" if category.is_sludge else category.activity
    parted = re.fullmatch(r"(?i)(.+) (fed|made|burnt|\w+[^e]ed)", words)
    material, action = parted.groups() if parted else (words, "")
    after = "US EPA AP-42 section 2.2" if category.is_sludge else "the procedure of US EPA AP-42"
    return {
        "MATERIAL": " ".join(map(capital, material.split())),
        "ACTION": capital(action),
        "REF_DESC": f"stackfactors, after {after}. Not an EPA publication.",
    }


def _names(pollutant: Row, furnace: Row) -> dict[str, str]:
    return {
        "SCC": furnace["scc"],
        "POLLUTANT": capital(pollutant["name"]),
        "NEI_POLLUTANT_CODE": pollutant["nei_code"],
        "CAS": pollutant["cas"],
    }


def _controls(control: str, devices: dict[str, Row]) -> dict[str, str]:
    if control == UNCONTROLLED:
        return {"CONTROL_1": "UNCONTROLLED", "CONTROLCODE_1": "0"}
    cells = {}
    for slot, name in zip(_SLOTS, control.split("/"), strict=False):
        cells[f"CONTROL_{slot}"] = devices[name]["nei_name"] or name.upper()
        cells[f"CONTROLCODE_{slot}"] = devices[name]["nei_code"]
    return cells


def _values(factor: Row, category: Category) -> dict[str, str]:
    basis = f"Tests: {factor['n_tests']}. Plants: {factor['n_facilities']}."
    return {
        "FACTOR": _scientific(factor["lb_per_ton"]),
        "QUALITY": factor["rating"] or "U",
        "NOTES": factor["caution"],
        # In words too: a furnace may have no SCC, and a train more devices than there are slots.
        "APPLICABILITY": f"{capital(category.process)}: {factor['furnace']}. "
        f"Control: {factor['control']}.",
        "DERIVATION": CARRIED if factor["origin"] == "carried" else basis,
    }


def _scientific(value: float) -> str:
    """As WebFIRE writes it, 3.90E+01, with up to six digits where the factor has them."""
    return "" if math.isnan(value) else re.sub(r"0{1,3}E", "E", f"{value:.5E}")
