"""Lines of keys and values, such as "Client: Acme, Location: outlet"."""

import re
from collections.abc import Iterator

from stackfactors.domain.quantities.grammar import is_unit
from stackfactors.readers.results.cells.printed import is_value, split_value
from stackfactors.readers.results.ledger import Row
from stackfactors.readers.results.meaning.words import process_named, read_phrase, role_of

_NUMERIC = re.compile(
    r"(.+?)(?: ?[:=]| \|| was| is) (\d.*?)(?: \|)? ?"
    r"(?:(?:for|during|in) (?:all|each) (?:\w+ )?runs?)?\.?"
)


def numeric_fact(cells: Row) -> tuple[str, str, str] | None:
    """The name, number and unit of a line such as "Sludge feed: 2.0 dry tons/hr"."""
    line = " | ".join(seen.says for seen in cells).replace(": |", ":")
    if len(line) > 300 or not (match := _NUMERIC.fullmatch(line)):
        return None
    number, unit = split_value(match[2].replace(" |", ""))
    if not is_value(number) or " | %" in match[2]:  # or a unit of field data, as in "36 in"
        number, _, unit = number.partition(" ")
    name = re.sub(r"(?i)^(?:notes?: )?(?:the )?", "", match[1].replace(" |", ","))
    name = re.sub(
        r"(?i) \((?:held )?(?:constant|the same|same)? ?(?:for |in )?all runs\)", "", name
    )
    is_one_cell = any(number in seen.says for seen in cells)
    has_other_keys = ": " in name and any(role_of(key) for key, _ in pieces(cells))
    is_fact = is_value(number) and is_one_cell and not has_other_keys
    return (name, number, unit) if is_fact else None


def pieces(cells: Row) -> Iterator[tuple[str, str]]:
    """Each key of a line with its value. Text before the first has no key."""
    texts, is_key = [], False
    for seen in cells:
        is_key = not is_key and seen is not cells[-1] and bool(role_of(seen.text))
        texts.append(seen.text.rstrip(": ") + ":" if is_key else f"{seen.text},")
    parts = re.split(r"(?<!\d): ?|: ", " ".join(texts).rstrip(",").replace(":,", ":"))
    # A PDF's title may run several lines of facts together, and one may be a process value.
    several = len(cells) == 1 and len(parts) > 2
    key, value = "", parts[0]
    for part in parts[1:]:
        words = value.split()
        most = min(4, len(words) - bool(key))  # a word is left for the value of the key before
        count = next((n for n in range(most, 0, -1) if _is_key(" ".join(words[-n:]), several)), 0)
        if not count:
            value = f"{value}: {part}"
            continue
        if before := " ".join(words[:-count]).strip(",;|- "):
            yield key, before
        key, value = " ".join(words[-count:]), part
    yield key, value.strip(", ")


def _is_key(text: str, among_several: bool) -> bool:
    return bool(role_of(text) or (among_several and is_of_the_process(text))) and "," not in text


def is_of_the_process(key: str) -> bool:
    """A place or a bare unit at its start is the end of the fact before it."""
    phrase = read_phrase(key)
    is_whole = not phrase.place and not is_unit(key.partition(" ")[0])
    return is_whole and bool(process_named(phrase.name, ""))
