"""Pollutants, control devices and furnaces, and the other names that people give them."""

import re
import unicodedata
from collections.abc import Iterable

from stackfactors.domain.category import Category, category_of
from stackfactors.domain.errors import nearest, refuse
from stackfactors.domain.schema import Frames, Row, rows_of

UNCONTROLLED = "uncontrolled"
# The cyclones of these plants are wet ones, and EPA pools them with the other scrubbers.
WET_KINDS = frozenset({"wet scrubber", "cyclone"})


class UnknownName(ValueError):
    def __init__(self, cause: str, remedy: str) -> None:
        super().__init__(cause, remedy)
        self.cause, self.remedy = cause, remedy

    def __str__(self) -> str:
        return f"{self.cause}. {self.remedy}"


def fold(name: str) -> str:
    """A name without its spacing and punctuation; subscripts become digits. PM1.0 is not PM10."""
    return re.sub(r"(?<=\d)[.,]0\b|[\W_]", "", unicodedata.normalize("NFKC", name))


def devices_in(train: str) -> list[str]:
    """As they are written; none for an uncontrolled source."""
    if fold(train).casefold() in (UNCONTROLLED, "none", "nocontrol", "nocontrols"):
        return []
    return [part.strip() for part in re.split(r"[/+,]", train)]


class Names:
    """One list of the vocabulary. Letter case matters only where it must: CO is not Co."""

    def __init__(self, noun: str, rows: Iterable[Row], file: str = "") -> None:
        self.noun, self.file = noun, file or f"{noun}s.csv"
        self.rows = {row["name"]: row for row in rows}
        self._exact: dict[str, set[str]] = {}
        self._any_case: dict[str, set[str]] = {}
        self.spellings: dict[str, str] = {}
        for name, row in self.rows.items():
            for spelling in (name, row.get("cas", ""), *row["synonyms"].split(";")):
                if key := fold(spelling):
                    self._exact.setdefault(key, set()).add(name)
                    self._any_case.setdefault(key.casefold(), set()).add(name)
                    self.spellings[spelling.strip()] = name
        for name, row in reversed(self.rows.items()):
            if others := self._any_case.get(fold(name).casefold(), set()) - {name}:
                cause = f'the {noun} "{name}" is already listed, as {min(others)}'
                raise refuse(row.get("source", ""), "", cause, "Use that row, or name it apart.")

    def matches(self, text: str) -> set[str]:
        if text in self.rows:
            return {text}
        key = fold(text)
        return self._exact.get(key) or self._any_case.get(key.casefold(), set())

    def find(self, text: str) -> str | None:
        """The listed name, or None if there is not exactly one."""
        found = self.matches(text)
        return next(iter(found)) if len(found) == 1 else None

    def resolve(self, text: str) -> str:
        if name := self.find(text):
            return name
        if found := self.matches(text):
            raise UnknownName(f'"{text}" may mean {" or ".join(sorted(found))}', "Write the name.")
        if len(self.rows) <= 15:
            hint = f"Choose from: {', '.join(self.rows)}."
        else:
            close = dict.fromkeys(self.spellings[s] for s in nearest(text, self.spellings))
            hint = f"Nearest names: {'; '.join(close)}." if close else ""
        add = f"To add one, give it a row in raw/vocabulary/{self.file}."
        raise UnknownName(f'unknown {self.noun} "{text}"', f"{hint} {add}".strip())


class Vocabulary:
    def __init__(self, frames: Frames, category: Category | None = None) -> None:
        process = (category or category_of(frames)).process
        self.pollutants = Names("pollutant", rows_of(frames["pollutants"]))
        self.devices = Names("device", rows_of(frames["devices"]))
        self.furnaces = Names(process, rows_of(frames["furnaces"]), "furnaces.csv")

    def control(self, text: str) -> str:
        """A train of devices in its listed spelling."""
        return "/".join(map(self.devices.resolve, devices_in(text))) or UNCONTROLLED

    def kinds(self, control: str) -> set[str]:
        """The kinds of device in a train, such as {"cyclone", "wet scrubber"}."""
        if control == UNCONTROLLED:
            return set()
        return {self.devices.rows[device]["kind"] for device in control.split("/")}

    def group(self, pollutant: str) -> str:
        return str(self.pollutants.rows[pollutant]["group"])
