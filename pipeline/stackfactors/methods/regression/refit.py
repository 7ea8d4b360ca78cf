"""Every relationship with its points, its fit and the checks on it."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

import numpy as np

from stackfactors.domain.findings import Finding
from stackfactors.domain.schema import Row, Table
from stackfactors.domain.tables import regressions as out
from stackfactors.methods.regression.fitting import Method
from stackfactors.methods.regression.linearized import Array
from stackfactors.methods.regression.points import RECIPES, Point, Recipe, on_particulate
from stackfactors.methods.regression.samples import Samples
from stackfactors.methods.regression.trust import assess, published_scores

_PUBLISHED = ("a", "b", "c", "n", "r2", "x_min", "x_max")
# Runs of one plant resemble each other, so fewer plants say little about the next one.
_FEW_PLANTS = 3


@dataclass
class Refits:
    rows: dict[Table, list[Row]] = field(default_factory=lambda: {t: [] for t in out.TABLES})
    findings: list[Finding] = field(default_factory=list)


def refit_all(relationships: Iterable[Row], samples: Samples, spare_points: int) -> Refits:
    refits = Refits()
    for published in relationships:
        knot = published["a"] if published["form"] == "hinge" else math.nan
        method = Method(published["form"], knot=knot, spare_points=spare_points)
        _refit(refits, _niessens(published), method, RECIPES[published["id"]], samples)
    for metal in samples.metals:
        method = Method("power", spare_points=spare_points)
        _refit(refits, _ours(metal), method, on_particulate(metal), samples)
    return refits


def _niessens(published: Row) -> Row:
    sd = published["sd"]
    return {
        **{name: published[name] for name in ("id", "x", "y")},
        **{f"published_{name}": published[name] for name in _PUBLISHED},
        "published_sd": published["sd_percent"] / 100 * published["a"] if math.isnan(sd) else sd,
        "published_section": published["section"],
        "published_remark": published["remark"],
        "author": "Niessen",
    }


def _ours(metal: str) -> Row:
    return {
        "id": f"{metal.replace(' ', '_')}_on_particulate",
        "author": "ours",
        "x": "particulate matter, kg/Mg of dry sludge",
        "y": f"{metal} in the same test, kg/Mg of dry sludge",
    }


def _refit(refits: Refits, row: Row, method: Method, recipe: Recipe, samples: Samples) -> None:
    found = [_in_range(point, row) for point in recipe.points(samples)]
    left_out = [point for point in found if point.left_out]
    points = [point for point in found if not point.left_out]
    faults = method.unusable(*_axes(points))
    for index, (_, reason) in faults.items():
        left_out.append(points[index]._replace(left_out=reason))
        message = f"{row['id']} leaves out a point: {reason}"
        source, name = (points[index].rows[0][column] for column in ("source", "record_id"))
        refits.findings.append(Finding("point_not_fitted", "note", source, message, name))
    points = [point for index, point in enumerate(points) if index not in faults]

    x, y = _axes(points)
    result = assess(method, x, y, [_plant(point) for point in points])
    row = row | result.summary | {"n_left_out": len(left_out)}
    if row["author"] == "Niessen":
        row |= published_scores(method, {name: row[f"published_{name}"] for name in "abc"}, x, y)
    row["note"] = "; ".join(filter(None, _notes(row, recipe, left_out)))
    refits.rows[out.REGRESSIONS].append(row)
    for table, rows in (
        (out.REGRESSION_POINTS, map(_point_row, points)),
        (out.REGRESSION_LEFT_OUT, map(_point_row, left_out)),
        (out.REGRESSION_PLANTS, result.plants),
        (out.REGRESSION_FORMS, result.forms),
    ):
        refits.rows[table] += (each | {"id": row["id"]} for each in rows)


def _in_range(point: Point, row: Row) -> Point:
    low, high = (row.get(f"published_x_{end}", math.nan) for end in ("min", "max"))
    if point.x < low:
        return point._replace(left_out=f"below Niessen's range, which starts at {low:g}")
    if point.x > high:
        return point._replace(left_out=f"above Niessen's range, which ends at {high:g}")
    return point


def _notes(row: Row, recipe: Recipe, left_out: list[Point]) -> Iterator[str]:
    yield row["note"]
    if row["status"] != "refitted":
        yield f"needs {recipe.needs}"
    elif (plants := row["n_facilities"]) < _FEW_PLANTS:
        yield f"rests on {plants} plant{'s' * (plants > 1)}"
    if left_out:
        yield f"{len(left_out)} left out, as {out.REGRESSION_LEFT_OUT.name}.csv explains"


def _axes(points: list[Point]) -> tuple[Array, Array]:
    return np.array([p.x for p in points], float), np.array([p.y for p in points], float)


def _plant(point: Point) -> str:
    return str(point.rows[0]["facility"] or f"reference {point.rows[0]['reference']}")


def _point_row(point: Point) -> Row:
    ids = [row["record_id"] for row in point.rows]
    pooled = point.pooled > 1
    return {
        "x": point.x,
        "y": point.y,
        "record_ids": ";".join(ids),
        "run": point.rows[0]["run"],
        "facility": _plant(point),
        "note": f"uses the mean of {point.pooled} tests that nothing tells apart" if pooled else "",
        "reason": point.left_out,
    }
