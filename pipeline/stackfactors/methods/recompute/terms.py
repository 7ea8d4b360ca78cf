"""A calculated amount that knows how much each printed number moves it.

That tells how far rounding can have moved the amount, and which number would explain a gap.
"""

import math
from collections.abc import Callable
from typing import NamedTuple

from stackfactors.domain.measurements import Value

Id = tuple[str, str, str]  # a value's file, place and quantity

_NUDGE = 1e-6
# These are set or calibrated, and "36" or "1" stands for 36.0 or 1.00.
_SET = frozenset(
    ("meter factor", "pitot coefficient", "stack diameter", "stack length", "stack width",
     "sampling time", "upscale gas", "nozzle diameter")
)  # fmt: skip


class Lacking(Exception):
    """The report does not give all that a step needs."""


class Term(NamedTuple):
    amount: float
    slopes: dict[Id, float]  # its change for each unit that an input's amount changes
    inputs: dict[Id, Value]

    @property
    def rounding(self) -> float:
        """The most that the rounding of its inputs can have moved it."""
        return sum(abs(slope) * _half_step(self.inputs[key]) for key, slope in self.slopes.items())


def id_of(value: Value) -> Id:
    return *value.key, value.quantity


def printed(value: Value) -> Term:
    if math.isnan(value.amount):
        raise Lacking
    return Term(value.amount, {id_of(value): 1.0}, {id_of(value): value})


def exact(amount: float) -> Term:
    return Term(amount, {}, {})


def apply(equation: Callable[..., float], *terms: Term) -> Term:
    amounts = [term.amount for term in terms]
    slopes: dict[Id, float] = {}
    inputs: dict[Id, Value] = {}
    try:
        result = equation(*amounts)
        for at, term in enumerate(terms):
            nudge = abs(term.amount) * _NUDGE or _NUDGE
            moved = equation(*amounts[:at], term.amount + nudge, *amounts[at + 1 :])
            for key, slope in term.slopes.items():
                slopes[key] = slopes.get(key, 0.0) + slope * (moved - result) / nudge
            inputs |= term.inputs
    except (ArithmeticError, ValueError):  # a zero or negative amount where none can be
        raise Lacking from None
    return Term(result, slopes, inputs)


def times(*terms: Term) -> Term:
    return apply(lambda *amounts: math.prod(amounts), *terms)


def over(top: Term, bottom: Term) -> Term:
    return apply(lambda a, b: a / b, top, bottom)


def first(*ways: Callable[[], Term]) -> Term:
    """By the first way for which the report gives enough."""
    for way in ways:
        try:
            return way()
        except Lacking:
            continue
    raise Lacking


def _half_step(value: Value) -> float:
    step = value.number.step
    if value.quantity in _SET and value.number.value > 0:
        step = min(step, 10.0 ** (math.floor(math.log10(value.number.value)) - 2))
    return step / 2 * value.unit.scale
