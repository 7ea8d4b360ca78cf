"""Each process value on its standard basis: dry feed, dry standard flow, oxygen in dry gas."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from stackfactors.domain.measurements import (
    Value,
)
from stackfactors.domain.quantities.gas import oxygen_correction
from stackfactors.methods.reports.known import Known, Missing, WetOrDry

if TYPE_CHECKING:
    from stackfactors.methods.reports.process import Process


def standardised(process: "Process", value: Value) -> Known:
    return _STANDARDISE.get(value.quantity, _as_printed)(process, value)


def _as_printed(_: "Process", value: Value) -> Known:
    return Known(value.amount, value.shown, (value,))


def _feed(process: "Process", value: Value) -> Known:
    if value.unit.water == "dry" or not process.category.dry_basis:
        return _as_printed(process, value)
    if value.unit.water != "wet":
        cause = f'the feed "{value.shown}" is not said to be dry or wet {process.category.material}'
        remedy = 'Add "dry" or "wet" to its unit, or map its label to "dry feed" in report.yaml.'
        raise WetOrDry("", cause, remedy, value)
    solids = process.need("solids")
    text = f"{value.shown} × {solids.text} solids"
    return Known(value.amount * solids.amount / 100, text, (value, *solids.inputs))


def _flow(process: "Process", value: Value) -> Known:
    volume = process.standard_volume(value.unit, value)
    text = " × ".join(filter(None, (value.shown, volume.text)))
    known = Known(value.amount * volume.amount, text, (value, *volume.inputs))
    if value.unit.diluent in ("", "none"):
        return known
    level, air = value.unit.level, process.conversion.oxygen_in_air_percent
    oxygen = process.maybe("O2") if value.unit.diluent == "O2" and level < air else None
    if oxygen is None:
        cause = f'the flow "{value.shown}" is a corrected one'
        raise Missing("", cause, "Give the flow as it was measured, or the measured O2.", value)
    # A correction that raises a concentration lowers the flow as much, so their product stays.
    text += f" × ({air:g} − {level:g})/({air:g} − {oxygen:.4g} % O2)"
    inputs = known.inputs + process.need("O2").inputs
    return Known(known.amount * oxygen_correction(oxygen, level, air), text, inputs)


def _dry_gas(process: "Process", value: Value) -> Known:
    known = _as_printed(process, value)
    if value.unit.diluent not in ("", "none"):
        cause = f'{value.quantity} "{value.shown}" is a corrected or reference level'
        raise Missing("", cause, "Give the level that was measured.", value)
    if value.unit.water == "wet":
        dry = process.dry_share()
        known = Known(
            value.amount / dry.amount, f"{value.shown} ÷ {dry.text}", (value, *dry.inputs)
        )
    air = process.conversion.oxygen_in_air_percent
    if value.quantity == "O2" and known.amount >= air:
        cause = f'O2 "{known.text}" is not below that of air, {air:g} %'
        process.report.remarks.refuse(value.scope.file, value.place, cause, "Check the value.")
        raise Missing("", cause, "Check the value.", value)
    return known


def _furnace_flow(process: "Process", value: Value) -> Known:
    if value.unit.state not in ("actual", ""):
        cause = f'the furnace flow "{value.shown}" is no actual flow'
        raise Missing("", cause, "Give it in acfm.", value)
    return _as_printed(process, value)


def _of_dry_feed(process: "Process", value: Value) -> Known:
    """Ash in %, or a pollutant in mg/kg."""
    to_mg_per_kg = {"factor": 1e3, "ppm": 1.0, "percent": 1e4}[value.unit.kind]
    amount = value.amount * (to_mg_per_kg if value.pollutant else 1)
    if value.number.qualifier:
        raise Missing("", f"{value.pollutant} was not detected in the feed", "", value)
    if value.unit.water == "wet":
        amount /= process.need("solids").amount / 100
    return Known(amount, value.shown, (value,))


_STANDARDISE: dict[str, Callable[["Process", Value], Known]] = {
    "feed": _feed,
    "flow": _flow,
    "O2": _dry_gas,
    "CO2": _dry_gas,
    "furnace flow": _furnace_flow,
    "ash": _of_dry_feed,
    "feed content": _of_dry_feed,
}
