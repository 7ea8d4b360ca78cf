"""The printed text of each value as a number."""

from collections.abc import Iterable

from stackfactors.domain.answers import IGNORE
from stackfactors.domain.cells import StoredNumber
from stackfactors.domain.field_data import FIELD
from stackfactors.domain.measurements import AVERAGE, RESULT, Number, Unreadable, Value
from stackfactors.domain.quantities.grammar import parse_unit
from stackfactors.domain.quantities.numbers import parse_number
from stackfactors.domain.questions import accept, correct, means, setting
from stackfactors.readers.results.ledger import Ledger
from stackfactors.readers.results.meaning.entries import Entry
from stackfactors.readers.results.values.finish import drop
from stackfactors.readers.results.values.ranges import check_range

_MARKS = ("point", "comma")


def with_numbers(entries: Iterable[Entry], mark: str, ledger: Ledger) -> list[Value]:
    """The values that have one. The entries of the others lose theirs."""
    values = []
    for entry in entries:
        if not (value := entry.value):
            continue
        own = "." if type(entry.seen.cell) is StoredNumber else mark
        try:
            value.number = parse_number(value.printed, own) or Number(float("nan"))
            if value.number.qualifier == "ND" and entry.limit[0]:
                _take_limit(value, *entry.limit, own)
            elif entry.limit[0] == value.printed and entry.limit[1] in ("", value.unit.text):
                _ask_if_detected(entry, value, ledger)
            check_range(value)
            values.append(value)
        except Unreadable as error:
            _ask(entry, value, error, ledger)
            entry.value = None
    return values


def _take_limit(value: Value, text: str, unit_text: str, mark: str) -> None:
    """A bare ND takes the detection limit that is printed beside it, if that is in a like unit."""
    unit = parse_unit(unit_text) if unit_text else value.unit
    is_alike = unit.kind == value.unit.kind and unit.state == value.unit.state
    limit = parse_number(text, mark) if is_alike and unit.level == value.unit.level else None
    if limit and limit.value > 0:
        times = unit.scale / value.unit.scale
        value.number = Number(limit.value * times, "<", limit.step * times)
        value.printed = f"<{text.lstrip('< ')}" if times == 1 else f"<{value.number.value:.6g}"


def _ask_if_detected(entry: Entry, value: Value, ledger: Ledger) -> None:
    """A laboratory often enters the limit for what it did not find."""
    if value.quantity == RESULT and not value.number.qualifier and value.run != AVERAGE:
        text, where = entry.seen.cell.text, {"file": ledger.file.rpartition("/")[2]}
        message = f'{value.pollutant} is read as detected, but "{text}" is its detection limit'
        below = means("It is not detected", text, "not detected", at=entry.seen.place, **where)
        offers = (accept(text, "It is detected"), below)
        ledger.ask([entry.seen], "at_the_limit", message, text, offers, values=[value])


def _ask(entry: Entry, value: Value, error: Unreadable, ledger: Ledger) -> None:
    seen, text, file = entry.seen, entry.seen.cell.text, ledger.file.rpartition("/")[2]
    leave_out = means("Leave the cell out", text, IGNORE, file=file, at=seen.place)
    offers = [correct(ledger.file, seen.cell), leave_out]
    if value.quantity in FIELD:  # such as "<0.001" or "36 x 48"; no reported result needs it
        drop(entry, ledger, "not needed")
        if not (value.quantity == "leak rate" and value.number.qualifier):
            message = f"the {value.quantity} is not used in recomputing: {error.cause}"
            offers = [accept(text, "Leave it out"), offers[0]]
            ledger.ask([seen], "field_data", message, text, offers, always=True)
    elif value.run == AVERAGE:  # it is only a check, so it need not stop the run
        ledger.ask([seen], "average", f"the average is not checked: {error.cause}", text, offers)
    elif seen.cell.confidence is not None:
        message = f"{error.cause}, and may be misread; it is not used"
        ledger.ask([seen], "ocr", message, text, offers, always=True)
    else:
        is_either = _is_either(value.printed)
        if is_either:  # one setting answers for all such numbers
            offers[:0] = [setting(f"The decimal mark is a {m}", decimal_mark=m) for m in _MARKS]
        for cell in (seen, *entry.repeats):
            words = "decimal mark" if is_either else f"{cell.cell.text} ({cell.place})"
            ledger.ask([cell], "number", error.cause, words, offers, remedy=error.remedy)
        ledger.part.remarks.refused.add(value.quantity)
        ledger.part.has_results |= value.quantity == RESULT


def _is_either(text: str) -> bool:
    """Whether it is one number with a decimal point, and another with a decimal comma."""
    try:
        point, comma = (parse_number(text, mark) for mark in ".,")
    except Unreadable:
        return False
    return bool(point and comma and abs(point.value - comma.value) > 0)
