"""The errors for results that cannot be converted. One cause gives one error, with its answers."""

from collections.abc import Hashable

from stackfactors.domain.errors import Problem
from stackfactors.domain.measurements import Remarks, Value
from stackfactors.domain.questions import QUESTION, Offer, Question, means
from stackfactors.methods.reports.conflicts import give
from stackfactors.methods.reports.known import Missing, WetOrDry


def refuse_lacking(failures: list[tuple[Value, Missing]], given: set[str], out: Remarks) -> None:
    """`given` holds the process values that the report has for some run."""
    told: set[Hashable] = set()
    for value, error in failures:
        at, cause = error.at or value, error.cause
        key: Hashable = (at.key, cause)
        words, offers = "", list[Offer]()
        if isinstance(error, WetOrDry) and (words := _label_of(at, out)):
            key = words
            offers = [means(f"It is {water}", words, f"{water} feed") for water in ("dry", "wet")]
        elif not error.at:
            key = cause if error.quantity in given or not error.quantity else error.quantity
            cause += f', which {value.pollutant} in "{value.unit.text}" needs'
            if error.quantity in out.unfit and error.quantity not in given:
                cause += f"; {out.unfit[error.quantity]}"
            if key in ("feed", "flow", "O2", "CO2", "moisture", "solids"):
                words, offers = f"no {key}", [give(error.quantity)]
        if error.quantity in out.refused or key in told:
            continue
        told.add(key)
        out.problems.append(Problem(*at.key, cause, error.remedy, QUESTION if offers else ""))
        if offers:
            out.ask(Question("lacking", *at.key, words, cause, tuple(offers), stops=True))


def _label_of(feed: Value, out: Remarks) -> str:
    labels = (cell for cell in out.cells if (cell.role, cell.rule) == ("label", "feed"))
    return next((cell.text for cell in labels if (cell.file, cell.place) in feed.governed), "")
