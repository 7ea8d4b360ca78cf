"""Whether a result is for all of its pollutant, or for a share such as the condensable catch."""

import re

from stackfactors.readers.results.meaning.context import ANY, Context
from stackfactors.readers.results.meaning.entries import Entry
from stackfactors.readers.results.meaning.labels import Label
from stackfactors.readers.results.meaning.pollutant_names import PM, WHOLE_OF

FRONT = re.compile(r"(?i)(?:filterable|front|\bfpm|f1/2)(?!.*(?:back|condens|\bcpm))")


def is_whole(entry: Entry, group: str) -> bool:
    label, context = entry.label, entry.context
    is_total = label.name == PM and label.part and not FRONT.search(label.text)
    is_other = context.matter in ("limits", "quality", "stream")
    is_share = is_a_share(label) or is_under_a_share(label, context, group)
    return label.kind == "pollutant" and not (is_total or is_other or is_share)


def is_a_share(label: Label) -> bool:
    """By its own words. The filterable catch is all of the particulate matter."""
    words = re.sub(r"totals?|sum|fh ?[+&/] ?bh", "", label.part.lower()).strip()
    is_particulate = PM in (label.name, WHOLE_OF.get(label.name))
    if is_particulate and FRONT.match(words):
        return False
    return bool(words) and not (label.name in WHOLE_OF and "condens" in words)


def is_under_a_share(label: Label, context: Context, group: str) -> bool:
    if not context.part_of or "total" in label.text.lower():
        return False
    if label.name == PM:
        is_front = context.part_of == ANY and context.heading and FRONT.search(context.heading.text)
        return context.part_of in (PM, ANY) and not (is_front or FRONT.search(label.text))
    is_any = context.part_of == ANY and group != "gas" and label.name not in WHOLE_OF
    return is_any or context.part_of == label.name
