"""What must hold in each table, as expectations built from its schema."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from math import inf
from typing import Any

import pandas as pd

from stackfactors.domain.errors import Problem
from stackfactors.domain.schema import Column, Frames, Table
from stackfactors.domain.tables.common import CONTROL
from stackfactors.domain.vocabulary import UNCONTROLLED

# When each kind of expectation plainly holds. Importing Great Expectations takes longer than the
# rest of a run, so a run calls on it only to judge what does not pass here.
_HOLDS: dict[str, Callable[..., Any]] = {
    "ExpectTableRowCountToBeBetween": lambda frame, min_value: len(frame) >= min_value,
    "ExpectColumnValuesToBeUnique": lambda frame, column: frame[column].is_unique,
    "ExpectCompoundColumnsToBeUnique": lambda frame, column_list: (
        not frame.duplicated(column_list).any()
    ),
    "ExpectColumnValuesToNotBeNull": lambda frame, column: frame[column].notna().all(),
    "ExpectColumnValuesToBeInSet": lambda frame, column, value_set: (
        frame[column].isin(value_set).all()
    ),
    "ExpectColumnValuesToNotBeInSet": lambda frame, column, value_set: (
        not frame[column].isin(value_set).any()
    ),
    "ExpectColumnValuesToBeBetween": lambda frame, column, min_value=-inf, max_value=inf: (
        frame[column].dropna().between(min_value, max_value).all()
    ),
    "ExpectColumnPairValuesToBeEqual": lambda frame, column_A, column_B: (
        frame[column_A].tolist() == frame[column_B].tolist()
    ),
}


class Expectation:
    """One of Great Expectations' own, by its class name and arguments."""

    def __init__(self, kind: str, **arguments: Any) -> None:
        self.kind = kind
        self.arguments = {name: value for name, value in arguments.items() if value is not None}

    def plainly_holds(self, frame: pd.DataFrame) -> bool:
        return self.kind in _HOLDS and bool(_HOLDS[self.kind](frame, **self.arguments))


@dataclass(frozen=True)
class Check:
    expectation: Expectation
    columns: tuple[str, ...]
    cause: str
    remedy: str


PLACE = "_place"  # a column that names each row, in place of its `source` in raw/
Suites = Mapping[str, tuple[pd.DataFrame, list[Check]]]


def checks_for(table: Table, frames: Frames) -> list[Check]:
    """Row count, key, nulls, vocabularies, ranges and links. `frames` holds every draft."""
    key = table.key
    unique = (
        Expectation("ExpectCompoundColumnsToBeUnique", column_list=list(key))
        if len(key) > 1
        else Expectation("ExpectColumnValuesToBeUnique", column=key[0])
    )
    enough = Expectation("ExpectTableRowCountToBeBetween", min_value=table.min_rows)
    checks = [Check(enough, (), f"has fewer than {table.min_rows} rows", "Restore its file.")]
    if frames[table.name].empty:
        return checks
    checks.append(Check(unique, key, "occurs more than once", "Keep one, or rename one."))
    links = {link.column: link for link in table.links}
    for column in table.columns:
        if link := links.get(column.name):
            known = sorted(set(frames[link.table][link.target]))
            cause = f"is not a {link.target} of {link.table}"
            checks.append(_one_of(column, known, cause, "Mend the spelling, or add it there."))
        else:
            checks += _column_checks(column)
    return checks


def _column_checks(column: Column) -> Iterator[Check]:
    name = column.name
    if column.choices:
        remedy = f"Choose from: {', '.join(column.choices)}."
        yield _one_of(column, list(column.choices), "is not allowed", remedy)
    elif column.required:
        filled = (
            Expectation("ExpectColumnValuesToNotBeInSet", column=name, value_set=[""])
            if column.kind == "text"
            else Expectation("ExpectColumnValuesToNotBeNull", column=name)
        )
        yield Check(filled, (name,), "must be filled in", f"Give it: {column.doc}.")
    if column.minimum is not None or column.maximum is not None:
        low, high = column.minimum, column.maximum
        limits = [f"{w} {v:g}" for w, v in (("at least", low), ("at most", high)) if v is not None]
        within = Expectation(
            "ExpectColumnValuesToBeBetween", column=name, min_value=low, max_value=high
        )
        yield Check(within, (name,), "is out of range", f"It must be {' and '.join(limits)}.")


def _one_of(column: Column, allowed: list[str], cause: str, remedy: str) -> Check:
    """It catches a blank too."""
    values = allowed if column.required else ["", *allowed]
    expectation = Expectation("ExpectColumnValuesToBeInSet", column=column.name, value_set=values)
    return Check(expectation, (column.name,), cause, remedy)


def train_check(frame: pd.DataFrame, devices: pd.DataFrame) -> Check:
    """A control is `uncontrolled`, or listed devices joined by /."""
    listed = set(devices["name"])
    trains = [train for train in frame["control"].unique() if listed >= set(train.split("/"))]
    remedy = "Use the devices of raw/vocabulary/devices.csv."
    return _one_of(CONTROL, [UNCONTROLLED, *trains], "has an unknown device", remedy)


def count_check() -> Check:
    """For a frame with the committed `n_records` beside the number `found`."""
    equal = Expectation("ExpectColumnPairValuesToBeEqual", column_A="n_records", column_B="found")
    remedy = "Restore the table, or commit its new count in the manifest in raw/ap42."
    return Check(equal, ("table", "n_records", "found"), "differ", remedy)


def run_checks(suites: Suites) -> list[Problem]:
    """Each failing row of each named frame, at the place in raw/ that it came from."""
    doubtful = {
        name: (frame, open_checks)
        for name, (frame, checks) in suites.items()
        if (open_checks := [c for c in checks if not c.expectation.plainly_holds(frame)])
    }
    if not doubtful:
        return []
    from stackfactors.workspace.expectations import judge

    return judge(doubtful)
