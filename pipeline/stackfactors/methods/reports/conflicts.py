"""Parts of one report that may not belong together. Each conflict is a question."""

import re
from collections import defaultdict
from collections.abc import Hashable, Iterable
from datetime import date
from statistics import median_low

from stackfactors.domain.measurements import AVERAGE, GIVEN, RESULT, Remarks, Value
from stackfactors.domain.params import Params
from stackfactors.domain.questions import BLANK, Offer, Question, accept, correct, means, setting
from stackfactors.domain.report import possible_dates

_SAME_CAMPAIGN_DAYS = 45
_ANOTHER_YEAR_DAYS = 300
_SAME_TEST_DAYS = 7  # a title may give only the first of them
_SAME_RUN_HOURS = 2  # between two starts
_FIRST_YEAR = 1950  # an earlier date is a slip
_LENT = ("feed", "flow", "O2")


def ask_about_conflicts(values: list[Value], params: Params, out: Remarks) -> None:
    """After the conversion, which leaves in `out` what each run rests on."""
    runs = [value for value in values if value.run != AVERAGE]
    _other_days(out)
    _second_feeds(runs, params, out)
    _other_titles(out)
    _jumps(runs, params, out)


def _ask(
    code: str,
    at: Value,
    words: str,
    message: str,
    offers: Iterable[Offer],
    values: Iterable[Value],
    out: Remarks,
) -> None:
    keys = tuple(value.key for value in values)
    out.ask(Question(code, *at.key, words, message, (accept(words), *offers), keys))


def give(quantity: str, pollutants: Iterable[str] = ()) -> Offer:
    """The answer that gives a process value from somewhere else, such as the plant's log."""
    label, unit = {"feed": ("dry feed", "ton/hr"), "flow": ("gas flow", "dscfm")}.get(
        quantity, (quantity, "%")
    )
    entry = {"label": label, "unit": unit, "value": BLANK, "source": "given by the analyst"}
    only = {"pollutants": list(dict.fromkeys(pollutants))} if pollutants else {}
    return Offer(f"Give one {label} for all runs, in {unit}", {"values": [entry | only]}, "number")


def days_of(value: Value) -> set[date]:
    return _days(value.date)


def _days(when: str) -> set[date]:
    day = re.sub(r"(?:^|[T ,]+)\d\d?:\d\d.*", "", when)
    return {date.fromisoformat(text) for text in possible_dates(day) if len(text) == 10}


def _hour(value: Value) -> float | None:
    match = re.search(r"(\d\d?):(\d\d)(?::\d\d)? ?(p?)", value.date, re.I)
    if not match or match[0].startswith("00:00"):
        return None
    return (int(match[1]) % 12 + 12 if match[3] else int(match[1])) + int(match[2]) / 60


def _when(value: Value) -> str:
    return value.date or value.title_date


def _apart(a: Value, b: Value) -> bool:
    if not (a.date and b.date):
        some, others = _days(_when(a)), _days(_when(b))
        return bool(some and others) and _gap(some, others) > _SAME_TEST_DAYS
    days, hours = (days_of(a), days_of(b)), (_hour(a), _hour(b))
    if all(days) and not days[0] & days[1]:
        return True
    return (
        hours[0] is not None
        and hours[1] is not None
        and abs(hours[0] - hours[1]) >= _SAME_RUN_HOURS
    )


def _other_days(out: Remarks) -> None:
    pairs: dict[Hashable, list[tuple[Value, Value]]] = defaultdict(list)
    for result, *others in out.inputs.values():
        for value in others if _when(result) else ():
            if (
                value.quantity in _LENT
                and _when(value) not in ("", _when(result))
                and _apart(result, value)
            ):
                pairs[result.scope[:3], value.quantity].append((result, value))
    for found in pairs.values():
        result, value = found[0]
        words = f"{_when(result)}, {value.quantity} of {_when(value)}"
        message = (
            f'the date of run {result.run} of {result.pollutant} is "{_when(result)}", but its '
            f'{value.quantity}, {value.shown} ({value.place}), is from "{_when(value)}"'
        )
        results = [result for result, _ in found]
        offer = give(value.quantity, [r.pollutant for r in results])
        _ask("other_day", result, words, message, [offer], results, out)


def _second_feeds(values: list[Value], params: Params, out: Remarks) -> None:
    """Each table may have its own feed. A result that borrows one must have only one to choose."""
    feeds: dict[Hashable, list[Value]] = defaultdict(list)
    solids: dict[str, list[Value]] = defaultdict(list)
    for value in values:
        if value.quantity == "feed" and not value.only_for:
            feeds[value.run, value.condition].append(value)
        elif value.quantity == "solids":
            solids[value.run].append(value)
    used = {id(value) for inputs in out.inputs.values() for value in inputs}
    found: dict[Hashable, list[tuple[Value, Value, Value]]] = defaultdict(list)
    for result, *inputs in out.inputs.values():
        feed = next((value for value in inputs if value.quantity == "feed"), None)
        if not feed or feed.scope.table == GIVEN:
            continue
        is_own = feed.scope[:3] == result.scope[:3]
        for other in feeds[feed.run, feed.condition]:
            if other.scope[:3] != feed.scope[:3] and _differ(feed, other, solids[feed.run], params):
                is_its_day = result.date and other.date and _apart(result, other)
                if not (is_its_day or (is_own and id(other) in used)):
                    found[feed.scope[:3], other.scope[:3]].append((result, feed, other))
    for cases in found.values():
        result, feed, other = cases[0]
        results = [case[0] for case in cases]
        pollutants = list(dict.fromkeys(value.pollutant for value in results))
        title = f' under "{other.title}"' if other.title else ""
        message = (
            f"run {feed.run} has a second feed, {other.shown}{title}; {feed.shown} ({feed.source}) "
            f"is used for {', '.join(pollutants)}"
        )
        offers = [use_feed([case[2] for case in cases], name) for name in pollutants[:8]]
        words = f"feeds of {feed.printed} and {other.printed}"
        _ask("second_feed", other, words, message, offers, results, out)


def _differ(feed: Value, other: Value, solids: list[Value], params: Params) -> bool:
    """A wet feed and a dry one are compared through the solids nearest to the wet one."""
    shares, percent = [1.0, 1.0], params.checks.unit_agreement_percent
    if feed.unit.water != other.unit.water:
        if not solids or {feed.unit.water, other.unit.water} != {"wet", "dry"}:
            return False
        wet = feed if feed.unit.water == "wet" else other
        own = next((value for value in solids if value.scope[:3] == wet.scope[:3]), solids[0])
        shares[wet is other] = own.amount / 100
        percent += 50 * own.number.step / (own.number.value or 1)
    both = list(zip((feed, other), shares, strict=True))
    first, second = (value.amount * share for value, share in both)
    room = sum(value.number.step * value.unit.scale * share / 2 for value, share in both)
    return abs(second - first) > room + first * percent / 100


def use_feed(feeds: list[Value], *pollutants: str) -> Offer:
    """The answer that takes these printed feeds for some pollutants."""
    first = feeds[0]
    entry = {
        "label": "feed",
        "unit": first.unit.text,
        "runs": {feed.run: f"{feed.number.value:.10g}" for feed in feeds},
        "pollutants": list(pollutants),
        "source": first.place,
    }
    return Offer(f"Use the feed of {first.place} for {', '.join(pollutants)}", {"values": [entry]})


def _other_titles(out: Remarks) -> None:
    """Runs 1 to 3 under one title and runs 4 to 6 under another may be two tests."""
    tests: dict[Hashable, dict[str, list[Value]]] = defaultdict(lambda: defaultdict(list))
    for key, (result, *_) in out.inputs.items():
        titles, subject = tests[key[:3]], _subject(result.title)
        is_only_a_run = result.title and not subject
        titles[next(iter(titles), "") if is_only_a_run else subject].append(result)
    for titles in tests.values():
        results = [result for own in titles.values() for result in own]
        _other_dates(results, out)
        _repeats(results, out)
        if len(titles) < 2:
            continue
        first, second, *_ = (own[0] for own in titles.values())
        message = (
            f'the runs under "{first.title}" and those under "{second.title}" are taken as one '
            "test, though they may be of two incinerators or two conditions"
        )
        where = {"file": second.scope.file.rpartition("/")[2], "at": second.place, "of": "table"}
        text = second.cell.text if second.cell else ""
        offers = (
            means("The second is another condition", text, "Condition: 2", **where),
            means("Leave the second table out", text, "ignore", **where),
        )
        _ask("two_titles", second, f"{first.title} + {second.title}", message, offers, results, out)


def _other_dates(results: list[Value], out: Remarks) -> None:
    dated = [result for result in results if result.date and days_of(result)]
    late = (r for r in dated if _gap(days_of(r), days_of(dated[0])) > _SAME_CAMPAIGN_DAYS)
    if not dated:  # a heading over some runs may give only their year
        dated = [result for result in results if re.fullmatch(r"\d{4}", result.date)]
        late = (result for result in dated if result.date != dated[0].date)
    if other := next(late, None):
        first = dated[0]
        message = (
            f'run {first.run} is dated "{first.date}" and run {other.run} "{other.date}", '
            "yet they are taken as one test"
        )
        _ask("two_dates", other, f"{first.date} + {other.date}", message, (), results, out)


def _repeats(results: list[Value], out: Remarks) -> None:
    """Run 2R beside run 2 replaces or duplicates it, unless every run has a twin train."""
    by_number: dict[str, list[Value]] = defaultdict(list)
    for result in results:
        by_number[re.sub(r"(?<=\d)-?[A-Z]$", "", result.run)].append(result)
    first, *others = max(by_number.values(), key=len)
    if others and len({len(own) for own in by_number.values()}) > 1:
        words = f"runs {first.run} and {others[0].run}"
        message = f"{words} both count, though one may repeat or duplicate the other"
        _ask("repeat", others[0], words, message, (), [first, *others], out)


def _subject(title: str) -> str:
    """A title without what changes from one part of a table to the next."""
    plain = re.sub(
        r"(?i)\btable [\w.-]+|\bcont(?:inued|'d|d?\b)|\bpage \d+"
        r"|\b(?:runs?|test)(?: no\.?| number)?[ ,:#]+\d\d?\b[\d,&\s-]*(?:and \d+)?",
        "",
        title,
    )
    return re.sub(r"[\W_]+", "", plain).lower()


def _gap(some: set[date], others: set[date]) -> int:
    return min(abs((a - b).days) for a in some for b in others)


def _jumps(values: list[Value], params: Params, out: Remarks) -> None:
    """A mass rate is a concentration times a flow, and a flow changes little between runs."""
    series: dict[Hashable, dict[Hashable, dict[str, Value]]] = defaultdict(
        lambda: defaultdict(dict)
    )
    for value in values:
        if value.quantity == RESULT and value.number.value > 0 and value.number.rounding < 0.3:
            series[value.pollutant, value.location, value.condition][value.unit.meaning][
                value.run
            ] = value
    compared = {
        id(v)
        for inputs in out.inputs.values()
        if any(i.quantity == "flow" for i in inputs)
        for v in inputs
    }
    for units in series.values():
        kinds = {next(iter(runs.values())).unit.kind: runs for runs in units.values()}
        gas, mass = (
            kinds.get("concentration") or kinds.get("ppm"),
            kinds.get("rate") or kinds.get("factor"),
        )
        if not (gas and mass):
            continue
        ratios = {run: mass[run].amount / gas[run].amount for run in gas if run in mass}
        usual = median_low(ratios.values()) if len(ratios) > 1 else 0
        for run, ratio in ratios.items() if usual else ():
            times = max(ratio / usual, usual / ratio)
            if times >= params.checks.process_value_ratio and id(gas[run]) not in compared:
                value, words = mass[run], f"{mass[run].shown} beside {gas[run].shown}"
                message = (
                    f"{value.pollutant}, run {run}: {words} is {times:.0f} times too "
                    f"{'high' if ratio > usual else 'low'}, to judge by the other runs"
                )
                offers = [correct(value.scope.file, value.cell)] if value.cell else []
                _ask("jump", value, words, message, offers, [value], out)


def ask_about_run_dates(today: date, out: Remarks) -> None:
    """Where report.yaml has no date to hold them against."""
    results = [inputs[0] for inputs in out.inputs.values() if days_of(inputs[0])]
    odd = [
        r
        for r in results
        if not any(day.year >= _FIRST_YEAR and day <= today for day in days_of(r))
    ]
    if odd:
        message = f'run {odd[0].run} is dated "{odd[0].date}", which is in the future or too early'
        _ask("date", odd[0], odd[0].date, message, [], odd, out)


def ask_about_the_date(text: str, file: str, place: str, today: date, out: Remarks) -> None:
    """`text` is the date of report.yaml, as a year, a month or a day."""
    day = date.fromisoformat(f"{text}-07-01"[:10] if len(text) == 4 else f"{text}-15"[:10])
    results = [inputs[0] for inputs in out.inputs.values()]
    printed = [(days, result) for result in results if result.date and (days := days_of(result))]
    room = _SAME_CAMPAIGN_DAYS if len(text) > 4 else 184
    if text > today.isoformat() or day.year < _FIRST_YEAR:
        when = "too early" if day.year < _FIRST_YEAR else "in the future"
        message = f"the test is dated {text}, which is {when}"
    elif printed and (gap := min(_gap(days, {day}) for days, _ in printed)) > room:
        first = printed[0][1]
        message = f'the test is dated {text}, but run {first.run} is dated "{first.date}"'
        message += f" ({first.source})"
        if gap < _ANOTHER_YEAR_DAYS:  # such as the day on which the report was issued
            out.doubt("date", f"{file}, {place}", message, "note")
            return
    else:
        return
    offers = (setting("The date is", date=BLANK), accept(text))
    out.ask(Question("date", file, place, text, message, offers, tuple(r.key for r in results)))
