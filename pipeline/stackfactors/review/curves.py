"""The points and curves of each regression, ready to draw."""

import math
from dataclasses import dataclass

import numpy as np

from stackfactors.domain.forms import CURVES
from stackfactors.domain.schema import Frames, Row, rows_of
from stackfactors.review.explain.regression import equation

Points = list[tuple[float, float]]

# Niessen prints no range for most of his curves. Without points of our own, a curve is drawn
# over a window that we chose for the unit of its x. It is no range of validity.
_WINDOWS = {
    "°F": (1200.0, 1700.0),
    "actual m³/min": (100.0, 2000.0),
    "ppm dry at 7 % O2": (500.0, 8000.0),
    "dscm/lb": (1.0, 20.0),
}


@dataclass(frozen=True)
class Regression:
    row: Row
    points: Points  # a constant has no x, so its points are numbered from the lowest
    ours: Points
    niessen: Points

    @property
    def constant(self) -> bool:
        return bool(self.row["form"] == "constant")

    @property
    def x_label(self) -> str:
        return "points, lowest first" if self.constant else str(self.row["x"])

    @property
    def y_name(self) -> str:
        return str(self.row["y"].rpartition(", ")[0] or self.row["y"])

    @property
    def y_unit(self) -> str:
        return str(self.row["y"].rpartition(", ")[2])

    @property
    def log_axes(self) -> str:
        """The axes on which the form is a straight line: "", "y" or "xy"."""
        axes = {"power": "xy", "exponential": "y", "shifted_exponential": "y"}
        drawn = (*self.points, *self.ours, *self.niessen)
        return axes.get(self.row["form"], "") if all(min(point) > 0 for point in drawn) else ""

    def equation(self, prefix: str = "") -> str:
        """Ours, or Niessen's with the prefix "published_"; "" if there is none."""
        if math.isnan(self.row[f"{prefix}a"]):
            return ""
        return equation(self.row["form"], {name: self.row[prefix + name] for name in "abc"})


def regressions(curated: Frames) -> list[Regression]:
    points: dict[str, list[Row]] = {}
    for point in rows_of(curated["regression_points"]):
        points.setdefault(point["id"], []).append(point)
    return [_regression(row, points.get(row["id"], [])) for row in rows_of(curated["regressions"])]


def _regression(row: Row, found: list[Row]) -> Regression:
    if row["form"] == "constant":
        points = [(float(i), y) for i, y in enumerate(sorted(p["y"] for p in found), start=1)]
        span = (0.5, len(points) + 0.5) if points else None
        return Regression(row, points, _curve(row, "", span), _curve(row, "published_", span))
    points = [(point["x"], point["y"]) for point in found]
    xs = [x for x, _ in points]
    ours = _curve(row, "", (min(xs), max(xs)) if xs else None)
    if not ours:
        xs += _WINDOWS.get(row["x"].rpartition(", ")[2], ())
    span = None
    if xs:  # his curve stops where he says that it does
        span = (np.fmax(min(xs), row["published_x_min"]), np.fmin(max(xs), row["published_x_max"]))
    return Regression(row, points, ours, _curve(row, "published_", span))


def _curve(row: Row, prefix: str, span: tuple[float, float] | None) -> Points:
    a, b, c = (row[prefix + name] for name in "abc")
    if span is None or span[0] >= span[1] or math.isnan(a):
        return []
    xs = np.linspace(*span, 2 if row["form"] == "constant" else 41)
    with np.errstate(all="ignore"):
        ys = CURVES[row["form"]](xs, a, b, c)
    return [(x, y) for x, y in zip(xs.tolist(), ys.tolist(), strict=True) if math.isfinite(y)]
