"""A result as the tables that are printed."""

import pandas as pd
from scipy.constants import Btu, foot, gallon, hour, minute, pound, short_ton

from stackfactors.estimates.furnace.equipment import Step
from stackfactors.estimates.furnace.fuels import FUELS
from stackfactors.estimates.furnace.gas import (
    STANDARD_K,
    WATER_KG_PER_MOL,
    Stream,
    molar_volume,
    to_fahrenheit,
)
from stackfactors.estimates.furnace.model import Result

_CFM = foot**3 / minute
_WATER_KG_PER_GALLON = gallon * 999.0  # at 60 °F


def headline(result: Result) -> dict[str, float]:
    """The paper's system variables, and the figures of merit in the worst weather."""
    balance = result.balance
    per_ton = short_ton / balance.dry_kg_per_s
    fuel_MMBtu_per_kg = FUELS[result.scenario.fuel.kind].J_per_kg / Btu / 1e6

    def fuel(*places: str) -> float:
        burnt = sum(step.fuel_kg_per_s for place, step in balance.steps.items() if place in places)
        return burnt * fuel_MMBtu_per_kg * per_ton

    spray = balance.steps["top hearth"].water_mol_per_s * WATER_KG_PER_MOL / _WATER_KG_PER_GALLON
    return {
        "hearth_temperature_F": result.hearth_temperature_F,
        "top_temperature_without_fuel_or_water_F": to_fahrenheit(balance.unaided_top_K),
        "dry_feed_lb_per_h": balance.dry_kg_per_s * hour / pound,
        "burner_fuel_MMBtu_per_dry_ton": fuel("top hearth"),
        "afterburner_fuel_MMBtu_per_dry_ton": fuel("afterburner", "secondary afterburner"),
        "reheat_fuel_MMBtu_per_dry_ton": fuel("reheat"),
        "quench_water_gal_per_dry_ton": spray * per_ton,
        "stack_temperature_F": to_fahrenheit(balance.stack.kelvin),
        "stack_velocity_ft_per_s": balance.stack_m_per_s / foot,
        "cancer_figure": result.cancer_figure,
        "toxicity_figure": result.toxicity_figure,
    }


def gas_path(result: Result) -> pd.DataFrame:
    """The gas as it leaves each place, and what is put in there (+) or taken out (−)."""
    balance = result.balance
    hearth = {"place": "combustion hearth", **_state(balance.hearth)}
    fuel_J_per_kg = FUELS[result.scenario.fuel.kind].J_per_kg
    later = [
        {"place": place, **_state(step.stream), **_inputs(step, fuel_J_per_kg)}
        for place, step in balance.steps.items()
    ]
    return pd.DataFrame([hearth, *later])


def _state(stream: Stream) -> dict[str, float]:
    gas = stream.gas
    return {
        "temperature_F": to_fahrenheit(stream.kelvin),
        "acfm": stream.m3_per_s / _CFM,
        "dscfm": gas.dry * molar_volume(STANDARD_K) / _CFM,
        "moisture_percent": 100 * gas["H2O"] / gas.total,
        "O2_percent_dry": 100 * gas["O2"] / gas.dry,
    }


def _inputs(step: Step, fuel_J_per_kg: float) -> dict[str, float]:
    return {
        "fuel_MMBtu_per_h": step.fuel_kg_per_s * fuel_J_per_kg * hour / Btu / 1e6,
        "heat_MMBtu_per_h": step.heat_W * hour / Btu / 1e6,
        "water_lb_per_h": step.water_mol_per_s * WATER_KG_PER_MOL * hour / pound,
    }


def concentrations(result: Result) -> pd.DataFrame:
    """The peak at ground level, for each weather and pollutant."""
    rates = result.emissions[["pollutant", "controlled_g_per_s"]]
    both = result.dispersion.merge(rates, how="cross")
    both["peak_ug_per_m3"] = both["ug_per_m3_per_g_per_s"] * both["controlled_g_per_s"]
    names = ["stability_class", "wind_m_per_s", "pollutant", "peak_ug_per_m3", "peak_distance_ft"]
    return both[names]


def sections(result: Result) -> dict[str, pd.DataFrame]:
    return {
        "summary": pd.DataFrame(headline(result).items(), columns=["quantity", "value"]),
        "gas": gas_path(result),
        "emissions": result.emissions,
        "dispersion": result.dispersion,
        "concentrations": concentrations(result),
        "health": result.health,
        "relationships": result.relationships,
    }


def pages(result: Result) -> dict[str, pd.DataFrame]:
    """The tables for reading, by their titles."""
    tables, rates = sections(result), result.emissions
    beside = {"pollutant": "pollutant"}
    for side in ("uncontrolled", "controlled"):
        beside[f"{side}_kg_per_Mg"] = side
        beside[f"ap42_{side}_kg_per_Mg"] = f"ap42_{side}"
        beside[f"ap42_{side}_rating"] = f"{side}_rating"
    factors = rates[list(beside)].rename(columns=beside)
    return {
        "Summary (figures of merit in the worst weather)": tables["summary"],
        "Flue gas leaving each place (+ is put in, − is taken out)": tables["gas"],
        "Emissions": rates.drop(columns=[*list(beside)[1:], "ap42_control"]),
        f"In kg/Mg of dry sludge, beside AP-42 for {result.ap42_control}": factors,
        "Peak at ground level": tables["dispersion"],
        "Figures of merit in the worst weather": tables["health"],
        "Relationships used": tables["relationships"],
    }
