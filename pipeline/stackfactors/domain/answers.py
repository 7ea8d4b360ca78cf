"""What an analyst may say in report.yaml about how to read a firm's files."""

import re
import unicodedata
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, StringConstraints, model_validator

from stackfactors.domain.cells import Cell
from stackfactors.domain.model import Model

LAYOUTS = "raw/layouts"
IGNORE = "ignore"
# With these meanings the reading stands, and its question is closed.
SETTLED = ("harmless", "accepted")
# Meanings to offer. Any other wording that the reader knows may be given too.
ROLES = {
    "cell": (IGNORE, "harmless", "not detected"),
    "row": ("header", "note", IGNORE, "void", "dry feed", "wet feed", "gas flow", "O2", "moisture"),
    "column": ("parameter", "units", "location", "run", "Run 1", "Run 2", "Run 3", "average",
               "value", "qualifier", "detection limit", "comments", IGNORE),
    "table": (IGNORE, "inlet", "outlet"),
}  # fmt: skip


def plain(words: str) -> str:
    """Words as they are compared with an answer's. Case and spacing do not count; < and * do."""
    return "".join(unicodedata.normalize("NFKC", words).casefold().split()).rstrip(".:")


def same_file(named: str, file: str) -> bool:
    """Whether an answer that names this file, or none, is for that one."""
    return not named or f"/{file}".casefold().endswith(f"/{named}".casefold())


def is_at(named: str, place: str) -> bool:
    """Whether a place has every part that an answer names, such as "sheet PM, row 4"."""
    return {plain(p) for p in named.split(",") if p.strip()} <= set(map(plain, place.split(",")))


def _listed(value: Any) -> Any:
    return [value] if isinstance(value, str) else value


Text = Annotated[str, StringConstraints(strip_whitespace=True)]
Filled = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1)]
Texts = Annotated[tuple[Filled, ...], BeforeValidator(_listed)]


class Meaning(Model):
    """An entry of `answers`: what some words, or the row, column or table at a place, mean."""

    words: Text = ""
    file: Text = ""
    at: Text = ""
    of: Literal["", "cell", "row", "column", "table"] = ""
    means: Filled
    reason: Text = ""

    @model_validator(mode="after")
    def _names_something(self) -> Self:
        if not (self.words or self.at or (self.file and self.of == "table")):
            raise ValueError("give the `words` that it answers, or their place as `at`")
        return self

    @property
    def extent(self) -> str:
        """What it is about: `of`, or else as much as `at` names."""
        row, column = (
            re.search(rf"(?i)(?:^|,) ?{part} \w+", self.at) for part in ("row", "column")
        )
        if self.of or not self.at or (row and column):
            return self.of or "cell"
        if row or column:
            return "row" if row else "column"
        is_table = re.fullmatch(r"(?i)sheet [^,]+|page \d+(?:, ?table \d+)?", self.at)
        return "table" if is_table else "cell"

    @property
    def is_portable(self) -> bool:
        """Whether it can serve another report. There, "row 4" alone may be another pollutant."""
        is_sheet = re.fullmatch(r"(?i)sheet [^,]+", self.at)
        return bool(self.words or is_sheet or self.extent == "column")


class GivenValue(Model):
    """An entry of `values`: a number that is printed elsewhere, such as in the plant's log."""

    label: Filled
    unit: Text = ""
    value: Text = ""  # for every run
    runs: dict[str, Filled] = Field(default={})
    location: Literal["", "inlet", "outlet"] = ""
    pollutants: Texts = ()  # those whose runs it is for, if not all
    source: Filled

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        if bool(self.value) == bool(self.runs):
            raise ValueError("give one `value` for all runs, or `runs` like {1: 1.52, 2: 1.48}")
        return self


class Correction(Model):
    """An entry of `corrections`: one cell that is misprinted, or was misread from a scan."""

    file: Text = ""
    at: Filled
    was: Text = ""
    now: Text = ""
    reason: Filled


def role_entry(file: str, cell: Cell, of: str, meaning: str) -> dict[str, str]:
    """The entry of `answers` that gives a meaning to a cell, or to its row, column or table."""
    entry = {"file": file.rpartition("/")[2], "at": cell.place, "of": of, "words": cell.text}
    return {key: text for key, text in entry.items() if text} | {"means": meaning}
