"""The steps from one run's field data to its factors."""

import math
import operator
from collections.abc import Callable
from functools import partial
from statistics import fmean

from stackfactors.domain.measurements import Unit, Value
from stackfactors.domain.quantities import gas
from stackfactors.methods.recompute import equations
from stackfactors.methods.recompute.sheets import Sheet
from stackfactors.methods.recompute.terms import (
    Lacking,
    Term,
    apply,
    exact,
    first,
    over,
    printed,
    times,
)
from stackfactors.methods.reports.convert import KG_PER_H_PER_MG_PER_MIN, molar_volume

GAS_STEPS = ("sample volume", "moisture", "velocity", "actual flow", "flow", "isokinetic")
POLLUTANT_STEPS = ("concentration", "mass rate", "factor")
DILUENTS = ("O2", "CO2")


class Working:
    """Amounts are in dscm, percent, m/s, m³/min, mg/dscm, kg/h and kg/Mg.

    A step builds on the earlier steps as they are worked out here, and on a reported figure only
    where its data are lacking. A `trusting` one builds on the reported figures, and so shows
    whether a step was done right by itself.
    """

    def __init__(self, sheet: Sheet, trusting: bool = False) -> None:
        self.sheet, self.trusting, self.conversion = sheet, trusting, sheet.conversion
        self._standard = (
            exact(self.conversion.standard_temperature_C + gas.ZERO_C),
            exact(self.conversion.standard_pressure_kPa),
        )
        self._done: dict[tuple[str, str], Term | None] = {}

    def worked(self, step: str, pollutant: str = "") -> Term:
        """Raises Lacking."""
        if (step, pollutant) not in self._done:
            self._done[step, pollutant] = None  # also ends a step that would need itself
            self._done[step, pollutant] = _STEPS[step](self, *filter(None, [pollutant]))
        if (term := self._done[step, pollutant]) is None:
            raise Lacking
        return term

    def in_unit(self, step: str, pollutant: str, unit: Unit) -> Term:
        """The step as it would be printed in a unit, but for the unit's scale."""
        return over(self.worked(step, pollutant), self._basis(step, pollutant, unit))

    def _figure(self, step: str, pollutant: str = "") -> Term:
        ways = [partial(self._reported, value, step) for value in self.sheet.shows(step, pollutant)]
        ways.insert(len(ways) if self.trusting else 0, partial(self.worked, step, pollutant))
        return first(*ways)

    def _reported(self, value: Value, step: str) -> Term:
        return times(printed(value), self._basis(step, value.pollutant, value.unit))

    def _given(self, quantity: str, pollutant: str = "") -> Term:
        return printed(self.sheet.one(quantity, pollutant))

    def _either(self, quantity: str, otherwise: Callable[[], Term]) -> Term:
        return first(partial(self._given, quantity), otherwise)

    # What a unit's words mean: dry or wet, standard or actual, corrected or as measured.

    def _basis(self, step: str, pollutant: str, unit: Unit) -> Term:
        if step == "sample volume":  # a meter sees dry gas
            return self._dscm_in(unit._replace(water="dry"))
        if step == "flow" and not unit.level:
            return self._dscm_in(unit)
        if step == "actual flow" and unit.water == "dry":
            return over(exact(1), self._dry_share())
        if step == "factor" and unit.water == "wet":
            return over(exact(100), self._given("solids"))
        if step == "concentration":
            return times(self._per_dscm(pollutant, unit), self._uncorrecting(unit))
        if step in DILUENTS and unit.water == "wet":
            return over(exact(1), self._dry_share())
        if unit.level:
            raise Lacking
        return exact(1)

    def _dry_share(self) -> Term:
        return apply(lambda percent: 1 - percent / 100, self._figure("moisture"))

    def _dscm_in(self, unit: Unit) -> Term:
        if unit.state == "actual":
            state = (self._given("gas temperature"), self._pressure())
        elif unit.state or unit.reference_K:
            normal = self.conversion.normal_temperature_C + gas.ZERO_C
            own = unit.own_K or (normal if unit.state == "normal" else 0)
            state = (exact(own) if own else self._standard[0], self._standard[1])
        else:
            raise Lacking
        volume = apply(gas.volume_ratio, *state, *self._standard)
        return volume if unit.is_dry_gas else times(volume, self._dry_share())

    def _per_dscm(self, pollutant: str, unit: Unit) -> Term:
        if unit.kind == "concentration":
            return over(exact(1), self._dscm_in(unit))
        weight = self.sheet.molecular_weight(pollutant, unit)
        if not weight > 0 or unit.kind != "ppm":
            raise Lacking
        mass = exact(weight / molar_volume(self.conversion))
        return over(mass, self._dry_share()) if unit.water == "wet" else mass

    def _uncorrecting(self, unit: Unit) -> Term:
        if unit.diluent == "O2":
            level, air = exact(unit.level), exact(self.conversion.oxygen_in_air_percent)
            return apply(gas.oxygen_correction, level, self._diluent("O2"), air)
        if unit.diluent == "CO2":
            return over(self._diluent("CO2"), exact(unit.level))
        if unit.diluent == "?":
            raise Lacking
        return exact(1)

    def _diluent(self, name: str) -> Term:
        return self._reported(self.sheet.one(name), name)

    def _pressure(self) -> Term:
        def from_barometer() -> Term:
            # As in a conversion, a stack with no static pressure is at that of the air.
            static = self._either("static pressure", lambda: exact(0))
            return apply(lambda a, b: a + b, self._given("barometric pressure"), static)

        return self._either("gas pressure", from_barometer)

    # The steps.

    def metered(self) -> Term:
        def by_difference() -> Term:
            return apply(lambda a, b: b - a, self._given("meter start"), self._given("meter end"))

        return self._either("meter volume", by_difference)

    def _sample_volume(self) -> Term:
        parts = self._given("barometric pressure"), self._given("orifice pressure")
        state = self._given("meter temperature"), apply(lambda a, b: a + b, *parts)
        ratio = apply(gas.volume_ratio, *state, *self._standard)
        return times(self._given("meter factor"), self.metered(), ratio)

    def measured_moisture(self) -> Term:
        def as_printed() -> Term:
            return self._reported(self.sheet.one("water vapor volume"), "sample volume")

        def in_parts() -> Term:
            return apply(operator.add, *map(self._given, ("impinger water", "silica gel water")))

        def collected() -> Term:
            water = self._either("water collected", in_parts)
            return apply(equations.vapor_volume, water, *self._standard)

        vapor = first(collected, as_printed)
        return apply(equations.moisture, vapor, self._figure("sample volume"))

    def _moisture(self) -> Term:
        def saturated() -> Term:
            return apply(equations.saturated, self._given("gas temperature"), self._pressure())

        most = first(saturated, lambda: exact(math.inf))
        try:
            return min(self.measured_moisture(), most, key=lambda term: term.amount)
        except Lacking:
            if self._given("moisture").amount > most.amount:
                return most
            raise

    def _wet_weight(self) -> Term:
        dry = first(
            lambda: apply(gas.dry_molecular_weight, *map(self._diluent, DILUENTS)),
            partial(self._given, "dry molecular weight"),
        )
        return apply(equations.wet_weight, dry, self._figure("moisture"))

    def _velocity(self) -> Term:
        root = self._either(
            "root velocity head", lambda: apply(math.sqrt, self._given("velocity head"))
        )
        weight = first(self._wet_weight, partial(self._given, "wet molecular weight"))
        state = self._given("gas temperature"), self._pressure()
        return apply(equations.velocity, self._given("pitot coefficient"), root, *state, weight)

    def _actual_flow(self) -> Term:
        area = first(
            lambda: apply(equations.circle, self._given("stack diameter")),
            lambda: times(self._given("stack length"), self._given("stack width")),
            partial(self._given, "stack area"),
        )
        return times(self._figure("velocity"), area, exact(60))

    def _flow(self) -> Term:
        return times(self._figure("actual flow"), self._dscm_in(Unit(state="actual")))

    def _isokinetic(self) -> Term:
        nozzle = first(
            lambda: apply(equations.circle, self._given("nozzle diameter")),
            partial(self._given, "nozzle area"),
        )
        drawn = over(self._figure("sample volume"), self._dscm_in(Unit(state="actual")))
        minutes = self._given("sampling time")
        return apply(equations.isokinetic, drawn, nozzle, minutes, self._figure("velocity"))

    def _analyzed(self, name: str, step: str) -> Term:
        reading = self.sheet.one("analyzer reading", name)
        responses = []
        for quantity in ("zero response", "upscale response"):  # before and after the run
            if not (found := self.sheet.find(quantity, name)):
                raise Lacking
            responses.append(apply(lambda *both: fmean(both), *map(printed, found)))
        known = self._given("upscale gas", name)
        corrected = apply(equations.without_bias, printed(reading), *responses, known)
        return times(corrected, self._basis(step, name, reading.unit))

    def _concentration(self, pollutant: str) -> Term:
        return first(
            lambda: over(printed(self.sheet.catch(pollutant)), self._figure("sample volume")),
            lambda: self._analyzed(pollutant, "concentration"),
        )

    def _mass_rate(self, pollutant: str) -> Term:
        concentration = self._figure("concentration", pollutant)
        return times(concentration, self._figure("flow"), exact(KG_PER_H_PER_MG_PER_MIN))

    def _factor(self, pollutant: str) -> Term:
        def fed(value: Value) -> Term:
            if value.unit.water != "wet" or not self.sheet.report.processes.category.dry_basis:
                return printed(value)
            return times(printed(value), self._given("solids"), exact(0.01))

        feeds = sorted(self.sheet.find("feed"), key=lambda value: value.unit.water != "dry")
        feed = first(*(partial(fed, value) for value in feeds))
        return times(over(self._figure("mass rate", pollutant), feed), exact(1000))


_STEPS: dict[str, Callable[..., Term]] = {
    "sample volume": Working._sample_volume,
    "moisture": Working._moisture,
    "velocity": Working._velocity,
    "actual flow": Working._actual_flow,
    "flow": Working._flow,
    "isokinetic": Working._isokinetic,
    "O2": lambda working: working._analyzed("O2", "O2"),
    "CO2": lambda working: working._analyzed("CO2", "CO2"),
    "concentration": Working._concentration,
    "mass rate": Working._mass_rate,
    "factor": Working._factor,
}
