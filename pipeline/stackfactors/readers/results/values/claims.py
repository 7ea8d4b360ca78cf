"""A known word that can change a meaning must show in the values under it, or be asked about.

The passes before this one apply what they can. This one looks only at the outcome, so a word that
they passed over is caught whichever way it slipped through.
"""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from stackfactors.domain.measurements import RESULT, RESULT_KINDS, Value
from stackfactors.domain.questions import Offer, accept, means
from stackfactors.readers.results.ledger import Ledger, joined, quoted
from stackfactors.readers.results.meaning.entries import Entry
from stackfactors.readers.results.meaning.labels import Labels
from stackfactors.readers.results.meaning.lines import Claim
from stackfactors.readers.results.meaning.pollutant_names import PM, TEQ, WHOLE_OF
from stackfactors.readers.results.meaning.words import Phrase, Token
from stackfactors.readers.results.values.bases import IN_GAS, per_water
from stackfactors.readers.results.values.notes import by_place
from stackfactors.readers.results.values.shares import FRONT
from stackfactors.readers.results.values.subjects import OF_SOLIDS

Doubt = tuple[str, list[Value]]  # some words, and the values that do not bear them out

_IN_A_FACTOR = (RESULT, "feed", "flow", "O2", "CO2", "moisture", "solids")
_MASSES = ("rate", "factor")
_OF_ANY_TEST = ("measured in any test", "field data by their symbols")  # rules of harmless asides
_AND = re.compile(
    r"(?i)\s(?:and|&|/|vs\.?|versus|against|(?:relative|compared) to"
    r"|with(?=.*(?:limit|standard)))\s"
)
_COMPARED = re.compile(r"(?i)compar|compliance (?:with|to|against)")
_GOING_IN = {"fed", "input", "feed", "charge", "charged"}
_OF_GAS = ("emitted", "exhaust", "outlet", "flue")
_PLANT = re.compile(r"(?i)(?:plant|facility|works|cent(?:er|re)|^w\w{1,3}[pfcw]|^stp)$")
_IN_THE_GAS = re.compile(r"(?i)emi(?:ssion|tted)|release|discharge|stack|\bgas\b|vapou?r")
_READ_AS = {
    RESULT: "measured emissions",
    "feed": "the feed of the test",
    "flow": "the measured flow",
}


@dataclass
class _Under:
    """The entries that a claim governs."""

    claim: Claim
    entries: Sequence[Entry]
    labels: Labels
    emitted: set[int]  # the ids of values that their label or a later heading puts in the gas
    is_apart: bool  # it sets its results apart from others
    dates: str = ""  # those of the other results

    def __post_init__(self) -> None:
        self.phrase = self.claim.phrase
        own = (entry.value for entry in self.entries if entry.value)
        self.values = [value for value in own if value.quantity in _IN_A_FACTOR]
        self.results = [value for value in self.values if value.quantity == RESULT]
        self.masses = [value for value in self.results if value.unit.kind in _MASSES]
        self.unplaced = [value for value in self.results if id(value) not in self.emitted]

    def of(self, *quantities: str) -> list[Value]:
        return [value for value in self.values if value.quantity in quantities]

    def is_listed(self, token: Token) -> bool:
        """In "Results and permit limits", the limits are one of several things in the table."""
        parts = [self.labels.phrase(part) for part in _AND.split(self.phrase.text)]
        if parts[0].has(token.means) and {"for", "of", "on"} & {*parts[0].values("link")}:
            return bool(_COMPARED.search(parts[0].text))  # "Limits for lead and mercury" is no list
        others = [part for part in parts if not part.has(token.means)]
        is_beside = any(
            part.has("results", "emitted") or part.unit.diluent == "none" for part in others
        )
        return is_beside or bool(token.means == "limit" and _COMPARED.search(self.phrase.text))


def _not_measured(token: Token, under: _Under) -> list[Value]:
    """A limit, a check of quality, a capacity, another fuel and the like."""
    if token.rule in _OF_ANY_TEST or under.is_listed(token):
        return []
    return under.values if token.means != "aside" else under.of(RESULT, "feed", "flow")


def _of_other_matter(token: Token, under: _Under) -> list[Value]:
    """Sludge, ash and water hold no gas, and nothing in them is measured per volume of gas."""
    own = [v for v in under.unplaced if v.unit.kind != "concentration"]
    own = [v for v in own if under.labels.group(v.pollutant) != "gas"]
    if under.is_listed(token):
        return [value for value in own if OF_SOLIDS.match(value.unit.text)]
    own += [value for value in under.of("moisture") if id(value) not in under.emitted]
    return own + under.of("feed") * (token.means == "stream")


def _fed(token: Token, under: _Under) -> list[Value]:
    """Unlike "Sludge incinerator", "Incinerator feed" may head the metals that go in."""
    phrase = under.phrase
    after = phrase._replace(tokens=phrase.tokens[phrase.tokens.index(token) :])
    is_a_name = after.has("burner", "stack", "owner") and "to" not in after.values("link")
    is_of_the_plant = not (under.is_apart or {*phrase.values("feed")} & _GOING_IN)
    is_a_name |= is_of_the_plant and all(value.location for value in under.results)
    if is_a_name or phrase.has(*_OF_GAS, "per", "method") or phrase.unit.kind == "factor":
        return []
    own = _of_other_matter(token, under)
    return [v for v in own if not v.pollutant or under.labels.group(v.pollutant) == "metal"]


def _removed(token: Token, under: _Under) -> list[Value]:
    """What a device took out. Rows that name their own place are not that."""
    places = {value.location for value in under.results}
    is_sampled = token.means == "catch" and (under.phrase.has("date") or "sampl" in _lower(under))
    return [] if under.is_listed(token) or len(places) > 1 or is_sampled else under.masses


def _at_a_device(token: Token, under: _Under) -> list[Value]:
    """ "To the scrubber" may be a place, and so may a heading that is only "Furnace"."""
    phrase = under.phrase
    at = rf"(?i)\b(?:to|in|at|from|above|below|across) (?:the )?{re.escape(token.text)}\W*$"
    if token.means == "device" and not phrase.has(*_OF_GAS) and re.search(at, phrase.text):
        return under.unplaced * (len({value.location for value in under.results}) < 2)
    others = phrase.besides("device", "burner", "unit", "measure", "link")
    return under.unplaced if under.is_apart and {t.value for t in others} <= {"discharge"} else []


def _of_a_year(token: Token, under: _Under) -> list[Value]:
    """A heading such as "2019 results", over some rows, may set an older test apart."""
    is_year = token.text.isdecimal() and len(token.text) == 4
    return under.results if is_year and under.is_apart and token.text not in under.dates else []


def _of_a_rule(token: Token, under: _Under) -> list[Value]:
    """A heading that is only "Subpart MMMM" may be over its limits."""
    others = under.phrase.besides("regulation", "unit", "measure", "link", "pollutant")
    is_apart = under.is_apart or under.claim.kind == "label"
    return under.results if is_apart and not others and "epa" not in token.text.lower() else []


def _placed(token: Token, under: _Under) -> list[Value]:
    is_there = any(value.location in (token.means, "") for value in under.results)
    return [] if is_there or under.phrase.place != token.means else under.results


def _one_of_several(token: Token, under: _Under) -> list[Value]:
    """Two incinerators, over values that name neither."""
    names = {name.upper() for name in under.phrase.values(token.means)}
    is_several = sum(not name.startswith("EU") for name in names) > 1  # EU-1 is a second name
    return [v for v in under.of(RESULT, "feed") if is_several and not (v.stack or v.flue)]


def _a_share(token: Token, under: _Under) -> list[Value]:
    """A part of a pollutant, over a row that is read as all of it."""
    words = token.value.lower()
    whole = WHOLE_OF.get(token.value) or {"conde": PM, "hexav": "chromium"}.get(words[:5], "")
    is_shown = any(e.label.part or e.label.name in WHOLE_OF for e in under.entries)
    if (token.means == "pollutant" and not whole) or any(v.fraction for v in under.results):
        return []
    if is_shown or (not whole and under.phrase.has("front", "total")):
        return []
    if words.startswith("pm") and whole in under.phrase.values("pollutant"):  # "PM and PM10"
        return []
    return [
        entry.value
        for entry in under.entries
        if entry.value in under.results
        and entry.value
        and (entry.label.name == whole if whole else under.labels.group(entry.label.name) != "gas")
        and not FRONT.search(entry.label.text)
    ]


def _weighted(token: Token, under: _Under) -> list[Value]:
    is_shown = any(e.label.name in (TEQ, "teq") for e in under.entries) or _AND.search(
        _lower(under)
    )
    return [] if is_shown else [value for value in under.results if "CD" in value.pollutant]


_BY_MEANING: dict[str, Callable[[Token, _Under], list[Value]]] = {
    **dict.fromkeys(("limit", "threshold", "quality", "aside", "statistic"), _not_measured),
    **dict.fromkeys(("content", "stream"), _of_other_matter),
    **dict.fromkeys(("removal", "catch"), _removed),
    **dict.fromkeys(("device", "burner"), _at_a_device),
    **dict.fromkeys(("inlet", "outlet"), _placed),
    **dict.fromkeys(("stack", "flue"), _one_of_several),
    **dict.fromkeys(("part", "pollutant"), _a_share),
    "feed": _fed,
    "date": _of_a_year,
    "regulation": _of_a_rule,
    "teq": _weighted,
}


def _lower(under: _Under) -> str:
    return under.phrase.text.lower()


def _water(under: _Under) -> Iterator[Doubt]:
    """Dry is what is assumed, so only a row that says wet can be at odds with it."""
    phrase = under.phrase
    water = per_water(phrase) or phrase.unit.water
    if water not in ("wet", "dry"):
        return
    feeds, factors = under.of("feed"), [v for v in under.results if v.unit.kind == "factor"]
    gas = [v for v in under.values if v.unit.kind in (*IN_GAS, "flow") or "O2" in v.quantity]
    groups = [[*feeds, *factors, *gas]]
    if phrase.has("per", "feed") and not phrase.has("burner"):
        groups = [factors or feeds]
    elif water == "wet" and not phrase.unit.kind:
        groups.append([value for value in groups[0] if not value.unit.water])
    for own in groups:
        if not any((value.unit.water or "dry") == water for value in own):
            yield water, [v for v in own if water == "wet" or v.unit.water]


def _correction(under: _Under) -> Iterator[Doubt]:
    phrase, unit = under.phrase, under.phrase.unit
    gas = [value for value in under.results if value.unit.kind in IN_GAS]
    levels = {(value.unit.diluent, value.unit.level) for value in gas if value.unit.level}
    if unit.level and not phrase.has("hedge", "limit"):
        words = f"{unit.level:g}% {unit.diluent}"
        if (unit.diluent, unit.level) not in levels:
            yield words, gas or under.masses * under.is_apart
        is_bare = under.claim.kind == "heading" and not phrase.besides("unit", "link")
        if (is_bare or phrase.has("flow")) and not any(
            value.unit.level for value in under.of("flow")
        ):
            yield words, under.of("flow")
    elif under.is_apart and unit.diluent == "?" and under.of("O2", "CO2"):
        yield phrase.text, under.of("O2", "CO2")  # under "Reference conditions", it is a level
    elif said := re.search(r"(?<!un-)(?<!not )\b(?:corr|adj|normali)\w*", _lower(under)):
        yield said[0], gas * (unit.diluent == "?" and not levels)
    elif said := re.search(r"un-?corrected|not corrected|as measured", _lower(under)):
        yield said[0], gas * all(value.unit.level for value in gas) * (not phrase.has("limit"))


def _unit(under: _Under) -> Iterator[Doubt]:
    unit = under.phrase.unit
    own = [value for value in under.results if value.unit.kind == unit.kind in RESULT_KINDS]
    is_feed = under.phrase.has("feed", "limit") and unit.kind == "rate"
    if not (is_feed or any(value.unit[:2] == unit[:2] for value in own)):
        yield unit.text, own
    if unit.expressed_as in ("no", "so3", "h2so4"):
        yield f"as {unit.expressed_as.upper()}", under.results


def _doubts(under: _Under) -> Iterator[Doubt]:
    kind = under.claim.kind
    if kind == "plant":
        return
    for token in under.phrase.tokens if kind != "basis" else ():
        # A label's other words had to fit its name exactly.
        if token.means in _BY_MEANING and (kind != "label" or token.early):
            yield token.text, _BY_MEANING[token.means](token, under)
    if kind not in ("label", "name"):
        for check in (_water, _correction, _unit):
            yield from check(under)


def is_borne_out(phrase: Phrase, entries: Sequence[Entry], labels: Labels) -> bool:
    """Whether these entries already have the unit and the basis that a sentence states."""
    under = _Under(Claim([], phrase, "basis"), entries, labels, set(), False)
    return not any(values for _, values in _doubts(under))


class Claims:
    """Holds the claims of one file against its values."""

    def __init__(self, labels: Labels, ledger: Ledger) -> None:
        self.labels, self.ledger = labels, ledger
        self._plants: list[tuple[set[str], set[Entry]]] = []  # each name's words, and its entries

    def weigh(self, claims: Sequence[Claim], entries: list[Entry]) -> None:
        """`claims` are those of one table, and `entries` those of its sheet."""
        governs = by_place(entries if claims else [])
        results = {e for e in entries if e.value and e.value.quantity == RESULT}
        emitted = {id(e.value) for e in entries if _IN_THE_GAS.search(e.label.text)}
        titles = " ".join(claim.phrase.text for claim in claims if claim.kind == "title")
        found = []
        closed: set[Entry] = set()  # "Results" ends a heading that has had rows of its own
        for claim in reversed(claims):
            cells = (*claim.cells, *claim.over)
            own = list(dict.fromkeys(e for seen in cells for e in governs[seen.place]))
            is_apart = claim.kind == "heading" or (claim.kind == "title" and bool(results - {*own}))
            if claim.kind == "heading" and not closed.issuperset(own):
                own = [entry for entry in own if entry not in closed]
            if claim.kind == "heading" and claim.phrase.has("results", "emitted"):
                closed.update(own)
            dates = _dates_beside(claim, own, results, titles) if claim.phrase.has("date") else ""
            found.append(_Under(claim, own, self.labels, emitted, is_apart, dates))
            is_of_gas = claim.phrase.has(*_OF_GAS, "inlet") or _IN_THE_GAS.search(claim.phrase.text)
            if claim.kind == "heading" and is_of_gas:
                emitted |= {id(entry.value) for entry in own}
        for under in reversed(found):
            roles = {self.ledger.role(seen) for seen in under.claim.cells}
            if under.values and not roles & {"unknown", "ignored"}:
                doubts = (d for d in (*_doubts(under), self._other_plant(under)) if d[1])
                if doubt := next(doubts, None):
                    _ask(under.claim, *doubt, self.ledger)

    def _other_plant(self, under: _Under) -> Doubt:
        tokens = under.phrase.tokens
        names = {token.text.lower() for token in tokens if token.rule == "proper name"}
        if not (names and any(t.means == "owner" and _PLANT.search(t.text) for t in tokens)):
            return "", []
        own = set(under.entries)
        is_other = any(not (names & words or own & its) for words, its in self._plants[:1])
        self._plants.append((names, own))
        return under.phrase.text, under.results * is_other


def _dates_beside(claim: Claim, own: list[Entry], results: set[Entry], titles: str) -> str:
    """Those of the other pollutants. The runs of one pollutant are compared after conversion."""
    names = {entry.label.name for entry in own}
    others = [entry for entry in results if entry.label.name not in names]
    if not others:
        return claim.phrase.text
    return " ".join({entry.context.date for entry in others}) or titles


def _ask(claim: Claim, words: str, values: list[Value], ledger: Ledger) -> None:
    text, first = joined(claim.cells), values[0]
    names = ", ".join(list(dict.fromkeys(v.pollutant or v.quantity for v in values))[:6])
    where = f" at the {first.location}" if first.location and first.quantity == RESULT else ""
    read_as = f"{_READ_AS.get(first.quantity, 'measured')}{where}, in {first.unit.text}"
    which = quoted(text) if words.lower() == text.lower() else f'"{words}" in {quoted(text)}'
    message = f"{which} is not applied to {names}, read as {read_as}"
    offers = [accept(text), means("It means", text), *_leaving_out(claim.phrase, text)]
    ledger.ask(claim.cells, "unknown_bearing", message, text, offers, values=values)


def _leaving_out(phrase: Phrase, text: str) -> Iterator[Offer]:
    if phrase.has("feed", "content"):
        yield means("The metals under it are in the feed", text, "metals feed rates")
    if phrase.has("limit", "aside"):
        yield means("The rows under it are limits", text, "limits")
