"""What a plant knows of its own feed: mass balances, Category 1 organics and fuel sulfur."""

from dataclasses import replace

from stackfactors.domain.inventory.constants import DOCUMENTS
from stackfactors.estimates.inventory.case import Case
from stackfactors.estimates.inventory.lines import Line, Lines
from stackfactors.estimates.inventory.plant import Balance, Category1
from stackfactors.estimates.rejected import Rejected

SO2 = "sulfur dioxide"
_SOURCES = ("your analysis", f"{DOCUMENTS['npi']}, sections 5.1.3 and 5.2.1")


def mass_balances(case: Case, Mg: float) -> Lines:
    """Before any control."""
    plant = case.plant
    if plant.ash and not any(balance.ash is not None for balance in plant.mass_balance.values()):
        raise Rejected("ash", "no mass balance has an ash content", "Add one, or leave it out.")
    gases = dict(pair.split(">") for pair in case.constants.subjects("mass gain"))
    lines: Lines = {}
    for element, balance in case.by_pollutant(plant.mass_balance, "mass_balance").items():
        if element not in gases and case.names.group(element) != "metal":
            remedy = f"Name the element in the feed: a metal, {', '.join(gases)}."
            raise Rejected(("mass_balance", element), f"{element} has no mass balance", remedy)
        line = _to_air(case, element, balance, Mg, is_gas=element in gases)
        if gas := gases.get(element):
            gain = case.constants.get("mass gain", "kg/kg", f"{element}>{gas}").value
            line = line.times(gain).adding(f"{gain:g} kg for each kg of {element}")
        lines[gas or element] = line
    return lines


def _to_air(case: Case, element: str, balance: Balance, Mg: float, is_gas: bool) -> Line:
    keys = ("mass_balance", element)
    fed = Line("mass balance", balance.feed * Mg * 1000, sources=_SOURCES)
    if balance.ash is not None and balance.to_air is not None:
        raise Rejected(keys, "both ash and to_air are given", "Keep one.")
    if balance.ash is not None:
        kept = balance.ash * _ash_Mg(case) * 1000
        if kept > fed.kg * (1 + 1e-9):
            cause = f"the ash holds {kept:.4g} kg a year and the feed only {fed.kg:.4g} kg"
            raise Rejected(keys, cause, "Check both analyses and the mass of ash.")
        left = replace(fed, kg=max(fed.kg - kept, 0.0))
        return left.adding(f"{fed.kg:.4g} kg fed less {kept:.4g} kg in the ash")
    if balance.to_air is not None:
        return fed.times(balance.to_air / 100).adding(f"{balance.to_air:g} % goes to air")
    if is_gas:
        return fed.adding("all of it goes to air")
    if element not in case.constants.subjects("share to air"):
        cause = f"the manual has no share to air for {element}"
        raise Rejected(keys, cause, "Add its content in the ash (ash), or its share (to_air).")
    share = case.constants.get("share to air", "percent", element)
    line = fed.times(share.value / 100)
    return line.adding(f"{share.value:g} % goes to air", source=share.citation)


def _ash_Mg(case: Case) -> float:
    ash = case.plant.ash
    if ash is None or ash.moisture != "dry":
        remedy = "Add it beside throughput, like `ash: 3000 dry tonne/year`."
        raise Rejected("ash", "an ash content needs the dry mass of ash", remedy)
    return case.plant.yearly(ash, "ash")


def category_1(case: Case) -> dict[str, tuple[str, Category1]]:
    """By substance, with its key. An organic need not be listed: the NPI has many more than we."""
    found: dict[str, tuple[str, Category1]] = {}
    for text, entry in case.plant.category_1.items():
        name = case.names.pollutants.find(text) or text
        if name in found:
            raise Rejected(("category_1", text), f"{name} is given twice", "Keep one.")
        found[name] = text, entry
    return found


def destroyed_organics(case: Case) -> Lines:
    lines: Lines = {}
    for name, (text, entry) in category_1(case).items():
        keys, listed = ("category_1", text), name in case.names.pollutants.rows
        if listed and case.names.group(name) != "organic":
            if entry.fed or entry.halogenated is not None:
                remedy = "Give only `used`; what a metal's feed holds goes under mass_balance."
                raise Rejected(keys, f"{name} is no organic that burning destroys", remedy)
            continue
        if entry.fed is None or entry.halogenated is None:
            remedy = "For an organic, add `fed: 2 tonne/year` and `halogenated: yes` or `no`."
            raise Rejected(keys, f'"{text}" is no listed metal, and answers are missing', remedy)
        kind = "halogenated" if entry.halogenated else "non-halogenated"
        destroyed = case.constants.get("destruction", "percent", kind)
        kg = case.plant.yearly(entry.fed, *keys, "fed") * 1000 * (1 - destroyed.value / 100)
        method = f"fed × (1 − {destroyed.value:g} % destroyed)"
        lines[name] = Line(method, kg, sources=(destroyed.citation,))
    return lines


def with_fuel_sulfur(case: Case, line: Line) -> Line:
    """The uncontrolled SO2 line, with what the auxiliary fuel adds."""
    plant = case.plant
    if plant.fuel is None:
        if plant.fuel_sulfur is not None:
            remedy = "Add it, like `fuel: 100 tonne/year`."
            raise Rejected("fuel_sulfur", "the mass of fuel is missing", remedy)
        return line
    if plant.fuel_sulfur is None:
        return line.adding(warning="without fuel_sulfur, the fuel's own sulfur is not counted")
    per_percent = case.constants.get("SO2 per fuel sulfur", "kg/tonne/percent")
    kg = per_percent.value * plant.fuel_sulfur * plant.yearly(plant.fuel, "fuel")
    line = replace(line, kg=line.kg + kg, method=f"({line.method} + fuel)")
    return line.adding(f"the fuel adds {kg:.6g} kg/year before control", "", per_percent.citation)
