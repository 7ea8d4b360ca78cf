"""A relationship as plain text: its fit, its statistics, Niessen's curve and its points."""

import math
import re
from collections.abc import Iterator, Mapping
from typing import Any

import pandas as pd

from stackfactors.domain.csv_text import number_text
from stackfactors.domain.errors import nearest, refuse
from stackfactors.domain.forms import EQUATIONS, coefficients_of
from stackfactors.domain.schema import Frames, Row, rows_of
from stackfactors.domain.wording import plural
from stackfactors.review.text_table import text_table


def explain_regression(tables: Frames, id: str) -> str:
    def own(name: str) -> pd.DataFrame:
        return tables[name][tables[name]["id"] == id].drop(columns="id")

    if own("regressions").empty:
        ids = tables["regressions"]["id"].tolist()
        remedy = f"Choose from: {', '.join(nearest(id, ids) or ids)}."
        raise refuse("curated/regressions.csv", "", f'there is no relationship "{id}"', remedy)
    (row,) = rows_of(own("regressions"))
    points = own("regression_points").sort_values(["x", "record_ids"], kind="stable")
    forms = own("regression_forms").sort_values("rank", kind="stable")
    head = [f"{id} ({'our relationship' if row['author'] == 'ours' else 'after Niessen'})"]
    head += [f"  {axis}: {row[axis]}" for axis in "yx" if row[axis]]
    return _joined(
        "\n".join(head),
        "\n".join(_published(row)) if row["author"] == "Niessen" else "",
        describe_fit(row, own("regression_plants"), forms),
        _section("Points", points),
        _section("Their records", _records(tables["records"], points[points["run"] == ""])),
        _section("Their runs", _runs(tables, points)),
        _section("Left out", own("regression_left_out")),
    )


def fit_with_points(tables: Frames, id: str) -> pd.DataFrame:
    """The fit beside each of its points, or alone if it has none. `x` and `y` are the point's."""
    fits = tables["regressions"].rename(columns={"x": "x_is", "y": "y_is", "note": "fit_note"})
    points = tables["regression_points"]
    return points.merge(fits[fits["id"] == id], on="id", how="right")


def describe_fit(row: Row, plants: pd.DataFrame, forms: pd.DataFrame) -> str:
    """`row` has the columns of regressions.csv, and the frames those of its two companions."""
    note = f"  Note: {row['note']}." if row["note"] else ""
    his = "\n".join(_published_on_points(row))
    if row["status"] != "refitted":
        status = f"No fit: {row['status']}, with {plural(row['n'], 'point')}"
        return _joined(f"{status}\n{note}".rstrip(), his)
    return _joined(
        "\n".join([*_statistics(row), note]).rstrip(),
        _section("Coefficients, with 95 % confidence intervals", _coefficients(row)),
        his,
        _section("With each plant left out", plants),
        _section("Forms by their scatter in y", forms),
    )


def equation(form: str, coefficients: Mapping[str, float]) -> str:
    text = re.sub(r"\b[abc]\b", lambda m: number_text(coefficients[m[0]]), EQUATIONS[form])
    return "y = " + text.replace("+ -", "− ").replace("− -", "+ ")


def _statistics(row: Row) -> Iterator[str]:
    yield f"Fit: {equation(row['form'], row)}  ({row['form']}: {EQUATIONS[row['form']]})"
    plants = (
        "" if not _has(row["n_facilities"]) else f" from {plural(row['n_facilities'], 'plant')}"
    )
    span = f", x from {row['x_min']:.6g} to {row['x_max']:.6g}" if _has(row["x_min"]) else ""
    yield f"  {plural(row['n'], 'point')}{plants}{span}"
    scale = row["fitted_scale"]
    yield f"  Least squares on {scale}; standard deviation about the fit {row['residual_sd']:.4g}"
    if _has(row["r2"]):
        also = f", {_r2(row['r2_original'])} on y" if scale != "y" else ""
        yield f"  r² {_r2(row['r2'])} on {scale}{also}; p {row['p_value']:.2g} against a level line"
    if _has(low := row["r2_without_plant_min"]):
        yield f"  r² with one plant left out: {_r2(low)} to {_r2(row['r2_without_plant_max'])}"


def _coefficients(row: Row) -> pd.DataFrame:
    parts = {"value": "", "standard error": "_se", "low": "_ci_low", "high": "_ci_high"}
    return pd.DataFrame(
        {"name": name} | {label: row[name + suffix] for label, suffix in parts.items()}
        for name in coefficients_of(row["form"])
    )


def _published(row: Row) -> Iterator[str]:
    curve = equation(row["form"], {name: row[f"published_{name}"] for name in "abc"})
    yield f"Niessen: {curve}  ({row['published_section']})"
    labels = {"n": "n", "r2": "r²", "sd": "standard deviation", "x_min": "x from", "x_max": "x to"}
    stated = {label: row[f"published_{name}"] for name, label in labels.items()}
    if facts := [f"{label} {value:.4g}" for label, value in stated.items() if _has(value)]:
        yield "  " + ", ".join(facts)
    if row["published_remark"]:
        yield f"  {row['published_remark']}"


def _published_on_points(row: Row) -> Iterator[str]:
    if not _has(row.get("published_rmse")):
        return
    refit = f" (this fit's is {row['rmse']:.4g})" if _has(row["rmse"]) else ""
    yield "Niessen's curve on these points"
    yield f"  Off by {row['published_bias']:+.4g} on average"
    yield f"  Root mean square error {row['published_rmse']:.4g}{refit}"
    scales = {row["fitted_scale"]: "published_r2_here", "y": "published_r2_original"}
    if r2s := [f"{_r2(row[name])} on {y}" for y, name in scales.items() if _has(row.get(name))]:
        yield f"  r² {', '.join(r2s)}"


def _records(records: pd.DataFrame, points: pd.DataFrame) -> pd.DataFrame:
    ids = {name for joined in points["record_ids"] for name in joined.split(";")}
    columns = ["record_id", "pollutant", "control", "location", "condition", "kg_per_Mg", "source"]
    return records.loc[records["record_id"].isin(ids), columns]


def _runs(tables: Frames, points: pd.DataFrame) -> pd.DataFrame:
    runs, labels = tables["runs"], ["record_id", "pollutant", "location", "condition"]
    wanted = {(name, p["run"]) for p in rows_of(points) for name in p["record_ids"].split(";")}
    chosen = pd.MultiIndex.from_frame(runs[["record_id", "run"]]).isin(wanted)
    own = runs.loc[chosen, ["record_id", "run", "kg_per_Mg", "source"]]
    return tables["records"][labels].merge(own, on="record_id")


def _section(title: str, frame: pd.DataFrame) -> str:
    """The frame without its empty columns."""
    filled = frame.loc[:, [any(map(_has, frame[name].tolist())) for name in frame.columns]]
    if filled.empty:
        return ""
    return "\n  ".join([title, *text_table(filled).split("\n")])


def _joined(*parts: str) -> str:
    return "\n\n".join(part for part in parts if part)


def _has(value: Any) -> bool:
    return not (pd.isna(value) or value == "")


def _r2(value: float) -> str:
    return "unknown" if math.isnan(value) else f"{value:.4g}"
