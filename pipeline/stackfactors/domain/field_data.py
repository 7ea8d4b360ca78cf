"""What a tester writes down at the stack, and the figures that are worked out from it again."""

import re
from dataclasses import replace
from typing import Literal, NamedTuple

from stackfactors.domain.measurements import Unit, Value
from stackfactors.domain.quantities.grammar import size

OF_AN_ANALYZER = ("analyzer reading", "zero response", "upscale response", "upscale gas")
# Each quantity, with the pint unit in which it is calculated. "" leaves it to the unit's kind.
FIELD = {
    "catch": "milligram",
    "sample volume": "meter**3",
    "meter volume": "meter**3",
    "meter start": "meter**3",
    "meter end": "meter**3",
    "meter factor": "",
    "meter temperature": "",
    "orifice pressure": "kPa",
    "water collected": "gram",
    "impinger water": "gram",
    "silica gel water": "gram",
    "water vapor volume": "meter**3",
    "stack diameter": "meter",
    "stack length": "meter",
    "stack width": "meter",
    "stack area": "meter**2",
    "pitot coefficient": "",
    "root velocity head": "kPa**0.5",
    "velocity head": "kPa",
    "dry molecular weight": "",
    "wet molecular weight": "",
    "velocity": "meter/second",
    "nozzle diameter": "meter",
    "nozzle area": "meter**2",
    "sampling time": "minute",
    "leak rate": "",
    **dict.fromkeys(OF_AN_ANALYZER, ""),
}
# A sampling train is the probe, filter, bottles and gas meter of one method. These are its own.
OF_ONE_TRAIN = frozenset(
    ("isokinetic", "sample volume", "meter volume", "meter start", "meter end", "meter factor",
     "meter temperature", "orifice pressure", "water collected", "water vapor volume",
     "impinger water", "silica gel water", "nozzle diameter", "nozzle area", "sampling time",
     "leak rate")
)  # fmt: skip
_KINDS = {
    "meter temperature": ("temperature",),
    "leak rate": ("flow",),
    **dict.fromkeys(OF_AN_ANALYZER, ("ppm", "percent")),
}
WATER_G_PER_ML = 0.9982


def serves_all(method: str) -> bool:
    """Methods 1 to 4 measure the gas itself, for the trains of every other method."""
    return bool(re.fullmatch(r"(?:[1-4][A-H]?\b\W*)*", method))


def is_catch(value: Value) -> bool:
    """The mass of a pollutant that a train collected."""
    return bool(value.pollutant) and size(value.unit, "milligram") is not None


def measures(unit: Unit, quantity: str) -> bool:
    """Whether a quantity of FIELD can be in this unit."""
    is_standard = unit.state in ("standard", "normal") or bool(unit.reference_K)
    if quantity == "sample volume" and (not is_standard or unit.water == "wet"):
        return False
    if quantity in ("meter volume", "meter start", "meter end") and is_standard:
        return False
    if FIELD[quantity]:
        return bool(_scale(unit, quantity))
    return unit.kind in _KINDS.get(quantity, ("",)) and not unit.level


def _scale(unit: Unit, quantity: str) -> float | None:
    if FIELD[quantity] == "gram" and (millilitres := size(unit, "milliliter")):
        return millilitres * WATER_G_PER_ML
    return size(unit, FIELD[quantity])


def calculable(value: Value) -> Value | None:
    """With a unit whose scale leads to that of FIELD. None if it measures something else."""
    quantity = "catch" if is_catch(value) else value.quantity
    if not FIELD.get(quantity):
        return value
    scale = _scale(value.unit, quantity)
    return replace(value, unit=value.unit._replace(scale=scale)) if scale else None


class Recomputed(NamedTuple):
    """One figure of one run."""

    stack: str
    run: str
    quantity: str  # a pollutant, or a step such as "sample volume"
    unit: str
    recomputed: float
    reported: float | None
    # "follows": it differs only because an earlier step does. "": nothing was reported.
    verdict: Literal["", "agrees", "differs", "follows"]
    train: str  # its method, or else its table
    source: str
