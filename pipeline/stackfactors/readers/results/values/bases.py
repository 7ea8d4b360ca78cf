"""A basis such as "dry" or "@ 7% O2" that a heading or a note gives, and the unit does not."""

import re
from collections.abc import Sequence
from typing import Any

from stackfactors.domain.measurements import RESULT, Unit, Value
from stackfactors.domain.quantities.grammar import describe
from stackfactors.domain.questions import accept
from stackfactors.readers.results.ledger import Ledger, quoted
from stackfactors.readers.results.meaning.entries import Entry
from stackfactors.readers.results.meaning.labels import Labels
from stackfactors.readers.results.meaning.pollutant_names import HYDROCARBONS
from stackfactors.readers.results.meaning.sentences import Says
from stackfactors.readers.results.meaning.words import Phrase

IN_GAS = ("concentration", "ppm")
_GROUPS = {"metals": "metal", "gases": "gas", "dioxins": "dioxin"}
_KINDS = (
    ("conc", IN_GAS),
    ("(?<!feed )(?<!flow )rates?\\b|mass", ("rate",)),
    ("factor", ("factor",)),
)


def is_about(says: Says, entry: Entry, labels: Labels) -> bool:
    """Whether a statement is about an entry, by the pollutants or process values it names."""
    phrase, label = says.phrase, entry.label
    unit = entry.value.unit if entry.value else label.unit
    if says.of_unit:
        return (
            unit[:2] == says.of_unit[:2]
            and unit.level == says.of_unit.level
            and unit.state == says.of_unit.state
        )
    if phrase.has("per"):
        return unit.kind == "factor" and label.kind == "pollutant"
    subject = _subject_words(phrase)
    of_process = subject.has("feed", "flow", "gas")
    if label.kind == "process":
        if phrase.unit.water == "wet" and not phrase.besides("unit", "link", "measure", "verb"):
            return label.name in ("O2", "CO2", "flow") and "conc" not in phrase.text.lower()
        wanted = {"feed": "feed", "flow": "flow"}.get(label.name)
        named = label.name.lower() in [
            v.lower().replace("oxygen", "o2") for v in subject.values("gas")
        ]
        return subject.has(wanted) if wanted else named and label.name != "moisture"
    names = {name for value in subject.values("pollutant") for name in value.split("|")}
    groups = {group for means, group in _GROUPS.items() if subject.has(means)}
    names |= (
        set(HYDROCARBONS) if "hydrocarbons" in map(str.lower, subject.values("group")) else set()
    )
    if subject.has("group") and not names:
        return False
    if (names or groups) and not (label.name in names or labels.group(label.name) in groups):
        return False
    words = " ".join(token.text for token in subject.tokens).lower()
    kinds = [kind for pattern, of in _KINDS if re.search(pattern, words) for kind in of]
    is_too = " and " in words and (kinds or subject.has("results", "emitted"))
    if of_process and not (is_too or names or groups):
        return unit.kind == "factor" and subject.has("feed") and not kinds
    return label.kind in ("pollutant", "unknown", "measure") and (
        not kinds or unit.kind in ("", *kinds)
    )


def _subject_words(phrase: Phrase) -> Phrase:
    verbs = [n for n, token in enumerate(phrase.tokens) if token.means == "verb"]
    return phrase._replace(tokens=phrase.tokens[: verbs[0]]) if verbs and verbs[0] else phrase


def is_sweeping(says: Says) -> bool:
    return not _subject_words(says.phrase).has("pollutant", "metals", "gases", "dioxins", "group")


def per_water(phrase: Phrase) -> str:
    """Wet or dry, in words such as "factors per ton of wet sludge"."""
    return next((water for water in ("wet", "dry") if water in phrase.value("per").lower()), "")


def complete(value: Value, basis: Unit, of_feed: bool = False) -> bool:
    """Add what its unit leaves unsaid, but for a correction. False if they disagree."""
    unit = value.unit
    takes_water = unit.kind in (*IN_GAS, "flow", "percent") or value.quantity == "feed"
    takes_water = takes_water if not of_feed else unit.kind == "factor" or value.quantity == "feed"
    own: dict[str, Any] = {
        "water": basis.water if takes_water else "",
        "expressed_as": basis.expressed_as if value.pollutant in HYDROCARBONS else "",
        "reference_K": basis.reference_K
        if unit.kind in ("concentration", "flow") and unit.state != "actual"
        else 0,
    }
    if missing := {field: said for field, said in own.items() if said and not getattr(unit, field)}:
        value.unit = describe(unit._replace(**missing))
    return all(getattr(value.unit, field) == said for field, said in own.items() if said)


class Corrections:
    """Where some rows state a correction, the rows that do not are the measured values."""

    def __init__(self, entries: Sequence[Entry], ledger: Ledger) -> None:
        self.ledger = ledger
        self._stating: dict[tuple[str, float], set[str]] = {}
        self.known: set[tuple[str, float]] = set()
        for entry in entries:
            if (value := entry.value) and value.quantity == RESULT and value.unit.kind in IN_GAS:
                self.known |= {_of(value.unit), _of(entry.context.unit)}
                if entry.label.unit.level:
                    self._stating.setdefault(_of(value.unit), set()).add(value.pollutant)

    def has(self, unit: Unit) -> bool:
        return _of(unit) in self.known

    def apply(self, entry: Entry, basis: Unit, reach: str = "all") -> bool:
        """`reach` is "all" rows, those "named", or those "marked". False if the unit disagrees."""
        value = entry.value
        if value and value.quantity != RESULT and basis.level:  # only if the note names it
            if value.quantity == "flow" and not value.unit.diluent:
                value.unit = describe(value.unit._replace(diluent=basis.diluent, level=basis.level))
            return _of(value.unit) == _of(basis)
        if not (value and value.quantity == RESULT and value.unit.kind in IN_GAS and basis.diluent):
            return True
        unit, others = value.unit, self._stating.get(_of(basis), set())
        if unit.diluent not in ("", "?"):
            return (
                reach == "all" or _of(unit) == _of(basis) or not (unit.level or reach == "marked")
            )
        if (
            unit.diluent == "?"
            or not basis.level
            or reach == "marked"
            or not (others if reach == "all" else value.pollutant in others)
        ):
            value.unit = describe(unit._replace(diluent=basis.diluent, level=basis.level))
            self.known.add(_of(basis))
        elif value.pollutant not in others:
            said = f"{basis.level:g} % {basis.diluent}"
            self.ask(
                entry,
                basis,
                f"uncorrected, though a heading or note says {said}: "
                "other rows state that, and this one does not",
            )
        return True

    def ask(self, entry: Entry, basis: Unit, taken_as: str) -> None:
        label = entry.label
        offers = (
            entry.reworded("It is as measured", "uncorrected"),
            entry.reworded("It is corrected", f"@ {basis.level:g}% {basis.diluent}"),
        )
        values = [entry.value] if entry.value else []
        self.ledger.ask(
            entry.named,
            "correction",
            f"{label.name} is taken as {taken_as}",
            label.text,
            offers,
            values=values,
        )


def _of(unit: Unit) -> tuple[str, float]:
    return unit.diluent, unit.level


def ask_wet_or_dry(entries: Sequence[Entry], ledger: Ledger) -> None:
    """A flame ionization analyzer reads wet gas, so ppm of hydrocarbons may well be wet."""
    own = [(e, e.value) for e in entries if e.value and e.value.pollutant in HYDROCARBONS]
    with_rate = {value.pollutant for _, value in own if value.unit.kind == "rate"}
    for entry, value in own:
        unit, text = value.unit, entry.label.text
        if unit.kind == "ppm" and not (unit.water or unit.level or value.pollutant in with_rate):
            message = (
                f"{quoted(text)} in {unit.text} is read as dry, but its unit does not say, "
                "and a flame ionization analyzer reads wet gas"
            )
            offers = (accept(text, "It is dry"), entry.reworded("It is wet", "wet"))
            ledger.ask(entry.named, "wet_or_dry", message, text, offers, values=[value])
