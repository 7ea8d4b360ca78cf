"""raw/refuse: the tables of AP-42 Section 2.1, checked against their twins and the F-factor."""

from stackfactors.domain.errors import refuse
from stackfactors.domain.inventory.constants import Constants
from stackfactors.domain.inventory.f_factor import KG_PER_M3, PPM, FlueGas
from stackfactors.domain.inventory.names import choose
from stackfactors.domain.params import Conversion
from stackfactors.domain.quantities.printed import number
from stackfactors.domain.quantities.units import LB_PER_TON_PER_KG_PER_MG
from stackfactors.domain.schema import Row
from stackfactors.domain.tables import estimates
from stackfactors.domain.vocabulary import UNCONTROLLED
from stackfactors.methods.reconciliation import slips
from stackfactors.sources.inventory import (
    CONSTANTS,
    FOLDERS,
    Folder,
    digits,
    parts,
    raw_list,
)
from stackfactors.sources.source import Reading, Source
from stackfactors.workspace.folder import Workspace

FACTORS = raw_list(
    "factors", "table combustors pollutant control metric english rating", "english_table note"
)
CONVERSIONS = raw_list("conversions", "table row combustor pollutant metric english unit")
NOTATIONS = {
    "*": estimates.SAME_AS_UNCONTROLLED,
    "ND": estimates.NO_DATA,
    "Neg": estimates.NEGLIGIBLE,
}


def read(workspace: Workspace) -> Reading:
    folder = Folder(workspace, "refuse")
    constants = folder.each(CONSTANTS, lambda row: _constants(row, folder))
    constants += _conditions(workspace.params.conversion)
    basis = Constants(constants)
    constants += folder.each(CONVERSIONS, lambda row: [_conversion(row, folder, basis)])
    factors = folder.each(FACTORS, lambda row: _factors(row, folder))
    _compare_with_uncontrolled(factors, folder)
    return folder.reading(factors, folder.efficiencies(), constants)


def _constants(row: Row, folder: Folder) -> list[Row]:
    if row["twin"]:
        one = Constants([row | {"subject": "", "value": 1.0}]).get(row["name"], row["twin_unit"])
        twin = row | {"twin": digits(row, "twin")}
        row["doubt"] = folder.doubt(slips.constant_twins(twin, one.value, folder.workspace.params))
    subjects = [text and choose(folder.names.combustors, text) for text in parts(row["subjects"])]
    return [row | {"subject": subject} for subject in subjects]


def _conditions(conversion: Conversion) -> list[Row]:
    """The section prints no standard conditions, so the workspace's hold."""
    shared = {"method": "refuse", "subject": "", "place": "not printed", "source": "params.yaml"}
    return [
        shared | {"name": name, "value": value, "unit": unit}
        for name, value, unit in (
            ("standard temperature", conversion.standard_temperature_C + 273.15, "K"),
            ("standard pressure", conversion.standard_pressure_kPa, "kPa"),
            ("oxygen in air", conversion.oxygen_in_air_percent, "percent"),
        )
    ]


def _conversion(row: Row, folder: Folder, constants: Constants) -> Row:
    names, params = folder.names, folder.workspace.params
    weight = names.molecular_weight(names.pollutants.resolve(row["pollutant"]))
    units = [*KG_PER_M3, PPM] if weight else [*KG_PER_M3]
    if row["unit"] not in units:
        raise refuse(row["source"], "unit", "unknown unit", f"Choose from: {', '.join(units)}.")
    heat = constants.get("heating value", "J/Mg", choose(names.combustors, row["combustor"]))
    oxygen = constants.get("reference oxygen", "percent").value
    ours = FlueGas.of(constants, heat.value).kg_per_Mg_per(row["unit"], oxygen, weight)
    plain = row | {column: digits(row, column) for column in ("metric", "english")}
    cell = f"Table {row['table']}, {row['row']}"
    found = [
        *slips.twins(plain["metric"], plain["english"], cell, row["source"], params),
        *slips.conversion(plain, ours, params),
    ]
    return row | {
        "name": f"kg/Mg per {row['unit']}",
        "subject": cell,
        "value": number(plain["metric"]),
        "unit": "kg/Mg",
        "place": f"Table {row['table']}",
        "printed": f"{row['metric']} | {row['english']}",
        "doubt": folder.doubt(found),
    }


def _factors(row: Row, folder: Folder) -> list[Row]:
    names = folder.names
    metric, english = digits(row, "metric", NOTATIONS), digits(row, "english", NOTATIONS)
    row |= {
        "pollutant": names.pollutants.resolve(row["pollutant"]),
        "control": names.control(row["control"]),
        "rating": row["rating"].replace("NA", ""),
        "place": f"Tables {row['table']} and {row['english_table']}"
        if row["english_table"]
        else f"Table {row['table']}",
        "printed": f"{row['metric']} | {row['english']}",
        "doubt": "",
    }
    own = "" if ";" in row["combustors"] else f" ({row['combustors']})"
    row["cell"] = f"{row['place']}{own}, {row['pollutant']}, {row['control']}"
    if metric not in NOTATIONS and english not in NOTATIONS:
        params, twin = folder.workspace.params, number(english) / LB_PER_TON_PER_KG_PER_MG
        found = slips.twins(metric, english, row["cell"], row["source"], params)
        row |= {"kg_per_Mg": number(metric), "lb_per_ton": number(english)}
        row["supported_kg_per_Mg"] = slips.supported(row["kg_per_Mg"], twin, params)
        row["doubt"] = folder.doubt(found)
    elif metric == english:
        row["notation"] = NOTATIONS[metric]
    else:
        cause = f'"{metric}" stands beside "{english}"'
        raise refuse(row["source"], "", cause, "Give both cells a number, or the same notation.")
    return [row | {"combustor": choose(names.combustors, c)} for c in parts(row["combustors"])]


def _compare_with_uncontrolled(factors: list[Row], folder: Folder) -> None:
    metals = [
        row
        for row in factors
        if "kg_per_Mg" in row and folder.names.group(row["pollutant"]) in ("metal", "particulate")
    ]
    uncontrolled = {
        (row["combustor"], row["pollutant"]): row["kg_per_Mg"]
        for row in metals
        if row["control"] == UNCONTROLLED
    }
    for row in metals:
        if before := uncontrolled.get((row["combustor"], row["pollutant"])):
            doubt = folder.doubt(slips.above_uncontrolled(row, before, row["cell"]))
            row["doubt"] = "; ".join(filter(None, (row["doubt"], doubt)))


SOURCE = Source(read, FOLDERS, estimates.TABLES, ("checks", "conversion"))
