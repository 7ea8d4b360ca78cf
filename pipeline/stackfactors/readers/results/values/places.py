"""The place of the values that name none."""

import re
from collections.abc import Sequence

from stackfactors.domain.measurements import RESULT, Remarks, Value
from stackfactors.domain.questions import Question, accept, means, setting
from stackfactors.readers.results.ledger import Ledger
from stackfactors.readers.results.meaning.entries import Entry
from stackfactors.readers.results.meaning.lines import OF_AN_INLET
from stackfactors.readers.results.meaning.words import BOTH, read_phrase
from stackfactors.readers.results.taught import Taught

NO_PLACE = "no_place"
_REMEDY = "Give the place as `location:` in report.yaml."
_TAKEN = "no sampling place is named, so it is taken as the outlet"
_OF_THE_STACK = re.compile(
    r"(?i)\b(?:stack|chimney|exhaust|emi(?:ssion|tted)|complian|permit|allowable|subpart"
    r"|(?<!detection )(?<!reporting )limit)"
)
_MAY_NAME_A_PLACE = re.compile(r"(?i)furnace|inlet|uncontrolled|before|upstream")
_MAY_BE_INLET = re.compile(
    r"(?i)\b(?:inlet|uncontrolled|(?<!diameters )upstream|breeching"
    r"|(?:raw|dirty|crude|untreated) gas)\b(?!.{0,12}\b(?:temp|press|water))|" + OF_AN_INLET.pattern
)


def settle_places(
    entries: Sequence[Entry], given: str, inlet_is_named: bool, ledger: Ledger
) -> None:
    """`given` is the `location` of report.yaml, and `inlet_is_named` is about this sheet."""
    unplaced = [(e.seen, e.value) for e in entries if e.value and e.value.location in ("", BOTH)]
    results = [(seen, value) for seen, value in unplaced if value.quantity == RESULT]
    if results and not given:
        seen, first = results[0]
        offers = [setting(f"It is the {place}", location=place) for place in ("outlet", "inlet")]
        if inlet_is_named:
            cause = f"{first.pollutant} may be from the inlet or the outlet"
            ledger.ask([seen], "location", cause, "no place", offers, remedy=_REMEDY)
        else:
            values = [value for _, value in results]
            ledger.ask([seen], NO_PLACE, f"{_TAKEN}. {_REMEDY}", "no place", offers, values=values)
    for _, value in unplaced:
        value.location = (given or "outlet") if results else ""


def ask_about_the_furnace(values: list[Value], given: str, taught: Taught, out: Remarks) -> None:
    """ "Furnace outlet" is the inlet of the controls, but some firms call their stack so."""
    results = [value for value in values if value.quantity == RESULT]
    if given == "inlet" or {value.location for value in results} != {"inlet"}:
        return
    named = [
        (cell, token.text)
        for cell in out.cells
        if cell.rule != "answer" and _MAY_NAME_A_PLACE.search(cell.text)
        for token in read_phrase(cell.text).tokens
        if token.means == "inlet"
    ]
    if named and all(words.lower().startswith("furnace") for _, words in named):
        (cell, words), keys = named[0], tuple(value.key for value in results)
        if not taught.settles(cell.text, cell.file, cell.place):
            message = f'"{words}" is read as the inlet of the controls, and no outlet has results'
            stack = means("It is the stack", cell.text, cell.text.replace(words, "outlet"))
            offers = (accept(cell.text, "It is before the controls"), stack)
            out.ask(Question("furnace", cell.file, cell.place, cell.text, message, offers, keys))


def trust_the_stack(values: list[Value], out: Remarks) -> None:
    """A report that speaks of a stack, emissions or a permit, and never of an inlet, is about the
    outlet. A note then takes the place of the question."""
    asked = [question for question in out.questions if question.code == NO_PLACE]
    if not asked or any(value.location == "inlet" for value in values):
        return
    names = (f"{grid.file.rpartition('/')[2]} {grid.name}".replace("_", " ") for grid in out.grids)
    texts = {*names, *(cell.text for cell in out.cells)}
    if any(map(_OF_THE_STACK.search, texts)) and not any(map(_MAY_BE_INLET.search, texts)):
        out.questions = [question for question in out.questions if question.code != NO_PLACE]
        message = f"{_TAKEN}. If it is the inlet, add `location: inlet` to report.yaml."
        for file in dict.fromkeys(question.file for question in asked):
            out.doubt("location", file, message, "note")
