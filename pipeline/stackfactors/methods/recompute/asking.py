"""The questions that a recalculation raises, above all about a step that differs."""

import math
from collections import defaultdict
from collections.abc import Hashable, Iterator

from stackfactors.domain.field_data import FIELD
from stackfactors.domain.measurements import Value
from stackfactors.domain.questions import Offer, Question, accept, correct
from stackfactors.methods.recompute.figures import Figure, Figures
from stackfactors.methods.recompute.sheets import step_of
from stackfactors.methods.recompute.terms import Id, Lacking

_MOST_SUSPECTS = 3
_LEAST_SWAY = 0.3  # an input is suspected if 1 % more of it moves the figure by this many %
_NAMES = {"isokinetic": "isokinetic rate"}
_LIKELIEST = ("catch", "analyzer reading", "meter volume", "meter end", "meter start",
              "stack diameter", "stack length", "stack width", "stack area", "feed",
              *FIELD)  # fmt: skip
Test = tuple[str, str, str]


def disagreements(figures: Figures, found: list[Figure]) -> Iterator[Question]:
    """One for each step of a run, however many pollutants and units it spoils."""
    groups: dict[Hashable, list[Figure]] = defaultdict(list)
    resting: dict[Id, list[Figure]] = defaultdict(list)  # the agreeing figures on each input
    for figure in found:
        for key in figure.term.inputs if figure.reported and figure.agrees else ():
            resting[key].append(figure)
        if figure.differs:
            at = figure.sheet.anchor
            groups[at.scope[:2], at.location, at.condition, at.run, figure.step].append(figure)
    for group in groups.values():
        figure, value = group[0], group[0].reported
        assert value
        name = " ".join(filter(None, (figure.pollutant, _NAMES.get(figure.step, figure.step))))
        worked = f"{figure.number:.5g} {figure.unit.text}"
        source = "its field data" if figure.from_field_data else "the report's other figures"
        start = f"{run_of(value)}: the {name} is reported as {value.shown}"
        others = dict.fromkeys(f.pollutant for f in group if f.pollutant != figure.pollutant)
        message = f"{start}, but {source} give {worked}"
        message += f" (it differs for {', '.join(others)} too)" if others else ""
        suspects = sorted(_suspects(group, resting), key=lambda pair: _likelihood(pair[0]))
        message += f". {_cause(figures, figure, suspects[:_MOST_SUSPECTS])}"
        reported = [f.reported for f in group if f.reported]
        words = f"{run_of(value)}, {name}: {value.shown}, recomputed {worked}"
        words += "".join(
            f"; {v.pollutant} {v.printed}" for v in reported[1:] if v.pollutant in others
        )
        reached = [v for v in reported if v.pollutant] or figures.sheets.served_by(value)
        offers = [accept(words, "The reported figure is right")]
        offers += correcting(value, "Correct the reported figure")
        for suspect, _ in suspects[:_MOST_SUSPECTS]:
            offers += correcting(suspect, f"Correct the {_name(suspect)}")
        tests = tuple(map(key_of_test, reached))
        yield Question("recompute", *value.key, words, message, tuple(offers), tests=tests)


def uncorrected(reading: Value) -> Question:
    words = f"{reading.pollutant} is not corrected for bias"
    message = (
        f"the analyzer's reading of {reading.pollutant} is used as it stands, since its "
        "calibration data are incomplete or give a value below zero"
    )
    return Question("recompute", *reading.key, words, message, (accept(words),), (reading.key,))


def other_train(result: Value, volume: Value) -> Question:
    """The runs and pollutants of one heading make one question, since they share its words."""
    words = "catches divided by the sample volume under another heading"
    message = (
        f"the catch of {result.pollutant} is divided by a sample volume that stands under another "
        f"heading ({volume.place}). If it had its own train, give that volume under `values:`"
    )
    offers = (accept(words, "One train sampled both"),)
    return Question("other_train", *result.key, words, message, offers, (result.key,))


def run_of(value: Value) -> str:
    place = value.stack or ("the inlet" if value.location == "inlet" else "")
    method = f"Method {value.method}" if value.method[:1].isdigit() else value.method
    return f"run {value.run}" + f" of {method}" * bool(method) + f" at {place}" * bool(place)


def key_of_test(value: Value) -> Test:
    return value.pollutant, value.location, value.condition


def correcting(value: Value, label: str) -> list[Offer]:
    """Nothing for a sum or a mean, which has no cell."""
    return [correct(value.scope.file, value.cell)._replace(label=label)] if value.cell else []


def _cause(figures: Figures, figure: Figure, suspects: list[tuple[Value, float]]) -> str:
    if figure.step == "moisture" and _is_saturated(figures, figure):
        return "The gas can hold no more at its temperature, and Method 4 takes the lower value"
    fixes = [
        f"the {_name(value)} were {(amount - value.unit.offset) / value.unit.scale:.4g} and not "
        f"{value.shown} ({value.place})"
        for value, amount in suspects
    ]
    if not fixes:
        return "No single input explains it, so check the reported figure and its arithmetic"
    return (
        f"Either that figure is wrong, or an input is: it would agree if {', or if '.join(fixes)}"
    )


def _is_saturated(figures: Figures, figure: Figure) -> bool:
    working = figures.working(figure.sheet, False)
    try:
        return "gas temperature" in {v.quantity for v in working.worked("moisture").inputs.values()}
    except Lacking:
        return False


def _name(value: Value) -> str:
    if value.quantity == "meter volume" and not value.cell:
        return "volume between the meter readings"
    return _NAMES.get(step_of(value), step_of(value))


def _likelihood(value: Value) -> int:
    step = step_of(value)
    return _LIKELIEST.index(step) if step in _LIKELIEST else len(_LIKELIEST)


def _suspects(
    group: list[Figure], resting: dict[Id, list[Figure]]
) -> Iterator[tuple[Value, float]]:
    """Each input, with its amount, that would mend these figures and spoil no other."""
    figure = group[0]
    assert figure.reported
    if figure.reported.amount <= 0 or figure.term.amount <= 0:
        return
    gap = math.log(figure.reported.amount / figure.term.amount)
    for key, value in figure.term.inputs.items():
        if abs(sway := _sway(figure, key)) >= _LEAST_SWAY and abs(gap / sway) < 20:
            change = gap / sway
            if all(_would_agree(other, key, change) for other in (*group, *resting[key])):
                yield value, value.amount * math.exp(change)


def _sway(figure: Figure, key: Id) -> float:
    """The power of an input in a figure: 2 for the diameter in a flow."""
    term = figure.term
    if key not in term.inputs or not term.amount:
        return 0.0
    return term.slopes[key] * term.inputs[key].amount / term.amount


def _would_agree(figure: Figure, key: Id, change: float) -> bool:
    assert figure.reported
    times = math.exp(max(-50, min(50, _sway(figure, key) * change)))
    room = 2 * figure.room(figure.term) * max(1, times)  # the change itself is as rough
    return abs(figure.reported.amount - figure.term.amount * times) <= room
