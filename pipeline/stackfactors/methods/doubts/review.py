"""Factors with their doubts: the actions are done, the checks run, and what remains is weighed."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping

import pandas as pd

from stackfactors.domain.errors import refuse
from stackfactors.domain.findings import Finding
from stackfactors.domain.params import Params
from stackfactors.domain.reach import reached_records
from stackfactors.domain.schema import Frames, Row, rows_of
from stackfactors.domain.tables.common import Key, key_of
from stackfactors.domain.tables.doubts import RECORDED, published_of, records_of
from stackfactors.domain.tables.factors import FACTORS
from stackfactors.domain.tables.findings import FINDINGS
from stackfactors.domain.vocabulary import Vocabulary
from stackfactors.methods.doubts import actions, cautions, plausibility
from stackfactors.methods.doubts.cautions import OF_THE_FACTOR, Doubt, Remarks
from stackfactors.methods.doubts.eras import old_against_new, without_year
from stackfactors.methods.doubts.ratios import constant_ratios
from stackfactors.methods.factors.carry import carry_published, far_results
from stackfactors.methods.factors.derive import Derivation, derive_factors
from stackfactors.methods.factors.pairs import sound_records
from stackfactors.methods.factors.selection import Entry, Rules

# The analyst can settle these, and until then leaving the tests out does not measure the harm.
_ALWAYS = ("question", "same_test", "duplicate_values")


def reviewed_factors(
    tables: Frames, earlier: list[Finding], params: Params, vocabulary: Vocabulary
) -> Derivation:
    """`tables` has the records as printed, the references, runs, doubts and published factors."""
    references, published, doubts = (tables[name] for name in ("references", "published", "doubts"))
    records, since = actions.amended(tables["records"], doubts, params), params.factors.tests_since
    derived = derive_factors(records, references, params, vocabulary)
    of_epa, lost = published[published["table"] != ""], actions.lost_factors(doubts, params)
    factors, replaced = carry_published(derived.factors, of_epa, records, lost, since)
    far = far_results(records, derived.lineage, published, params.checks.far_from_factor_ratio)
    found = [*derived.findings, *far]
    if since:
        _refuse_if_none_left(factors, records, since)
        found += without_year(records, derived.lineage, since)

    rules = Rules(references, params, vocabulary)
    selected = {key: rules.select(key, group) for key, group in rules.groups(records).items()}
    found += _checks(records, selected, tables, far, rules)
    factors, differing = _remarked(factors, selected, tables, [*earlier, *found], rules)
    found += [*replaced, *differing, *actions.recorded_findings(doubts, params)]
    return Derivation(factors, derived.lineage, found)


def _refuse_if_none_left(factors: pd.DataFrame, records: pd.DataFrame, since: int) -> None:
    if factors.empty and not records.empty:
        latest = records["year"].max()
        known = "no test has a year" if pd.isna(latest) else f"the latest test is from {latest}"
        cause = f"no test from {since} or later counts, so there is no factor ({known})"
        remedy = "Add newer reports, choose an earlier year, or write null."
        raise refuse("params.yaml", "factors.tests_since", cause, remedy)


def _remarked(
    factors: pd.DataFrame,
    selected: Mapping[Key, list[Entry]],
    tables: Frames,
    findings: list[Finding],
    rules: Rules,
) -> tuple[pd.DataFrame, list[Finding]]:
    """The factors with their cautions and notes; and where new tests differ from the old."""
    doubts, found = tables["doubts"], []
    reaching = cautions.by_record([*_recorded(doubts), *_of_findings(findings, tables)])
    remarks: dict[Key, Remarks] = defaultdict(Remarks)
    for key, entries in selected.items():
        cautions.weigh_doubts(entries, reaching, rules, remarks[key])
        found += old_against_new(key, entries, rules.params.checks, remarks[key])
        cautions.weigh_rule_4(entries, rules, remarks[key])
    _weigh_actions(selected, tables, rules, remarks)
    rows = rows_of(factors)
    carried = {key_of(row) for row in rows if row["origin"] == "carried"}
    for doubt in rows_of(doubts[doubts["action"] == "caution"]):
        for key in carried.intersection(published_of(doubt)):
            remarks[key].add(doubt["doubt"], doubt["severity"] == "warning")
    return FACTORS.frame(remarks[key_of(row)].onto(row) for row in rows), found


def _checks(
    records: pd.DataFrame,
    selected: Mapping[Key, list[Entry]],
    tables: Frames,
    far_already: list[Finding],
    rules: Rules,
) -> Iterator[Finding]:
    sound = [r for r in sound_records(records, tables["references"]) if r["kg_per_Mg"] > 0]
    factors, before = _with_tests(selected, rules), _with_tests(_before(selected, rules), rules)
    yield from constant_ratios(sound, tables["runs"])
    yield from plausibility.far_inlets(sound)
    yield from plausibility.above_uncontrolled(factors, before, rules.vocabulary)
    yield from plausibility.parts_above_totals(sound, factors, before, rules.vocabulary)

    suspects = {name for d in _recorded(tables["doubts"]) if not d.slight for name in d.record_ids}
    ratio = rules.params.checks.far_from_factor_ratio
    new = {record["record_id"] for record in sound if record["origin"] == "report"}
    far = [
        *plausibility.far_from_sisters(before, ratio, suspects),
        *(f for f in plausibility.far_from_sisters(factors, ratio, new) if f.record_id in new),
        *plausibility.new_far_from_report(sound),
    ]
    told = {finding.record_id for finding in far_already}
    for finding in far:  # one finding is enough to say that a value is far
        if finding.record_id not in told:
            told.add(finding.record_id)
            yield finding


def _before(selected: Mapping[Key, list[Entry]], rules: Rules) -> dict[Key, list[Entry]]:
    """The selection as it would be without the new reports."""
    before = dict(selected)
    for key, entries in selected.items():
        old = [entry.record for entry in entries if entry.record["origin"] != "report"]
        if len(old) < len(entries):
            before[key] = rules.select(key, old)
    return before


def _with_tests(selected: Mapping[Key, list[Entry]], rules: Rules) -> plausibility.Factors:
    return {
        key: (value, [entry.record for entry in entries if entry.used])
        for key, entries in selected.items()
        if (value := rules.value(entries)) is not None
    }


def _recorded(doubts: pd.DataFrame) -> Iterator[Doubt]:
    for row in rows_of(doubts[doubts["action"] == "caution"]):
        slight = row["severity"] == "note"
        ids = frozenset(records_of(row))
        yield Doubt(RECORDED, row["doubt"], ids, recorded=True, slight=slight)


def _of_findings(findings: Iterable[Finding], tables: Frames) -> Iterator[Doubt]:
    telling = (f for f in findings if f.severity == "warning" or f.check in OF_THE_FACTOR)
    frame = FINDINGS.frame(finding._asdict() for finding in telling)
    same: dict[tuple[str, str, str], set[str]] = defaultdict(set)
    for row in rows_of(reached_records(frame, tables["records"], tables)):
        same[row["check"], row["severity"], row["message"]].add(row["record_id"])
    for (check, severity, message), ids in same.items():
        always, slight = check in _ALWAYS, severity == "note"
        yield Doubt(check, message, frozenset(ids), always=always, slight=slight)


def _weigh_actions(
    selected: Mapping[Key, list[Entry]], tables: Frames, rules: Rules, remarks: dict[Key, Remarks]
) -> None:
    """Each factor beside what it would be with `factors.apply_doubts` the other way."""
    records, doubts = tables["records"], tables["doubts"]
    acting: dict[str, list[Row]] = defaultdict(list)
    for doubt in rows_of(doubts[doubts["action"].isin(actions.ON_RECORDS)]):
        for name in records_of(doubt):
            acting[name].append(doubt)
    if not acting:
        return
    done = actions.in_force(rules.params)
    others = rules.groups(records if done else actions.acted_on(records, doubts))
    for key, entries in selected.items():
        group = others.get(key, [])
        if acting.keys().isdisjoint(r["record_id"] for r in (*group, *(e.record for e in entries))):
            continue
        otherwise = rules.select(key, group)
        changed = _used_ids(entries) ^ _used_ids(otherwise)
        about = {doubt["id"]: doubt for name in sorted(changed) for doubt in acting.get(name, ())}
        if about and (value := rules.value(entries)) is not None:
            other = rules.value(otherwise)
            cautions.weigh_actions(value, other, list(about.values()), done, remarks[key])


def _used_ids(entries: list[Entry]) -> set[str]:
    return {entry.record["record_id"] for entry in entries if entry.used}
