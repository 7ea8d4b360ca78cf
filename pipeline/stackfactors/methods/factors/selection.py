"""Which factor a record belongs to, and whether it counts. See docs/method/factors.md."""

from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass, field

import pandas as pd

from stackfactors.domain.lineage import Code
from stackfactors.domain.params import Params
from stackfactors.domain.schema import Row, rows_of
from stackfactors.domain.tables.common import Key
from stackfactors.domain.vocabulary import UNCONTROLLED, WET_KINDS, Vocabulary, fold
from stackfactors.methods.statistics.censored import fit_lognormal, share_of_limit
from stackfactors.methods.statistics.outliers import log_outliers
from stackfactors.methods.statistics.uncertainty import Sample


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

    @property
    def inlet(self) -> tuple[str, str, float] | None:
        """The same for each print of one inlet value; None for an outlet."""
        record = self.record
        same = (record["reference"], record["condition"], record["kg_per_Mg"])
        return same if record["location"] == "inlet" else None

    def leave_out(self, code: Code, reason: str) -> None:
        self.used = False
        self.reasons[code] = reason


class Rules:
    """The rules as one workspace sets them."""

    def __init__(self, references: pd.DataFrame, params: Params, vocabulary: Vocabulary) -> None:
        self.params, self.vocabulary = params, vocabulary
        # EPA averaged in some references that it had rejected. No method does so with a new one.
        self.rejected = {
            row["reference"]: row["reason"]
            for row in rows_of(references)
            if row["status"] == "rejected" and (params.method == "ap42" or row["origin"] != "ap42")
        }
        unscrubbed = params.factors.unscrubbed_pollutants
        self._unscrubbed = set(map(vocabulary.pollutants.resolve, unscrubbed))

    def groups(self, records: pd.DataFrame) -> dict[Key, list[Row]]:
        """The records of each factor."""
        groups: dict[Key, list[Row]] = {}
        for record in rows_of(records):
            key = factor_key(record, self._unscrubbed, self.vocabulary)
            groups.setdefault(key, []).append(record)
        return dict(sorted(groups.items()))

    def select(self, key: Key, records: Iterable[Row], non_detects: str = "") -> list[Entry]:
        treatment = non_detects or self.params.factors.non_detect_tests
        return select(key, records, self.rejected, self.params, treatment)

    def value(self, entries: list[Entry]) -> float | None:
        """The factor, or None if no entry is used."""
        used = _used(entries)
        return sample_of(used, self.params).mean if used else None

    def factor(self, records: list[Row]) -> float | None:
        """What these records of one factor would give."""
        if not records:
            return None
        key = factor_key(records[0], self._unscrubbed, self.vocabulary)
        return self.value(self.select(key, records))


def sample_of(entries: list[Entry], params: Params) -> Sample:
    by_plant = params.weighting == "facility"
    return Sample([entry.value for entry in entries], [entry.plant for entry in entries], by_plant)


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
        if params.factors.tests_since and entry.used:
            _screen_year(entry, params.factors.tests_since)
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
    for entry in entries:
        if entry.record.get("ocr") is True:
            entry.reasons[Code.ocr] = "read from a scan by OCR"
    return entries


def _used(entries: list[Entry]) -> list[Entry]:
    return [entry for entry in entries if entry.used]


def _screen(entry: Entry, rejected: Mapping[str, str], non_detects: str) -> None:
    record = entry.record
    if record.get("doubt"):
        entry.reasons[Code.doubt] = record["doubt"]
    if record["screened"] == Code.doubt:
        entry.used = False
    elif reason := rejected.get(record["reference"]):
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


def _screen_year(entry: Entry, since: int) -> None:
    year = entry.record.get("year")
    if pd.isna(year):
        entry.leave_out(Code.too_old, f"its year is not known, and factors.tests_since is {since}")
    elif year < since:
        entry.leave_out(Code.too_old, f"tested in {year}, and factors.tests_since is {since}")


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
        if entry.inlet and (kept := first.setdefault(entry.inlet, entry)) is not entry:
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
