"""Another category's words for its activity, put into the lexicon's word, which is "feed"."""

import re

from stackfactors.domain.category import COMING_OUT, GOING_IN, Category, words_in
from stackfactors.domain.vocabulary import Names
from stackfactors.readers.results.meaning.words import UNKNOWN, read_phrase

_ACTIONS = GOING_IN | COMING_OUT | {"throughput", "processed"}


class ActivityWords:
    def __init__(self, category: Category, pollutants: Names) -> None:
        self._is_sludge, self._pollutants = category.is_sludge, pollutants
        own = set(words_in(category.material))
        self._known = set() if category.is_sludge else own | set(words_in(category.name))
        name = "|".join(sorted(own - _ACTIONS - {"of"})) or "feed"
        names, action = rf"(?:{name})(?:[ -](?:{name}))*", "|".join(sorted(_ACTIONS))
        self._alone = re.compile(rf"(?i){names}(?=(?: rate)? ?(?:$|[(,]))")
        self._in_context = re.compile(
            rf"(?i)\b(?:{names} (?:{action})|pull(?:ed)?|product{'|fuel' * category.is_fuel})\b"
            rf"|\b{names}(?= (?:moisture|solids)\b)"
            rf"|(?P<mass>(?:\bton(?:ne)?s?|(?-i:\bMg)|/kg) (?:of )?){names}(?: (?:{action}))?\b"
        )

    def as_feed(self, text: str) -> str:
        """At a smelter, "Lead produced" and "lb/ton of lead" name the activity, and "Lead" not."""
        if self._is_sludge:
            return text
        alone = self._alone.match(text)
        if alone and read_phrase(alone[0], self._pollutants).has(UNKNOWN):
            return f"feed{text[alone.end() :]}"
        return self._in_context.sub(lambda match: f"{match['mass'] or ''}feed", text)

    def knows(self, word: str) -> bool:
        """A title may name the category, as in "Glass melting furnace"."""
        return word.lower() in self._known
