"""The factors of raw/published.csv beside the same factors recomputed from the tests."""

from statistics import fmean

import pandas as pd

from stackfactors.domain.params import Factors, Params
from stackfactors.domain.schema import Row, rows_of
from stackfactors.domain.tables.common import FACTOR_KEY, Key, key_of
from stackfactors.domain.tables.scan import RECONCILIATION
from stackfactors.domain.vocabulary import Vocabulary
from stackfactors.methods.reconciliation.reconcile import (
    Recomputed,
    cases,
    judged,
    matches,
    recomputed_from,
    reconciled,
)

_RULE_2 = "It is the mean of the A and B tests, without those rated C or D."


def reconcile_listed(
    listed: pd.DataFrame,
    records: pd.DataFrame,
    references: pd.DataFrame,
    params: Params,
    vocabulary: Vocabulary,
) -> pd.DataFrame:
    """A new report must not make a published factor look wrong, so it counts only where alone."""
    if listed.empty:
        return RECONCILIATION.frame()
    rules = Factors(
        footnoted_conditions=params.factors.footnoted_conditions,
        unscrubbed_pollutants=params.factors.unscrubbed_pollutants,
    )
    plain = Params(method="as-published", factors=rules, category=params.category)
    as_read, is_new = (
        records.assign(printed_rating=records["rating"]),
        records["origin"] == "report",
    )
    recomputed: dict[Key, Recomputed] = {}
    for part in (records[is_new], records[~is_new]):
        found = recomputed_from(part, references, as_read, plain, vocabulary)
        recomputed |= {key: f for key, f in found.items() if f.used or key not in recomputed}

    rows, tolerance = [], params.reconciliation.tolerance_percent
    for case, factor in cases(rows_of(listed), recomputed):
        # The publisher may have kept to the written rule 2, though EPA often did not.
        best = _of_a_and_b(factor)
        if best.kg_per_Mg is not None and matches(case.published, best.kg_per_Mg, tolerance):
            rows.append(reconciled(key_of(case.published), case.published, best, "match", _RULE_2))
            continue
        verdict = judged(case, factor, tolerance)
        verdict = verdict or ("no_records", _without_tests(case.published, factor))
        rows.append(reconciled(key_of(case.published), case.published, factor, *verdict))
    given = set(map(key_of, rows))
    rows += [
        reconciled(key, {}, factor, "unpublished", "The published list has no such factor.")
        for key, factor in recomputed.items()
        if key not in given and factor.used
    ]
    return RECONCILIATION.frame(rows)


def _of_a_and_b(factor: Recomputed) -> Recomputed:
    """Empty unless that leaves some tests out and others in."""
    best = [record for record in factor.used if record["rating"] in ("A", "B")]
    if not 0 < len(best) < len(factor.used):
        return Recomputed()
    return Recomputed(fmean(record["kg_per_Mg"] for record in best), best)


def joined(of_epa: pd.DataFrame, of_list: pd.DataFrame) -> pd.DataFrame:
    """A factor is unpublished only if neither has it."""
    both = pd.concat([of_epa, of_list], ignore_index=True)
    published_first = both.iloc[(both["status"] == "unpublished").argsort(kind="stable")]
    return published_first.drop_duplicates(list(FACTOR_KEY))


def _without_tests(published: Row, factor: Recomputed) -> str:
    why = "every test of it is left out" if factor.left_out else "there is no test of it"
    return f"The published factor is {published['metric']} {published['unit']}, and {why}."
