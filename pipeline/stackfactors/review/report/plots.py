"""The report's figures."""

import textwrap

from markupsafe import Markup

from stackfactors.domain.schema import Row
from stackfactors.review.chart import BLUE, GREY, INK, ORANGE, Axis, Series, Style, chart
from stackfactors.review.curves import Regression

# A colour and a line style for each size distribution; the table beside the plot is its legend.
_COLOURS = (BLUE, ORANGE, "#2a7f62", "#7b4ea3", INK)
_DASHES: tuple[Style, ...] = ("solid", "dashed", "dotted")
_SIZE, _LARGE = (281, 173), (374, 238)  # in points; the first fits a phone


def against_published(compared: list[Row]) -> list[Markup]:
    """Derived against published, then their ratio: a dozen decades hide a doubling."""
    pairs = [row for row in compared if row["ratio"] > 0]
    shown = (("kg_per_Mg", "derived, kg/Mg"), ("ratio", "derived ÷ published"))
    return [_pairs(pairs, column, name) for column, name in shown if pairs]


def _pairs(pairs: list[Row], column: str, name: str) -> Markup:
    published = [row["published_kg_per_Mg"] for row in pairs]
    ends = [min(published) / 2, max(published) * 2]
    series = [Series([(x, 1 if column == "ratio" else x) for x in ends], "solid", GREY, 0.8)]
    if column == "ratio":
        series += [Series([(x, y) for x in ends], "dotted", GREY, 0.8) for y in (2, 0.5)]
    alike, unlike = (
        [(r["published_kg_per_Mg"], r[column]) for r in pairs if (r["status"] == "match") == match]
        for match in (True, False)
    )
    series += [Series(alike, "dots", BLUE), Series(unlike, "triangles", ORANGE)]
    label = f"{name} against the published factor, on log axes"
    return chart(series, Axis("published, kg/Mg", log=True), Axis(name, log=True), label, _LARGE)


def regressions(fits: list[Regression]) -> dict[str, Markup]:
    """By id. A constant without points has nothing to draw."""
    return {fit.row["id"]: _regression(fit) for fit in fits if fit.points or fit.niessen}


def _regression(fit: Regression) -> Markup:
    series = [
        Series(fit.niessen, "dashed", ORANGE),
        Series(fit.ours, "solid", BLUE),
        Series(fit.points, "dots", INK),
    ]
    title = textwrap.shorten(fit.x_label, 56, placeholder=" …")
    x = Axis(title, log="x" in fit.log_axes, ticks=not fit.constant)
    y = Axis(fit.y_unit, log="y" in fit.log_axes)
    return chart(series, x, y, f"{fit.row['y']} against {fit.x_label}", _SIZE)


def sizes(furnaces: dict[str, list[list[Row]]]) -> list[Markup]:
    """A plot for each furnace, from the cuts of each of its tests."""
    return [_sizes(furnace, tests) for furnace, tests in furnaces.items()]


def size_style(index: int) -> tuple[str, Style]:
    return _COLOURS[index % len(_COLOURS)], _DASHES[index % len(_DASHES)]


def _sizes(furnace: str, tests: list[list[Row]]) -> Markup:
    series = []
    for index, cuts in enumerate(tests):
        colour, dashes = size_style(index)
        points = [(cut["cut_um"], cut["percent_below"]) for cut in cuts]
        measured = [point for point, cut in zip(points, cuts, strict=True) if cut["measured"]]
        series += [Series(points, dashes, colour), Series(measured, "dots", colour, 1.3)]
    x = Axis("aerodynamic diameter, µm", log=True)
    y = Axis("mass below that size, %", limits=(0, 104))
    return chart(series, x, y, f"Particle size distributions, {furnace}", _SIZE)
