"""Which field data belong together: those of one run of one sampling train."""

from collections import defaultdict
from collections.abc import Hashable, Iterator
from dataclasses import replace

from stackfactors.domain.field_data import FIELD, OF_ONE_TRAIN, calculable, is_catch, serves_all
from stackfactors.domain.measurements import AVERAGE, RESULT, Remarks, Unit, Value
from stackfactors.domain.params import Params
from stackfactors.domain.sampling import kinship
from stackfactors.domain.vocabulary import Vocabulary
from stackfactors.methods.recompute.terms import Lacking, id_of
from stackfactors.methods.reports.convert import molecular_weight
from stackfactors.methods.reports.process import ProcessValues

_STEP_OF_KIND = {
    "concentration": "concentration",
    "ppm": "concentration",
    "rate": "mass rate",
    "factor": "factor",
}
_QUANTITY_OF_STEP = {"actual flow": "flow"}


def step_of(value: Value) -> str:
    """The step whose outcome a value reports, or else the name of its quantity."""
    if is_catch(value):
        return "catch"
    if value.quantity == RESULT:
        return _STEP_OF_KIND.get(value.unit.kind, "")
    is_actual = value.quantity == "flow" and value.unit.state == "actual"
    return "actual flow" if is_actual else value.quantity


class Sheets:
    """All of one report's. A value's sheet has the values nearest to it, as in a conversion."""

    def __init__(self, values: list[Value], vocabulary: Vocabulary, params: Params) -> None:
        self.vocabulary, self.conversion = vocabulary, params.conversion
        self.values = list(_for_each_run(values))
        self.processes = ProcessValues(
            self.values, params.conversion, params.checks, Remarks(), params.category
        )
        self.by_pollutant: dict[Hashable, list[Value]] = defaultdict(list)
        for value in self.values:
            if value.pollutant:
                self.by_pollutant[step_of(value), value.pollutant, value.run].append(value)
        self._sheets: dict[Hashable, Sheet] = {}
        self._names_trains = any(v.method and v.quantity in OF_ONE_TRAIN for v in self.values)

    def of(self, value: Value) -> "Sheet":
        if not value.location and len(self.processes.places) == 1:
            value = replace(value, location=min(self.processes.places))
        # One table may hold several trains. Where no method is named, the pollutant tells which.
        train = value.method or (value.pollutant if self._names_trains else "")
        key = id(self.processes.of(value)), train
        if key not in self._sheets:
            self._sheets[key] = Sheet(self, value)
        return self._sheets[key]

    def served_by(self, value: Value) -> list[Value]:
        """The results, catches and readings that take this value as theirs."""
        found = []
        for result in self.values:
            if result.quantity in (RESULT, "catch", "analyzer reading") and result.run == value.run:
                sheet = self.of(result)
                if id_of(value) in map(id_of, sheet.find(value.quantity)):
                    found.append(replace(result, location=sheet.anchor.location))
        rows = self.vocabulary.pollutants.rows
        found = [result for result in found if result.pollutant in rows]
        # A table may print the analyzers' results beside those of the train.
        own = [v for v in found if kinship(value.method, v.method, rows[v.pollutant])]
        return own if own and value.quantity in OF_ONE_TRAIN else found


class Sheet:
    def __init__(self, report: Sheets, anchor: Value) -> None:
        self.report, self.anchor, self.conversion = report, anchor, report.conversion
        self._process = report.processes.of(anchor)

    def find(self, quantity: str, pollutant: str = "") -> list[Value]:
        """The nearest values of a quantity, the most exact first."""
        if pollutant:
            found = self._of_pollutant(quantity, pollutant)
        else:
            levels = self.report.processes.nearest_first(self._process, quantity, "")
            found = next(filter(None, map(self._shared, levels)), [])
        return sorted(found, key=lambda value: value.number.rounding)

    def one(self, quantity: str, pollutant: str = "") -> Value:
        """Lacking too if there are two, since either may belong to another train."""
        if not (found := _unless_disputed(self.find(quantity, pollutant))):
            raise Lacking
        return found[0]

    def catch(self, pollutant: str) -> Value:
        return self.one("catch", pollutant)

    def shows(self, step: str, pollutant: str = "") -> list[Value]:
        """The reported figures of a step."""
        found = self.find(_QUANTITY_OF_STEP.get(step, step), pollutant)
        return _unless_disputed([value for value in found if step_of(value) == step])

    def molecular_weight(self, pollutant: str, unit: Unit) -> float:
        return molecular_weight(self.report.vocabulary.pollutants.rows[pollutant], unit)

    def _shared(self, values: list[Value]) -> list[Value]:
        """Those that are not of another train."""
        at = self.anchor
        row = self.report.vocabulary.pollutants.rows.get(at.pollutant)

        def closeness(value: Value) -> int:
            methods = {value.method, at.method}
            if row and value.method and not at.method and value.quantity in OF_ONE_TRAIN:
                return kinship(value.method, "", row) or serves_all(value.method)
            return len(methods) == 1 or any(map(serves_all, methods))

        closest = max(1, *map(closeness, values))
        return [value for value in values if closeness(value) == closest]

    def _of_pollutant(self, step: str, pollutant: str) -> list[Value]:
        at = self.anchor
        found = [
            value
            for value in self.report.by_pollutant.get((step, pollutant, at.run), ())
            if value.location in (at.location, "")
            and value.condition in (at.condition, "")
            and (not value.method or at.method in ("", value.method))
        ]
        nearest = ([v for v in found if v.scope[:n] == at.scope[:n]] for n in range(4, -1, -1))
        return next(filter(None, nearest), [])


def _unless_disputed(values: list[Value]) -> list[Value]:
    firsts: dict[Hashable, Value] = {}
    for value in values:
        twin = firsts.setdefault((value.unit.meaning, value.unit.measure), value)
        if not twin.number.agrees(value.number):
            return []
    return values


def _for_each_run(values: list[Value]) -> Iterator[Value]:
    """A value that names no run, such as the size of the duct, holds for all."""
    runs = dict.fromkeys(value.run for value in values if value.run not in ("", AVERAGE))
    for value in values:
        if value.run != AVERAGE and (usable := calculable(value)):
            if value.run or value.quantity not in FIELD:
                yield usable
            else:
                yield from (replace(usable, run=run) for run in runs)
