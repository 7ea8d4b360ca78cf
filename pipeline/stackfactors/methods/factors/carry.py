"""Published factors whose test records are lost, and new results beside the old factors."""

import statistics
from collections.abc import Collection

import pandas as pd

from stackfactors.domain.findings import Finding
from stackfactors.domain.quantities.units import LB_PER_TON_PER_KG_PER_MG
from stackfactors.domain.schema import Row, rows_of
from stackfactors.domain.tables.common import FACTOR_KEY, Key, key_of
from stackfactors.domain.tables.factors import FACTORS
from stackfactors.methods.factors.plausibility import far_from_factor


def carry_published(
    derived: pd.DataFrame,
    published: pd.DataFrame,
    records: pd.DataFrame,
    lost: Collection[Key] = (),
    since: int | None = None,
) -> tuple[pd.DataFrame, list[Finding]]:
    """Add EPA's factors for the pollutants that have no old record at all, and the `lost` ones.

    None is added if all of EPA's tests are from before the year `since`.
    """
    old_records = records[records["origin"] == "ap42"]
    with_records = set(old_records["pollutant"])
    too_old = since is not None and not (old_records["year"] >= since).any()
    factors = {key_of(row): row for row in rows_of(derived)}
    findings = []
    for old in rows_of(published):
        key = key_of(old)
        if too_old or (old["pollutant"] in with_records and key not in lost):
            continue
        if key not in factors:
            factors[key] = _carried(old, since)
            continue
        caution = (
            f"NEW TESTS ONLY. It replaces EPA's {old['kg_per_Mg']:.6g} kg/Mg (rated "
            f"{old['rating'] or 'nothing'}); the old tests are lost and are not in it."
        )
        factors[key]["caution"] = f"{caution} {factors[key]['caution']}".strip()
        message = f"{', '.join(key)}: {caution}"
        findings.append(Finding("carried_factor_replaced", "warning", old["source"], message))
    return FACTORS.frame(factors.values()), findings


def _carried(old: Row, since: int | None) -> Row:
    caution = "Carried as published: its test records are lost, so it cannot be checked."
    return {
        **{name: old[name] for name in (*FACTOR_KEY, "kg_per_Mg", "rating")},
        "lb_per_ton": old["kg_per_Mg"] * LB_PER_TON_PER_KG_PER_MG,
        "n_tests": 0,
        "n_facilities": 0,
        "origin": "carried",
        "rule": f"EPA's factor and letter, from Table {old['table']}",
        "caution": f"{caution} It may hold tests from before {since}." if since else caution,
    }


def far_results(
    records: pd.DataFrame, lineage: pd.DataFrame, published: pd.DataFrame, ratio: float
) -> list[Finding]:
    """Detected tests of accepted new reports that are far from the factor that the old ones give.

    The yardstick leaves new tests out, so that a wrong one cannot vouch for itself. Where there
    is no old factor, it is the median of three or more new tests.
    """
    by_id = {record["record_id"]: record for record in rows_of(records)}
    old: dict[Key, list[float]] = {}
    new: dict[Key, list[Row]] = {}
    for link in rows_of(lineage):
        record = by_id[link["record_id"]]
        if record["origin"] == "ap42" and link["used"]:
            old.setdefault(key_of(link), []).append(record["kg_per_Mg"])
        elif record["origin"] != "ap42" and record["rating"] and not record["qualifier"]:
            new.setdefault(key_of(link), []).append(record)
    existing = {key_of(row): row["kg_per_Mg"] for row in rows_of(published)}
    existing |= {key: statistics.fmean(values) for key, values in old.items()}
    findings = []
    for key, tests in new.items():
        if key not in existing and len(tests) < 3:
            continue
        factor = existing.get(key) or statistics.median(test["kg_per_Mg"] for test in tests)
        which = "the published factor" if existing.get(key) else "the median of the new tests"
        which = "the mean of EPA's tests" if key in old and existing[key] else which
        for test in tests:
            if doubt := far_from_factor(test["kg_per_Mg"], factor, ratio, which):
                message = f"{', '.join(key)}: {doubt}"
                found = Finding("far_from_factor", "warning", test["source"], message)
                findings += found.reaching([test["record_id"]])
    return findings
