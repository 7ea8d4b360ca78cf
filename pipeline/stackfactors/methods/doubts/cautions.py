"""Each factor's caution and notes: the doubts about its tests, and how far they could move it."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from textwrap import shorten
from typing import NamedTuple

from stackfactors.domain.lineage import Code
from stackfactors.domain.schema import Row
from stackfactors.domain.tables.common import key_of
from stackfactors.domain.wording import capital, plural
from stackfactors.methods.factors.selection import Entry, Rules, sample_of

QUOTED = 3  # doubts in one caution; explain has them all
LONGEST = 320  # characters of one doubt
TWOFOLD = 2
# These checks compare whole factors, so even their notes belong with the factor.
OF_THE_FACTOR = ("controlled_above_uncontrolled", "part_above_total")


class Doubt(NamedTuple):
    """A recorded doubt, or a warning of a check."""

    code: str
    text: str
    record_ids: frozenset[str]
    recorded: bool = False
    always: bool = False  # a caution wherever its tests count, however little they weigh
    slight: bool = False  # never more than a note


@dataclass
class Remarks:
    cautions: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    without: float | None = None  # the factor without its doubted tests

    def add(self, text: str, serious: bool) -> None:
        (self.cautions if serious else self.notes).append(text)

    def onto(self, factor: Row) -> Row:
        def joined(texts: Iterable[str]) -> str:
            """A finding names its factor, which the factor's own row need not."""
            name = capital(f"{', '.join(key_of(factor))}: ")
            return " ".join(filter(None, texts)).replace(name, "Here, ")

        return factor | {
            "caution": joined((factor["caution"], *self.cautions)),
            "notes": joined(self.notes),
            "without_doubted_kg_per_Mg": self.without,
        }


def fold(first: float | None, second: float | None) -> float:
    """How many times the larger is the smaller. A factor that is absent is infinitely far."""
    if first == second:
        return 1.0
    return max(first / second, second / first) if first and second else math.inf


def compared(other: float, factor: float) -> str:
    """Like "0.002 kg/Mg, 46 times lower"."""
    times, side = fold(other, factor), "higher" if other > factor else "lower"
    if math.isinf(times):
        return f"{other:.3g} kg/Mg"
    if times >= TWOFOLD:
        return f"{other:.3g} kg/Mg, {float(f'{times:.2g}'):,g} times {side}"
    percent = round(100 * abs(other / factor - 1)) if factor else 0
    return f"{other:.3g} kg/Mg, {f'{percent} % {side}' if percent else 'about the same'}"


def by_record(doubts: Iterable[Doubt]) -> dict[str, list[Doubt]]:
    found = defaultdict(list)
    for doubt in doubts:
        for name in doubt.record_ids:
            found[name].append(doubt)
    return dict(found)


def weigh_doubts(
    entries: list[Entry], doubts: Mapping[str, list[Doubt]], rules: Rules, remarks: Remarks
) -> None:
    """`entries` are one factor's records, and `doubts` goes by record id."""
    reached: dict[Doubt, list[Entry]] = defaultdict(list)
    slight = set()
    for entry in entries:
        for doubt in doubts.get(entry.record["record_id"], ()):
            if entry.used and doubt.slight:
                slight.add(_said(doubt))
            elif entry.used:
                reached[doubt].append(entry)
            elif doubt.code == "rating_conflict" and Code.low_rating in entry.reasons:
                _with_printed_letter(entry, doubt, entries, rules, remarks)
            elif doubt.code == "question":  # its answer may bring the test in
                slight.add(f"{_said(doubt)} That test is left out.")
    if reached:
        _weigh(entries, reached, rules, remarks)
    remarks.notes += sorted(slight)[:QUOTED]


def _weigh(
    entries: list[Entry], reached: dict[Doubt, list[Entry]], rules: Rules, remarks: Remarks
) -> None:
    used = [entry for entry in entries if entry.used]
    factor, ratio = sample_of(used, rules.params).mean, rules.params.checks.caution_ratio
    ranked = _strongest_first(reached, used)
    doubted = list({id(test): test for tests in reached.values() for test in tests}.values())
    remarks.without = _without(doubted, entries, rules)
    effect = _effect(len(doubted), len(used), remarks.without, factor)
    serious = fold(remarks.without, factor) >= ratio
    always = [doubt for doubt in ranked if doubt.always]
    order = [*always, *ranked]
    if not serious and len(ranked) > 1:  # a high and a low test can hide each other
        alone = _without(reached[ranked[0]], entries, rules)
        if alone is not None and fold(alone, factor) >= ratio:
            serious, order = True, [ranked[0], *order]
            effect += f" The first doubt alone could make it {compared(alone, factor)}."
    quoted = _worth_quoting(order, reached)
    if more := len(reached) - len(quoted):
        effect += f" See explain for {plural(more, 'more doubt')}."
    remarks.add(" ".join([*map(_said, quoted), effect]), serious or bool(always))


def _strongest_first(reached: dict[Doubt, list[Entry]], used: list[Entry]) -> list[Doubt]:
    """By the plain mean of the other tests, which costs nothing however many doubts there are."""
    total = math.fsum(entry.value for entry in used)

    def pull(doubt: Doubt) -> float:
        rest = len(used) - len(reached[doubt])
        own = math.fsum(test.value for test in reached[doubt])
        return fold(max(total - own, 0) / rest, total / len(used)) if rest else math.inf

    return sorted(reached, key=lambda doubt: (-pull(doubt), not doubt.recorded, doubt.text))


def _without(tests: list[Entry], entries: list[Entry], rules: Rules) -> float | None:
    """Tests that the rules had held back come in, but not another print of a doubted inlet."""
    names, inlets = {id(test) for test in tests}, {test.inlet for test in tests} - {None}
    return rules.factor([e.record for e in entries if id(e) not in names and e.inlet not in inlets])


def _effect(doubted: int, used: int, without: float | None, factor: float) -> str:
    which = f"{doubted} of its {used} tests, which {'is' if doubted == 1 else 'are'} in doubt"
    if doubted == used:
        which = "its only test" if used == 1 else f"its {used} tests, which are all in doubt"
    if without is None:
        alone = {1: "The factor has no other test.", 2: "Both of its tests are in doubt."}
        return alone.get(used, f"All {used} of its tests are in doubt.")
    return f"Without {which}, the factor would be {compared(without, factor)}."


def _worth_quoting(ranked: list[Doubt], reached: dict[Doubt, list[Entry]]) -> list[Doubt]:
    """A check adds little about tests of which something has just been said."""
    quoted: list[Doubt] = []
    spoken_for: set[int] = set()
    for doubt in dict.fromkeys(ranked):
        own = set(map(id, reached[doubt]))
        if doubt.always or doubt.recorded or doubt.code in OF_THE_FACTOR or own - spoken_for:
            quoted.append(doubt)
            spoken_for |= own
        if len(quoted) == QUOTED:
            break
    return quoted


def _said(doubt: Doubt) -> str:
    """As a sentence."""
    text = shorten(doubt.text, LONGEST, placeholder=" …").rstrip(".")
    text = f"Open question: {text}" if doubt.code == "question" else capital(text)
    return text if text.endswith(("?", "…")) else f"{text}."


def _with_printed_letter(
    entry: Entry, doubt: Doubt, entries: list[Entry], rules: Rules, remarks: Remarks
) -> None:
    """EPA's table gives this test a letter with which it would count."""
    records = [e.record | {"rating": "B"} if e is entry else e.record for e in entries]
    factor, other = rules.value(entries), rules.factor(records)
    if factor is not None and other is not None:
        text = f"{_said(doubt)} With that test the factor would be {compared(other, factor)}."
        remarks.add(text, fold(other, factor) >= rules.params.checks.caution_ratio)


def weigh_rule_4(entries: list[Entry], rules: Rules, remarks: Remarks) -> None:
    """Rule 4 is our reading of EPA's practice, so a factor that hangs on it says so."""
    footnoted = [entry for entry in entries if Code.footnoted in entry.reasons]
    if footnoted and (factor := rules.value(entries)) is not None:
        other = sample_of([*(e for e in entries if e.used), *footnoted], rules.params).mean
        conditions = " or ".join(sorted({entry.record["condition"] for entry in footnoted}))
        text = (
            f"Rule 4, which is inferred from EPA's practice, leaves out "
            f"{plural(len(footnoted), 'test')} at {conditions}. Otherwise the factor would be "
            f"{compared(other, factor)}."
        )
        remarks.add(text, fold(other, factor) > TWOFOLD)


def weigh_actions(
    factor: float, other: float | None, doubts: list[Row], done: bool, remarks: Remarks
) -> None:
    """`other` is the factor without the actions of `doubts` if they are `done`, or else with."""
    said = " ".join(doubt["doubt"] for doubt in doubts)
    if not done:
        effect = "there would be no factor"
        if other is not None:
            effect = f"the factor would be {compared(other, factor)}"
        remarks.cautions.append(f"{said} The factor does not allow for this. If it did, {effect}.")
    elif other is None:
        inferred = any(doubt["inferred"] for doubt in doubts)
        remarks.add(f"{said} The factor rests on that test, which we moved here.", inferred)
    elif fold(other, factor) > 1 + 1e-9:
        effect = f"The factor allows for this, and would otherwise be {compared(other, factor)}."
        remarks.add(f"{said} {effect}", fold(other, factor) >= TWOFOLD)
