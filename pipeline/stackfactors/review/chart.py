"""Lines and dots on one pair of axes, as inline SVG.

The report has over fifty such plots, and matplotlib would take a quarter of a run to draw them.
"""

import math
from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple

from markupsafe import Markup, escape

# The colours of templates/css/base.css. Blue and orange stay apart for colour-blind readers.
BLUE, ORANGE, GREY, INK, RULE = "#1f5f99", "#b45309", "#5c6773", "#1c2530", "#dde2e7"

Style = Literal["solid", "dashed", "dotted", "dots", "triangles"]
_DASHES = {"solid": "none", "dashed": "5.5 2.4", "dotted": "1.5 2.5"}
_LEFT, _RIGHT, _TOP, _BOTTOM = 52, 18, 7, 35  # in points, as are all lengths here
_MOST_TICKS = 6


class Series(NamedTuple):
    points: Sequence[tuple[float, float]]
    style: Style
    colour: str
    weight: float = 1.5  # a line's width, or two thirds of a mark's radius


class Axis(NamedTuple):
    title: str
    log: bool = False
    ticks: bool = True
    limits: tuple[float, float] | None = None  # by default, a little beyond the points


def chart(series: list[Series], x: Axis, y: Axis, label: str, size: tuple[int, int]) -> Markup:
    """`label` is read out in place of the picture. A point that cannot be placed is left out."""
    width, height = size
    right, bottom = width - _RIGHT, height - _BOTTOM
    placed = [[p for p in one.points if _fits(p[0], x) and _fits(p[1], y)] for one in series]
    across = _Scale(x, [p[0] for points in placed for p in points], _LEFT, right)
    up = _Scale(y, [p[1] for points in placed for p in points], bottom, _TOP)
    columns, rows = ([(s.at(tick), f"{tick:g}") for tick in s.ticks()] for s in (across, up))
    grid = [f"M{at} {_TOP}V{bottom}" for at, _ in columns] + [
        f"M{_LEFT} {at}H{right}" for at, _ in rows
    ]
    parts = [
        f'<svg class="plot" role="img" aria-label="{escape(label)}" width="{width}pt" '
        f'height="{height}pt" viewBox="0 0 {width} {height}" font-size="9" fill="{GREY}">',
        f'<path d="{"".join(grid)}" stroke="{RULE}" stroke-width="0.6"/>',
        f'<path d="M{_LEFT} {_TOP}V{bottom}H{right}" fill="none" stroke="{GREY}"/>',
        *(_text(at, bottom + 14, words) for at, words in columns),
        *(_text(_LEFT - 6, round(at + 3, 1), words, "end") for at, words in rows),
        f'<g fill="{INK}">{_text((_LEFT + right) / 2, height - 6, x.title)}',
        f'<g transform="rotate(-90)">{_text(-(_TOP + bottom) / 2, 10, y.title)}</g></g>',
        *(
            _marks(one, [(across.at(p), up.at(q)) for p, q in points])
            for one, points in zip(series, placed, strict=True)
            if points
        ),
    ]
    return Markup("".join(parts) + "</svg>")


def _fits(value: float, axis: Axis) -> bool:
    return math.isfinite(value) and (value > 0 or not axis.log)


def _text(x: float, y: float, words: str, anchor: str = "middle") -> str:
    return f'<text x="{x}" y="{y}" text-anchor="{anchor}">{escape(words)}</text>'


def _marks(series: Series, places: list[tuple[float, float]]) -> str:
    colour, r = series.colour, round(1.5 * series.weight, 2)
    if series.style in _DASHES:
        return (
            f'<polyline points="{" ".join(f"{x},{y}" for x, y in places)}" fill="none" '
            f'stroke="{colour}" stroke-width="{series.weight}" '
            f'stroke-dasharray="{_DASHES[series.style]}"/>'
        )
    mark = f'<circle cx="{{}}" cy="{{}}" r="{r}"/>'
    if series.style == "triangles":
        mark = f'<path d="M{{}} {{}}m0 -{r}l{r} {2 * r}h-{2 * r}z"/>'
    return f'<g fill="{colour}" fill-opacity="0.8">{"".join(mark.format(*p) for p in places)}</g>'


class _Scale:
    """From values to places on the page. On a log axis, `low` and `high` are powers of ten."""

    def __init__(self, axis: Axis, values: list[float], start: float, end: float) -> None:
        self.axis, self.start, self.end = axis, start, end
        ends = [self._along(value) for value in axis.limits or values or [1.0]]
        low, high = min(ends), max(ends)
        margin = 0 if axis.limits else (high - low) / 20
        if high - low <= 1e-4 * max(abs(low), abs(high), axis.log):  # one value, near enough
            margin = 0.5 if axis.log else abs(low) / 20 or 1
        self.low, self.high = low - margin, high + margin

    def at(self, value: float) -> float:
        share = (self._along(value) - self.low) / (self.high - self.low)
        return round(self.start + share * (self.end - self.start), 1)

    def ticks(self) -> list[float]:
        if not self.axis.ticks:
            return []
        if not self.axis.log:
            return _round_numbers(self.low, self.high)
        found = next(ticks for ticks in self._log_ticks() if len(ticks) <= _MOST_TICKS)
        return found if len(found) > 1 else _round_numbers(10**self.low, 10**self.high)

    def _log_ticks(self) -> Iterator[list[float]]:
        """Ever fewer: 1, 2 and 5 in each decade, then each decade, every second, and so on."""
        powers = range(math.floor(self.low), math.floor(self.high) + 1)
        choices = [[float(f"{digit}e{power}") for power in powers for digit in (1, 2, 5)]]
        choices += [
            [float(f"1e{p}") for p in powers if not p % n] for n in range(1, len(powers) + 1)
        ]
        for ticks in choices:
            yield [t for t in ticks if 0 < t < math.inf and self.low <= math.log10(t) <= self.high]

    def _along(self, value: float) -> float:
        return math.log10(value) if self.axis.log else value


def _round_numbers(low: float, high: float) -> list[float]:
    least = (high - low) / _MOST_TICKS
    unit = 10.0 ** math.floor(math.log10(least))
    step = next(digit * unit for digit in (1, 2, 5, 10) if digit * unit >= least)
    return [n * step for n in range(math.ceil(low / step), math.floor(high / step) + 1)]
