"""A diff as one offline page, with before and after plots."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np
from markupsafe import Markup
from matplotlib.axes import Axes

from stackfactors.domain.forms import CURVES
from stackfactors.domain.schema import Row
from stackfactors.review.chart import BLUE, GREY, INK, ORANGE
from stackfactors.review.diff import sections as diff_sections
from stackfactors.review.diff.causes import links_by_factor, shift
from stackfactors.review.diff.changes import Diff
from stackfactors.review.diff.rows import Key, RowChange
from stackfactors.review.pages import render
from stackfactors.review.svg import log_scale, plot

MAX_PLOTS = 12  # of factors, and of regressions; the tables hold the rest


class Picture(NamedTuple):
    title: str
    caption: str
    svg: Markup


class _Side(NamedTuple):
    factor: Row
    tests: dict[str, float]


def to_html(diff: Diff) -> str:
    moved = [change for change in diff.factors if "kg_per_Mg" in change.columns]
    moved += [change for change in diff.factors if not change.columns]
    fits = [
        change for change in diff_sections.moved_fits(diff) if change.row["status"] == "refitted"
    ]
    return render(
        "diff.html",
        against=diff.against,
        summary=diff_sections.summary(diff),
        cautions=diff_sections.cautions(diff),
        sections=diff_sections.sections(diff),
        remarks=diff_sections.remarks(diff),
        factors=list(_factor_pictures(diff, moved[:MAX_PLOTS])),
        n_factors=len(moved),
        fits=[_fit_picture(diff, change) for change in fits[:MAX_PLOTS]],
        n_fits=len(fits),
    )


def _factor_pictures(diff: Diff, changes: list[RowChange]) -> Iterator[Picture]:
    lineage, records = diff.tables["lineage"], diff.tables["records"]
    old, new = links_by_factor(lineage.before), links_by_factor(lineage.after)
    for change in changes:
        before = _Side(change.before, _tests(old.get(change.key, {}), records.before))
        after = _Side(change.after, _tests(new.get(change.key, {}), records.after))
        caption = f"{shift(change, 'kg_per_Mg')} kg/Mg"
        if relative := diff_sections.percent(change.relative("kg_per_Mg")):
            caption += f" ({relative})"
        yield Picture(change.subject, caption, _factor_plot(before, after, change.subject))


def _tests(links: Mapping[str, Row], records: Mapping[Key, Row]) -> dict[str, float]:
    used = [name for name, link in links.items() if link["used"] and (name,) in records]
    return {name: records[name,]["kg_per_Mg"] for name in used}


def _factor_plot(before: _Side, after: _Side, name: str) -> Markup:
    def draw(axes: Axes) -> None:
        values: list[float] = []
        for y, (factor, tests), other in ((1, before, after), (0, after, before)):
            if not factor:
                axes.text(0.02, y, "no factor", transform=axes.get_yaxis_transform(), color=GREY)
                continue
            if factor["ci_low_kg_per_Mg"] is not None:
                interval = factor["ci_low_kg_per_Mg"], factor["ci_high_kg_per_Mg"]
                axes.plot(interval, (y, y), color=BLUE, alpha=0.2, lw=16, solid_capstyle="butt")
            same = [value for test, value in tests.items() if other.tests.get(test) == value]
            own = [value for test, value in tests.items() if other.tests.get(test) != value]
            axes.plot(same, [y] * len(same), "o", color=BLUE, alpha=0.6, ms=5)
            axes.plot(own, [y] * len(own), "D", color=ORANGE, ms=6)
            axes.plot(factor["kg_per_Mg"], y, "|", color=INK, ms=26, mew=2)
            values += [factor["kg_per_Mg"], *tests.values()]
        axes.set(yticks=(0, 1), yticklabels=("after", "before"), ylim=(-0.6, 1.6), xlabel="kg/Mg")
        axes.grid(visible=False, axis="y")
        if min(values) > 0:  # a true zero has no place on a log axis
            axes.set_xlim(min(values) / 2, max(values) * 2)
            log_scale(axes, "x", ticks=5)

    return plot(draw, f"Tests and factor before and after: {name}", (4.6, 1.6), (0.6, 0.45))


def _fit_picture(diff: Diff, change: RowChange) -> Picture:
    points = diff.tables["regression_points"]
    old = {(p["x"], p["y"]) for p in points.before.values() if (p["id"],) == change.key}
    new = [(p["x"], p["y"]) for p in points.after.values() if (p["id"],) == change.key]
    constant = change.row["form"] == "constant"

    def draw(axes: Axes) -> None:
        # A constant has no x, so its points stand in order of size.
        placed = sorted(new, key=lambda point: point[1])
        xs = [rank + 1 if constant else x for rank, (x, _) in enumerate(placed)]
        for kept, marker, color in ((True, "o", BLUE), (False, "D", ORANGE)):
            chosen = [(x, p[1]) for x, p in zip(xs, placed, strict=True) if (p in old) == kept]
            axes.plot([x for x, _ in chosen], [y for _, y in chosen], marker, color=color, ms=5)
        logs = change.row["form"] == "power" and bool(xs)
        ends = min(xs, default=0), max(xs, default=0)
        grid = np.geomspace(*ends, 60) if logs else np.linspace(*ends, 60)
        for fit, style, color in ((change.before, "--", GREY), (change.after, "-", INK)):
            if fit.get("status") == "refitted" and fit["form"] in CURVES and xs:
                curve = CURVES[fit["form"]](grid, fit["a"], fit["b"], fit["c"])
                axes.plot(grid, curve, style, color=color)
        axes.set_xlabel("points, in order of size" if constant else change.row["x"])
        if constant:
            axes.set_xticks([])
        if logs:
            log_scale(axes, "x", ticks=5)
            log_scale(axes, "y", ticks=5)

    svg = plot(draw, f"Fit before and after: {change.subject}", (4.6, 2.6), (0.7, 0.45))
    return Picture(change.subject, change.row["y"], svg)
