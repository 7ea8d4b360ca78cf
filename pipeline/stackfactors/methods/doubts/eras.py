"""Whether a factor's new tests differ from its old ones."""

import math
import statistics
from collections.abc import Iterator, Sequence

import pandas as pd
from scipy.special import stdtr

from stackfactors.domain.findings import Finding
from stackfactors.domain.lineage import Code, codes_of
from stackfactors.domain.params import Checks
from stackfactors.domain.schema import rows_of
from stackfactors.domain.tables.common import Key
from stackfactors.domain.tables.compiled import COMPILED
from stackfactors.domain.wording import plural
from stackfactors.methods.doubts.cautions import Remarks, fold
from stackfactors.methods.factors.selection import Entry


def welch(first: Sequence[float], second: Sequence[float]) -> float | None:
    """The two-sided p of Welch's t test, or None if the samples cannot give one."""
    if min(len(first), len(second)) < 2:
        return None
    a, b = (statistics.variance(sample) / len(sample) for sample in (first, second))
    if not a + b:
        return None
    t = (statistics.fmean(first) - statistics.fmean(second)) / math.sqrt(a + b)
    freedom = (a + b) ** 2 / (a**2 / (len(first) - 1) + b**2 / (len(second) - 1))
    return float(2 * stdtr(freedom, -abs(t)))


def without_year(records: pd.DataFrame, lineage: pd.DataFrame, since: int) -> Iterator[Finding]:
    """EPA's tests are old whatever their year. A new one may be left out by mistake."""
    out = {link["record_id"] for link in rows_of(lineage) if Code.too_old in codes_of(link)}
    undated = records["year"].isna() & (records["origin"] != "ap42")
    for name, own in records[undated & records["record_id"].isin(out)].groupby("reference"):
        message = (
            f"Reference {name} has no date, so factors.tests_since ({since}) leaves out its "
            f"{plural(len(own), 'test')}. Give it a date."
        )
        found = Finding("no_year", "warning", own["source"].iloc[0], message)
        yield from found.reaching(own["record_id"])


def old_against_new(
    key: Key, entries: list[Entry], checks: Checks, remarks: Remarks
) -> list[Finding]:
    tests = [entry for entry in entries if entry.used and entry.value > 0]
    # Where EPA has no test, new reports are set against the analyst's own list.
    first = "ap42" if any(entry.record["origin"] == "ap42" for entry in tests) else COMPILED
    old = [entry for entry in tests if entry.record["origin"] == first]
    new = [entry for entry in tests if entry.record["origin"] != first]
    p = welch(*([math.log(entry.value) for entry in side] for side in (old, new)))
    if p is None or p >= checks.old_and_new_p:
        return []
    before, after = (statistics.fmean(entry.value for entry in side) for side in (old, new))
    text = (
        f"new tests differ from the old (Welch's test on logs, p = {p:.2g}): the {len(new)} new "
        f"average {after:.3g} kg/Mg and the {len(old)} old {before:.3g}. The factor mixes "
        "them; set factors.tests_since to use the recent tests alone."
    )
    remarks.add(f"Its {text}", fold(before, after) >= checks.caution_ratio)
    source = new[0].record["source"]
    found = Finding("new_differs_from_old", "warning", source, f"{', '.join(key)}: the {text}")
    return found.reaching(entry.record["record_id"] for entry in new)
