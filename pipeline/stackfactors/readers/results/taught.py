"""What the analyst has said about a report's files, and which of it was needed."""

import re
from collections.abc import Iterator

from stackfactors.domain.answers import IGNORE, SETTLED, Meaning, is_at, plain, same_file
from stackfactors.domain.quantities.basis import tidy
from stackfactors.domain.report import ReadingOptions
from stackfactors.domain.vocabulary import fold


def _loose(text: str) -> str:
    return fold(tidy(text)).casefold()


class Taught:
    """The `answers`, `labels` and `ignore` of report.yaml and of its layout."""

    def __init__(self, options: ReadingOptions, facility: str = "", unit: str = "") -> None:
        """`facility` and `unit` are report.yaml's names for the plant and its incinerator."""
        self.unit = unit
        self.used: set[object] = set()
        self.placed: list[Meaning] = []  # those for a place, or for more than a cell
        self._by_words: dict[str, list[Meaning]] = {}
        self._names = set(re.findall(r"\w+", f"{facility} {unit}".casefold()))
        given = {**options.labels, **dict.fromkeys(options.ignore, IGNORE)}
        self._labels = {_loose(label): (label, meaning) for label, meaning in given.items()}
        for answer in options.answers:  # a later answer comes before an earlier one
            if answer.extent == "cell" and answer.words:
                self._by_words.setdefault(plain(answer.words), []).insert(0, answer)
            else:
                self.placed.append(answer)
        self.is_empty = not (self._labels or self._by_words)

    def _answers(self, words: str, file: str, place: str) -> Iterator[Meaning]:
        for answer in self._by_words.get(plain(words), ()):
            if same_file(answer.file, file) and is_at(answer.at, place):
                self.used.add(answer)
                yield answer

    def meaning(self, words: str, file: str = "", place: str = "") -> str:
        """Other words for these, or IGNORE, or ""."""
        if self.is_empty or not words:
            return ""
        given = [a.means for a in self._answers(words, file, place)]
        if (key := _loose(words)) and key in self._labels:
            self.used.add(self._labels[key][0])
            given.append(self._labels[key][1])
        meaning = next((means for means in given if means.lower() not in SETTLED), "")
        return IGNORE if meaning.lower() == IGNORE else meaning

    def settles(self, words: str, file: str = "", place: str = "") -> bool:
        """Whether these words are said to be harmless, or right as they are read."""
        return any(answer.means.lower() in SETTLED for answer in self._answers(words, file, place))

    def knows(self, word: str) -> bool:
        return word.casefold() in self._names or self.settles(word)
