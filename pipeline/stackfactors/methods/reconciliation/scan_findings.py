"""Doubts that arithmetic raises about EPA's test records. No value is changed."""

import math
from collections.abc import Iterator
from statistics import median

from stackfactors.domain.findings import Finding, Severity
from stackfactors.domain.quantities.printed import last_digit, number, twins_agree
from stackfactors.domain.quantities.units import LB_PER_TON_PER_KG_PER_MG
from stackfactors.domain.schema import Row
from stackfactors.domain.vocabulary import Vocabulary
from stackfactors.methods.statistics.medians import medians_of_others

TWIN_WARNING_SHARE = 0.25  # the twin bounds the doubt, and tests scatter far more than this
FAR_RATIO = 100  # from what is usual in its report
ODD_RATIO = 30  # and from the other reports, so that an ordinary value of a clean plant passes
MIN_VALUES_IN_REPORT = 3
# Scrubber water gives these off, and some form downstream, so more may leave than entered.
MAY_RISE = ("organic", "dioxin")


def record_findings(records: list[Row], vocabulary: Vocabulary) -> list[Finding]:
    inlets = {r["pair_id"]: r for r in records if r["pair_id"] and r["location"] == "inlet"}
    pairs = [
        (inlets[r["pair_id"]], r) for r in records if r["pair_id"] and r["location"] == "outlet"
    ]
    findings: list[Finding] = []
    vouched: set[str] = set()
    for inlet, outlet in pairs:
        findings += _rise(inlet, outlet, vocabulary)
        if outlet["efficiency"] and inlet["kg_per_Mg"] > 0:
            if efficiency_fits(inlet["metric"], outlet["metric"], outlet["efficiency"]):
                vouched.add(outlet["pair_id"])
            else:
                findings.append(_wrong_efficiency(inlet, outlet))
    for record in records:
        findings += _twin(record, record["pair_id"] in vouched)
        if record["kg_per_Mg"] == 0:
            text = "is printed as zero and counts as zero, though it was more likely not detected"
            findings.append(_finding("zero_value", "warning", record, text))
    far = far_from_report(records)
    return [*findings, *(_finding("far_from_report", "warning", *found) for found in far)]


def bounds(printed: str) -> tuple[float, float]:
    """The true values that round to a printed number."""
    value, half = number(printed), last_digit(printed) / 2
    return max(value - half, 0.0), value + half


def efficiency_fits(inlet: str, outlet: str, percent: str) -> bool:
    """Whether rounding of the three printed numbers can explain any gap between them."""
    (in_low, in_high), (out_low, out_high) = bounds(inlet), bounds(outlet)
    lowest = 100 * (1 - out_high / in_low) if in_low else -math.inf
    highest = 100 * (1 - out_low / in_high)
    low, high = bounds(percent)
    return lowest <= high and low <= highest


def _finding(check: str, severity: Severity, record: Row, text: str) -> Finding:
    what = f"{record['pollutant']}, {record['location']} of reference {record['reference']}"
    message = f"{what}: {record['metric']} {record['unit']} {text}"
    return Finding(check, severity, record["source"], message, record["record_id"])


def _twin(record: Row, vouched: bool) -> Iterator[Finding]:
    metric, english = record["metric"], record["english"]
    if not english or twins_agree(metric, english, LB_PER_TON_PER_KG_PER_MG):
        return
    implied = number(english) / LB_PER_TON_PER_KG_PER_MG
    wide = abs(implied - number(metric)) > TWIN_WARNING_SHARE * number(metric)
    text = f"is used, but its English twin {english} gives {implied:.4g}"
    if vouched:
        text += "; the printed efficiency fits the metric value"
    yield _finding("twins_disagree", "warning" if wide and not vouched else "note", record, text)


def _wrong_efficiency(inlet: Row, outlet: Row) -> Finding:
    """A note: no printed efficiency is used, and the twins are the check on the two values."""
    percent = 100 * (1 - outlet["kg_per_Mg"] / inlet["kg_per_Mg"])
    text = f"after {inlet['metric']} is {percent:.4g} % removal; {outlet['efficiency']} is printed"
    return _finding("wrong_efficiency", "note", outlet, text)


def _rise(inlet: Row, outlet: Row, vocabulary: Vocabulary) -> Iterator[Finding]:
    if outlet["kg_per_Mg"] > inlet["kg_per_Mg"] and not inlet["qualifier"] + outlet["qualifier"]:
        in_rounding = bounds(outlet["metric"])[0] <= bounds(inlet["metric"])[1]
        harmless = in_rounding or vocabulary.group(outlet["pollutant"]) in MAY_RISE
        text = f"is above the inlet's {inlet['metric']}"
        yield _finding("outlet_above_inlet", "note" if harmless else "warning", outlet, text)


def far_from_report(records: list[Row]) -> Iterator[tuple[Row, str]]:
    """Values out of step with the rest of their report, as a slip of unit would make them.

    Pollutants differ in size, so each value is first set against the other reports' values for
    its pollutant and location. A dirty plant is high in all of them; a slip is high in one.
    """
    peers: dict[tuple[str, str], list[Row]] = {}
    for record in records:
        if record["kg_per_Mg"] > 0:
            peers.setdefault((record["pollutant"], record["location"]), []).append(record)
    reports: dict[str, list[tuple[Row, float]]] = {}
    for group in peers.values():
        values, owners = ([record[name] for record in group] for name in ("kg_per_Mg", "reference"))
        others = medians_of_others(values, owners, fewest=2)
        for record in group:
            if record["reference"] in others:
                ratio = record["kg_per_Mg"] / others[record["reference"]]
                reports.setdefault(record["reference"], []).append((record, ratio))
    for ratios in reports.values():
        if len(ratios) < MIN_VALUES_IN_REPORT:
            continue
        usual = median(ratio for _, ratio in ratios)
        for record, ratio in ratios:
            # A low outlet is what a good device gives.
            low = ratio <= min(usual / FAR_RATIO, 1 / ODD_RATIO) and record["location"] == "inlet"
            if low or ratio >= max(usual * FAR_RATIO, ODD_RATIO):
                text = (
                    f"is {ratio:.4g} times the median of other reports, where this report's "
                    f"values are usually {usual:.2g} times; its unit or place may be wrong"
                )
                yield record, text
