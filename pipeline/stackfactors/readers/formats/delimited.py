"""A CSV or TSV file as a grid, whichever separator it has."""

import csv
import io
import re
from collections.abc import Iterator
from pathlib import Path

from stackfactors.domain.cells import Grid
from stackfactors.domain.errors import refuse
from stackfactors.readers.formats.sheets import check_shape, place_rows
from stackfactors.readers.formats.text import read_text

_SEPARATORS = "\t;|,"
_QUOTED = re.compile(r'"[^"]*"')
_HEADER_WORD = re.compile(r"\b(run|test|r\d|units?\b|value|result|parameter|pollutant)", re.I)
_LONG_LINE = 20_000  # characters
_USUAL_MARKS = {",": ".", ";": ","}


def read_delimited(path: Path, name: str) -> Grid:
    text = read_text(path, name)
    if stated := re.match(r'"?sep=(.)"?[^\w\n]*\n', text, re.I):
        separator, text = stated[1], text[stated.end() - 1 :]
    else:
        separator = _separator(text)
    lines = _checked_lines(text, separator, name)
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=separator != "\t")
    rows: list[list[str]] = []
    width = line = 0
    try:
        for row in reader:
            if reader.line_num > line + 1 and any(_swallowed_rows(c, separator) for c in row):
                raise csv.Error("a quotation mark is never closed")
            line = reader.line_num
            while row and not row[-1].strip():
                row.pop()
            width = max(width, len(row))
            check_shape(name, "", len(rows) + 1, width)
            rows.append([" ".join(cell.split()) for cell in row])
    except csv.Error as error:
        raise refuse(name, f"row {len(rows) + 1}", str(error), "Check the quotes.") from None
    return Grid(name, "", place_rows(rows), usual_decimal_mark=_USUAL_MARKS.get(separator, ""))


def _checked_lines(text: str, separator: str, name: str) -> Iterator[str]:
    """The csv module would split a line of any length. Excel may pad one with empty cells."""
    for line in io.StringIO(text):
        if len(line) > _LONG_LINE:
            line = line.rstrip(f"{separator}\n") + "\n"
            check_shape(name, "", 1, line.count(separator))
        yield line


def _swallowed_rows(cell: str, separator: str) -> bool:
    """A cell may hold a line break, but not lines of separated numbers."""
    later = cell.partition("\n")[2]
    return len(re.findall(rf"{re.escape(separator)}\s*<?\d", later)) >= 2


def _separator(text: str) -> str:
    """The one that parts the most header words. Commas also stand in names and numbers."""
    if not any(separator in text for separator in _SEPARATORS[:-1]):
        return ","
    lines = [line[:2000] for line in _QUOTED.sub(_unquote, text[:100_000]).split("\n")[:300]]

    def score(separator: str) -> tuple[int, int]:
        split = [line.split(separator) for line in lines if separator in line]
        words = (sum(bool(_HEADER_WORD.search(cell)) for cell in cells) for cells in split)
        return min(max(words, default=0), 2), len(split)

    scores = {separator: score(separator) for separator in _SEPARATORS}
    for separator in _SEPARATORS[:-1]:
        words, count = scores[separator]
        if count and words >= scores[","][0] and count * 2 > scores[","][1]:
            return separator
    return max(reversed(_SEPARATORS), key=scores.__getitem__)


def _unquote(match: re.Match[str]) -> str:
    return re.sub(r"[\t;|,\n]", " ", match[0])
