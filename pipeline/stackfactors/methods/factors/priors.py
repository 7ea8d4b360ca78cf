"""Fitting the priors of params.yaml to a workspace's curated factors."""

from collections.abc import Iterator
from typing import NamedTuple, get_args

from stackfactors.domain.params import Group, Prior
from stackfactors.domain.schema import Frames, rows_of
from stackfactors.domain.tables.common import FACTOR_KEY
from stackfactors.methods.statistics.intervals import fit_prior


class Tested(NamedTuple):
    """The detected tests that count in one factor, in kg/Mg."""

    group: str
    by_plant: dict[str, list[float]]

    def means(self, without: str | None = None) -> list[float]:
        return [sum(v) / len(v) for plant, v in self.by_plant.items() if plant != without]


def tested_factors(curated: Frames) -> Iterator[Tested]:
    lineage, records = curated["lineage"], curated["records"]
    groups = {row["name"]: row["group"] for row in rows_of(curated["pollutants"])}
    detected = records.loc[records["qualifier"] == "", ["record_id", "facility", "kg_per_Mg"]]
    tests = lineage[lineage["used"].astype(bool)].merge(detected, on="record_id")
    factors: dict[tuple[str, ...], Tested] = {}
    for test in rows_of(tests):
        key = tuple(test[name] for name in FACTOR_KEY)
        factor = factors.setdefault(key, Tested(groups[test["pollutant"]], {}))
        factor.by_plant.setdefault(test["facility"], []).append(test["kg_per_Mg"])
    yield from factors.values()


def fit_priors(factors: list[Tested], without: str | None = None) -> dict[Group, Prior]:
    """By group of pollutants, for those with enough data. `without` leaves one plant out."""
    fitted = {
        group: fit_prior(factor.means(without) for factor in factors if factor.group == group)
        for group in get_args(Group)
    }
    return {group: prior for group, prior in fitted.items() if prior}
