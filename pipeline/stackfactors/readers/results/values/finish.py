"""The values of one table that are set aside, or that stand with a question."""

from collections import defaultdict
from collections.abc import Sequence

from stackfactors.domain.measurements import AVERAGE, RESULT, Number, Unreadable, Value
from stackfactors.domain.quantities.numbers import parse_number
from stackfactors.domain.questions import accept, correct, means
from stackfactors.readers.results.ledger import Ledger, Row, Seen, quoted
from stackfactors.readers.results.meaning.entries import Entry
from stackfactors.readers.results.meaning.words import BOTH
from stackfactors.readers.results.values.bases import IN_GAS

USE = "use"  # the answer that brings back hidden or struck-through numbers
_MOST_OFFERS = 12
_REFERENCE = "no note gives the reference conditions, so they are taken as 25 °C and dry"


def drop(entry: Entry, ledger: Ledger, rule: str) -> None:
    entry.value = None
    ledger.give([entry.seen, *entry.repeats], "harmless", rule, force=True, lower=True)


def _results(entries: Sequence[Entry]) -> list[tuple[Entry, Value]]:
    return [(e, e.value) for e in entries if e.value and e.value.quantity == RESULT]


def names_an_inlet(entries: Sequence[Entry]) -> bool:
    return any(entry.value and entry.value.location in ("inlet", BOTH) for entry in entries)


def set_aside(entries: Sequence[Entry], ledger: Ledger) -> list[Value]:
    """Take out the void runs, and return their results."""
    results = _results(entries)
    void: dict[tuple[str, str], list[Entry]] = defaultdict(list)
    for entry in (entry for entry, _ in results if entry.void):
        void[entry.run, entry.void].append(entry)
    for (run, words), group in void.items():
        names = ", ".join(dict.fromkeys(entry.label.name for entry in group))
        message = f"run {run} of {names} is not used: it is set aside with {quoted(words)}"
        ledger.warn(group[0].seen, "void_run", message)
    alive = {entry.run for entry, _ in results if not entry.void}
    for entry in (entry for entry in entries if entry.void):
        if entry.value and (entry.value.quantity == RESULT or entry.run not in alive):
            drop(entry, ledger, "run set aside")
    return [value for entry, value in results if entry.void]


def weigh_formatting(cells: Row, entries: Sequence[Entry], ledger: Ledger) -> None:
    """Results that a person would not see, or sees struck out, wait for an answer."""
    used = [s for s in cells if ledger.role(s) in ("value", "label", "unit", "heading", "applied")]
    unseen: dict[str, Row] = defaultdict(list)
    unclear: dict[str, Row] = defaultdict(list)
    for seen in used:
        if seen.cell.hidden or seen.cell.struck:
            unseen["hidden" if seen.cell.hidden else "struck through"].append(seen)
        elif seen.cell.unclear and not seen.means:
            unclear[seen.cell.unclear].append(seen)
    for why, group in unclear.items():
        words = ", ".join(seen.cell.text for seen in group)
        offers = [
            correct(ledger.file, seen.cell)._replace(label=f"Correct {quoted(seen.cell.text)}")
            for seen in group[:_MOST_OFFERS]
        ]
        texts = ", ".join(quoted(seen.cell.text) for seen in group[:60]) + ", …" * (len(group) > 60)
        verb = "are read as they stand" if len(group) > 1 else "is read as it stands"
        ledger.ask(group, "format", f"{texts} {verb}, but {why}", words, (accept(words), *offers))
    for why, group in unseen.items():
        words = ", ".join(seen.cell.text for seen in group)
        if ledger.taught.meaning(words, ledger.file, group[0].place).lower() != USE:
            own = set(group)
            lost = [entry for entry, _ in _results(entries) if entry.seen in own]
            for entry in lost:
                drop(entry, ledger, why)
            fate = "the results there are not used" if lost else "it is read all the same"
            offers = [accept(words), *[means("Use them", words, USE)] * bool(lost)]
            ledger.ask(group, "hidden", f"{quoted(words)} is {why}; {fate}", words, offers)


def drop_doubles(entries: Sequence[Entry], ledger: Ledger) -> None:
    """A fact above the table, or a label that is in doubt, gives way to a plain row."""

    def key(value: Value) -> tuple[str, ...]:
        return value.quantity, value.pollutant, value.run, value.unit.kind

    sure = {key(e.value): e.value for e in entries if e.value and not (e.is_fact or e.label.doubt)}
    for entry in (entry for entry in entries if entry.is_fact or entry.label.doubt):
        value, text = entry.value, entry.label.text
        other = sure.get(key(value)) if value else None
        if not (value and other and value.location in ("", other.location)):
            continue
        entry.value = None
        ledger.withdraw(entry.named)
        if entry.is_fact and _is_close(value, other):
            drop(entry, ledger, "the table gives it for each run")
            continue
        what = value.pollutant or value.quantity
        message = f"{quoted(text)} is not used: another row gives the {what}"
        offers = (accept(text, "Leave it out"), means("It means", text))
        ledger.ask([*entry.named, entry.seen], "unknown_label", message, text, offers, always=True)


def _is_close(fact: Value, other: Value) -> bool:
    try:
        a, b = ((parse_number(v.printed) or Number(0)).value * v.unit.scale for v in (fact, other))
    except Unreadable:
        return False
    return fact.unit.water == other.unit.water and abs(a - b) <= 0.1 * abs(b)


def ask_about_lone_averages(entries: Sequence[Entry], ledger: Ledger) -> None:
    results = _results(entries)
    with_runs = {value.pollutant for _, value in results if value.run != AVERAGE}
    for entry, value in results:
        if value.pollutant not in with_runs:
            text = entry.label.text
            message = f"{quoted(text)} is not used: it has an average, but no runs"
            offers = (accept(text, "Leave it out"),)
            ledger.ask(entry.named, "no_runs", message, text, offers, always=True)


def ask_about_traits(entries: Sequence[Entry], traits: dict[str, Seen], ledger: Ledger) -> None:
    """Runs with another fuel, control device or plant may be another test."""
    tests: dict[tuple[str, ...], dict[str, Row]] = defaultdict(lambda: defaultdict(list))
    for entry, v in _results(entries) if traits else ():
        if v.run != AVERAGE and (own := [traits[p] for p in entry.governed if p in traits]):
            tests[v.pollutant, v.location, v.condition, v.stack, v.load][v.run] += own
    for runs in tests.values():
        if len({frozenset(seen.says.lower() for seen in own) for own in runs.values()}) > 1:
            cells = list(dict.fromkeys(seen for own in runs.values() for seen in own))
            words = ", ".join(dict.fromkeys(seen.text for seen in cells))
            message = f"the runs are taken as one test, though they differ: {quoted(words)}"
            if all(ledger.role(seen) != "unknown" for seen in cells):
                ledger.ask(cells, "traits", message, words, (accept(words),))


def ask_about_units(entries: Sequence[Entry], ledger: Ledger) -> None:
    """Those that may be meant in another way, such as a t that may be a short ton."""
    doubted: dict[str, list[tuple[Entry, Value]]] = defaultdict(list)
    own = [(entry, entry.value) for entry in entries if entry.value]
    gas = {(v.unit.kind, v.unit.state) for _, v in own if v.unit.kind in (*IN_GAS, "flow")}
    cancels = gas == {("concentration", "reference"), ("flow", "reference")}
    for entry, value in own:
        is_open = value.unit.state == "reference" and not (value.unit.reference_K or cancels)
        if doubt := value.unit.doubt or _REFERENCE * is_open:
            doubted[doubt].append((entry, value))
    for doubt, own in doubted.items():
        seen, words = own[0][0].unit_cell or own[0][0].named[0], own[0][1].unit.text
        offers = (accept(words), means("The unit is", seen.cell.text, needs="unit"))
        values = [value for _, value in own]
        ledger.ask([seen], "unit", f"{words}: {doubt}", words, offers, values=values)


def ask_about_unseen(formatting: str, values: list[Value], ledger: Ledger) -> None:
    message = f"its {formatting} cannot be seen in this kind of file; saved as .xlsx, they can"
    offers = (accept(formatting, "I have looked, and they change nothing"),)
    ledger.ask(ledger.part.cells[:1], "unseen", message, formatting, offers, values=values)
