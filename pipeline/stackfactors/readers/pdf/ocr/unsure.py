"""Which recognised cells a person should look at, whatever the arithmetic says."""

import re
from collections.abc import Iterable

from stackfactors.domain.recognition import SURE, UNRATED
from stackfactors.readers.pdf.shapes import Text

# One wrong character makes another number, unit or symbol of these. A longer word is only misspelt.
_FRAGILE = re.compile(r"\d|/|^\W*\w{1,2}\W*$|^[<%]$|^pp|cf")
# A common unit, misread, makes one of these. OCR is often sure, and an average holds in any unit.
_TWINS = (
    (re.compile(r"\b[pn]g\b"), "OCR may read µg or mg as pg or ng, which are far less"),
    (re.compile(r"\bdac[fm]"), "OCR may read ds, dry standard, as da, dry actual"),
)


def why_unsure(phrases: Iterable[Text]) -> str:
    """A clause for `Cell.unclear`, or nothing."""
    words = [word for phrase in phrases for word in phrase.words or (phrase,)]
    if len(words) == 1 and words[0].text == "Co" and words[0].confidence is not None:
        return "OCR may read CO, carbon monoxide, as Co, cobalt"
    for word in (word for word in words if word.confidence is not None):
        for unit, why in _TWINS:
            if unit.search(word.text):
                return why
        if UNRATED < (word.confidence or UNRATED) < SURE and _FRAGILE.search(word.text):
            return "OCR was not sure of it"
    return ""
