"""Flows and concentrations as users type them, each with the conditions of its volume."""

from dataclasses import dataclass
from typing import Literal

from stackfactors.domain.measurements import Unit
from stackfactors.domain.quantities.amounts import (
    Moisture,
    moisture_of,
    not_negative,
    positive,
    split,
    strict_unit,
)
from stackfactors.domain.quantities.gas import ZERO_C

Conditions = Literal["actual", "standard", "normal"]

_CONDITIONS: dict[str, Conditions] = {c: c for c in ("actual", "standard", "normal")}
_VOLUMES = "acm or acf (actual); scm, dscm, scf or dscf (standard); Nm3 (normal)"
_HEAVIEST_GAS_KG_PER_M3 = 2.0  # pure CO2 at 0 °C


@dataclass(frozen=True)
class Flow:
    m3_per_hour: float
    conditions: Conditions
    moisture: Moisture | None


@dataclass(frozen=True)
class Concentration:
    value: float  # kg/m³, or ppm by volume if it has no conditions
    conditions: Conditions | None
    moisture: Moisture | None


def _volume(unit: Unit) -> tuple[float, Conditions, Moisture | None]:
    """The m³ at known conditions in one m³ of the unit's gas, and those conditions."""
    if unit.reference_K and unit.state != "actual":
        return ZERO_C / unit.reference_K, "normal", moisture_of(unit)
    if unit.state not in _CONDITIONS:
        raise ValueError(f'"{unit.text}" does not give a volume and its conditions. Use {_VOLUMES}')
    # Gas as it is in the stack holds its water.
    moisture = moisture_of(unit) or ("wet" if unit.state == "actual" else None)
    return 1.0, _CONDITIONS[unit.state], moisture


def flow(text: object) -> Flow:
    value, spelling = split(text, "30 Nm3/s")
    choices = f"{_VOLUMES}; each with /s, /min or /h"
    if (unit := strict_unit(spelling, choices)).kind != "flow":
        raise ValueError(f"write a volume and its period. Choose from: {choices}")
    m3, conditions, moisture = _volume(unit)
    return Flow(positive(value) * unit.scale * 60 * m3, conditions, moisture)


def concentration(text: object) -> Concentration:
    value, spelling = split(text, "0.01 mg/Nm3 or 25 ppmvd")
    unit = strict_unit(spelling, f"ppmv, ppmvd, or a mass per {_VOLUMES}")
    amount = not_negative(value) * unit.scale
    if unit.kind == "ppm":
        return Concentration(_within(amount, 1e6), None, moisture_of(unit))
    if unit.kind != "concentration":
        raise ValueError(f"write ppmv, ppmvd or a mass per volume. The volumes are {_VOLUMES}")
    m3, conditions, moisture = _volume(unit)
    return Concentration(_within(amount / 1e6 / m3, _HEAVIEST_GAS_KG_PER_M3), conditions, moisture)


def _within(value: float, whole: float) -> float:
    if value > whole:
        raise ValueError("it cannot be more than the gas itself. Check the unit")
    return value
