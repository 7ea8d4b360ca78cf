"""Devices that AP-42 Section 2.1 describes in its text but has no column for, such as SNCR."""

import copy
import math
from dataclasses import replace

from stackfactors.domain.inventory.constants import citation
from stackfactors.domain.vocabulary import UNCONTROLLED
from stackfactors.estimates.inventory.case import Case
from stackfactors.estimates.inventory.controls import Efficiency
from stackfactors.estimates.inventory.lines import Line


def split(case: Case) -> tuple[Case, list[str]]:
    """The case with the train that the tables may list, and the devices added to that train."""
    devices = case.control.split("/")
    added = [d for d in devices if case.names.devices.rows.get(d, {}).get("kind") == "other"]
    base = copy.copy(case)  # it shares the notes and warnings
    base.control = "/".join(d for d in devices if d not in added) or UNCONTROLLED
    credited = {
        row["device"]
        for (method, _), rows in case.library.efficiencies.items()
        for row in rows
        if method == "refuse"
    }
    case.warnings += [
        f"no efficiency is known for {device}, so the figures are those without it"
        for device in added
        if device not in credited
    ]
    return base, added


def credited(base: Case, added: list[str], pollutant: str, before: Line | None, line: Line) -> Line:
    """The section's removals are of the uncontrolled amount, by the whole train.

    So they do not multiply with the train's factor; that factor only caps the result.
    """
    rows = base.library.efficiencies.get(("refuse", pollutant), [])
    row = next((row for row in rows if row["device"] in added), None)
    if row is None or before is None or not before.known or pollutant in base.efficiencies:
        return line
    kinds = {base.names.devices.rows.get(d, {}).get("kind") for d in base.control.split("/")}
    if base.names.group(pollutant) == "metal" and not kinds & {"filter", "precipitator"}:
        return line.adding(warning=f"{row['device']} is not credited without an ESP or a filter")
    least = row["percent"]
    most = least if math.isnan(row["up_to_percent"]) else row["up_to_percent"]
    result = Efficiency((least + most) / 2, citation(row)).after(before)
    result = replace(result, method=f"{result.method} for {row['device']}")
    cap = line.kg if line.known else math.inf
    if result.kg > cap:
        return line.adding(f"{row['device']} is not shown to do better than this train alone")
    if most == least:
        return result
    return replace(
        result,
        low=before.kg * (1 - most / 100),
        high=min(before.kg * (1 - least / 100), cap),
        range=f"{least:g} to {most:g} % removed",
    ).adding(f"the middle of {least:g} to {most:g} %; give the plant's own under `efficiency`")
