"""One result into kg per Mg of the activity, as in section 4.3 of EPA's background document."""

from typing import NamedTuple

from stackfactors.domain.category import Category
from stackfactors.domain.field_data import is_catch
from stackfactors.domain.measurements import Unit, Value
from stackfactors.domain.params import Conversion
from stackfactors.domain.quantities import gas
from stackfactors.domain.schema import Row
from stackfactors.methods.reports.known import Known, Missing
from stackfactors.methods.reports.process import Process

REFERENCE_O2 = 7.0  # percent, the basis of Niessen's relationships
KG_PER_H_PER_MG_PER_MIN = 60e-6
_HYDROCARBONS = ("total hydrocarbons", "nonmethane VOC", "methane VOC")
_WEIGHED_AS = {"propane": 44.097, "methane": 16.043, "carbon": 12.011, "hexane": 86.178}


class Converted(NamedTuple):
    result: Known  # in kg/Mg, with its steps; the first input is the printed result
    mg_per_dscm: float | None  # dry, as measured


def molar_volume(conversion: Conversion) -> float:
    """Litres in a mole of standard gas."""
    kelvin = conversion.standard_temperature_C + gas.ZERO_C
    return 1000 * gas.molar_volume(kelvin, 1000 * conversion.standard_pressure_kPa)


def molecular_weight(pollutant: Row, unit: Unit) -> float:
    """NaN if the vocabulary gives none."""
    return _WEIGHED_AS.get(unit.expressed_as) or float(pollutant["molecular_weight"])


def convert(value: Value, pollutant: Row, process: Process) -> Converted:
    """Raises Missing if the report lacks something that this unit needs."""
    unit, steps, inputs = value.unit, [value.shown], [value]
    category = process.category
    _check_basis(value, pollutant, category)
    if unit.kind == "factor":
        amount = value.amount
        if unit.water == "wet" and category.dry_basis:
            solids = process.need("solids")
            amount /= solids.amount / 100
            wet = f"{value.amount:.5g} kg/Mg of wet {category.material}"
            steps.append(f"= {wet}; ÷ {solids.text} solids")
            inputs += solids.inputs
        feed_kg = process.maybe("feed")
        concentration = _from_rate(None if feed_kg is None else amount * feed_kg / 1000, process)
    else:
        if unit.kind == "rate":
            rate = value.amount
            concentration = _from_rate(rate, process)
        else:
            concentration = _measured(value, pollutant, process, steps, inputs)
            flow = process.need("flow")
            rate = concentration * flow.amount * KG_PER_H_PER_MG_PER_MIN
            steps.append(f"× {flow.amount:.5g} dscm/min ({flow.text})")
            inputs += flow.inputs
        feed = process.need("feed")
        amount = rate / feed.amount * 1000
        Mg_per_h = f"{feed.amount / 1000:.5g} Mg/h{' dry' * category.dry_basis}"
        steps.append(f"= {rate:.5g} kg/h; ÷ {Mg_per_h} ({feed.text})")
        inputs += feed.inputs
    text = f"{' '.join(steps)} = {amount:.6g} kg/Mg"
    return Converted(Known(amount, text, tuple(inputs)), concentration)


def _check_basis(value: Value, pollutant: Row, category: Category) -> None:
    unit, name = value.unit, pollutant["name"]
    own = unit.expressed_as in ("", *pollutant["synonyms"].lower().split(";"))
    if unit.kind not in ("factor", "rate", "concentration", "ppm"):
        cause = f'{name} in "{unit.text}" cannot be put per Mg of {category.material}'
        remedy = "Give a concentration, a mass rate or a factor, or list the label under `ignore:`."
        if is_catch(value):
            remedy = f"A catch needs the sample volume of its own train and run. {remedy}"
    elif unit.water == "?":
        cause, remedy = f"{name} is said to be both wet and dry", "Keep the one that is right."
    elif unit.diluent == "?" and unit.kind in ("concentration", "ppm"):
        cause = f"{name} is said to be corrected, but not to what"
        remedy = 'Add the level to the unit, like "@ 7% O2".'
    elif not own and not (
        unit.expressed_as in _WEIGHED_AS
        if name in _HYDROCARBONS
        else (name, unit.expressed_as) == ("nitrogen oxides", "no2")
    ):
        cause = f"{name} as {unit.expressed_as} cannot be converted"
        remedy = "Give it as itself; nitrogen oxides as NO2."
    else:
        return
    raise Missing("", cause, remedy, value)


def _from_rate(kg_per_h: float | None, process: Process) -> float | None:
    flow = process.maybe("flow")
    return None if kg_per_h is None or flow is None else kg_per_h / flow / KG_PER_H_PER_MG_PER_MIN


def _measured(
    value: Value, pollutant: Row, process: Process, steps: list[str], inputs: list[Value]
) -> float:
    """mg/dscm at the oxygen that the gas really had."""
    unit, amount = value.unit, value.amount
    if unit.kind == "ppm":
        weight = molecular_weight(pollutant, unit)
        if not weight > 0:
            cause = f'{pollutant["name"]} has no molecular weight, which "{unit.text}" needs'
            remedy = "Give it by mass, or add the weight in raw/vocabulary/pollutants.csv."
            raise Missing("", cause, remedy, value)
        litres = molar_volume(process.conversion)
        amount *= weight / litres
        steps.append(f"× {weight:g} g/mol ÷ {litres:.5g} L/mol")
        volume = process.dry_share() if unit.water == "wet" else Known(1.0, "", ())
    else:
        volume = process.standard_volume(unit, value)
    if volume.text:
        amount /= volume.amount
        steps.append(f"÷ [{volume.text}]")
        inputs += volume.inputs
    steps.append(f"= {amount:.5g} mg/dscm;")
    if unit.diluent in ("O2", "CO2"):
        diluent = process.need(unit.diluent)
        air = process.conversion.oxygen_in_air_percent
        if unit.diluent == "O2" and unit.level < air:
            amount *= gas.oxygen_correction(unit.level, diluent.amount, air)
            steps.append(f"× ({air:g} − {diluent.amount:.4g} % O2)/({air:g} − {unit.level:g})")
        elif unit.diluent == "CO2" and unit.level > 0:
            amount *= diluent.amount / unit.level
            steps.append(f"× {diluent.amount:.4g} % CO2/{unit.level:g}")
        else:
            cause = f"no gas can be corrected to {unit.level:g} % {unit.diluent}"
            raise Missing("", cause, "Check the unit.", value)
        steps.append(f"= {amount:.5g} mg/dscm as measured;")
        inputs += diluent.inputs
    return amount


def at_reference_oxygen(converted: Converted, process: Process) -> float | None:
    """mg/dscm at 7 % O2."""
    oxygen, air = process.maybe("O2"), process.conversion.oxygen_in_air_percent
    if converted.mg_per_dscm is None or oxygen is None:
        return None
    return converted.mg_per_dscm * gas.oxygen_correction(oxygen, REFERENCE_O2, air)
