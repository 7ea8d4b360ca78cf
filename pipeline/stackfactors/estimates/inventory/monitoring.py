"""Annual totals from a measured flow and concentrations (NPI manual, section 7)."""

from stackfactors.domain.inventory.constants import DOCUMENTS
from stackfactors.domain.quantities.gas import kg_per_m3_per_ppm, oxygen_correction, volume_ratio
from stackfactors.domain.quantities.gas_amounts import Concentration, Conditions
from stackfactors.estimates.inventory.case import Case
from stackfactors.estimates.inventory.lines import Line, Lines
from stackfactors.estimates.inventory.plant import Monitoring
from stackfactors.estimates.rejected import Rejected

_SOURCES = ("your monitoring", f"{DOCUMENTS['npi']}, section 7.0")


def estimate(case: Case) -> Lines:
    data = case.plant.monitoring
    if data is None:
        return {}
    m3 = data.flow.m3_per_hour * case.plant.needed_hours("monitoring") * _oxygen_scale(case, data)
    lines: Lines = {}
    for name, given in case.by_pollutant(
        data.concentrations, "monitoring", "concentrations"
    ).items():
        moisture, warning = _moisture_scale(data, given)
        kg = _per_m3_of_flow(case, data, name, given) * moisture * m3
        line = Line("concentration × flow × hours", kg, sources=_SOURCES)
        weight = case.names.molecular_weight(name)
        note = "" if given.conditions else f"ppm are weighed at {weight:g} g/mol"
        lines[name] = line.adding(note, warning)
    return lines


def needed_weight(case: Case, pollutant: str, *keys: str) -> float:
    if weight := case.names.molecular_weight(pollutant):
        return weight
    cause = f"{pollutant} has no molecular weight to turn ppm into mass"
    raise Rejected(keys, cause, "Give it as a mass per volume.")


def checked_oxygen(case: Case, percent: float, *keys: str) -> float:
    air = case.constants.get("oxygen in air", "percent").value
    if percent >= air:
        raise Rejected(keys, f"air itself has only {air:g} % oxygen", "Give a figure below that.")
    return percent


def _per_m3_of_flow(case: Case, data: Monitoring, pollutant: str, given: Concentration) -> float:
    if given.conditions == data.flow.conditions:
        return given.value
    kelvin, pascal = _state(case, data, data.flow.conditions)
    if given.conditions is None:
        weight = needed_weight(case, pollutant, "monitoring", "concentrations", pollutant)
        return given.value * kg_per_m3_per_ppm(weight, kelvin, pascal)
    return given.value * volume_ratio(kelvin, pascal, *_state(case, data, given.conditions))


def _state(case: Case, data: Monitoring, conditions: Conditions) -> tuple[float, float]:
    """Temperature and pressure."""
    atmosphere = case.constants.get("normal pressure", "Pa").value
    normal = case.constants.get("normal temperature", "K").value
    if conditions == "normal":
        return normal, atmosphere
    if conditions == "standard":
        if data.standard_temperature is None:
            cause = "standard may mean 25 °C (usual in the NPI manual), 20 °C (US EPA) or 0 °C"
            remedy = "Add the test report's own, like `standard_temperature: 25 °C`."
            raise Rejected("monitoring", cause, remedy)
        _check_near(data.standard_temperature, normal, "standard_temperature", "0 to 25 °C")
        return data.standard_temperature, atmosphere
    if data.temperature is None or data.pressure is None:
        cause = "an actual volume needs the stack's temperature and absolute pressure"
        remedy = "Add both, like `temperature: 150 °C` and `pressure: 1 atm`."
        raise Rejected("monitoring", cause, remedy)
    _check_near(data.pressure, atmosphere, "pressure", "absolute pressure, not gauge")
    return data.temperature, data.pressure


def _check_near(value: float, usual: float, key: str, wanted: str) -> None:
    if not usual / 2 <= value <= usual * 2:
        cause = "this is too far from the usual to be meant"
        raise Rejected(("monitoring", key), cause, f"Check the unit, and give {wanted}.")


def _moisture_scale(data: Monitoring, given: Concentration) -> tuple[float, str]:
    """Brings the concentration to the flow's basis, wet or dry."""
    bases = {given.moisture, data.flow.moisture}
    if None in bases and (data.moisture is not None or "dry" in bases):
        cause = "a moisture basis is given, but not for both the flow and the concentration"
        raise Rejected("monitoring", cause, "Write wet or dry after each unit.")
    if len(bases) == 1:
        return 1.0, ""
    if None in bases:
        return 1.0, "the flow is wet, and the concentration is taken as wet too"
    if data.moisture is None or data.moisture == 100:
        cause = "one of flow and concentration is wet and the other dry"
        raise Rejected("monitoring", cause, "Add the gas's water, like `moisture: 12 %`.")
    dry_share = 1 - data.moisture / 100
    return (dry_share if given.moisture == "dry" else 1 / dry_share), ""


def _oxygen_scale(case: Case, data: Monitoring) -> float:
    """Undoes a correction of the concentrations to a reference oxygen level."""
    if data.oxygen is None and data.reference_oxygen is None:
        return 1.0
    if data.oxygen is None or data.reference_oxygen is None:
        cause = "oxygen and reference_oxygen go together"
        remedy = "Give both if the concentrations are corrected to an oxygen level, else neither."
        raise Rejected("monitoring", cause, remedy)
    air = case.constants.get("oxygen in air", "percent").value
    measured = checked_oxygen(case, data.oxygen, "monitoring", "oxygen")
    reference = checked_oxygen(case, data.reference_oxygen, "monitoring", "reference_oxygen")
    return oxygen_correction(reference, measured, air)
