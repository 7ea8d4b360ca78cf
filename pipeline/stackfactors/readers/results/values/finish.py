# ruff: noqa: E501, SIM102
"""The values of one table get their numbers and their places, or are set aside."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from stackfactors.domain.cells import StoredNumber
from stackfactors.domain.field_data import FIELD
from stackfactors.domain.measurements import AVERAGE, RESULT, Number, Unreadable, Value
from stackfactors.domain.quantities.grammar import parse_unit
from stackfactors.domain.quantities.numbers import NOT_CALCULATED, parse_number
from stackfactors.domain.questions import accept, correct, means, setting
from stackfactors.readers.results.ledger import Ledger, Row, quoted
from stackfactors.readers.results.meaning.entries import Entry
from stackfactors.readers.results.meaning.words import BOTH
from stackfactors.readers.results.values.ranges import check_range

USE = "use"  # the answer that brings back hidden or struck-through numbers


def set_aside(entries: Sequence[Entry], ledger: Ledger) -> list[Value]:
    """Take out the void runs, and return their results."""
    void: dict[tuple[str, str], list[Entry]] = defaultdict(list)
    for entry in entries:
        if entry.value and entry.void and entry.value.quantity == RESULT:
            void[entry.run, entry.void].append(entry)
    results = [entry.value for group in void.values() for entry in group if entry.value]
    for (run, words), group in void.items():
        names = ", ".join(dict.fromkeys(entry.label.name for entry in group))
        message = f"run {run} of {names} is not used: the report sets it aside with {quoted(words)}"
        ledger.warn(group[0].seen, "void_run", message)
    alive = {e.run for e in entries if e.value and e.value.quantity == RESULT and not e.void}
    for entry in entries:
        if (
            entry.value
            and entry.void
            and (entry.value.quantity == RESULT or entry.run not in alive)
        ):
            _drop(entry, ledger, "run set aside")
    return results


def _drop(entry: Entry, ledger: Ledger, rule: str) -> None:
    entry.value = None
    ledger.give([entry.seen, *entry.repeats], "harmless", rule, force=True, lower=True)


def weigh_formatting(cells: Row, entries: Sequence[Entry], ledger: Ledger) -> None:
    """Results that a person would not see, or sees struck out, wait for an answer."""
    used = [s for s in cells if ledger.role(s) in ("value", "label", "unit", "heading", "applied")]
    kinds: dict[tuple[str, str], Row] = defaultdict(list)
    for seen in used:
        if seen.cell.hidden or seen.cell.struck:
            kinds["hidden", "hidden" if seen.cell.hidden else "struck through"].append(seen)
        elif seen.cell.unclear and not seen.means:
            kinds["format", seen.cell.unclear].append(seen)
    for (code, why), group in kinds.items():
        words = ", ".join(seen.cell.text for seen in group)
        if code == "format":
            more = f", like {len(group) - 1} more," if len(group) > 1 else ""
            message = f"{quoted(group[0].cell.text)}{more} is read as it stands, but {why}"
            ledger.ask(
                group, code, message, words, (accept(words), correct(ledger.file, group[0].cell))
            )
        elif ledger.taught.meaning(words, ledger.file, group[0].place).lower() != USE:
            lost = [
                e for e in entries if e.value and e.value.quantity == RESULT and e.seen in group
            ]
            for entry in lost:
                _drop(entry, ledger, why)
            fate = "the results there are not used" if lost else "it is read all the same"
            offers = (accept(words), *[means("Use them", words, USE)] * bool(lost))
            ledger.ask(group, code, f"{quoted(words)} is {why}; {fate}", words, offers)


def drop_doubles(entries: Sequence[Entry], ledger: Ledger) -> None:
    """A fact above the table, or a label that is in doubt, gives way to a plain row."""

    def key(value: Value) -> tuple[str, ...]:
        return value.quantity, value.pollutant, value.run, value.unit.kind

    sure = {key(e.value): e.value for e in entries if e.value and not (e.is_fact or e.label.doubt)}
    for entry in entries:
        value = entry.value
        if value and (entry.is_fact or entry.label.doubt) and (other := sure.get(key(value))):
            if value.location in ("", other.location):
                entry.value = None
                ledger.withdraw(entry.named)
                message = f"{quoted(entry.label.text)} is not used: another row gives the {value.pollutant or value.quantity}"
                is_summary = entry.is_fact and _is_close(value, other)
                if is_summary:
                    ledger.give(
                        [entry.seen],
                        "harmless",
                        "the table gives it for each run",
                        force=True,
                        lower=True,
                    )
                else:
                    ledger.ask(
                        [*entry.named, entry.seen],
                        "unknown_label",
                        message,
                        entry.label.text,
                        (
                            accept(entry.label.text, "Leave it out"),
                            means("It means", entry.label.text),
                        ),
                        always=True,
                    )


def _is_close(fact: Value, other: Value) -> bool:
    try:
        a, b = ((parse_number(v.printed) or Number(0)).value * v.unit.scale for v in (fact, other))
    except Unreadable:
        return False
    return fact.unit.water == other.unit.water and abs(a - b) <= 0.1 * abs(b)


def with_numbers(entries: Iterable[Entry], mark: str, ledger: Ledger) -> list[Value]:
    return [e.value for e in entries if e.value and _parse(e, e.value, mark, ledger)]


def _parse(entry: Entry, value: Value, mark: str, ledger: Ledger) -> bool:
    seen = entry.seen
    try:
        own = "." if type(seen.cell) is StoredNumber else mark
        value.number = parse_number(value.printed, own) or Number(float("nan"))
        if value.number.qualifier == "ND" and entry.limit[0]:
            _take_limit(value, *entry.limit, own)
        check_range(value)
    except Unreadable as error:
        if value.quantity in FIELD:  # such as "<0.001" or "36 x 48"; no reported result needs it
            _drop(entry, ledger, "not needed")
            if not (value.quantity == "leak rate" and value.number.qualifier):
                message = f"the {value.quantity} is not used in recomputing: {error.cause}"
                offers = [accept(seen.cell.text, "Leave it out"), correct(ledger.file, seen.cell)]
                ledger.ask([seen], "field_data", message, seen.cell.text, offers, always=True)
            return False
        offers = [
            correct(ledger.file, seen.cell),
            means(
                "Leave the cell out",
                seen.cell.text,
                "ignore",
                file=ledger.file.rpartition("/")[2],
                at=seen.place,
            ),
        ]
        if value.run == AVERAGE:  # it is only a check, so it need not stop the run
            ledger.ask(
                [seen],
                "average",
                f"the average is not checked: {error.cause}",
                seen.cell.text,
                offers,
            )
        elif seen.cell.confidence is not None:
            ledger.ask(
                [seen],
                "ocr",
                f"{error.cause}, and may be misread; it is not used",
                seen.cell.text,
                offers,
                always=True,
            )
        else:
            if (
                value.printed == NOT_CALCULATED
                or "decimal mark" in error.remedy
                or "decimal_mark" in error.remedy
            ):
                offers[:0] = [
                    setting(f"The decimal mark is a {m}", decimal_mark=m)
                    for m in ("point", "comma")
                ] * (value.printed != NOT_CALCULATED)
            for cell in (seen, *entry.repeats):
                ledger.ask(
                    [cell],
                    "number",
                    error.cause,
                    f"{cell.cell.text} ({cell.place})",
                    offers,
                    remedy=error.remedy,
                )
            ledger.part.remarks.refused.add(value.quantity)
            ledger.part.has_results |= value.quantity == RESULT
        return False
    return True


def _take_limit(value: Value, text: str, unit_text: str, mark: str) -> None:
    """A bare ND takes the detection limit that is printed beside it, if that is in a like unit."""
    unit = parse_unit(unit_text) if unit_text else value.unit
    is_alike = unit.kind == value.unit.kind and unit.state == value.unit.state
    limit = parse_number(text, mark) if is_alike and unit.level == value.unit.level else None
    if limit and limit.value > 0:
        times = unit.scale / value.unit.scale
        value.number = Number(limit.value * times, "<", limit.step * times)
        value.printed = f"<{text.lstrip('< ')}" if times == 1 else f"<{value.number.value:.6g}"


def ask_about_lone_averages(entries: Sequence[Entry], ledger: Ledger) -> None:
    with_runs = {
        (e.value.quantity, e.value.pollutant) for e in entries if e.value and e.run != AVERAGE
    }
    for entry in entries:
        value = entry.value
        if value and value.quantity == RESULT and (RESULT, value.pollutant) not in with_runs:
            text = entry.label.text
            message = f"{quoted(text)} is not used: it has an average, but no runs"
            ledger.ask(
                entry.named, "no_runs", message, text, (accept(text, "Leave it out"),), always=True
            )


def settle_places(
    entries: Sequence[Entry], given: str, inlet_is_named: bool, ledger: Ledger
) -> None:
    """For the values that name no place. `given` is the `location` of report.yaml."""
    unplaced = [e for e in entries if e.value and e.value.location in ("", BOTH)]
    results = [e.value for e in unplaced if e.value and e.value.quantity == RESULT]
    location = given if results else ""
    if results and not location:
        location, first = "outlet", next(e for e in unplaced if e.value is results[0])
        offers = [setting(f"It is the {place}", location=place) for place in ("outlet", "inlet")]
        remedy = "Give the place as `location:` in report.yaml."
        if inlet_is_named:
            cause = f"{results[0].pollutant} may be from the inlet or the outlet"
            ledger.ask([first.seen], "location", cause, "no place", offers, remedy=remedy)
        else:
            message = f"no sampling place is named, so it is taken as the outlet. {remedy}"
            ledger.ask([first.seen], "location", message, "no place", offers, values=results)
    for entry in unplaced:
        if entry.value:
            entry.value.location = location
