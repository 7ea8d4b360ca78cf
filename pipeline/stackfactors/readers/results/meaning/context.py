"""What titles and headings say about the numbers under them."""

import re
from typing import Any, NamedTuple

from stackfactors.domain.measurements import RESULT_KINDS, Unit
from stackfactors.domain.quantities.grammar import split_unit
from stackfactors.domain.quantities.powers import has_power
from stackfactors.readers.results.ledger import Seen
from stackfactors.readers.results.meaning.pollutant_names import PM, WHOLE_OF
from stackfactors.readers.results.meaning.words import (
    BOTH,
    UNKNOWN,
    Phrase,
    Token,
    condition_named,
    run_name,
)

Said = dict[str, Any]  # fields of a Context
ANY = "any"

_STRANGE = (UNKNOWN, "alarm", "void", "number", "statistic", "run")
_LIKE_A_UNIT = re.compile(r"/ ?(?:hr?|hour|min|s|sec|day|d?sc[fm]|n?m3|tons?|tonne|[mk]g)\b", re.I)
_CUT_SIZE = re.compile(r"(?i)\bpm[ -]?(?:10|2[.,]5)\b")
_NOT_OF_GAS = re.compile(r"(?i)conc|weight|mass|\bas[ -](?:fed|fired|received)")
_OF_THE_REPORT = re.compile(r"(?i)issue|prepared|print|export|submit|\brev|\bdated")
_WEIGHED_AS = ("propane", "methane", "carbon", "hexane")


class Heading(NamedTuple):
    seen: Seen
    text: str


class Context(NamedTuple):
    location: str = ""
    titled: str = ""  # the place that the title names
    condition: str = ""
    load: str = ""  # it is a condition only in a report that has several
    stack: str = ""  # the incinerator
    flue: str = ""
    method: str = ""
    date: str = ""
    time: str = ""
    run: str = ""
    unit: Unit = Unit()  # for rows that have none; or only a basis, such as @ 7% O2
    feed_water: str = ""  # whether the feed, and factors, are dry or wet
    gas_water: str = ""  # and the flow, O2 and CO2
    teq: bool = False  # the congeners below are weighted by toxicity
    # The rows are no emissions, but: content, feed, stream, limits or quality.
    matter: str = ""
    part_of: str = ""  # they are only a share of this pollutant, or of ANY
    heading: Heading | None = None  # the one that gave the matter or the share
    unclear: Heading | None = None  # one whose power of ten or damaged unit cannot be applied
    after_content: bool = False  # this heading follows one of the feed, and may be part of it
    pollutant: str = ""
    title: str = ""
    title_date: str = ""
    governed: tuple[str, ...] = ()  # the places of all that has spoken

    def told(self, said: Said) -> "Context":
        return self._replace(**said) if said else self


def strange_words(phrase: Phrase) -> list[Token]:
    """Those that keep a title or a heading from being understood."""
    strange = [token for token in phrase.tokens if token.means in _STRANGE]
    if split_unit(phrase.name)[1].kind in RESULT_KINDS if not phrase.fault else False:
        second = split_unit(phrase.name)[1].text  # as in "Results in mg/dscm and lb/hr"
        strange = [token for token in strange if token.text not in second]
    return strange


def names_in(phrase: Phrase) -> Said:
    """The place, the incinerator and the like, which even a file's name may give."""
    said = {
        "location": phrase.place_or_stack,
        "stack": run_name(phrase.value("stack")) if len(phrase.values("stack")) == 1 else "",
        "flue": phrase.value("flue").upper(),
        "method": phrase.value("method").upper() if phrase.value("method")[:1].isdigit() else "",
        "condition": condition_named(phrase.value("condition")),
        "load": condition_named(phrase.value("load")),
    }
    return {field: value for field, value in said.items() if value}


def said_by(phrase: Phrase, heading: Heading, above: Context, is_title: bool) -> Said:
    """What one more heading changes. A title may mention things that only some rows are."""
    said = names_in(phrase)
    place = said.get("location", "")
    if is_title and place:
        said["titled"] = place
    elif above.titled == "inlet" and place and not phrase.place:
        said["location"] = BOTH  # "Stack emissions", in a table of the inlet
    if phrase.has("date") and not (is_title and _OF_THE_REPORT.search(phrase.text)):
        said["title_date" if is_title else "date"] = phrase.value("date")
    of_gas = phrase.has("emitted", "exhaust") or bool(re.search(r"(?i)\bgas\b", phrase.text))
    is_mixed = bool(re.search(r"(?i)\band\b|&|includ|pm ?/|\bwith\b", phrase.text))
    named = phrase.values("pollutant")
    matter = _matter(phrase, of_gas or bool(place), is_title)
    part_of = "" if is_mixed else _part_of(phrase, named)
    if matter or part_of:
        said |= {"matter": matter or above.matter, "part_of": part_of, "heading": heading}
    elif (above.matter in ("content", "feed", "stream") and (of_gas or place)) or (
        above.matter == "quality" and of_gas and phrase.has("results")
    ):
        said["matter"] = ""
    if above.part_of and not part_of and (is_mixed or phrase.has("total", "front")):
        said["part_of"] = ""
    if above.after_content and (of_gas or place):
        said["after_content"] = False
    if phrase.has("teq") and not is_mixed and (not is_title or phrase.unit.kind):
        said["teq"] = True
    if is_title and len(named) == 1 and not (is_mixed and phrase.has("metals", "group")):
        said["pollutant"] = named[0] if "|" not in named[0] else ""
    lost = has_power(phrase.unit) and phrase.unit.kind in RESULT_KINDS and _has_two_units(phrase)
    if phrase.fault or phrase.has("power") or lost:
        said["unclear"] = heading
    return said | _basis(phrase, above, is_title)


def _matter(phrase: Phrase, of_gas: bool, is_title: bool) -> str:
    is_listed = re.search(r"(?i)results (?:and|&) ", phrase.text)
    if phrase.has("quality") and not (phrase.has("emitted") or phrase.unit.diluent or is_listed):
        return "quality"
    compared = set(phrase.values("results", "emitted")) - {"data", "values", "value"}
    if phrase.has("limit", "threshold") and not (compared or re.search(r" and |&", phrase.text)):
        return "limits"
    if phrase.has("stream") and not phrase.has("emitted"):
        return "stream"
    # A running head may put a firm's or an incinerator's name before "Sludge analysis, mg/kg".
    if phrase.has("content") and _is_share(phrase.unit) and not (of_gas or phrase.has("per")):
        return "content"
    if (
        of_gas
        or phrase.has("burner", "owner", "per")
        or (phrase.unit.kind in ("concentration", "factor") and not _is_share(phrase.unit))
    ):
        return ""
    words = phrase.besides("caption", "link", "unit")
    if phrase.has("content"):
        return "content"
    if words and words[0].means == "feed" and not phrase.has("pollutant"):
        return "feed" if is_title or "feed" in phrase.values("feed") else "content"
    return ""


def _is_share(unit: Unit) -> bool:
    return bool(re.match(r"(?i)[mµμu]?g/kg|[µμu]g/g", unit.text))


def _part_of(phrase: Phrase, named: list[str]) -> str:
    if phrase.has("total") and not any(name in WHOLE_OF for name in named):
        return ""
    if shares := [WHOLE_OF[name] for name in named if name in WHOLE_OF]:
        return shares[0]
    if _CUT_SIZE.search(phrase.text):  # an older vocabulary has no such pollutant
        return PM
    words = phrase.value("part").lower()
    if words.startswith(("condens", "hexa")):
        return PM if words[0] == "c" else "chromium"
    return ANY if words or (phrase.has("front") and PM not in named) else ""


def _has_two_units(phrase: Phrase) -> bool:
    return not phrase.fault and split_unit(phrase.name)[1].kind in RESULT_KINDS


def is_hedged(phrase: Phrase) -> bool:
    """Its correction may be for only some of the rows, or for their limits."""
    before = re.split(r"(?i)@|\bat \d|correct|\d ?%", phrase.text)[0]
    of_limits = any(token.text in before for token in phrase.tokens if token.means == "limit")
    return bool(phrase.unit.level) and (phrase.has("hedge") or of_limits)


def _names_a_subject(phrase: Phrase) -> bool:
    """Other than the gas, as "Concentrations (wet)" does and "Wet basis" does not."""
    others = phrase.besides("unit", "link", "measure", "exhaust", "flow", "gas", "plain")
    is_result = phrase.unit.kind in RESULT_KINDS or bool(_NOT_OF_GAS.search(phrase.text))
    return bool(others) or is_result or phrase.has("flow") != phrase.has("gas")


def _basis(phrase: Phrase, above: Context, is_title: bool) -> Said:
    """A heading in % or µg, or in an unknown unit, ends the unit of the title."""
    own, said = phrase.unit, {}
    per = phrase.value("per").lower()
    water = "wet" if "wet" in per else "dry" if "dry" in per else own.water
    if water in ("wet", "dry") and (per or phrase.has("feed")):
        said["feed_water"] = water
    elif own.kind in RESULT_KINDS and above.feed_water:
        said["feed_water"] = ""
    if own.water in ("wet", "dry") and not _names_a_subject(phrase):
        said["gas_water"] = own.water
    if is_hedged(phrase):
        own = own._replace(diluent="", level=0.0)
    if own.kind in RESULT_KINDS and not _has_two_units(phrase):
        return said | {"unit": own}
    is_said = own.level or (
        own.diluent == "none" and re.search(r"(?i)un-?corr|not |as meas", phrase.text)
    )
    basis = Unit(
        water=own.water if "feed_water" not in said and own.kind != "percent" else "",
        reference_K=own.reference_K,
        diluent=own.diluent if is_said else "",
        level=own.level,
        expressed_as=own.expressed_as if own.expressed_as in _WEIGHED_AS else "",
    )
    is_in_percent = own.kind == "percent" and not phrase.has("number")
    is_of_removal = is_in_percent and phrase.has("removal") and not phrase.has("emitted", "results")
    if is_of_removal or (not is_title and (own.kind == "unusable" or is_in_percent)):
        # "Gas composition (%)" may have results after it, whose unit is then unknown.
        is_aside = own.kind == "unusable" or phrase.has("removal", "limit")
        return said | {"unit": Unit("other", text=own.text) if is_aside else Unit()}
    if _has_two_units(phrase) or (
        not is_title and not own.kind and _LIKE_A_UNIT.search(phrase.text)
    ):
        return said | {"unit": basis}
    stated: Said = {
        field: value for field, value in basis._asdict().items() if value and field != "scale"
    }
    if basis.diluent:
        stated["level"] = basis.level
    return said | ({"unit": above.unit._replace(**stated)} if stated else {})
