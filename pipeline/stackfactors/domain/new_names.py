"""Names that a list brings to a vocabulary, and those among them that may be one thing."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import combinations

from stackfactors.domain.vocabulary import Names, fold

_SHORTEST = 6  # one letter tells shorter names apart: SO2, NO2
# Chemical names differ by little. These parts must agree before two count as alike.
_TELLING = re.compile(
    r"\d+|\b[a-z]\b|meth|[aey]n(?=on|[ao]l)|[aeyo]ne|" r"[ao]l\b|[ai]te\b|ide\b|am[ai]de|[ai]mine"
)


def unlisted(texts: Iterable[str], names: Names) -> list[str]:
    """In the first spelling of each, as case and punctuation make no other name."""
    new: dict[str, str] = {}
    for text in dict.fromkeys(texts):
        if fold(text) and not names.matches(text):
            new.setdefault(fold(text).casefold(), text)
    return sorted(new.values(), key=str.casefold)


def read_otherwise(texts: Iterable[str], names: Names) -> list[tuple[str, str]]:
    """Each text that stands for a listed name by more than its capitals, with that name."""
    found = {text: names.find(text) for text in texts}
    return [(t, name) for t, name in found.items() if name and name.casefold() != t.casefold()]


def look_alikes(new: list[str], names: Names) -> list[tuple[str, str]]:
    """Pairs with a new name that differ by a letter, a plural, an added word or word order.

    `names` has the new ones too.
    """
    by_key: dict[tuple[str, ...], set[str]] = defaultdict(set)
    for spelling, name in names.spellings.items():
        for key in _keys(spelling):
            by_key[key].add(name)
    pairs = {pair for group in by_key.values() for pair in combinations(sorted(group), 2)}
    if names.noun != "pollutant":  # "drum mix" and "drum mixer"; but not "benzene" and its kin
        pairs |= {
            (short, long)
            for short, long in combinations(sorted(names.rows, key=str.casefold), 2)
            if fold(long).casefold().startswith(fold(short).casefold())
        }
    added = set(new)
    return sorted({(min(pair), max(pair)) for pair in pairs if added & set(pair)})


def _keys(name: str) -> Iterator[tuple[str, ...]]:
    """Two names share a key if they are equal once each has lost at most one letter."""
    text = re.sub(r"\s*\(=.*\)|\s+isomers?$", "", name.casefold().replace("sulph", "sulf"))
    text = re.sub(r"^([^,]*[a-z]), +(.+?)-?$", r"\2\1", text)  # "furan, 2-ethyl-"
    text = re.sub(r"(?<=[a-z]{3})s$", "", text)
    telling, letters = " ".join(_TELLING.findall(text)), fold(text)
    yield ("words", *sorted(text.split()))
    yield ("letters", letters)
    if len(letters) >= _SHORTEST:
        yield (telling, letters)
        yield from ((telling, letters[:i] + letters[i + 1 :]) for i in range(len(letters)))
