"""The entries of a table that hold field data, or one half of a metal's catch."""

import re
from collections.abc import Sequence

from stackfactors.domain.field_data import FIELD, OF_AN_ANALYZER
from stackfactors.readers.results.meaning.context import ANY
from stackfactors.readers.results.meaning.entries import Entry
from stackfactors.readers.results.meaning.labels import Label

_VACUUM = re.compile(r" ?(?:cfm ?)?(?:@|\bat\b).*")  # of a leak check: 0.002 @ 10 in. Hg
_HALF = re.compile(r"(?i)\b(?:(f)ront[ -]?half|(b)ack[ -]?half|([fb])1/2)")


def is_field(label: Label) -> bool:
    return label.kind == "process" and label.name in FIELD


def complete_field_data(entries: Sequence[Entry]) -> None:
    """Settle what only the whole table tells. What stays unclear is not needed."""
    own = [entry for entry in entries if is_field(entry.label)]
    results = [e for e in entries if e.label.kind == "pollutant" and e.context.matter != "quality"]
    only = {entry.label.name for entry in results}
    has_gel = any(entry.label.name == "silica gel water" for entry in own)
    for entry in own:
        label, matter = entry.label, entry.context.matter
        of = label.of or (min(only) if len(only) == 1 else "")
        is_other = matter not in ("", "quality") or (matter and not results)
        is_part = has_gel and not label.phrase.has("total")
        entry.series = (entry.series, label.text, of)
        if label.name == "leak rate":
            entry.text = _VACUUM.sub("", entry.text)
        elif is_other or (label.name in ("catch", *OF_AN_ANALYZER) and not of):
            label = label._replace(kind="aside")
        elif label.name == "catch":
            part = " ".join(half[0] for half in _HALF.finditer(label.text))
            label = label._replace(kind="pollutant", name=of, part=part)
        elif label.name in OF_AN_ANALYZER:
            label = label._replace(of=of)
        elif is_part and label.name == "water collected":
            label = label._replace(name="impinger water")
        elif is_part and label.name == "water vapor volume":
            label = label._replace(kind="aside")
        entry.label = label


def half_of(entry: Entry, group: str) -> str:
    """Front or back, if the label or its heading names that half of a metal and nothing more."""
    label, context = entry.label, entry.context
    if group != "metal" or label.kind != "pollutant":
        return ""
    words = re.sub(r"(?i)totals?|sum", "", label.part).strip()
    if not label.part and context.part_of == ANY and context.heading:
        words = " ".join(half[0] for half in _HALF.finditer(context.heading.text))
    half = _HALF.fullmatch(words)
    return {"f": "front", "b": "back"}[half[half.lastindex or 0].lower()] if half else ""
