"""The text file beside a scan: its words, boxes, rules and confidences, tied to its checksum."""

import hashlib
import json
from functools import lru_cache
from pathlib import Path
from typing import Literal, NamedTuple

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from stackfactors.domain.errors import refuse
from stackfactors.domain.limits import MAX_OCR_BYTES
from stackfactors.domain.recognition import TEXT_SUFFIX
from stackfactors.readers.formats.text import read_text
from stackfactors.readers.pdf.ocr.extra import how_to_recognise
from stackfactors.readers.pdf.shapes import Box, Rule

NOT_RECOGNISED = "not_recognised"  # the code of a problem that `stackfactors ocr` mends
LONG_SIDE = 792.0  # a scan's true size is often unknown, so each page is measured as a letter sheet


class Word(NamedTuple):
    """A raised or lowered part of a word is a word of its own."""

    text: str
    confidence: float  # of its least sure character
    left: float
    right: float
    baseline: float
    size: float
    bold: bool
    spaced: bool  # a space follows, and not merely a gap


class _Model(BaseModel):
    model_config = ConfigDict(allow_inf_nan=False)


class RecognisedPage(_Model):
    """Lengths are from the top left corner, once the page is turned and straightened."""

    width: float = Field(gt=0, le=LONG_SIDE)
    height: float = Field(gt=0, le=LONG_SIDE)
    turns: int = Field(ge=0, le=3)  # quarter turns clockwise
    skew: float  # and then degrees anticlockwise
    words: list[Word]
    horizontals: list[Rule]
    verticals: list[Rule]
    shades: list[Rule]
    drawings: list[Box]


# What the search saw on a page.
Kind = Literal["results", "other table", "log", "no table"]


class Recognition(_Model):
    format: Literal[1] = 1
    sha256: str
    engine: str = ""
    word_fields: tuple[str, ...] = Word._fields
    unfinished: bool = False  # the command was interrupted
    searched: dict[int, Kind] = {}
    pages: dict[int, RecognisedPage] = {}


def text_file(scan: Path) -> Path:
    return scan.with_name(scan.name + TEXT_SUFFIX)


def checksum(scan: Path) -> str:
    with scan.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def load(scan: Path, name: str) -> Recognition | None:
    """None if there is no text file. One that is damaged, or of another scan, is refused."""
    path, remedy = text_file(scan), how_to_recognise(name)
    if not path.exists():
        return None
    try:
        recognition = _parsed(read_text(path, name + TEXT_SUFFIX, MAX_OCR_BYTES))
    except ValidationError:
        raise refuse(
            name + TEXT_SUFFIX, "", "the recognised text is damaged", remedy, NOT_RECOGNISED
        ) from None
    if recognition.sha256 != checksum(scan):
        cause = "the scan has changed since this text was recognised: its checksum differs"
        raise refuse(name + TEXT_SUFFIX, "", cause, remedy, NOT_RECOGNISED)
    return recognition


@lru_cache(maxsize=2)  # a file is opened several times in one reading
def _parsed(text: str) -> Recognition:
    recognition = Recognition.model_validate_json(text)
    for page in recognition.pages.values():
        page.words = [word for word in page.words if word.text.strip() and word.size > 0]
    return recognition


def save(scan: Path, recognition: Recognition) -> None:
    """A line for each word, so that it can be searched and compared. Never half written."""
    data = recognition.model_dump()
    for key in ("searched", "pages"):
        data[key] = dict(sorted(data[key].items()))
    target = text_file(scan)
    partial = target.with_name(f".{target.name}.partial")
    try:
        partial.write_bytes(f"{_as_lines(data)}\n".encode())
        partial.replace(target)
    except OSError as error:
        remedy = "Copy the scan to a folder that you can write in."
        raise refuse(target, "", f"the file cannot be written ({error.strerror})", remedy) from None


def _as_lines(item: object, indent: str = "") -> str:
    inner = indent + " "
    if isinstance(item, dict) and item:
        lines = (f'{inner}"{key}": {_as_lines(value, inner)}' for key, value in item.items())
        return "{\n" + ",\n".join(lines) + f"\n{indent}}}"
    if isinstance(item, list) and item and isinstance(item[0], tuple):
        return "[\n" + ",\n".join(inner + _as_lines(row) for row in item) + f"\n{indent}]"
    return json.dumps(item, ensure_ascii=False)
