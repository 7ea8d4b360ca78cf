"""Particulate below any cut size, from the measured cuts of Table 4-2."""

from collections.abc import Iterable

import numpy as np
import pandas as pd

from stackfactors.domain.schema import Row, rows_of
from stackfactors.domain.tables.factors import SIZE_FACTORS
from stackfactors.domain.vocabulary import UNCONTROLLED
from stackfactors.methods.factors.pairs import PARTICULATE

STANDARD_CUTS_UM = (2.5, 10.0)


def measured_sizes(points: pd.DataFrame, records: list[Row], references: pd.DataFrame) -> list[Row]:
    """The accepted tests' cuts, each rated as the particulate test at the same place is."""
    accepted = {
        r["reference"]: r["rating"] for r in rows_of(references) if r["status"] == "accepted"
    }
    ratings = {
        (r["reference"], r["location"]): r["rating"]
        for r in records
        if r["pollutant"] == PARTICULATE
    }
    return [
        point
        | {
            "control": UNCONTROLLED if point["location"] == "inlet" else point["control"],
            "rating": ratings.get(
                (point["reference"], point["location"]), accepted[point["reference"]]
            ),
            "measured": True,
        }
        for point in rows_of(points)
        if point["reference"] in accepted
    ]


def with_cuts(measured: Iterable[Row], cuts_um: Iterable[float]) -> pd.DataFrame:
    """The measured cuts and those asked for. No curve is extended past its measured range."""
    tests: dict[tuple[str, str, str], list[Row]] = {}
    for row in measured:
        tests.setdefault((row["furnace"], row["control"], row["reference"]), []).append(row)
    rows = []
    for test in tests.values():
        known = sorted(test, key=lambda row: row["cut_um"])
        sizes = [row["cut_um"] for row in known]
        wanted = sorted({cut for cut in cuts_um if sizes[0] < cut < sizes[-1]} - set(sizes))
        rows += known + [_between(known, cut) for cut in wanted]
    return SIZE_FACTORS.frame(rows)


def _between(known: list[Row], cut: float) -> Row:
    sizes = [row["cut_um"] for row in known]
    return known[0] | {
        "cut_um": cut,
        "measured": False,
        "percent_below": spline(sizes, [row["percent_below"] for row in known], cut),
        "kg_per_Mg": spline(sizes, [row["kg_per_Mg"] for row in known], cut),
    }


def spline(sizes: list[float], masses: list[float], cut: float) -> float:
    """Section 3.4's curve: smooth in log mass against log size, with no downward slope."""
    from scipy.interpolate import PchipInterpolator  # slow to import, and seldom needed

    return float(np.exp(PchipInterpolator(np.log(sizes), np.log(masses))(np.log(cut))))
