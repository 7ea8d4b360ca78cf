"""Unit arithmetic, through pint."""

from functools import cache
from typing import Any

LB_PER_TON_PER_KG_PER_MG = 2.0  # exact: a short ton is 2,000 lb and a Mg is 1,000 kg


@cache
def registry() -> Any:
    """Built on first use, because it takes a third of a second."""
    import pint

    return pint.UnitRegistry()


@cache
def factor(from_unit: str, to_unit: str) -> float:
    """The multiplier between two pint units. Name a ton in full: `short_ton` or `tonne`."""
    return float(registry().Quantity(1.0, from_unit).to(to_unit).magnitude)


@cache
def ratio(from_unit: str, to_unit: str) -> float | None:
    """Like `factor`, but None between units that measure different things."""
    same = registry().Quantity(1.0, from_unit).is_compatible_with(to_unit)
    return factor(from_unit, to_unit) if same else None


def convert(value: float, from_unit: str, to_unit: str) -> float:
    """Like `factor`, but right for temperatures too."""
    return float(registry().Quantity(value, from_unit).to(to_unit).magnitude)
