"""Which recognised cells a person should look at, whatever the arithmetic says."""

import re
from collections.abc import Iterable

from stackfactors.domain.recognition import SURE, UNRATED
from stackfactors.readers.pdf.shapes import Text

# One wrong character makes another number, unit or symbol of these. A longer word is only misspelt.
_FRAGILE = re.compile(r"\d|/|^\W*\w{1,2}\W*$|^[<%]$|^pp|cf")


def why_unsure(phrases: Iterable[Text]) -> str:
    """A clause for `Cell.unclear`, or nothing."""
    words = [word for phrase in phrases for word in phrase.words or (phrase,)]
    if len(words) == 1 and words[0].text == "Co" and words[0].confidence is not None:
        return "OCR may read CO, carbon monoxide, as Co, cobalt"
    for word in words:
        # The arithmetic of a row holds in any unit, and OCR is often sure of these.
        if word.confidence is not None and re.search(r"\b[pn]g\b", word.text):
            return "OCR may read µg or mg as pg or ng, which are far less"
        if UNRATED < (word.confidence or UNRATED) < SURE and _FRAGILE.search(word.text):
            return "OCR was not sure of it"
    return ""
