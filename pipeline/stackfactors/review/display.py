"""How the published views word and order things."""

import math
from collections.abc import Mapping
from typing import NamedTuple

import pandas as pd

from stackfactors.domain.schema import Frames
from stackfactors.domain.vocabulary import UNCONTROLLED
from stackfactors.domain.wording import capital as capital

NOTICE = "A factor is an average of tests, not a permit limit. This is not an EPA publication."
CARRIED = "Carried from EPA's table: no test records stand behind it here."
GROUPS = {
    "particulate": "Particulate",
    "gas": "Gases",
    "metal": "Metals and other elements",
    "organic": "Organics",
    "dioxin": "Dioxins and furans",
    "other": "Other pollutants",
}
STATUSES = {  # of the reconciliation, the most doubtful first
    "differs": "differs",
    "no_records": "no test records",
    "unpublished": "not published",
    "match": "reproduced",
}
_AP42_FURNACES = ("multiple hearth", "fluidized bed", "electric infrared")


class Publisher(NamedTuple):
    """What to call the published factors: AP-42's, unless raw/published.csv gives any."""

    is_epa: bool
    title: str
    value: str
    name: str


def publisher(curated: Frames) -> Publisher:
    if (curated["published"]["table"] != "").all():
        return Publisher(True, "AP-42", "EPA's value", "EPA")
    return Publisher(False, "published factors", "the published value", "the publisher")


def short(value: float, digits: int = 3) -> str:
    """A number for reading: 52.5, 0.0016, 3.1E-10; "" if it is missing.

    `short` in templates/js/format.js gives the same text.
    """
    if math.isnan(value):
        return ""
    # The nudge rounds a half upwards, as a spreadsheet does.
    mantissa, exponent = f"{value * (1 + 1e-12):.{digits - 1}E}".split("E")
    if -3 <= int(exponent) < 6:
        return f"{float(f'{mantissa}E{exponent}'):,g}"
    return f"{float(mantissa):g}E{exponent}"


def furnace_order(furnace: str) -> tuple[int, str]:
    return ((*_AP42_FURNACES, furnace).index(furnace), furnace)


def control_order(control: str) -> tuple[bool, str]:
    return (control != UNCONTROLLED, control.casefold())


def in_reading_order(frame: pd.DataFrame, curated: Frames) -> pd.DataFrame:
    """Rows with a factor's key, with their pollutant's `group`, ordered as AP-42 has them."""
    groups = curated["pollutants"].set_index("name")["group"]
    grouped = frame.assign(group=frame["pollutant"].map(groups)).reset_index(drop=True)
    rank = list(GROUPS).index
    columns = (grouped[name].tolist() for name in ("group", "pollutant", "furnace", "control"))
    keys = [
        (rank(group), pollutant.casefold(), pollutant, furnace_order(furnace), control_order(train))
        for group, pollutant, furnace, train in zip(*columns, strict=True)
    ]
    return grouped.iloc[sorted(range(len(keys)), key=keys.__getitem__)].reset_index(drop=True)


def against_published(curated: Frames) -> pd.DataFrame:
    """The reconciliation, with the factor in force if it is derived, and its `ratio` to EPA's."""
    key = ["pollutant", "furnace", "control"]
    factors = curated["factors"]
    derived = factors.loc[factors["origin"] == "derived", [*key, "kg_per_Mg"]]
    rows = curated["reconciliation"].merge(derived, on=key, how="left")
    published = rows["published_kg_per_Mg"]
    rows["ratio"] = rows["kg_per_Mg"] / published.where(published > 0)
    return in_reading_order(rows, curated)


def method_of(settings: Mapping[str, str]) -> str:
    """So that an experiment's report or workbook is not taken for the agreed one."""
    method, weighting = settings.get("method", ""), settings.get("weighting", "")
    return f"Made by the method {method}, with each {weighting} weighing the same."
