"""The numbers in a cell. Anything in it that is not part of one is an error."""

import re
from dataclasses import dataclass

from stackfactors.domain.quantities import printed
from stackfactors.domain.tables.scan import POWER_OF_TEN
from stackfactors.readers.scan.layout import Row
from stackfactors.readers.scan.lines import Piece
from stackfactors.readers.scan.models import CORRECTIONS

# No leading zeros: "037" is what is left of 0.037.
_NUMBER = r"(?:[1-9]\d{0,2}(?:,\d{3}){1,3}|[1-9]\d{0,11}|0)(?:\.\d{1,15})?(?:[Ee][-+]?\d{1,2})?"
# "-" keeps the place of a blank cell among rows that are run together.
_ITEM = r"(?<!\S)(?:-|{})(?!\S)"
NUMBERS = re.compile(_ITEM.format(f"(?P<number>{_NUMBER})"), re.ASCII)
RATINGS = re.compile(_ITEM.format("(?P<number>[A-E])"))
VALUES = re.compile(
    _ITEM.format(
        rf"(?P<below>< ?)?(?P<number>{_NUMBER})(?: *\(<? ?(?P<twin>{_NUMBER})\))?(?P<star> ?\*)?"
    ),
    re.ASCII,
)


@dataclass(frozen=True)
class Value:
    piece: Piece
    text: str
    twin: str = ""
    star: bool = False
    below: bool = False

    @property
    def number(self) -> float:
        return printed.number(self.text)

    def kg_per_Mg(self, unit: str) -> float:
        """The power of ten is applied to the printed digits, so that no binary noise enters."""
        return float(printed.exact(self.text).scaleb(POWER_OF_TEN[unit]))


def read_cell(cell: Piece, pattern: re.Pattern[str]) -> list[Value | None]:
    if cell.blank:
        return []
    if pattern.sub("", cell.text).strip():
        raise cell.line.error(f'"{cell.text.strip()[:200]}" cannot be read as it stands')
    values = [_value(piece, match.groupdict()) for piece, match in cell.find(pattern)]
    # Without twins to part them, "0 19" would pass for two values.
    if pattern is VALUES and len(values) > 1 and any(v and not v.twin for v in values):
        raise cell.line.error(f'in "{cell.text.strip()[:200]}" a value has no English twin')
    return values


def _value(piece: Piece, parts: dict[str, str | None]) -> Value | None:
    if (text := parts["number"]) is None:
        return None
    twin, star, below = (parts.get(name) for name in ("twin", "star", "below"))
    return Value(piece, text, twin or "", bool(star), bool(below))


def one_each(cell: Piece, pattern: re.Pattern[str], rows: int) -> list[Value | None]:
    """A value or None for each of the rows that share a line."""
    values = read_cell(cell, pattern)
    if values and len(values) != rows:
        cause = f'"{cell.text.strip()[:200]}" has {len(values)} values for {rows} rows'
        remedy = f"In {CORRECTIONS}, give one for each row, with - for a blank."
        raise cell.line.error(cause, remedy)
    return values or [None] * rows


def refuse_values(row: Row) -> None:
    """For a heading. Its numbers may be phantoms or displaced values, and only a reader can say."""
    if row.filled:
        shown = "|".join(cell.text.strip() for cell in row.filled)[:200]
        remedy = f'In {CORRECTIONS}, drop a phantom with new: "", or give belongs_to_line.'
        raise row.filled[0].line.error(f'"{shown}" stands on a row that takes no values', remedy)
