"""Great Expectations suites, built from the table schemas."""

import os
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import pandas as pd

from stackfactors.domain.csv_text import value_text
from stackfactors.domain.errors import Problem
from stackfactors.domain.schema import Column, Frames, Table
from stackfactors.domain.tables.common import CONTROL
from stackfactors.domain.vocabulary import UNCONTROLLED

# Before the import: some versions read it then.
os.environ["GX_ANALYTICS_ENABLED"] = "false"

import great_expectations as gx
import great_expectations.expectations as gxe
from great_expectations.data_context.types import base as gx_config

_WITH_ROWS = {"result_format": "SUMMARY", "partial_unexpected_count": 50}


@dataclass(frozen=True)
class Check:
    expectation: Any
    columns: tuple[str, ...]
    cause: str
    remedy: str


def checks_for(table: Table, frames: Frames) -> list[Check]:
    """Row count, key, nulls, vocabularies, ranges and links. `frames` holds every draft."""
    key = table.key
    unique = (
        gxe.ExpectCompoundColumnsToBeUnique(column_list=list(key))
        if len(key) > 1
        else gxe.ExpectColumnValuesToBeUnique(column=key[0])
    )
    enough = gxe.ExpectTableRowCountToBeBetween(min_value=table.min_rows)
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
            gxe.ExpectColumnValuesToNotBeInSet(column=name, value_set=[""])
            if column.kind == "text"
            else gxe.ExpectColumnValuesToNotBeNull(column=name)
        )
        yield Check(filled, (name,), "must be filled in", f"Give it: {column.doc}.")
    if column.minimum is not None or column.maximum is not None:
        low, high = column.minimum, column.maximum
        limits = [f"{w} {v:g}" for w, v in (("at least", low), ("at most", high)) if v is not None]
        within = gxe.ExpectColumnValuesToBeBetween(column=name, min_value=low, max_value=high)
        yield Check(within, (name,), "is out of range", f"It must be {' and '.join(limits)}.")


def _one_of(column: Column, allowed: list[str], cause: str, remedy: str) -> Check:
    """It catches a blank too, which saves an expectation: each costs 15 ms."""
    values = allowed if column.required else ["", *allowed]
    expectation = gxe.ExpectColumnValuesToBeInSet(column=column.name, value_set=values)
    return Check(expectation, (column.name,), cause, remedy)


def train_check(frame: pd.DataFrame, devices: pd.DataFrame) -> Check:
    """A control is `uncontrolled`, or listed devices joined by /."""
    listed = set(devices["name"])
    trains = [train for train in frame["control"].unique() if listed >= set(train.split("/"))]
    remedy = "Use the devices of raw/vocabulary/devices.csv."
    return _one_of(CONTROL, [UNCONTROLLED, *trains], "has an unknown device", remedy)


def count_check() -> Check:
    """For a frame with the committed `n_records` beside the number `found`."""
    equal = gxe.ExpectColumnPairValuesToBeEqual(column_A="n_records", column_B="found")
    remedy = "Restore the table, or commit its new count in the manifest in raw/ap42."
    return Check(equal, ("table", "n_records", "found"), "differ", remedy)


def run_checks(suites: Mapping[str, tuple[pd.DataFrame, list[Check]]]) -> list[Problem]:
    """Each failing row of each named frame, at the place in raw/ that it came from."""
    config = gx_config.DataContextConfig(
        store_backend_defaults=gx_config.InMemoryStoreBackendDefaults(init_temp_docs_sites=False),
        progress_bars={"globally": False},
    )
    context = gx.get_context(project_config=config, mode="ephemeral")
    asset = context.data_sources.add_pandas("drafts").add_dataframe_asset("draft")
    whole = asset.add_batch_definition_whole_dataframe("whole")
    problems: list[Problem] = []
    for name, (frame, checks) in suites.items():
        batch = whole.get_batch({"dataframe": frame})
        for number, check in enumerate(checks):
            check.expectation.meta = {"check": number}
        suite = gx.ExpectationSuite(name, expectations=[check.expectation for check in checks])
        # Asking for the rows doubles the cost, so only a failed check is asked.
        for result in batch.validate(suite, result_format="BOOLEAN_ONLY").results:
            if not result.success:
                check = checks[result.expectation_config.meta["check"]]
                details = batch.validate(check.expectation, result_format=_WITH_ROWS).result
                problems += _problems(name, frame, check, details)
    return sorted(problems, key=str)


def _problems(name: str, frame: pd.DataFrame, check: Check, result: Any) -> Iterator[Problem]:
    rows = result.get("partial_unexpected_index_list") or []
    if not rows:
        yield Problem(name, "", " ".join([*check.columns, check.cause]), check.remedy)
    for index in rows:
        row = frame.loc[index]
        values = ", ".join(f'{column} "{value_text(row[column])}"' for column in check.columns)
        place = "" if row.get("source") else f"{frame.columns[0]} {row.iloc[0]}"
        yield Problem(row.get("source") or name, place, f"{values} {check.cause}", check.remedy)
    if (more := result.get("unexpected_count", 0) - len(rows)) > 0:
        yield Problem(name, "", f"in {more} more rows it {check.cause}", check.remedy)
