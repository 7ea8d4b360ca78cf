"""Every figure that a report's data give, beside the one that it reports."""

from collections.abc import Hashable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cache, cached_property

from stackfactors.domain.field_data import FIELD, Recomputed, is_catch
from stackfactors.domain.measurements import RESULT, Unit, Value
from stackfactors.domain.quantities.field_units import field_unit
from stackfactors.domain.quantities.grammar import size
from stackfactors.methods.recompute.sheets import Sheet, Sheets, step_of
from stackfactors.methods.recompute.terms import Lacking, Term, id_of, printed
from stackfactors.methods.recompute.working import DILUENTS, GAS_STEPS, POLLUTANT_STEPS, Working

# Beyond rounding. The methods' constants are rounded too, and firms round between steps.
SLACK = 0.005
# The root of the mean velocity head is above the mean of the roots that the method asks for.
_SLACK_OF_MEAN_HEAD = 0.02
_ORDER = (*GAS_STEPS, *DILUENTS, *POLLUTANT_STEPS)
_USUAL = {  # for a figure that is not reported: in English units, and in metric ones
    "sample volume": ("dscf", "dscm"),
    "velocity": ("ft/s", "m/s"),
    "actual flow": ("acfm", "acm/min"),
    "flow": ("dscfm", "dscm/min"),
    "mass rate": ("lb/hr", "kg/h"),
    "factor": ("lb/ton", "kg/Mg"),
}


@dataclass
class Figure:
    step: str
    pollutant: str
    sheet: Sheet
    unit: Unit
    term: Term  # from the field data
    alone: Term  # from the reported figures of the steps before it
    reported: Value | None

    @property
    def number(self) -> float:
        return self.term.amount / self.unit.scale

    @property
    def from_field_data(self) -> bool:
        return any(v.quantity in FIELD or is_catch(v) for v in self.term.inputs.values())

    def room(self, term: Term) -> float:
        """How far the reported figure may be from a term."""
        assert self.reported
        rough = any(value.quantity == "velocity head" for value in term.inputs.values())
        slack = (_SLACK_OF_MEAN_HEAD if rough else SLACK) * abs(term.amount)
        return term.rounding + printed(self.reported).rounding + slack

    def _fits(self, term: Term) -> bool:
        return not self.reported or abs(self.reported.amount - term.amount) <= self.room(term)

    @cached_property
    def agrees(self) -> bool:
        return self._fits(self.term)

    @cached_property
    def differs(self) -> bool:
        """Not merely because an earlier step does."""
        return not self.agrees and not self._fits(self.alone)

    def row(self) -> Recomputed:
        at = self.reported or self.sheet.anchor
        place = self.sheet.anchor.location
        stack = at.stack if place in at.stack.lower() or place == "outlet" else ""
        return Recomputed(
            " ".join(filter(None, (stack or f"{at.stack} {place}".strip(), at.condition))),
            at.run,
            self.pollutant or self.step,
            self.unit.text,
            self.number,
            self.reported.number.value if self.reported else None,
            "" if not self.reported
            else "agrees" if self.agrees else "differs" if self.differs else "follows",
            f"Method {at.method}" if at.method[:1].isdigit() else at.method or at.scope.table,
            self.reported.source if self.reported else "",
        )  # fmt: skip


class Figures:
    def __init__(self, sheets: Sheets) -> None:
        self.sheets = sheets
        self.working = cache(Working)
        measures = " ".join(v.unit.measure for v in sheets.values if v.quantity != RESULT)
        english = sum(map(measures.count, ("foot", "inch", "pound", "short_ton")))
        self._metric = sum(map(measures.count, ("meter", "Pa", "mm", "tonne"))) > english

    def all(self) -> list[Figure]:
        """By place and run, each in the order of the calculation."""
        found: dict[Hashable, Figure] = {}
        for value in self.sheets.values:
            if step_of(value) in _ORDER and (figure := self._beside(value)):
                found[id_of(value), value.run] = figure
        shown = {_identity(figure) for figure in found.values()}
        for figure in self._unreported():
            if _identity(figure) not in shown:
                found.setdefault(_identity(figure), figure)
        places: dict[Hashable, int] = {}

        def rank(figure: Figure) -> tuple[object, ...]:
            at = figure.sheet.anchor
            groups = (at.location, at.condition), at.run, at.method, figure.pollutant
            place, run, method, name = (
                places.setdefault(g, len(places)) for g in enumerate(groups)
            )
            return place, run, method, bool(figure.pollutant), name, _ORDER.index(figure.step)

        return sorted(found.values(), key=rank)

    def _beside(self, value: Value) -> Figure | None:
        with suppress(Lacking):
            printed(value)
            sheet = self.sheets.of(value)
            figure = self.figure(step_of(value), value.pollutant, sheet, value.unit, value)
            inputs = figure.term.inputs.values()
            # A flow from another table may be that of another train, with no word to say so.
            near = all(v.scope[:2] == value.scope[:2] or v.quantity == "feed" for v in inputs)
            if (figure.from_field_data or near) and id_of(value) not in figure.term.inputs:
                return figure
        return None

    def figure(
        self, step: str, pollutant: str, sheet: Sheet, unit: Unit, reported: Value | None = None
    ) -> Figure:
        alone = term = self.working(sheet, False).in_unit(step, pollutant, unit)
        with suppress(Lacking):
            alone = self.working(sheet, True).in_unit(step, pollutant, unit)
        return Figure(step, pollutant, sheet, unit, term, alone, reported)

    def _unreported(self) -> Iterator[Figure]:
        wanted: dict[tuple[Sheet, str], None] = {}
        for value in self.sheets.values:
            is_emitted = value.quantity in (RESULT, "catch", "analyzer reading")
            if is_emitted and value.pollutant not in DILUENTS:
                wanted[self.sheets.of(value), value.pollutant] = None
            if value.quantity in FIELD:
                wanted[self.sheets.of(value), ""] = None
        for sheet, pollutant in wanted:
            for step in POLLUTANT_STEPS if pollutant else GAS_STEPS:
                if not sheet.shows(step, pollutant):
                    with suppress(Lacking):
                        unit = self.usual_unit(step, pollutant, sheet)
                        yield self.figure(step, pollutant, sheet, unit)

    def usual_unit(self, step: str, pollutant: str, sheet: Sheet) -> Unit:
        if step == "concentration":
            if not sheet.find("catch", pollutant):
                return sheet.one("analyzer reading", pollutant).unit
            mass = sheet.catch(pollutant).unit.measure
            dust = self.sheets.vocabulary.group(pollutant) == "particulate"
            short = {"picogram": "pg", "nanogram": "ng", "microgram": "ug"}.get(mass, "mg")
            return field_unit("gr/dscf" if dust and not self._metric else f"{short}/dscm")
        unit = field_unit(_USUAL.get(step, ("%", "%"))[self._metric])
        return unit._replace(scale=size(unit, FIELD[step]) or 1.0) if step in FIELD else unit


def _identity(figure: Figure) -> Hashable:
    return figure.step, figure.pollutant, figure.sheet.anchor.run, frozenset(figure.term.inputs)
