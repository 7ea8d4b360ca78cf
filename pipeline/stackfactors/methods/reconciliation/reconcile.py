"""EPA's published factors beside the same factors recomputed from its own records."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

import pandas as pd

from stackfactors.domain.findings import Finding
from stackfactors.domain.params import Params
from stackfactors.domain.quantities.printed import last_digit, number
from stackfactors.domain.schema import Row, rows_of
from stackfactors.domain.tables.common import FACTOR_KEY, Key, key_of
from stackfactors.domain.tables.scan import RECONCILIATION
from stackfactors.domain.vocabulary import Vocabulary
from stackfactors.methods.factors.derive import derive_factors
from stackfactors.methods.reconciliation.causes import (
    Case,
    explain_difference,
    in_unit,
    power_slip,
    rounds_to,
)

# The defaults, not the user's switches: this is about EPA's figures, not about ours.
AS_PUBLISHED = Params(method="as-published")
LOOSE_RATIO = 1.5  # one unit of a single printed digit can hide a factor of ten


@dataclass
class Recomputed:
    kg_per_Mg: float | None = None
    used: list[Row] = field(default_factory=list)
    left_out: list[Row] = field(default_factory=list)

    @property
    def records(self) -> list[Row]:
        return self.used + self.left_out


def recompute(
    records: pd.DataFrame, references: pd.DataFrame, scanned: pd.DataFrame, vocabulary: Vocabulary
) -> dict[Key, Recomputed]:
    """Each factor that the old records give, with those records as they were scanned."""
    old_records, old_references = (f[f["origin"] == "ap42"] for f in (records, references))
    if old_records.empty:
        return {}
    return recomputed_from(old_records, old_references, scanned, AS_PUBLISHED, vocabulary)


def recomputed_from(
    records: pd.DataFrame,
    references: pd.DataFrame,
    as_read: pd.DataFrame,
    params: Params,
    vocabulary: Vocabulary,
) -> dict[Key, Recomputed]:
    derived = derive_factors(records, references, params, vocabulary)
    by_id = {record["record_id"]: record for record in rows_of(as_read)}
    factors = {key_of(row): Recomputed(row["kg_per_Mg"]) for row in rows_of(derived.factors)}
    for link in rows_of(derived.lineage):
        factor = factors.setdefault(key_of(link), Recomputed())
        (factor.used if link["used"] else factor.left_out).append(by_id[link["record_id"]])
    return factors


def matches(published: Row, kg_per_Mg: float, tolerance_percent: float) -> bool:
    printed = published["metric"]
    allowed = max(last_digit(printed), number(printed) * tolerance_percent / 100)
    return abs(in_unit(kg_per_Mg, published["unit"]) - number(printed)) <= allowed * (1 + 1e-9)


def reconcile(
    published: pd.DataFrame, recomputed: dict[Key, Recomputed], tolerance_percent: float
) -> pd.DataFrame:
    printed = {key_of(row): row for row in rows_of(published)}
    unpublished = {key: f for key, f in recomputed.items() if key not in printed and f.used}
    rows = []
    seen_as: dict[Key, Key] = {}
    for case, factor in cases(printed.values(), recomputed):
        key = key_of(case.published)
        if not (verdict := judged(case, factor, tolerance_percent)):
            sister = _sister(case.published, unpublished)
            verdict = _without_records(case, sister, unpublished)
            seen_as.update({sister: key} if sister else {})
        rows.append(reconciled(key, case.published, factor, *verdict))
    for key, factor in unpublished.items():
        explanation = _unpublished(factor, seen_as.get(key))
        rows.append(reconciled(key, {}, factor, "unpublished", explanation))
    return RECONCILIATION.frame(rows)


def cases(
    published: Iterable[Row], recomputed: dict[Key, Recomputed]
) -> Iterator[tuple[Case, Recomputed]]:
    by_pollutant: dict[str, list[Row]] = {}
    for key, factor in recomputed.items():
        by_pollutant.setdefault(key[0], []).extend(factor.records)
    for row in published:
        factor = recomputed.get(key_of(row), Recomputed())
        own = {record["record_id"] for record in factor.records}
        others = [r for r in by_pollutant.get(row["pollutant"], []) if r["record_id"] not in own]
        yield Case(row, factor.used, factor.left_out, others), factor


def judged(case: Case, factor: Recomputed, tolerance_percent: float) -> tuple[str, str] | None:
    """The status and its explanation; None if the tests give no factor."""
    if factor.kg_per_Mg is None:
        return None
    if matches(case.published, factor.kg_per_Mg, tolerance_percent):
        return "match", ""
    return "differs", explain_difference(case)


def reconciled(key: Key, published: Row, factor: Recomputed, status: str, explanation: str) -> Row:
    marks = {row.get("judgement") for row in (published, *factor.records)}
    return {
        **dict(zip(FACTOR_KEY, key, strict=True)),
        "published_kg_per_Mg": published.get("kg_per_Mg"),
        "published_rating": published.get("rating"),
        "recomputed_kg_per_Mg": factor.kg_per_Mg,
        "status": status,
        "explanation": explanation,
        "judgement": next((m for m in ("published_mean", "judgement") if m in marks), ""),
        "source": published.get("source"),
    }


def _sister(published: Row, unpublished: dict[Key, Recomputed]) -> Key | None:
    """An unpublished factor of the same furnace that has the published digits."""
    for key, factor in unpublished.items():
        if key[:2] == key_of(published)[:2] and factor.kg_per_Mg:
            value, printed = in_unit(factor.kg_per_Mg, published["unit"]), published["metric"]
            if rounds_to(value, printed) or power_slip(value, printed) in (1, -1):
                return key
    return None


def _without_records(
    case: Case, sister: Key | None, unpublished: dict[Key, Recomputed]
) -> tuple[str, str]:
    pollutant, furnace, control = key_of(case.published)
    prints = f"EPA prints {case.published['metric']} {case.published['unit']}"
    if not case.others and not case.left_out:
        return "no_records", f"The scan has no table of {pollutant} tests, so it is carried."
    pooled = [
        record
        for record in case.others
        if (record["furnace"], record["control"], record["location"])
        == (furnace, control, "outlet")
    ]
    if pooled:
        return "differs", (
            f"{prints}, and the outlet tests give {case.working(pooled)}. Section 4.2.3.3 pools "
            "them with uncontrolled, so the method gives no factor for this train."
        )
    facts = f"{prints}, and the scan has no test value for this train."
    if sister is None:
        return "no_records", f"{facts} No other row accounts for it."
    tests = unpublished[sister].used
    slip = "" if case.fits(case.mean(tests)) else ", with a slipped decimal point"
    return "no_records", (
        f"{facts} Consistent with the {case.working(tests)} that Table {tests[0]['table']} has "
        f"under {sister[2]}{slip}."
    )


def _unpublished(factor: Recomputed, seen_as: Key | None) -> str:
    references = ", ".join(sorted({record["reference"] for record in factor.used}))
    text = f"EPA prints no factor for the tests of reference {references}"
    text += f" in Table {factor.used[0]['table']}."
    return f"{text} It seems to list them under {seen_as[2]}." if seen_as else text


def reconciliation_findings(reconciliation: pd.DataFrame) -> Iterable[Finding]:
    """Notes, because the factors in use come from the tests and not from these figures."""
    for row in rows_of(reconciliation):
        what = ", ".join(key_of(row))
        theirs, ours = row["published_kg_per_Mg"], row["recomputed_kg_per_Mg"]
        if row["status"] == "differs":
            yield Finding(
                "published_differs", "note", row["source"], f"{what}: {row['explanation']}"
            )
        elif row["status"] == "match" and max(theirs, ours) > LOOSE_RATIO * min(theirs, ours):
            whose = "EPA's" if row["source"].startswith("raw/ap42/") else "the published"
            message = (
                f"{what}: {whose} {theirs:g} kg/Mg matches the tests' {ours:g} only because it is "
                "printed with so few digits"
            )
            yield Finding("loose_match", "note", row["source"], message)
