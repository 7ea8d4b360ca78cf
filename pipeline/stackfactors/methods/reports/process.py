"""The process values that belong to a result: its feed, its gas flow, its oxygen and so on."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator
from copy import copy

from stackfactors.domain.category import ONLY_A_MASS, SLUDGE, Category
from stackfactors.domain.field_data import OF_ONE_TRAIN
from stackfactors.domain.measurements import (
    AVERAGE,
    GIVEN,
    PLANT_WIDE,
    RESULT,
    Remarks,
    Scope,
    Unit,
    Value,
)
from stackfactors.domain.params import Checks, Conversion
from stackfactors.domain.quantities.gas import ZERO_C, volume_ratio
from stackfactors.domain.sampling import kinship
from stackfactors.domain.schema import Row
from stackfactors.methods.reports.known import Conflict, Known, Missing, agree, rounding
from stackfactors.methods.reports.standard import standardised

_WHOLE_WITHIN = 1.0  # in %, for two figures that may each be rounded to a whole one
_HOW_TO_GIVE = {
    "feed": "the {0.rate}, such as {0.rate_unit},",
    "flow": "the gas flow, such as dscfm,",
    "solids": "the solids content of the {0.material} in %, or the dry feed rate,",
    "gas pressure": "the absolute stack pressure, or the barometric and static pressure",
    "gas temperature": "the stack temperature",
}


class ProcessValues:
    """All of one report's, indexed by run and by each level of scope."""

    def __init__(
        self,
        values: Iterable[Value],
        conversion: Conversion,
        checks: Checks,
        remarks: Remarks,
        category: Category = SLUDGE,
    ) -> None:
        self.category = category
        self.conversion, self.checks, self.remarks = conversion, checks, remarks
        self._index: dict[Hashable, list[Value]] = defaultdict(list)
        self._states: dict[Hashable, Process] = {}
        self.given: set[str] = set()
        self.places: set[str] = set()
        self.with_results: set[Hashable] = set()
        self._by_pollutant = False
        for value in values:
            self._by_pollutant |= bool(value.only_for)
            if value.quantity == RESULT:
                self.places.add(value.location)
                self.with_results.add(value.scope[:3])
            elif value.run != AVERAGE:
                self.given.add(value.quantity)
                scopes = [value.scope[:depth] for depth in range(5)]
                for scope in [GIVEN] if value.scope.table == GIVEN else scopes:
                    self._index[value.quantity, value.pollutant, value.run, scope].append(value)

    def of(self, result: Value) -> "Process":
        key = (result.run, result.location, result.condition, result.scope)
        pollutant = result.pollutant if self._by_pollutant else ""
        if (key, pollutant) not in self._states:
            self._states[key, pollutant] = Process(self, *key, pollutant)
        return self._states[key, pollutant]

    def nearest_first(self, at: "Process", quantity: str, pollutant: str) -> Iterator[list[Value]]:
        """Those of report.yaml; then of the result's own section, block, table, file and report."""
        for depth in range(5, -1, -1) if quantity in self.given else ():
            scope = GIVEN if depth == 5 else at.scope[:depth]
            found = [
                value
                for value in self._index.get((quantity, pollutant, at.run, scope), ())
                if value.condition in (at.condition, "")
                and (value.location in (at.location, "") or quantity in PLANT_WIDE)
                and (not value.only_for or at.is_served_by(value))
            ]
            if quantity in OF_ONE_TRAIN and depth < 4:
                found = [v for v in found if not v.in_row]
                found = [v for v in found if depth == 3 or v.scope[:3] not in self.with_results]
            if depth == 5:
                found = [v for v in found if v.only_for] or found
            found = [v for v in found if v.condition == at.condition] or found
            if found:
                yield [v for v in found if v.location == at.location] or found


class Process:
    """The state of one run at one place."""

    def __init__(
        self,
        report: ProcessValues,
        run: str,
        location: str,
        condition: str,
        scope: Scope,
        pollutant: str = "",
    ) -> None:
        self.report, self.conversion, self.category = report, report.conversion, report.category
        self.run, self.location, self.condition, self.scope = run, location, condition, scope
        self._known: dict[tuple[str, str], Known | Missing] = {}
        self.pollutant = pollutant
        self._kinship: Callable[[Value], int] = lambda _: 1

    def isokinetic_rate(self, method: str, pollutant: Row) -> float | None:
        """That of the train which sampled the pollutant, if it was an isokinetic one."""
        if "isokinetic" not in self.report.given:
            return None
        train = copy(self)
        train._known, train._kinship = {}, lambda rate: kinship(rate.method, method, pollutant)
        return train.maybe("isokinetic")

    def is_served_by(self, value: Value) -> bool:
        """Of a value that is only for some pollutants, or for the rest of its own table."""
        return self.pollutant in value.only_for if self.pollutant else value.scope == self.scope

    def need(self, quantity: str, pollutant: str = "") -> Known:
        found = self._find(quantity, pollutant)
        if isinstance(found, Missing):
            raise found.with_traceback(None)
        return found

    def maybe(self, quantity: str, pollutant: str = "") -> float | None:
        if quantity not in self.report.given and quantity != "solids":
            return None
        found = self._find(quantity, pollutant)
        if isinstance(found, Known):
            return found.amount
        if found.at and (isinstance(found, Conflict) or quantity not in ("feed", "flow")):
            message = f"{found.cause}, so it is left empty. {found.remedy}"
            self.report.remarks.doubt("process_value", found.at.source, message)
        return None

    def _find(self, quantity: str, pollutant: str) -> Known | Missing:
        if (quantity, pollutant) not in self._known:
            try:
                self._known[quantity, pollutant] = self._resolve(quantity, pollutant)
            except Missing as error:
                self._known[quantity, pollutant] = error
        return self._known[quantity, pollutant]

    def _resolve(self, quantity: str, pollutant: str) -> Known:
        failure: Missing | None = None
        for candidates in self.report.nearest_first(self, quantity, pollutant):
            usable, closest = [], max(1, *map(self._kinship, candidates))
            for value in (value for value in candidates if self._kinship(value) == closest):
                try:
                    usable.append(standardised(self, value))
                except Missing as error:
                    failure = failure or error
            if usable:
                best = self._choose(quantity, usable)
                if quantity == "solids":
                    self._hold_against_moisture(best)
                return best
        if not failure and (derived := self._derive(quantity)):
            return derived
        place = "" if quantity in PLANT_WIDE else f" at the {self.location}"
        wanted = _HOW_TO_GIVE.get(quantity, f"{quantity} in %").format(self.category)
        remedy = f"Give {wanted} for each run."
        if quantity == "feed" and not self.category.is_sludge:
            remedy += f" Heat input or a volume will not do: {ONLY_A_MASS}."
        remedy += f' If it has another label, map that to "{quantity}" in report.yaml.'
        raise failure or Missing(quantity, f"run {self.run}{place} has no {quantity}", remedy)

    def _hold_against_moisture(self, solids: Known) -> None:
        """If they do not make up the whole, one may be of another stream or another day."""
        water = self._find("feed moisture", "") if "feed moisture" in self.report.given else None
        if isinstance(water, Known) and abs(solids.amount + water.amount - 100) > _WHOLE_WITHIN:
            message = (
                f"the solids of run {self.run}, {solids.text}, and the feed's moisture, "
                f"{water.text}, do not add up to 100 %; the solids are used"
            )
            self.report.remarks.doubt("process_value", solids.inputs[0].source, message)

    def _derive(self, quantity: str) -> Known | None:
        given = self.report.given
        if quantity == "solids" and "feed moisture" in given:
            water = self.need("feed moisture")
            return Known(100 - water.amount, f"(100 − {water.amount:.4g}) %", water.inputs)
        if quantity == "gas pressure" and "barometric pressure" in given:
            parts = [self.need(q) for q in ("barometric pressure", "static pressure") if q in given]
            inputs = tuple(part.inputs[0] for part in parts[:1])
            return Known(sum(p.amount for p in parts), " + ".join(p.text for p in parts), inputs)
        return None

    def _choose(self, quantity: str, usable: list[Known]) -> Known:
        """The most direct and most exact; the others must agree with it."""
        best, *others = sorted(usable, key=lambda k: (len(k.inputs), rounding(k.inputs), k.text))
        value = best.inputs[0]
        for other in others:
            twin = other.inputs[0]
            both = f"{value.shown} ({value.place}) and {twin.shown}"
            if twin.unit.meaning == value.unit.meaning:
                if not twin.number.agrees(value.number):
                    cause = f"run {self.run} has two values of {quantity}: {both}"
                    remedy = "Correct one, or put each under the heading of its pollutants."
                    raise Conflict(quantity, cause, remedy, twin)
            elif not agree(best, other, self.report.checks):
                message = f"{quantity} of run {self.run} differs between units: {both}"
                self.report.remarks.doubt(
                    "units_disagree", twin.source, f"{message}; the first is used"
                )
        self._remark_on_loan(value)
        return best

    def _remark_on_loan(self, value: Value) -> None:
        remarks = self.report.remarks
        if value.in_row and value.scope != self.scope:
            message = f"this {value.quantity} also serves rows of run {self.run} that have none"
            remarks.doubt("process_value", value.source, message, "note")
        if not value.location and value.quantity == "flow" and len(self.report.places) > 1:
            message = "this flow names no place, and serves both the inlet and the outlet"
            remarks.doubt("process_value", value.source, message)

    def dry_share(self) -> Known:
        water = self.need("moisture")
        return Known(1 - water.amount / 100, f"(1 − {water.amount:.4g} % moisture)", water.inputs)

    def standard_volume(self, unit: Unit, at: Value) -> Known:
        """Dry standard m³ in one m³ of the unit's gas."""
        standard = self.conversion.standard_temperature_C + ZERO_C
        if not unit.state and not unit.reference_K:
            cause = f'"{unit.text}" does not say whether the gas is standard, normal or actual'
            raise Missing("", cause, "Write a unit such as dscm, Nm3, dscfm or acfm.", at)
        if unit.state == "actual":
            heat, pressure = self.need("gas temperature"), self.need("gas pressure")
            standard_kPa = self.conversion.standard_pressure_kPa
            share = volume_ratio(heat.amount, pressure.amount, standard, standard_kPa)
            text = f"{standard:.5g} K/{heat.amount:.5g} K"
            text += f" × {pressure.amount:.5g} kPa/{standard_kPa:g} kPa"
            volume = Known(share, text, heat.inputs + pressure.inputs)
        else:
            normal = self.conversion.normal_temperature_C + ZERO_C
            own = unit.own_K or (normal if unit.state == "normal" else standard)
            same = abs(own - standard) < 1e-6
            volume = Known(standard / own, "" if same else f"{standard:.5g} K/{own:.5g} K", ())
        if unit.is_dry_gas:
            return volume
        dry = self.dry_share()
        text = " × ".join(filter(None, (volume.text, dry.text)))
        return Known(volume.amount * dry.amount, text, volume.inputs + dry.inputs)
