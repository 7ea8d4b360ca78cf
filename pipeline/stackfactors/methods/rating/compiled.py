"""Compiled test averages become references and rated records. Each row brings its own letter."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping

from stackfactors.domain.findings import Finding
from stackfactors.domain.ids import content_id
from stackfactors.domain.schema import Row
from stackfactors.domain.tables.common import key_of
from stackfactors.domain.tables.compiled import COMPILED
from stackfactors.domain.vocabulary import UNCONTROLLED, fold
from stackfactors.domain.wording import plural

NO_LETTER = "C"
_UNRATED = f"it has no letter, and counts as a {NO_LETTER} does"
_SAME_DAY = ("reference", "facility", "pollutant", "furnace", "control", "date")


def compiled_evidence(tests: list[Row]) -> Iterator[Row]:
    """One row for each reference. Its letter is that of its lowest test."""
    by_reference: dict[str, list[Row]] = defaultdict(list)
    for test in tests:
        by_reference[test["reference"]].append(test)
    for reference, own in by_reference.items():
        letters = {test["printed_rating"] for test in own}
        rule = f"as compiled, {', '.join(sorted(letters - {''}))}" if any(letters) else ""
        unrated = f"a test with no letter counts as a {NO_LETTER} does" if "" in letters else ""
        yield {
            "reference": reference,
            "origin": COMPILED,
            "facility": "; ".join(sorted({test["facility"] for test in own} - {""})),
            "citation": f"{plural(len(own), 'test average')} in {own[0]['source'].split(',')[0]}",
            "date": min(test["date"] for test in own),
            "assigned_rating": max(letter or NO_LETTER for letter in letters),
            "assigned_reason": "; ".join(filter(None, (rule, unrated))),
            "source": own[0]["source"],
        }


def compiled_records(tests: list[Row], references: Mapping[str, Row]) -> Iterator[Row]:
    """A plant keeps the spelling that it has in the references."""
    plants = {fold(row["facility"]).casefold(): row["facility"] for row in references.values()}
    places = Counter((*(test[name] for name in _SAME_DAY), test["location"]) for test in tests)
    measured = {key_of(test) for test in tests if test["kg_per_Mg"] > 0 and not test["qualifier"]}
    for test in tests:
        letter, day = test["printed_rating"], tuple(test[name] for name in _SAME_DAY)
        name = test["facility"] or f"Unnamed plant of reference {test['reference']}"
        # Zeros alone would give a factor of zero, which no measurement can show.
        only_zeros = test["kg_per_Mg"] == 0 and key_of(test) not in measured
        record = test | {
            "origin": COMPILED,
            "facility": plants.setdefault(fold(name).casefold() or name, name),
            "condition": "",
            "year": int(test["date"][:4]) if test["date"] else None,
            "rating": letter or NO_LETTER,
            "rule": f"{letter} as compiled" if letter else _UNRATED,
            "screened": "not_detected" if test["qualifier"] or only_zeros else "",
        }
        paired = places[*day, "inlet"] == places[*day, "outlet"] == 1
        if paired and test["control"] != UNCONTROLLED:
            record["pair_id"] = content_id(test["reference"], "pair", *day)
        yield record


def compiled_findings(records: list[Row]) -> Iterator[Finding]:
    first: dict[tuple[object, ...], Row] = {}
    for record in records:
        what, source, name = ", ".join(key_of(record)), record["source"], record["record_id"]
        if record["kg_per_Mg"] == 0 and not record["qualifier"]:
            outcome = (
                "No test of it is above zero, so it is taken as not detected and gives no factor."
                if record["screened"]
                else "It counts as 0 in the mean. If it means not detected, write ND in its place."
            )
            message = f"{what}: the value is 0. {outcome}"
            yield Finding(
                "zero", "note" if record["screened"] else "warning", source, message, name
            )
        elif record["kg_per_Mg"] > 0:
            same = (*(record[n] for n in (*_SAME_DAY, "location", "qualifier", "kg_per_Mg")),)
            if (earlier := first.setdefault(same, record)) is not record:
                message = (
                    f"{what}: this row repeats {earlier['source']}. Both count. If they are one "
                    "test, delete one; if not, give each its date."
                )
                yield Finding("duplicate_values", "warning", source, message, name)
