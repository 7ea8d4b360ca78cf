"""Records to factors, with the lineage of every record."""

import statistics
from dataclasses import dataclass

import pandas as pd

from stackfactors.domain.findings import Finding
from stackfactors.domain.params import Params, Prior
from stackfactors.domain.quantities.units import LB_PER_TON_PER_KG_PER_MG
from stackfactors.domain.schema import Row
from stackfactors.domain.tables.common import FACTOR_KEY, Key
from stackfactors.domain.tables.factors import FACTORS, LINEAGE
from stackfactors.domain.vocabulary import Vocabulary
from stackfactors.methods.factors.factor_rating import rate_factor
from stackfactors.methods.factors.selection import Entry, Rules, sample_of
from stackfactors.methods.statistics.intervals import intervals
from stackfactors.methods.statistics.uncertainty import Sample, upper_prediction_limit


@dataclass(frozen=True)
class Derivation:
    factors: pd.DataFrame
    lineage: pd.DataFrame
    findings: list[Finding]


def derive_factors(
    records: pd.DataFrame, references: pd.DataFrame, params: Params, vocabulary: Vocabulary
) -> Derivation:
    rules = Rules(references, params, vocabulary)
    families = {name: row["group"] for name, row in vocabulary.pollutants.rows.items()}
    factors, lineage, findings = [], [], []
    for key, group in rules.groups(records).items():
        entries = rules.select(key, group)
        lineage += _lineage(key, entries, params)
        findings += [_outlier_finding(key, entry) for entry in entries if entry.outlier]
        if used := [entry for entry in entries if entry.used]:
            alternatives = _non_detect_alternatives(key, group, rules)
            prior = params.uncertainty.prior(families.get(key[0], ""))
            factors.append(_factor(key, used, params, prior) | alternatives)
    return Derivation(FACTORS.frame(factors), LINEAGE.frame(lineage), findings)


def _lineage(key: Key, entries: list[Entry], params: Params) -> list[Row]:
    used = [entry for entry in entries if entry.used]
    weights = iter(sample_of(used, params).weights if used else ())
    return [
        {
            **dict(zip(FACTOR_KEY, key, strict=True)),
            "record_id": entry.record["record_id"],
            "used": entry.used,
            "weight": next(weights) * entry.share if entry.used else 0.0,
            "reason": "; ".join(entry.reasons.values()),
            "code": ";".join(entry.reasons),
        }
        for entry in entries
    ]


def _factor(key: Key, used: list[Entry], params: Params, prior: Prior) -> Row:
    sample = sample_of(used, params)
    rating, rule = rate_factor([entry.record["rating"] for entry in used], sample.n_plants, params)
    return {
        **dict(zip(FACTOR_KEY, key, strict=True)),
        "kg_per_Mg": sample.mean,
        "lb_per_ton": sample.mean * LB_PER_TON_PER_KG_PER_MG,
        "rating": rating,
        "n_tests": len(used),
        "n_facilities": sample.n_plants,
        "origin": "derived",
        "rule": rule,
        "caution": _caution(used),
        **_spread(used, sample, params, prior),
    }


def _caution(used: list[Entry]) -> str:
    if all(entry.record["qualifier"] for entry in used):
        return "No test detected it: the factor rests on detection limits alone."
    if not any(entry.value for entry in used):
        return "Every test is printed as zero, which may mean too small to print or to detect."
    if all(entry.record["judgement"] for entry in used):
        return "Every test behind it is a judged reading of a damaged scan."
    return ""


def _spread(used: list[Entry], sample: Sample, params: Params, prior: Prior) -> Row:
    """Each statistic appears once there are enough tests for it."""
    values, settings = sample.values, params.uncertainty
    row: Row = {}
    if len(values) >= 2:
        row["median_kg_per_Mg"] = statistics.median(values)
        row["min_kg_per_Mg"], row["max_kg_per_Mg"] = min(values), max(values)
        row["sd_kg_per_Mg"] = statistics.stdev(values)
    if len(values) >= 3:
        row["upl_kg_per_Mg"] = upper_prediction_limit(values, settings.future_tests)
        position, row["without_influential_kg_per_Mg"] = sample.most_influential()
        row["most_influential"] = used[position].record["record_id"]
    if spans := intervals(sample.plant_means, sample.mean, prior):
        row["ci_low_kg_per_Mg"], row["ci_high_kg_per_Mg"] = spans.mean
        row["plant_low_kg_per_Mg"], row["plant_high_kg_per_Mg"] = spans.plant
    return row


def _non_detect_alternatives(key: Key, group: list[Row], rules: Rules) -> Row:
    row: Row = {}
    if any(record["qualifier"] == "<" for record in group):
        for treatment in ("half_limit", "censored_mle"):
            entries = rules.select(key, group, treatment)
            if any(entry.used and entry.record["qualifier"] for entry in entries):
                row[f"{treatment}_kg_per_Mg"] = rules.value(entries)
    return row


def _outlier_finding(key: Key, entry: Entry) -> Finding:
    message = (
        f"{', '.join(key)}: {entry.value:.3g} kg/Mg from reference {entry.record['reference']} "
        f"is an {entry.outlier}; it is {'kept' if entry.used else 'dropped'}"
    )
    source, name = entry.record["source"], entry.record["record_id"]
    return Finding("outlier", "warning" if entry.used else "note", source, message, name)
