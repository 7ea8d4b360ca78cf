"""Control efficiencies, from matched pairs only: two factors may come from different plants."""

import statistics

import pandas as pd

from stackfactors.domain.schema import Row
from stackfactors.domain.tables.common import FACTOR_KEY, Key, key_of
from stackfactors.domain.tables.factors import EFFICIENCIES
from stackfactors.methods.factors.pairs import inlet_outlet_pairs


def control_efficiencies(records: list[Row]) -> pd.DataFrame:
    groups: dict[Key, dict[str, float]] = {}
    for inlet, outlet in inlet_outlet_pairs(records):
        if inlet["kg_per_Mg"] > 0:  # nothing in has no efficiency
            pair = f"{inlet['record_id']}>{outlet['record_id']}"
            percent = 100 * (1 - outlet["kg_per_Mg"] / inlet["kg_per_Mg"])
            groups.setdefault(key_of(outlet), {})[pair] = percent
    return EFFICIENCIES.frame(
        {
            **dict(zip(FACTOR_KEY, key, strict=True)),
            "efficiency_percent": statistics.fmean(pairs.values()),
            "min_percent": min(pairs.values()),
            "max_percent": max(pairs.values()),
            "n_pairs": len(pairs),
            "record_ids": ";".join(sorted(pairs)),
        }
        for key, pairs in groups.items()
    )
