"""Rows that state the standard conditions, which are not those of the gas in the stack."""

import re
from contextlib import suppress

from stackfactors.domain.measurements import Unit, Unreadable
from stackfactors.domain.quantities.numbers import parse_number
from stackfactors.domain.questions import Offer, accept
from stackfactors.readers.results.meaning.labels import Label
from stackfactors.readers.results.values.unused import Unused

_STANDARD = re.compile(r"(?i)\b(?:standard|std|ref(?:erence)?|normal)\b")
# EPA's, in K and kPa, which is what "standard" means in a unit.
_USUAL = {"gas temperature": 293.15, "gas pressure": 101.325}
_WITHIN = 0.002


def is_standard(label: Label) -> bool:
    return label.name in _USUAL and bool(_STANDARD.search(label.text))


def take_standard(unit: Unit, unused: Unused) -> None:
    """The usual conditions change nothing. Others would change every standard volume."""
    entry = unused.entry
    printed = [seen.text for seen in unused.cells if seen.text and seen not in entry.named]
    printed = [entry.text] if entry.is_fact else printed
    odd = next((text for text in printed if not _is_usual(text, unit, entry.label.name)), "")
    if not odd:
        unused.not_needed(unit, True)
        return
    label, stated = entry.label.text, f"{odd} {unit.text}"
    offers = [accept(label, "Leave it out")]
    if entry.label.name == "gas temperature":
        answers = [
            {"words": label, "of": "table", "means": f"Standard conditions: {stated}"},
            {"words": label, "means": "accepted"},
        ]
        offers.append(Offer(f"The standard volumes are at {stated}", {"answers": answers}))
    unused.ask(f"it is {stated}, and each gas volume is read as its own unit says", tuple(offers))


def _is_usual(text: str, unit: Unit, quantity: str) -> bool:
    with suppress(Unreadable):
        if number := parse_number(text):
            return abs((number.value * unit.scale + unit.offset) / _USUAL[quantity] - 1) < _WITHIN
    return False
