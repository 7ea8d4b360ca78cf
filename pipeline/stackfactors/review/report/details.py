"""What a factor's own view needs, as JSON inside the page.

The page draws that view when it is opened. Made in advance, the plots alone would take
matplotlib about half a minute and several megabytes, and a reader opens only a few.
"""

from typing import Any

import pandas as pd

from stackfactors.domain.category import category_of
from stackfactors.domain.quantities.units import LB_PER_TON_PER_KG_PER_MG
from stackfactors.domain.schema import Frames
from stackfactors.domain.tables.common import FACTOR_KEY
from stackfactors.domain.tables.factors import OTHER_BASES
from stackfactors.review.display import STATUSES, publisher
from stackfactors.review.doubts import doubts, recorded

_RECORD = (
    *("record_id", "reference", "table", "facility", "location", "condition", "kg_per_Mg"),
    *("qualifier", "rating", "rule", "source", "printed", "unit", "correction", "judgement"),
)
_RUN = ("record_id", "run", "kg_per_Mg", "qualifier", "used", "reason", "source", "printed")
_WHOLE = ("factors", "published", "reconciliation", "findings", "efficiencies", "metal_bases")


def details(curated: Frames) -> dict[str, Any]:
    records = curated["records"]
    tests = curated["lineage"][[*FACTOR_KEY, "record_id", "used", "weight", "reason"]].merge(
        records[list(_RECORD)].assign(train=records["control"]), on="record_id"
    )
    # The cells of a test with runs are those of its runs, so they go into the page once.
    repeated = tests["record_id"].isin(curated["runs"]["record_id"])
    tests.loc[repeated, ["source", "printed"]] = ""
    frames = {name: curated[name].drop(columns="record_ids", errors="ignore") for name in _WHOLE}
    bases = frames["metal_bases"]
    frames |= {
        "metal_bases": bases[bases["basis"].isin(OTHER_BASES)],
        "tests": tests,
        "runs": curated["runs"][list(_RUN)],
        "doubts": doubts(curated, records),
        "recorded": recorded(curated),
    }
    return {
        "english": LB_PER_TON_PER_KG_PER_MG,
        "statuses": STATUSES,
        "activity": category_of(curated).activity,
        "of_epa": publisher(curated).is_epa,
        "tables": {
            name: {str(column): _column(frame[column]) for column in frame.columns}
            for name, frame in frames.items()
        },
    }


def _column(values: "pd.Series[Any]") -> list[Any] | dict[str, list[Any]]:
    """A list of values; or, where they repeat, each one once and a list of positions."""
    codes, distinct = pd.factorize(values)  # a missing value gets the position -1
    if 2 * len(distinct) < len(values):
        return {"values": distinct.tolist(), "codes": codes.tolist()}
    return [None if code < 0 else v for code, v in zip(codes, values.tolist(), strict=True)]
