"""What stands on a page. Lengths are in points from its top left corner, with the text upright."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from stackfactors.domain.cells import Region

OVERLAPPING = 0.85  # ems; lines closer than this are cells of unequal height, centred in one row


class Box(NamedTuple):
    x0: float
    top: float
    x1: float
    bottom: float

    def holds(self, other: "Box") -> bool:
        """Whether the middle of the other box is in this one."""
        x, y = (other.x0 + other.x1) / 2, (other.top + other.bottom) / 2
        return self.x0 <= x <= self.x1 and self.top <= y <= self.bottom


class Rule(NamedTuple):
    """A drawn line. A horizontal one is at y and runs along x; a vertical one the reverse."""

    at: float
    start: float
    end: float

    def covers(self, position: float) -> bool:
        return self.start - 1 <= position <= self.end + 1


@dataclass(frozen=True, slots=True)
class Text:
    """A glyph, a word, or a phrase: words so close that they belong to one cell."""

    text: str
    x0: float
    x1: float
    base: float
    size: float
    bold: bool = False
    spaced: bool = False  # a space character follows, and not merely a gap
    marks: tuple[str, ...] = ()  # raised footnote marks, which `text` leaves out
    words: tuple["Text", ...] = ()  # of a phrase
    opened: bool = False  # a mark stands before the word, as at the start of a footnote
    confidence: float | None = None  # from 0 to 1, if it was recognised from a picture

    @property
    def middle(self) -> float:
        return (self.x0 + self.x1) / 2

    @property
    def y(self) -> float:
        return self.base - 0.3 * self.size

    @property
    def box(self) -> Box:
        return Box(self.x0, self.base - 0.8 * self.size, self.x1, self.base + 0.2 * self.size)


Line = list[Text]  # the phrases on one baseline, from the left
Span = tuple[float, float]


class Paper(NamedTuple):
    """A page without its print."""

    number: int = 0
    width: float = 1
    height: float = 1
    turns: int = 0

    def region(self, box: Box) -> Region:
        left, right = (round(x / self.width, 4) for x in box[::2])
        top, bottom = (round(y / self.height, 4) for y in box[1::2])
        return Region(self.number, left, top, right, bottom, self.turns)


@dataclass(frozen=True)
class Page:
    number: int
    width: float
    height: float
    turns: int  # quarter turns clockwise that brought the text upright
    words: list[Text]
    sideways: list[Text]  # phrases that run up or down, as in narrow headers
    horizontals: list[Rule]
    verticals: list[Rule]
    shades: list[Rule]  # upper and lower edges of shaded areas
    drawings: list[Box]  # curves and slanted lines, which betray a chart
    stamps: Sequence[Text] = ()  # slanted text, comments added to the page, and text out of sight
    slashes: Sequence[Rule] = ()  # slanted lines in short level steps: they may strike a cell out

    @property
    def paper(self) -> Paper:
        return Paper(self.number, self.width, self.height, self.turns)


@dataclass
class Entry:
    """The phrases of one cell, and the columns that it spans."""

    first: int
    last: int
    phrases: list[Text]
    height: int = 1  # the rows that it spans, where rules show it
    elsewhere: tuple[Paper, int] | None = None  # its page and column, if not its table's page

    @property
    def text(self) -> str:
        """A word that a line break parted at a hyphen, such as 2,3,7,8-TCDD, is whole again."""
        lines = "\n".join(phrase.text for phrase in self.phrases if phrase.text)
        return re.sub(r"(?<=\w-)\n", "", lines).replace("\n", " ")

    @property
    def marks(self) -> tuple[str, ...]:
        return tuple(mark for phrase in self.phrases for mark in phrase.marks)

    @property
    def box(self) -> Box:
        return box_of(self.phrases)


Row = dict[int, Entry]  # by first column


class Block(NamedTuple):
    """Lines outside the tables that read as one text."""

    kind: Literal["title", "note", "text", "margin"]
    lines: list[Line]
    place: str  # on its page

    @property
    def opening(self) -> tuple[str, ...]:
        """The raised mark that starts it."""
        return self.lines[0][0].marks[:1] if self.lines[0][0].opened else ()

    @property
    def text(self) -> str:
        return " ".join([*self.opening, *map(line_text, self.lines)])

    @property
    def mark(self) -> str:
        """The mark that it explains, raised or typed."""
        typed = re.match(r"[*†‡]+|[(\[]?([a-z]|\d\d?)[)\].]? ", self.text)
        return self.opening[0] if self.opening else (typed[1] or typed[0][0]) if typed else ""


@dataclass
class Table:
    """A table as it stands on one page."""

    rows: list[Row]
    columns: list[Span]
    header_rows: int
    box: Box
    page: int = 0
    number: int = 0
    title: str = ""
    notes: list[str] = field(default_factory=list)  # the lines under it that explain its marks
    above: list[Line] | None = None  # all text above it, if it is the first thing on its page
    page_head: list[Line] = field(default_factory=list)  # the lines at the top of its page
    ends_page: bool = False
    adjoins: bool = False  # nothing but its lead stands between it and the table above
    # Lone labels just over and under it, which are rows if a page break parts the table there.
    lead: list[Text] = field(default_factory=list)
    tail: list[Text] = field(default_factory=list)
    paper: Paper = field(default_factory=Paper)
    caption: list[Line] = field(default_factory=list)  # the lines of its title
    around: list[Block] = field(default_factory=list)
    overleaf: list[tuple[Paper, Block]] = field(default_factory=list)  # its notes on the next page
    stranded: str = ""  # the start of its title, if that is on the page before
    rules: Sequence[Rule] = ()  # those of its page, since one may strike a cell through

    def texts(self) -> list[list[str]]:
        columns = range(len(self.columns))
        return [[row[at].text if at in row else "" for at in columns] for row in self.rows]


def box_of(texts: Iterable[Text]) -> Box:
    x0, top, x1, bottom = zip(*(text.box for text in texts), strict=True)
    return Box(min(x0), min(top), max(x1), max(bottom))


def least_confidence(texts: Iterable[Text]) -> float | None:
    return min((text.confidence for text in texts if text.confidence is not None), default=None)


def overlap(one: Span, other: Span) -> float:
    """The shared length; negative for a gap."""
    return min(one[1], other[1]) - max(one[0], other[0])


def pitch_of(upper: Line, lower: Line) -> float:
    """From baseline to baseline, in ems."""
    return (lower[0].base - upper[0].base) / max(upper[0].size, lower[0].size)


def flat(lines: Iterable[Sequence[Text]]) -> list[Text]:
    return [text for line in lines for text in line]


def line_text(line: Sequence[Text]) -> str:
    return " ".join(phrase.text for phrase in line)
