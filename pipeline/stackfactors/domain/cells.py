"""What every reader returns: text as a person sees it, in cells that know their place."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

# What keeps a cell out of sight: its row or column, a format that shows nothing, or its colour.
Hidden = Literal["", "row", "column", "format", "colour"]


class Region(NamedTuple):
    """Where text is printed, in shares of the upright page's size from its top left corner."""

    page: int
    left: float
    top: float
    right: float
    bottom: float
    turns: int = 0  # quarter turns clockwise that bring the page upright


@dataclass(frozen=True, slots=True)
class Cell:
    text: str
    # As a person would look for it: "row 4, column C" or "page 12, table 1, row 4, column 3".
    place: str
    marks: tuple[str, ...] = ()  # raised footnote letters and digits, which `text` leaves out
    footnote: str = ""  # what a PDF's page says about them
    comment: str = ""
    hidden: Hidden = ""
    struck: bool = False
    unclear: str = ""  # formatting that may change the meaning and was not interpreted, in words
    uncalculated: str = ""  # a formula that was saved without a value of its own
    span: tuple[int, int] = (1, 1)  # the rows and columns that a merged cell covers
    copy_of: str = ""  # the place of the merged cell whose text this one repeats
    region: Region | None = None
    confidence: float | None = None  # from 0 to 1, if the text was recognised from a picture


@dataclass(frozen=True, slots=True)
class StoredNumber(Cell):
    """A number that a file stores as one. Its text has a decimal point, whatever the locale."""

    bare: str = ""  # without the words and the scale that its number format adds, if it adds any


@dataclass(frozen=True, slots=True)
class Passage(Cell):
    """Text outside the cells of a table. A margin is a running head or foot.

    Narrative is from a page with no table, and belongs to the whole file.
    """

    kind: Literal["title", "note", "text", "margin", "narrative"] = "text"


@dataclass(frozen=True)
class Grid:
    """One table: a CSV file, a worksheet or a table of a PDF. All rows have the same length."""

    file: str
    name: str  # "", "sheet Results" or "page 12, table 1"
    rows: list[list[Cell]]
    title: str = ""  # a caption printed outside the table
    page: int | None = None
    # What the kind of file suggests, for when no number shows which mark it uses.
    usual_decimal_mark: str = ""
    hidden: bool = False
    around: list[Passage] = field(default_factory=list)
    unseen: str = ""  # the kinds of formatting that cannot be seen in this kind of file

    def texts(self) -> list[list[str]]:
        return [[cell.text for cell in row] for row in self.rows]
