"""An amount with the values that it rests on, or the reason why it cannot be had."""

from collections.abc import Iterable
from typing import NamedTuple

from stackfactors.domain.measurements import (
    Unreadable,
    Value,
)
from stackfactors.domain.params import Checks


class Known(NamedTuple):
    amount: float  # kg/h of the activity, dscm/min, percent, K or kPa
    text: str
    inputs: tuple[Value, ...]


class Missing(Unreadable):
    """A process value that a conversion needs is absent or unclear."""

    def __init__(self, quantity: str, cause: str, remedy: str, at: Value | None = None) -> None:
        super().__init__(cause, remedy)
        self.quantity, self.at = quantity, at


class Conflict(Missing):
    """Two values that may each be the one."""


class WetOrDry(Missing):
    """A feed that is not said to be either."""


def rounding(inputs: Iterable[Value]) -> float:
    """How far the rounding of its inputs may have moved a product, as a share."""
    return sum(
        value.number.step / 2 * value.unit.scale / abs(value.amount)
        for value in inputs
        if value.amount
    )


def agree(a: Known, b: Known, checks: Checks) -> bool:
    slack = checks.unit_agreement_percent / 100
    room = sum(k.amount * rounding(k.inputs[:1]) for k in (a, b)) + slack * min(a.amount, b.amount)
    zero = sum(k.inputs[0].number.step / 2 for k in (a, b) if not k.amount)
    if zero:  # a value rounded to 0.00 hides its size
        return True
    return abs(a.amount - b.amount) <= room
