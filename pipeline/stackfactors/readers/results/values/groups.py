"""Which of a report's values belong together: one incinerator, and each condition apart."""

from collections.abc import Callable
from operator import attrgetter

from stackfactors.domain.errors import Problem
from stackfactors.domain.measurements import AVERAGE, RESULT, Remarks, Value
from stackfactors.domain.questions import QUESTION, Question, accept, setting
from stackfactors.domain.report import ReadingOptions
from stackfactors.readers.results.meaning.words import read_phrase, run_name
from stackfactors.readers.results.taught import Taught


def as_tests(
    values: list[Value], void: list[Value], options: ReadingOptions, taught: Taught, out: Remarks
) -> list[Value]:
    """`void` holds results that one table sets aside, and that another may print again."""
    gone = set(map(_run, void))
    values = [value for value in values if value.quantity != RESULT or _run(value) not in gone]
    values = _of_one(values, "incinerator", attrgetter("stack"), options, taught, out)
    if len({value.stack for value in values} - {""}) < 2 and not out.stacks:
        values = _of_one(values, "stack", attrgetter("flue"), options, taught, out)
    if len({value.load for value in values if value.quantity in (RESULT, "feed")} - {""}) > 1:
        for value in values:
            value.condition = value.condition or value.load
    return values


def _run(value: Value) -> tuple[str, ...]:
    return value.pollutant, value.location, value.condition, value.stack, value.run


def _name(text: str) -> str:
    """ "Incinerator No. 2", "Unit 2" and "2" are one."""
    return run_name(read_phrase(text).value("stack", "flue") or text.strip())


def _shown(name: str, noun: str) -> str:
    if name in ("NORTH", "SOUTH", "EAST", "WEST"):
        return f"{name.lower()} {noun}"
    return f"{noun} {name}" if len(name) < 4 else name.lower()


def _of_one(
    values: list[Value], noun: str, name_of: Callable[[Value], str], options: ReadingOptions,
    taught: Taught, out: Remarks,
) -> list[Value]:  # fmt: skip
    """The values of the chosen one, with those that name none."""
    results = [v for v in values if v.quantity == RESULT and v.run != AVERAGE and name_of(v)]
    firsts = {name_of(value): value for value in reversed(results)}
    names = list(dict.fromkeys(map(name_of, results)))
    shown = {name: _shown(name, noun) for name in names}
    words, chosen = " and ".join(shown.values()), _name(options.stack)
    if len(names) < 2 or (not chosen and taught.settles(words)):
        own = names[0] if len(names) == 1 else ""
        if (
            chosen
            and own
            and noun == "incinerator"
            and chosen != own
            and not any(v.flue == chosen for v in values)
        ):
            cause = f'there is no stack "{options.stack}"'
            out.refuse(*firsts[own].key, cause, f"The results are those of {words}.")
        # A log of the feed may be for two incinerators, though only one was tested.
        kept = [value for value in values if not own or name_of(value) in ("", own)]
        feeds = [value for value in values if value.quantity == "feed"]
        if feeds and not any(value.quantity == "feed" for value in kept):
            message = f"this feed is not used: it is for {noun} {name_of(feeds[0])}"
            out.doubt("other_stack", feeds[0].source, f"{message}, and the results are for {words}")
        return kept
    out.stacks += shown.values()
    file, place = firsts[names[1]].key
    if chosen and chosen not in names:
        out.refuse(file, place, f'there is no stack "{options.stack}"', f"It has {words}.")
    elif not chosen:
        chosen = _name(taught.unit)
        offers = [setting(f"Read {name}", stack=name) for name in shown.values()]
        offers.append(accept(words, "They are one and the same"))
        message = f"the results are for {words}, and a report is for one"
        stops = chosen not in names
        if stops:
            remedy = (
                "Name it as `stack:` in report.yaml, or with --stack. Give each its own folder."
            )
            out.problems.append(Problem(file, place, message, remedy, QUESTION))
        else:
            message += f"; {shown[chosen]} is read, since it is the `unit` in report.yaml"
        reach = tuple(value.key for value in results if name_of(value) == chosen)
        out.ask(Question("stacks", file, place, words, message, tuple(offers), reach, stops=stops))
    chosen = chosen if chosen in names else names[0]
    return [value for value in values if name_of(value) in ("", chosen)]
