"""A train that failed its leak check is a question, whose answer may leave its run out."""

from collections.abc import Iterator, Sequence
from contextlib import suppress

from stackfactors.domain.answers import Meaning, plain, same_file
from stackfactors.domain.measurements import AVERAGE, Remarks, Value
from stackfactors.domain.params import Params
from stackfactors.domain.questions import Question, accept, means
from stackfactors.domain.vocabulary import Vocabulary
from stackfactors.methods.recompute import equations
from stackfactors.methods.recompute.asking import correcting, key_of_test, run_of
from stackfactors.methods.recompute.figures import Figures
from stackfactors.methods.recompute.sheets import Sheets
from stackfactors.methods.recompute.terms import Lacking, over, printed

_VOID = "void"


def leaks(figures: Figures) -> Iterator[Question]:
    for value, most in _failed(figures):
        words = _words(value)
        message = (
            f"{run_of(value)} failed its leak check: {value.shown} is above the "
            f"{most / value.unit.scale:.3g} {value.unit.text} that Method 5 allows. Air that "
            "leaks in counts as sample, so the results may be too low"
        )
        offers = (
            accept(words, "The tester corrected the sample volume for it"),
            means("Leave the run out for this train", words, _VOID),
            *correcting(value, "Correct the cell"),
        )
        tests = tuple(map(key_of_test, figures.sheets.served_by(value)))
        yield Question("leak_check", *value.key, words, message, offers, tests=tests)


def without_void_runs(
    values: list[Value],
    answers: Sequence[Meaning],
    vocabulary: Vocabulary,
    params: Params,
    out: Remarks,
) -> tuple[list[Value], set[Meaning]]:
    """The values that are left, and the answers that took a leaking train's run out."""
    if not (answers := [answer for answer in answers if answer.means.lower() == _VOID]):
        return values, set()
    figures, used = Figures(Sheets(values, vocabulary, params)), set()
    for leak, _ in _failed(figures):
        words, file = plain(_words(leak)), leak.scope.file
        own = {a for a in answers if plain(a.words) == words and same_file(a.file, file)}
        if own:
            used |= own
            lost = figures.sheets.served_by(leak)
            names = ", ".join(dict.fromkeys(value.pollutant for value in lost))
            message = f"{run_of(leak)} failed its leak check, and is left out for {names}"
            out.doubt("void_run", leak.source, message, "note")
            tests = set(map(key_of_test, lost))
            # A printed average took the run in, and no longer checks the others.
            gone = {(test, run) for test in tests for run in (leak.run, AVERAGE)}
            values = [
                v for v in values if v.key != leak.key and (key_of_test(v), v.run) not in gone
            ]
    return values, used


def _words(leak: Value) -> str:
    return f"{run_of(leak)}, leak check: {leak.shown}"


def _failed(figures: Figures) -> Iterator[tuple[Value, float]]:
    """Each leak rate that is too high, with its limit in m³/min."""
    for value in figures.sheets.values:
        if value.quantity != "leak rate" or value.unit.kind != "flow" or value.number.qualifier:
            continue
        sheet, most = figures.sheets.of(value), equations.MOST_LEAK_M3_PER_MIN
        with suppress(Lacking):
            drawn = figures.working(sheet, False).metered()
            rate = over(drawn, printed(sheet.one("sampling time"))).amount
            most = min(most, equations.MOST_LEAK_SHARE * rate)
        if value.amount > most * 1.01:  # the method's metric limit is rounded up
            yield value, most
