"""Refuse combustion, from AP-42 Section 2.1."""

from dataclasses import replace

from stackfactors.domain.inventory.f_factor import PPM, FlueGas
from stackfactors.domain.quantities.gas import kg_per_m3_per_ppm
from stackfactors.domain.schema import Row
from stackfactors.domain.tables.estimates import NO_DATA, SAME_AS_UNCONTROLLED
from stackfactors.domain.vocabulary import UNCONTROLLED
from stackfactors.estimates.inventory import add_ons, controls
from stackfactors.estimates.inventory.case import Case
from stackfactors.estimates.inventory.lines import Line, Lines, published_line
from stackfactors.estimates.inventory.monitoring import checked_oxygen, needed_weight
from stackfactors.estimates.rejected import Rejected


def estimate(case: Case) -> Lines:
    combustor, Mg = case.choice("furnace", case.names.combustors), case.plant.needed_burn("wet")
    cells: dict[str, dict[str, Row]] = {}
    for row in case.library.published.get(("refuse", combustor), []):
        cells.setdefault(row["pollutant"], {})[row["control"]] = row
    trains = sorted({control for by_control in cells.values() for control in by_control})
    base, added = add_ons.split(case)
    if base.control not in trains:
        case.warnings.append(
            f"the tables for {combustor} do not list {base.control}; they list: {', '.join(trains)}"
        )
    case.notes.append("The factors are long-term averages, per Mg of refuse as fired.")
    heat = _heat_ratio(case, combustor)
    lines: Lines = {}
    for pollutant, by_control in cells.items():
        before = _cell(case, by_control, UNCONTROLLED, Mg, heat)
        line = _line(base, pollutant, before, _cell(case, by_control, base.control, Mg, heat))
        lines[pollutant] = add_ons.credited(base, added, pollutant, before, line)
    return lines | _from_concentrations(case, Mg)


def _cell(case: Case, cells: dict[str, Row], control: str, Mg: float, heat: float) -> Line | None:
    if control not in cells:
        return None
    plant = case.plant
    line = published_line(cells[control], Mg * heat, plant.column == "english", plant.as_printed)
    method = "uncontrolled factor" if control == UNCONTROLLED else "factor"
    adjusted = f" × {heat:.4g} for heating value" if plant.heating_value else ""
    return replace(line, method=method + adjusted if line.known else "")


def _line(case: Case, pollutant: str, before: Line | None, after: Line | None) -> Line:
    if own := controls.own_efficiency(case, pollutant, before):
        return own
    if after is None:
        return controls.without_train_factor(case, before, pollutant, None)
    if after.notation == SAME_AS_UNCONTROLLED and before:
        return replace(before, notation=before.notation or SAME_AS_UNCONTROLLED)
    if after.notation == NO_DATA and before and before.known:
        offer = controls.without_train_factor(case, before, pollutant, None)
        return replace(offer, notation=NO_DATA, notes=after.notes)
    return after


def _heat_ratio(case: Case, combustor: str) -> float:
    plant = case.plant
    if combustor not in case.constants.subjects("heating value"):
        for key in ("heating_value", "concentrations"):
            if getattr(plant, key):
                cause = f"the factors for {combustor} rest on no heating value or F-factor"
                raise Rejected((key,), cause, "Leave it out.")
    if plant.heating_value is None:
        return 1.0
    ratio = plant.heating_value / case.constants.get("heating value", "J/Mg", combustor).value
    if not 1 / 2 <= ratio <= 2:
        case.warnings.append(f"the heating value is {ratio:.3g} times the tables'; check its unit")
    return ratio


def _flue_gas(case: Case) -> FlueGas | None:
    combustor = case.choice("furnace", case.names.combustors)
    if combustor not in case.constants.subjects("heating value"):
        return None
    assumed = case.constants.get("heating value", "J/Mg", combustor).value
    return FlueGas.of(case.constants, case.plant.heating_value or assumed)


def _from_concentrations(case: Case, Mg: float) -> Lines:
    """A concentration, such as a test result or a permit limit, back to a factor."""
    plant, gas = case.plant, _flue_gas(case)
    if not plant.concentrations or gas is None:
        if plant.reference_oxygen is not None:
            raise Rejected("reference_oxygen", "no concentrations go with it", "Leave it out.")
        return {}
    if plant.reference_oxygen is None:
        cause = "the oxygen level that these are stated at is missing"
        raise Rejected("concentrations", cause, "Add it, like `reference_oxygen: 7 %`.")
    m3 = Mg * gas.m3_per_Mg(checked_oxygen(case, plant.reference_oxygen, "reference_oxygen"))
    f_factor = case.constants.get("F-factor", "m^3/J")
    normal = case.constants.get("normal temperature", "K").value
    lines: Lines = {}
    for pollutant, given in case.by_pollutant(plant.concentrations, "concentrations").items():
        keys = ("concentrations", pollutant)
        if given.moisture != "dry" or given.conditions == "actual":
            remedy = "Give it in ppmvd, or per dscm, dscf or dry Nm3."
            raise Rejected(keys, "the F-factor is for dry gas at fixed conditions", remedy)
        kg_per_m3 = given.value * (normal / gas.kelvin if given.conditions == "normal" else 1)
        if given.conditions is None:
            weight = needed_weight(case, pollutant, *keys)
            kg_per_m3 *= kg_per_m3_per_ppm(weight, gas.kelvin, gas.pascal)
        line = Line("concentration × F-factor", kg_per_m3 * m3, sources=("your concentration",))
        lines[pollutant] = line.adding(warning=f_factor.doubt, source=f_factor.citation)
    return lines


def concentrations(case: Case, lines: Lines) -> dict[str, tuple[float, str]]:
    """Each line as a dry concentration at the reference oxygen, in the tables' own units."""
    if (gas := _flue_gas(case)) is None:
        return {}
    oxygen, Mg = (
        case.constants.get("reference oxygen", "percent").value,
        case.plant.needed_burn("wet"),
    )
    results = {}
    for pollutant, line in lines.items():
        group, weight = case.names.group(pollutant), case.names.molecular_weight(pollutant)
        unit = "mg/dscm" if group == "particulate" else "µg/dscm"
        if weight and group != "metal":
            unit = PPM
        if line.known:
            value = line.kg / Mg / gas.kg_per_Mg_per(unit, oxygen, weight)
            results[pollutant] = value, f"{unit} at {oxygen:g} % O2"
    return results
