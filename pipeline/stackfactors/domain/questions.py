"""What the reader made of each cell of a report, and what it asks the analyst."""

from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

from stackfactors.domain.cells import Cell
from stackfactors.domain.ids import content_id

Role = Literal[
    "value",
    "label",
    "unit",
    "heading",
    "applied",  # it changed how values are read
    "harmless",  # it is known not to
    "ignored",  # by the analyst
    "unknown",
]
Key = tuple[str, str]  # a cell's file and place
QUESTION = "question"  # the check of its finding, and the code of its problem
BLANK = "..."  # where an offered answer takes the analyst's own words


class Word(NamedTuple):
    text: str
    role: Role
    rule: str


class Account(NamedTuple):
    """The role of one cell or sentence, and the rule that gave it."""

    file: str
    place: str
    text: str
    role: Role
    rule: str
    words: tuple[Word, ...] = ()

    @property
    def source(self) -> str:
        return f"{self.file}, {self.place}"


class Offer(NamedTuple):
    """An answer that the analyst may choose."""

    label: str
    data: dict[str, Any]  # what it adds to report.yaml
    needs: str = ""  # what to put for BLANK: text, pollutant, unit or number

    def filled(self, typed: str) -> dict[str, Any]:
        def fill(item: Any) -> Any:
            if isinstance(item, dict):
                return {key: fill(inner) for key, inner in item.items()}
            if isinstance(item, list):
                return list(map(fill, item))
            return typed if item == BLANK else item

        return dict(fill(self.data))


@dataclass(frozen=True)
class Question:
    code: str
    file: str
    place: str
    words: str  # what an answer repeats, so that it goes stale when they change
    message: str
    offers: tuple[Offer, ...] = ()
    values: tuple[Key, ...] = ()  # those that it may bear on
    places: tuple[str, ...] = ()  # other cells of the file with the same cause
    stops: bool = False  # nothing can be read without an answer, so it is an error too
    tests: tuple[tuple[str, str, str], ...] = ()  # the pollutant, place and condition of each

    @property
    def id(self) -> str:
        return content_id(self.code, self.file.rpartition("/")[2], self.words)

    @property
    def source(self) -> str:
        return ", ".join(filter(None, (self.file, self.place)))


def means(label: str, words: str, meaning: str = BLANK, needs: str = "text", **more: str) -> Offer:
    """Say what some words mean. With no `meaning`, the analyst writes it."""
    entry = {"words": words, **more, "means": meaning}
    return Offer(label, {"answers": [entry]}, needs if meaning == BLANK else "")


def accept(words: str, label: str = "It is right as it was read") -> Offer:
    return means(label, words, "accepted")


def correct(file: str, cell: Cell) -> Offer:
    entry = {"file": file.rpartition("/")[2], "at": cell.place, "was": cell.text, "now": BLANK}
    reason = "read from the printed page"
    return Offer("Correct the cell", {"corrections": [entry | {"reason": reason}]}, "text")


def setting(label: str, **keys: str) -> Offer:
    """Set a key of report.yaml, such as `location`."""
    return Offer(label, dict(keys), "text" if BLANK in keys.values() else "")
