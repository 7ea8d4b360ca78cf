"""Metals per sludge, per particulate and per metal fed.

The three bases are those of section 4 of EPA's Locating and Estimating Air Toxics Emissions from
Sewage Sludge Incinerators. The tests are the ones that the factor uses.
"""

import statistics

import pandas as pd

from stackfactors.domain.category import SLUDGE, Category
from stackfactors.domain.findings import Finding
from stackfactors.domain.schema import Row, rows_of
from stackfactors.domain.tables.common import FACTOR_KEY, Key, key_of
from stackfactors.domain.tables.factors import METAL_BASES, own_basis
from stackfactors.methods.factors.pairs import particulate_of

_G_PER_KG = 1000
_MG_PER_KG_TO_KG_PER_TONNE = 1e-3


def metal_fed(runs: pd.DataFrame) -> dict[str, float]:
    """For each record, kg of the metal fed per Mg of dry sludge: the mean over its used runs."""
    known = runs[runs["used"].astype(bool) & (runs["sludge_content_mg_per_kg"] > 0)]
    content = known.groupby("record_id")["sludge_content_mg_per_kg"].mean()
    return {str(name): value * _MG_PER_KG_TO_KG_PER_TONNE for name, value in content.items()}


def metal_bases(
    records: list[Row],
    lineage: pd.DataFrame,
    fed: dict[str, float],
    metals: set[str],
    category: Category = SLUDGE,
) -> pd.DataFrame:
    by_id, dust = {record["record_id"]: record for record in records}, particulate_of(records)
    groups: dict[tuple[Key, str], list[tuple[str, float, float]]] = {}
    for link in rows_of(lineage[lineage["used"].astype(bool) & lineage["pollutant"].isin(metals)]):
        name = link["record_id"]
        if name not in by_id:  # a non-detect, which these bases leave out
            continue
        bases = [(own_basis(category), name, 1000.0)]  # kg of the basis for each Mg of activity
        if name in dust and dust[name]["kg_per_Mg"] > 0:
            both = f"{name}/{dust[name]['record_id']}"
            bases.append(("particulate", both, dust[name]["kg_per_Mg"]))
        if name in fed:
            bases.append(("metal fed", name, fed[name]))
        for basis, ids, kg in bases:
            test = (ids, _G_PER_KG * by_id[name]["kg_per_Mg"] / kg, link["weight"])
            groups.setdefault((key_of(link), basis), []).append(test)
    return METAL_BASES.frame(_row(key, basis, tests) for (key, basis), tests in groups.items())


def _row(key: Key, basis: str, tests: list[tuple[str, float, float]]) -> Row:
    ids, ratios, weights = zip(*sorted(tests), strict=True)
    return {
        **dict(zip(FACTOR_KEY, key, strict=True)),
        "basis": basis,
        "g_per_kg": statistics.fmean(ratios, weights),
        "n_tests": len(tests),
        "record_ids": ";".join(ids),
    }


def more_out_than_in(records: list[Row], fed: dict[str, float]) -> list[Finding]:
    return [
        Finding(
            "more_out_than_in",
            "warning",
            record["source"],
            f"{record['pollutant']}, reference {record['reference']}, {record['location']}: "
            f"{record['kg_per_Mg']:.3g} kg/Mg leaves, and the feed brings only "
            f"{fed[record['record_id']]:.3g} kg/Mg",
            record["record_id"],
        )
        for record in records
        if record["record_id"] in fed and record["kg_per_Mg"] > fed[record["record_id"]]
    ]
