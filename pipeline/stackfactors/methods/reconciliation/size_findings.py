"""Doubts about the particle sizes of Table 4-2, within it and against Table 4-1."""

from collections.abc import Iterator
from itertools import pairwise
from statistics import median

from stackfactors.domain.findings import Finding, Severity
from stackfactors.domain.schema import Row
from stackfactors.methods.reconciliation.scan_findings import bounds, efficiency_fits

CUT_SHARE = 0.05  # how far one cut may stray from its test's total, beyond rounding
TOTAL_RATIO = 1.25  # sizing and total particulate are separate samples, so they differ a little


def size_findings(points: list[Row], records: list[Row]) -> list[Finding]:
    tests: dict[tuple[str, str], list[Row]] = {}
    for point in points:
        tests.setdefault((point["reference"], point["location"]), []).append(point)
    totals = {
        (record["reference"], record["location"]): record["kg_per_Mg"]
        for record in records
        if record["pollutant"] == "particulate matter"
    }
    findings: list[Finding] = []
    for (reference, location), cuts in tests.items():
        findings += _one_test(cuts, totals.get((reference, location)))
        if location == "outlet":
            findings += _across_device(tests.get((reference, "inlet"), []), cuts)
    return findings


def _finding(check: str, severity: Severity, point: Row, text: str) -> Finding:
    message = f"particle sizes, {point['location']} of reference {point['reference']}: {text}"
    return Finding(check, severity, point["source"], message)


def _one_test(cuts: list[Row], measured: float | None) -> Iterator[Finding]:
    for finer, coarser in pairwise(cuts):
        if any(coarser[name] < finer[name] for name in ("percent_below", "kg_per_Mg")):
            text = f"less is below {coarser['cut_um']:g} µm than below {finer['cut_um']:g} µm"
            yield _finding("sizes_not_cumulative", "warning", coarser, text)
    cuts = [cut for cut in cuts if cut["percent_below"] > 0 and cut["kg_per_Mg"] > 0]
    if not cuts:
        return
    total = median(100 * cut["kg_per_Mg"] / cut["percent_below"] for cut in cuts)
    for cut in cuts:
        low, high = bounds(cut["english"])
        share = total * cut["percent_below"] / 100 / cut["kg_per_Mg"]
        expected = share * (low + high) / 2
        if not low * (1 - CUT_SHARE) <= expected <= high * (1 + CUT_SHARE):
            text = (
                f"{cut['english']} lb/ton is printed at {cut['cut_um']:g} µm, where its "
                f"percentage and the other cuts give {expected:.3g}"
            )
            yield _finding("size_mass_disagrees", "warning", cut, text)
    if measured and not 1 / TOTAL_RATIO <= total / measured <= TOTAL_RATIO:
        text = (
            f"the masses and percentages imply {total:.3g} kg/Mg in all, "
            f"and Table 4-1 has {measured:.3g}"
        )
        yield _finding("size_total_disagrees", "warning", cuts[0], text)


def _across_device(inlets: list[Row], outlets: list[Row]) -> Iterator[Finding]:
    by_cut = {inlet["cut_um"]: inlet for inlet in inlets}
    for outlet in outlets:
        if not (inlet := by_cut.get(outlet["cut_um"])):
            continue
        before, after, percent = inlet["english"], outlet["english"], outlet["efficiency"]
        both = f"below {outlet['cut_um']:g} µm, {after} lb/ton leave and {before} enter"
        if outlet["kg_per_Mg"] > inlet["kg_per_Mg"]:
            yield _finding("outlet_above_inlet", "note", outlet, both)
        elif percent and not efficiency_fits(before, after, percent):
            text = f"{both}, which is not the printed {percent} % removal"
            yield _finding("wrong_efficiency", "note", outlet, text)
