"""Which factor a record belongs to, and whether it counts. See docs/method/factors.md."""

from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass, field

from stackfactors.domain.lineage import Code
from stackfactors.domain.params import Params
from stackfactors.domain.schema import Row
from stackfactors.domain.tables.common import Key
from stackfactors.domain.vocabulary import UNCONTROLLED, WET_KINDS, Vocabulary, fold
from stackfactors.methods.statistics.censored import fit_lognormal, share_of_limit
from stackfactors.methods.statistics.outliers import log_outliers


@dataclass
class Entry:
    """A record on its way into a factor."""

    record: Row
    used: bool = True
    share: float = 1.0  # of its value; below 1 for a non-detect that counts
    outlier: str = ""
    reasons: dict[Code, str] = field(default_factory=dict)

    @property
    def value(self) -> float:
        return float(self.record["kg_per_Mg"]) * self.share

    @property
    def plant(self) -> str:
        return str(self.record["facility"] or f"reference {self.record['reference']}")

    def leave_out(self, code: Code, reason: str) -> None:
        self.used = False
        self.reasons[code] = reason


def factor_key(record: Row, unscrubbed: Collection[str], vocabulary: Vocabulary) -> Key:
    pooled = record["pollutant"] in unscrubbed and vocabulary.kinds(record["control"]) <= WET_KINDS
    control = UNCONTROLLED if record["location"] == "inlet" or pooled else record["control"]
    return record["pollutant"], record["furnace"], control


def select(
    key: Key, records: Iterable[Row], rejected: Mapping[str, str], params: Params, non_detects: str
) -> list[Entry]:
    """Every record of one factor, marked. `rejected` maps a reference to its reason."""
    entries = [Entry(record) for record in sorted(records, key=lambda r: r["record_id"])]
    for entry in entries:
        _screen(entry, rejected, non_detects)
    if non_detects == "censored_mle":
        _estimate_non_detects(_used(entries))
    if params.method == "ap42":
        reason = "rule 2: rated C or D, and the factor has an A or B test"
        _prefer(entries, lambda record: record["rating"] in ("A", "B"), Code.low_rating, reason)
    _count_inlets_once(_used(entries))
    footnoted = {fold(condition).casefold() for condition in params.factors.footnoted_conditions}
    reason = "rule 4: a footnoted condition, and the factor has other tests"
    _prefer(
        entries, lambda r: fold(r["condition"]).casefold() not in footnoted, Code.footnoted, reason
    )
    _mark_outliers(_used(entries), params.factors.drop_outliers)
    for entry in _used(entries):
        if entry.record["location"] == "outlet" and entry.record["control"] != key[2]:
            reason = "rule 5: wet scrubbers do not remove it, so it is uncontrolled"
            entry.reasons[Code.pooled] = reason
    return entries


def _used(entries: list[Entry]) -> list[Entry]:
    return [entry for entry in entries if entry.used]


def _screen(entry: Entry, rejected: Mapping[str, str], non_detects: str) -> None:
    record = entry.record
    if reason := rejected.get(record["reference"]):
        reason = f"rule 1: reference {record['reference']} is rejected ({reason})"
        entry.leave_out(Code.rejected_reference, reason)
    elif record["screened"] not in ("", "not_detected"):
        entry.leave_out(Code.screened, f"{record['screened']}: this test failed screening")
    elif record["qualifier"] or record["screened"]:
        if non_detects == "exclude" or not record["kg_per_Mg"] > 0:
            entry.leave_out(Code.not_detected, "not_detected: no run was above the detection limit")
        elif non_detects == "half_limit":
            entry.share = 0.5
            entry.reasons[Code.share_of_limit] = "not detected: counts as half its limit"


def _estimate_non_detects(entries: list[Entry]) -> None:
    below = [entry for entry in entries if entry.record["qualifier"]]
    detected = [entry.value for entry in entries if not entry.record["qualifier"]]
    fit = fit_lognormal(detected, [entry.value for entry in below]) if below else None
    for entry in below:
        if fit is None:
            entry.leave_out(
                Code.not_detected, "not_detected: too few detected tests for a censored fit"
            )
        else:
            entry.share = share_of_limit(entry.value, *fit)
            reason = f"not detected: counts as {entry.share:.3g} of its limit (MLE)"
            entry.reasons[Code.share_of_limit] = reason


def _prefer(
    entries: list[Entry], preferred: Callable[[Row], bool], code: Code, reason: str
) -> None:
    """The others count only if no preferred test is left."""
    used = _used(entries)
    if any(preferred(entry.record) for entry in used):
        for entry in used:
            if not preferred(entry.record):
                entry.leave_out(code, reason)


def _count_inlets_once(entries: list[Entry]) -> None:
    first: dict[tuple[str, str, float], Entry] = {}
    for entry in entries:
        record = entry.record
        if record["location"] == "inlet":
            same = (record["reference"], record["condition"], record["kg_per_Mg"])
            if (kept := first.setdefault(same, entry)) is not entry:
                reason = f"rule 3: the same inlet value as {kept.record['record_id']}"
                entry.leave_out(Code.repeated_inlet, reason)


def _mark_outliers(entries: list[Entry], drop: bool) -> None:
    for suspect in log_outliers([entry.value for entry in entries]):
        entry = entries[suspect.position]
        entry.outlier = (
            f"outlier on logs among {len(entries)} tests "
            f"({suspect.test} {suspect.statistic:.3g}, critical {suspect.critical:.3g})"
        )
        if drop:
            entry.leave_out(Code.outlier, f"{entry.outlier}; dropped by factors.drop_outliers")
        else:
            entry.reasons[Code.outlier] = f"{entry.outlier}; kept"
