"""Records that were measured together: an inlet and its outlet, a metal and its dust."""

import pandas as pd

from stackfactors.domain.schema import Row, rows_of

PARTICULATE = "particulate matter"
_SAME_TEST = ("reference", "furnace", "control", "location", "condition")


def sound_records(records: pd.DataFrame, references: pd.DataFrame) -> list[Row]:
    """Detected, unscreened tests of accepted references."""
    accepted = references.loc[references["status"] == "accepted", "reference"]
    sound = (records["screened"] == "") & (records["qualifier"] == "")
    return rows_of(records[sound & records["reference"].isin(accepted)])


def inlet_outlet_pairs(records: list[Row]) -> list[tuple[Row, Row]]:
    inlets = {r["pair_id"]: r for r in records if r["location"] == "inlet" and r["pair_id"]}
    return [
        (inlets[record["pair_id"]], record)
        for record in records
        if record["location"] == "outlet" and record["pair_id"] in inlets
    ]


def particulate_of(records: list[Row]) -> dict[str, Row]:
    """For each record id, the particulate record of the same test.

    Where a report prints several tests that nothing tells apart, none is matched.
    """
    tests: dict[tuple[str, ...], dict[str, list[Row]]] = {}
    for record in records:
        test = tests.setdefault(tuple(record[name] for name in _SAME_TEST), {})
        test.setdefault(record["pollutant"], []).append(record)
    return {
        found[0]["record_id"]: test[PARTICULATE][0]
        for test in tests.values()
        if len(test.get(PARTICULATE, ())) == 1
        for pollutant, found in test.items()
        if pollutant != PARTICULATE and len(found) == 1
    }
