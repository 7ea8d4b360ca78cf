"""Scanned values and averaged runs become rated records."""

from collections import Counter
from collections.abc import Iterator, Mapping

from stackfactors.domain.findings import Finding, Severity
from stackfactors.domain.ids import content_id
from stackfactors.domain.schema import Row
from stackfactors.domain.vocabulary import UNCONTROLLED
from stackfactors.methods.rating.rules import by_rule, in_force, listed
from stackfactors.methods.rating.runs import StackTest


def old_record(scanned: Row, reference: Row, parts: list[Row], group: str) -> Row:
    """`group` is that of the record's pollutant."""
    record = scanned | _from_reference(reference)
    part = next((part for part in parts if _covers(part, scanned, group)), None)
    if part and reference["status"] == "accepted":
        record["rating"] = letter = part["assigned_rating"]
        record["rule"] = (
            f"{letter} assigned in section {part['section']} ({part['assigned_reason']})"
        )
    elif reference["status"] == "accepted":
        record["rule"] = f"the rating of reference {reference['reference']}"
    return record | {"screened": "not_detected" if scanned["qualifier"] else ""}


def new_records(tests: list[StackTest], reference: Row, evidence: Row) -> Iterator[Row]:
    """The records of one new report."""
    places = Counter((test.pollutant, test.condition) for test in tests)
    for test in tests:
        record = _from_reference(reference) | {
            "record_id": test.record_id,
            "reference": test.reference,
            "pollutant": test.pollutant,
            "furnace": test.runs[0]["furnace"],
            "control": test.runs[0]["control"],
            "location": test.location,
            "condition": test.condition,
            "kg_per_Mg": test.kg_per_Mg,
            "qualifier": test.qualifier,
            "screened": test.screened,
            "ocr": any(run.get("ocr") is True for run in test.runs) or None,
            "source": "; ".join(dict.fromkeys(run["source"] for run in test.runs)),
            "printed": "; ".join(run["printed"] for run in test.runs),
        }
        if reference["status"] == "accepted":
            grade = by_rule(evidence, test.run_dropped, test.wide_spread)
            record["rating"], record["rule"] = in_force(evidence, grade)
        if places[test.pollutant, test.condition] > 1 and record["control"] != UNCONTROLLED:
            record["pair_id"] = content_id(test.reference, "pair", test.pollutant, test.condition)
        yield record


def place_findings(tests: list[StackTest]) -> Iterator[Finding]:
    """For the tests of one new report."""
    outlets = {(test.pollutant, test.condition) for test in tests if test.location == "outlet"}
    for test in tests:
        no_device = test.runs[0]["control"] == UNCONTROLLED
        if no_device and test.location == "inlet" and (test.pollutant, test.condition) in outlets:
            message = (
                f"Report {test.reference} has {test.pollutant} at an inlet and an outlet, but no "
                "control device, so both count as uncontrolled. Check `control` in report.yaml."
            )
            source = test.runs[0]["source"]
            yield Finding("inlet_without_device", "warning", source, message, test.record_id)


def old_record_findings(records: list[Row], references: Mapping[str, Row]) -> Iterator[Finding]:
    def place(record: Row) -> tuple[str, ...]:
        train = UNCONTROLLED if record["location"] == "inlet" else record["control"]
        return record["pollutant"], record["furnace"], train

    sisters = Counter(map(place, records))
    for record in records:
        reference = references[record["reference"]]
        printed, rating = record["printed_rating"], record["rating"]
        table, name = f"Table {record['table']}", record["record_id"]
        if reference["status"] == "rejected":
            message = (
                f"{table} has {record['pollutant']} from reference {record['reference']}, which is "
                f"rejected ({reference['reason']}). Only method as-published counts it."
            )
            yield Finding("rejected_reference", "note", record["source"], message, name)
        elif printed and printed != rating:
            # Between B and C lies the line that decides whether a test counts beside others.
            decides = (printed < "C") != (rating < "C") and sisters[place(record)] > 1
            severity: Severity = "warning" if decides else "note"
            message = (
                f"{table} prints {printed} beside reference {record['reference']} for "
                f"{record['pollutant']}. Section 4.1 gives {rating}, which holds."
            )
            yield Finding("rating_conflict", severity, record["source"], message, name)


def _from_reference(reference: Row) -> Row:
    rejected = reference["status"] == "rejected"
    return {
        "origin": reference["origin"],
        "facility": reference["facility"],
        "year": reference.get("year"),
        "rating": reference["rating"],
        "rule": f"its report is rejected: {reference['rule']}" if rejected else reference["rule"],
    }


def _covers(part: Row, scanned: Row, group: str) -> bool:
    return (
        part["reference"] == scanned["reference"]
        and scanned["pollutant"] in (listed(part["pollutants"]) or [scanned["pollutant"]])
        and part["group"] in ("", group)
        and part["location"] in ("", scanned["location"])
        and part["printed_rating"] in ("", scanned["printed_rating"])
    )
