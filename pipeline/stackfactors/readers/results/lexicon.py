"""The entries of lexicon.yaml, compiled on first use."""

import re
from functools import cache, cached_property
from importlib.resources import files
from typing import Any, NamedTuple

import yaml

_PART = re.compile(r"\{([a-z_]+)\}")


class Entry(NamedTuple):
    rule: str
    means: str
    example: str
    pattern: str = ""
    words: tuple[str, ...] = ()
    needs: tuple[str, ...] = ()  # the patterns of a sentence that is read word by word
    also: str = ""  # other phrases that it may hold
    may: tuple[str, ...] = ()  # and the meanings of other words


class ProcessEntry(NamedTuple):
    rule: str  # the quantity
    kind: str  # of its unit
    example: str
    needs: list[set[str]]
    allowed: set[str]


class Found(NamedTuple):
    entry: Entry
    start: int
    end: int
    value: str  # the part that the pattern calls `value`, or else all of it


class Patterns:
    """Many patterns as one, of which the first that fits wins."""

    def __init__(self, entries: list[Entry], before: str = "", after: str = "") -> None:
        self.entries = [entry for entry in entries if entry.pattern]
        each = (
            f"(?P<e{n}>{entry.pattern.replace('?P<value>', f'?P<v{n}>')})"
            for n, entry in enumerate(self.entries)
        )
        self.regex = re.compile(f"{before}(?:{'|'.join(each)}){after}", re.I)

    def found(self, match: re.Match[str]) -> Found:
        number = int(str(match.lastgroup)[1:])
        value = match[f"v{number}"] if f"v{number}" in self.regex.groupindex else None
        return Found(self.entries[number], *match.span(), value or match[0])


class Lexicon:
    def __init__(self, data: dict[str, Any]) -> None:
        self._data = data
        self.glue = frozenset(data["glue"].split())
        self.prose = frozenset(data["prose"].split())

    def entries(self, section: str) -> list[Entry]:
        return [
            Entry(
                item["rule"],
                item["means"],
                item["example"],
                self._expanded(item.get("pattern", "")),
                tuple(self._expanded(item.get("words", "")).split()),
                tuple(map(self._expanded, item.get("needs", ()))),
                self._expanded(item.get("also", "")),
                tuple(item.get("may", ())),
            )
            for item in self._data[section]
        ]

    def _expanded(self, pattern: str) -> str:
        parts = self._data["parts"]
        return _PART.sub(lambda match: self._expanded(parts[match[1]]), pattern.replace("\n", ""))

    @cached_property
    def phrases(self) -> Patterns:
        return Patterns(self.entries("phrases"), r"(?:(?<![\w/])|(?<=hearth))", r"(?!\w)")

    @cached_property
    def terms(self) -> Patterns:
        return Patterns(self.entries("terms"), after=r"(?!\w)")

    @cached_property
    def words(self) -> dict[str, Entry]:
        return {word: entry for entry in reversed(self.entries("terms")) for word in entry.words}

    @cached_property
    def headings(self) -> Patterns:
        return Patterns(self.entries("headings"))

    @cached_property
    def sentences(self) -> list[Entry]:
        """Compiled one by one as they are tried, since most tables have no sentence."""
        return self.entries("sentences")

    @cached_property
    def cues(self) -> list[tuple[Entry, re.Pattern[str]]]:
        return [(entry, re.compile(entry.pattern, re.I)) for entry in self.entries("cues")]

    @cached_property
    def process(self) -> list[ProcessEntry]:
        return self._by_words("process")

    @cached_property
    def field(self) -> list[ProcessEntry]:
        return self._by_words("field")

    def _by_words(self, section: str) -> list[ProcessEntry]:
        common = self._data[f"any_{section}"]
        return [
            ProcessEntry(
                item["rule"],
                item.get("kind", ""),
                item["example"],
                [set(words.split()) for words in item["needs"]],
                set(" ".join((*item["needs"], item.get("may", ""), common)).split()),
            )
            for item in self._data[section]
        ]


@cache
def lexicon() -> Lexicon:
    text = files(__package__).joinpath("lexicon.yaml").read_text("utf-8")
    return Lexicon(yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader)))
