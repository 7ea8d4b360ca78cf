"""raw/niessen: the furnace model's constants, potency values and dispersion curves."""

from collections.abc import Iterator

import pandas as pd

from stackfactors.domain.errors import InputError, Problem
from stackfactors.domain.schema import rows_of
from stackfactors.domain.tables import furnace
from stackfactors.sources.source import Reading, Source
from stackfactors.workspace.folder import Workspace

FILES = {
    furnace.CONSTANTS: "raw/niessen/furnace_constants.csv",
    furnace.POTENCIES: "raw/niessen/potencies.csv",
    furnace.DISPERSION: "raw/niessen/dispersion.csv",
}


def read(workspace: Workspace) -> Reading:
    frames = {table: workspace.read_raw(name, table) for table, name in FILES.items()}
    problems = [
        *_constant_problems(frames[furnace.CONSTANTS]),
        *_potency_problems(frames[furnace.POTENCIES]),
        *_dispersion_problems(frames[furnace.DISPERSION]),
    ]
    if problems:
        raise InputError(*problems)
    return Reading(frames)


def _constant_problems(constants: pd.DataFrame) -> Iterator[Problem]:
    file, rows = FILES[furnace.CONSTANTS], {row["name"]: row for row in rows_of(constants)}
    for name, unit in furnace.CONSTANT_UNITS.items():
        if not (row := rows.get(name)):
            yield Problem(file, name, "this constant is missing", "Restore its row.")
        elif row["unit"] != unit:
            yield Problem(file, name, f'the unit is "{row["unit"]}"', f"Give the value in {unit}.")
        elif unit == "fraction" and row["value"] > 1:
            yield Problem(file, name, f"{row['value']:g} is no fraction", "Write 0 to 1.")
        elif unit != "fraction" and row["value"] == 0:
            yield Problem(file, name, "the value is zero", "Write a positive number.")


def _potency_problems(potencies: pd.DataFrame) -> Iterator[Problem]:
    for row in rows_of(potencies):
        if row["reference_dose"] == 0:
            remedy = "Write a positive dose, or leave the cell empty."
            yield Problem(row["source"], "reference_dose", "the dose is zero", remedy)


def _dispersion_problems(curves: pd.DataFrame) -> Iterator[Problem]:
    file = FILES[furnace.DISPERSION]
    started = set(curves.loc[curves["from_km"] == 0, "stability_class"])
    for name in furnace.STABILITY_CLASSES:
        if name not in started:
            yield Problem(file, f"class {name}", "no row has a from_km of 0", "Restore that row.")


SOURCE = Source(read, tuple(FILES.values()), furnace.TABLES)
