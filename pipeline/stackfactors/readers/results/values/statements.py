"""Notes that give values a unit, or a basis such as dry, @ 7% O2 or 68 °F."""

import re

from stackfactors.domain.measurements import RESULT, Unit, Value
from stackfactors.domain.quantities.grammar import split_unit
from stackfactors.readers.results.ledger import Part
from stackfactors.readers.results.meaning.entries import Entry
from stackfactors.readers.results.meaning.labels import Labels
from stackfactors.readers.results.values.bases import (
    IN_GAS,
    Corrections,
    complete,
    is_about,
    is_sweeping,
    per_water,
)
from stackfactors.readers.results.values.claims import is_borne_out
from stackfactors.readers.results.values.notes import RUNNING, Sentence
from stackfactors.readers.results.values.unused import OWN_UNIT

# Messages, with a place for the note.
NOT_SHOWN = "no unit shows the correction of {}, so none is taken as corrected"
METRIC = "{} says metric tons, and a unit does not"
_BARE_TON = re.compile(r"^(?!.*(?:short|metric)).*(?:\btons?\b|tp[hd]\b)", re.I)
_USUAL_K = {"normal": 273.15, "standard": 293.15}


def has_bare_ton(values: list[Value]) -> bool:
    return any(_BARE_TON.search(value.unit.text) for value in values)


def apply(sentence: Sentence, corrections: Corrections, labels: Labels) -> tuple[str, str]:
    """Returns any question about it, and a remedy if nothing can be read without an answer."""
    says, note, phrase = sentence.says, sentence.note, sentence.says.phrase
    per, basis = phrase.value("per").lower(), phrase.unit
    basis = basis._replace(water=per_water(phrase) or basis.water)
    if basis.diluent == "none" and not re.search(r"(?i)un-?corr|not |as meas", phrase.text):
        basis = basis._replace(diluent="")
    is_new = bool(basis.level) and not corrections.has(basis)
    if phrase.has("hedge"):
        return NOT_SHOWN * is_new, ""
    own = [entry for entry in sentence.entries if _is_served(entry, sentence, labels)]
    values = [entry.value for entry in own if entry.value]
    of_feed = bool(per) or (phrase.has("feed") and basis.kind != "flow" and not phrase.has("flow"))
    is_metric = re.search(r"metric|tonne|megagram|\bmg\b", per) and has_bare_ton(values)
    if note.kind in RUNNING and note.on is None and note.is_shared and not sentence.is_answer:
        # It may be for any of the tables, so it changes none, and is asked about if it would.
        is_plain = not (is_metric or _is_unusual(basis) or basis.expressed_as not in ("", "no2"))
        is_plain &= basis.water != "wet" or bool(says.of_unit)
        return NOT_SHOWN * (not (is_plain and is_borne_out(phrase, own, labels))), ""
    agreed = [complete(value, basis, of_feed or value.quantity == "feed") for value in values]
    reach = "marked" if sentence.is_pointed else "all" if is_sweeping(says) else "named"
    corrected = [corrections.apply(entry, basis, reach) for entry in own]
    if says.of_unit or (sentence.is_pointed and not sentence.values):
        return "", ""
    if is_metric:
        return METRIC, OWN_UNIT
    is_kept = all(agreed) or (any(agreed) and reach == "all" and not of_feed)
    if left := _left_out(sentence, basis):
        return f"the {left} is read as it stands, but a note says {{}}", ""
    doubt = _doubt(sentence, basis, values, is_kept and all(corrected), corrections)
    return doubt and doubt + ", but a note says {}", ""


def _is_unusual(basis: Unit) -> bool:
    return (
        bool(basis.reference_K)
        and abs(basis.reference_K - _USUAL_K.get(basis.state or "standard", 0)) > 0.2
    )


def _left_out(sentence: Sentence, basis: Unit) -> str:
    """A value that the note may well be about, and that has not taken its basis."""
    phrase = sentence.says.phrase
    is_wet = basis.water == "wet" and not (basis.kind or phrase.has("per"))
    is_wet &= is_sweeping(sentence.says) and not sentence.is_pointed
    is_general = is_wet and not (phrase.has("feed", "flow", "gas") or "conc" in phrase.text.lower())
    flows = [v.unit for v in sentence.values if v.quantity == "flow" and phrase.has("flow")]
    if flows and basis.level and not any(unit.level for unit in flows):
        return "flow"
    if flows and basis.water and not any(unit.water == basis.water for unit in flows):
        return "flow"
    for value in sentence.values:
        if is_general and not value.unit.water and "O2" in value.quantity:
            return value.quantity
        if is_general and not value.unit.water and value.unit.kind == "factor":
            return value.pollutant
    return ""


def _is_served(entry: Entry, sentence: Sentence, labels: Labels) -> bool:
    """A footnote that names no pollutant serves the results that have its mark."""
    if not entry.value:
        return False
    if sentence.is_pointed and not sentence.says.phrase.has("pollutant"):
        is_marked = any(seen in sentence.marked for seen in (*entry.named, entry.unit_cell))
        if is_marked or entry.value.quantity == RESULT:
            return True
    return is_about(sentence.says, entry, labels)


def _doubt(
    sentence: Sentence, basis: Unit, values: list[Value], agrees: bool, corrections: Corrections
) -> str:
    """How the values are read, if that is not what the note says."""
    phrase, is_general = sentence.says.phrase, is_sweeping(sentence.says)
    if basis.kind and (values or is_general) and not any(_is_in(basis, v) for v in values):
        return "the values are read in the units of their rows"
    named = {value.pollutant for value in values if basis.kind and phrase.has("pollutant")}
    if named - {value.pollutant for value in values if _is_in(basis, value)} - {""}:
        return "the values are read in the units of their rows"
    if not agrees:
        return "a unit is read as it stands"
    of_others = (values and not is_general) or re.search(r"(?i)\brates?\b|factor|flow", phrase.text)
    in_gas = any(value.unit.kind in IN_GAS for value in values)
    if basis.level and of_others and not (in_gas or corrections.has(basis)):
        return "only a concentration can be corrected"
    if (
        basis.water == "wet"
        and not phrase.has("gas")
        and all(v.unit.water != "wet" for v in values)
    ):
        return "no value is read as wet"
    is_weighed = basis.expressed_as not in ("", "no2") and not is_general
    if is_weighed and any(value.unit.expressed_as != basis.expressed_as for value in values):
        return "each pollutant is weighed as itself"
    return ""


def _is_in(unit: Unit, value: Value) -> bool:
    """A feed's Mg is no milligram."""
    of_feed = value.quantity == "feed" and value.unit[:2] == split_unit(unit.text, True)[1][:2]
    return of_feed or value.unit[:2] == unit[:2]


def reach_other_tables(
    sentence: Sentence, parts: dict[Entry, Part], corrections: Corrections, labels: Labels
) -> None:
    """A correction may be for the tables above its own, back to the last that has such a note."""
    says, basis, above = sentence.says, sentence.says.phrase.unit, set(sentence.above)
    if says.phrase.has("hedge") or says.of_unit:
        return
    for entry in (*sentence.above, *sentence.below):
        value = entry.value
        is_open = value and value.unit.kind in IN_GAS and not value.unit.diluent
        if not (value and is_open and is_about(says, entry, labels)):
            continue
        corrections.ledger.part = parts[entry]
        if entry not in above:
            taken_as = "uncorrected, though the note of an earlier table names a correction"
            corrections.ask(entry, basis, taken_as)
        elif corrections.apply(entry, basis) and value.unit.level:
            taken_as = f"corrected to {basis.level:g} % {basis.diluent}"
            corrections.ask(entry, basis, f"{taken_as}, as the note of another table says")


def apply_standard_conditions(sentence: Sentence, corrections: Corrections) -> bool:
    """False if gas volumes are not given at its temperature, or the rest may not fit."""
    degrees = re.sub(r"(?i)(?:°|deg(?:rees?|\.)?)? ?([fckr])$", r" °\1", sentence.says.value)
    scale = split_unit(degrees)[1]
    kelvin = float(re.split(r"[^\d.]", degrees)[0]) * scale.scale + scale.offset
    if not 272 < kelvin < 299:
        return False
    state = "normal" if kelvin < 274 or "normal" in sentence.text.lower() else "standard"
    if "reference" in sentence.text.lower() and any(
        value.unit.state == "reference" for value in sentence.values
    ):
        state = "reference"
    gas = [v for v in sentence.values if v.unit.kind in ("concentration", "flow")]
    gas = [value for value in gas if value.unit.state != "actual"]
    for value in [value for value in gas if value.unit.state == state] or gas:
        if abs(_USUAL_K.get(value.unit.state, 0) - kelvin) > 0.2:
            complete(value, Unit(reference_K=kelvin))
    basis = sentence.says.phrase.unit
    agreed = [complete(value, Unit(water=basis.water)) for value in gas]
    if basis.level and sentence.note.kind not in RUNNING:
        for entry in (e for e in sentence.entries if e.value and e.value.quantity == RESULT):
            corrections.apply(entry, basis)
    # Conditions that name a level of oxygen may be those of the flow too.
    is_open = basis.level and any(not value.unit.diluent for value in gas)
    return (any(agreed) or not gas) and not is_open
