"""The pollutant that a label names, by its name, symbol or CAS number."""

import re

from stackfactors.domain.vocabulary import Names, fold
from stackfactors.readers.results.meaning.words import Phrase, Token, read_phrase

PM = "particulate matter"
TEQ = "dioxin TEQ"
HYDROCARBONS = ("total hydrocarbons", "nonmethane VOC")
# Pollutants that are a share of another, which rows under their heading may name instead.
WHOLE_OF = {
    "condensable particulate matter": PM,
    "PM10": PM,
    "PM2.5": PM,
    "hexavalent chromium": "chromium",
}

_CAS = re.compile(r"(?:\bcas(?: ?(?:no|number|rn|#))?[.: ]*)?\b0*(\d{2,7}-\d\d-\d)\b", re.I)
_DATE = re.compile(r"(\d{1,4})[-/.](\d\d?)[-/.](\d{1,4})(?: 0?0:00(?::00)?)?")


def candidates(phrase: Phrase, pollutants: Names) -> tuple[set[str], list[Token]]:
    """What the label may name, and its other words. "Nickel (Ni)" names one thing twice."""
    if found := pollutants.matches(phrase.text) or _cas_from_date(phrase.text, pollutants):
        return found, []
    by_cas = {name for number in _CAS.findall(phrase.text) for name in pollutants.matches(number)}
    if _CAS.search(phrase.text):
        phrase = read_phrase(_CAS.sub(" ", phrase.text), pollutants)
    parts = [part for part in re.split(r"[()\[\]:]|, | - ", phrase.name) if fold(part)]
    found = pollutants.matches(phrase.name) or pollutants.matches(" ".join(reversed(parts)))
    if len(parts) > 1 and not found:  # each part is a whole name, as in "Chromium VI (Cr+6)"
        found = set.intersection(*(set(pollutants.matches(part)) for part in parts))
    if found and (not by_cas or found & by_cas):
        return found & by_cas or found, [token for token in phrase.tokens if token.early]
    named = [token for token in phrase.tokens if token.means == "pollutant"]
    meanings = [set(token.value.split("|")) for token in named]
    if len(named) > 1:  # in "COBALT (CO)", capitals tell nothing
        meanings = [
            own | pollutants.matches(t.text.lower()) for own, t in zip(meanings, named, strict=True)
        ]
    found = set.intersection(*meanings) if meanings else set()
    if by_cas and not found:
        return by_cas, phrase.besides("pollutant", "unknown", "number")
    if meanings and not found:  # "Particulate (CPM)" is the share, and "Lead + cadmium" neither
        shares = {name for names in meanings for name in names if name in WHOLE_OF}
        if len(shares) == 1 and set.union(*meanings) <= {*shares, WHOLE_OF[min(shares)]}:
            return shares, phrase.besides("pollutant")
        return meanings[0], [token for token in phrase.tokens if token is not named[0]]
    return found & by_cas or found | by_cas, phrase.besides("pollutant")


def _cas_from_date(text: str, pollutants: Names) -> set[str]:
    """Excel turns 75-09-2 into 2 September 1975."""
    if not (match := _DATE.fullmatch(text.strip())):
        return set()
    a, b, c = match.groups()
    numbers = {
        f"{short}-{int(month):02}-{int(day)}"
        for year, month, day in ((a, b, c), (c, a, b), (c, b, a))
        for short in (year, re.sub(r"^(?:19|20)(?=\d\d$)", "", year))
    }
    return {name for name, row in pollutants.rows.items() if row["cas"] in numbers}


def with_cas(label: str, cas: str) -> str:
    """A label with its CAS column, which may name a pollutant that the label does not."""
    if not label:
        return cas
    return f"{label} ({cas})" if re.fullmatch(r"\d{2,7}-\d\d-\d", cas) else label
