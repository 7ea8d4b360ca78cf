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
        if word.confidence == UNRATED and re.search(r"\bpg\b", word.text):
            return "OCR programs often read µg as pg, which is a million times less"
        if UNRATED < (word.confidence or UNRATED) < SURE and _FRAGILE.search(word.text):
            return "OCR was not sure of it"
    return ""
