"""stackfactors fit"""

import math
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from stackfactors.commands.output import Format, FormatOption, print_frame, print_json, warn
from stackfactors.domain import notebook
from stackfactors.domain.errors import InputError, Problem, nearest, refuse

if TYPE_CHECKING:
    from stackfactors.domain.schema import Row
    from stackfactors.methods.regression.fitting import Method


class Scale(StrEnum):
    fitted = "fitted"
    original = "original"


class Mark(StrEnum):
    point = "point"
    comma = "comma"


class Fit(dict[str, Any]):
    """A dictionary that a notebook shows as `stackfactors fit` prints it."""

    def describe(self) -> str:
        import pandas as pd

        from stackfactors.review.explain.regression import describe_fit

        return describe_fit(self, pd.DataFrame(self["plants"]), pd.DataFrame(self["forms"]))

    def warnings(self) -> list[str]:
        said = [f"{row['place']}: left out, because {row['reason']}" for row in self["left_out"]]
        if self["status"] != "refitted":
            said.append(f"no fit: {self['note'] or 'the file has no points'}")
        return said

    def _repr_html_(self) -> str:
        said = notebook.remarks(("warning", message) for message in self.warnings())
        return said + notebook.Text(self.describe())._repr_html_()


def fit(
    file: str | Path,
    x: str | None,
    y: str,
    form: str,
    *,
    scale: str = Scale.fitted,
    plant: str | None = None,
    knot: float | None = None,
    niessen: str | None = None,
    sheet: str = "",
    decimal_mark: str | None = None,
    skip_unusable: bool = False,
) -> Fit:
    """One fit, under the column names of regressions.csv, with `plants`, `forms` and `left_out`.

    Missing numbers are NaN.
    """
    import numpy as np

    from stackfactors.methods.regression.trust import assess, published_scores
    from stackfactors.readers.point_file import SKIP, read_points

    method = _method(form, Scale(scale), knot)
    if not x and method.form != "constant":
        raise refuse("", "", f"the form {method.form} needs an x", "Name its column with --x.")
    published = _published(niessen, method.form) if niessen else None
    headings = {role: name for role, name in (("x", x), ("plant", plant)) if name} | {"y": y}
    mark = {Mark.point: ".", Mark.comma: ","}[Mark(decimal_mark)] if decimal_mark else ""
    found = read_points(Path(file), headings, sheet, mark)

    xs, ys = (np.array([row.values.get(axis, math.nan) for row in found.rows]) for axis in "xy")
    faults = method.unusable(xs, ys)
    unusable = found.unusable + [
        Problem(str(file), found.rows[index].cells[axis].place, cause, SKIP)
        for index, (axis, cause) in sorted(faults.items())
    ]
    if unusable and not skip_unusable:
        raise InputError(*unusable)
    kept = [index for index in range(len(ys)) if index not in faults]
    plants = [found.rows[index].plant for index in kept] if plant else None

    result = assess(method, xs[kept], ys[kept], plants)
    scores = published_scores(method, published, xs[kept], ys[kept]) if published else {}
    left_out = [{"place": p.place, "reason": p.cause} for p in (*found.skipped, *unusable)]
    lists = {"plants": result.plants, "forms": result.forms, "left_out": left_out}
    return Fit(result.summary | scores | lists)


def _method(form: str, scale: Scale, knot: float | None) -> "Method":
    from stackfactors.domain.forms import CURVES
    from stackfactors.domain.params import Params
    from stackfactors.methods.regression.fitting import Method
    from stackfactors.workspace.folder import Workspace

    name = form.strip().lower().replace("-", "_").replace(" ", "_")
    if name not in CURVES:
        raise refuse("", "--form", f'unknown form "{form}"', f"Choose from: {', '.join(CURVES)}.")
    if knot is not None and not math.isfinite(knot):
        raise refuse("", "--knot", f"{knot} is no place for a knot", "Give a number.")
    if knot is None:
        knot = _published("enrichment_zn", name)["a"] if name == "hinge" else math.nan
    params = Workspace().params if _in_workspace() else Params()
    return Method(name, scale.value, knot, params.regression.spare_points)


def _in_workspace() -> bool:
    from stackfactors.sources.niessen import FILE

    return Path(FILE).is_file()


def _published(id: str, form: str) -> "Row":
    from stackfactors.domain.schema import rows_of
    from stackfactors.domain.tables.regressions import RELATIONSHIPS
    from stackfactors.sources.niessen import read
    from stackfactors.workspace.folder import Workspace, shipped

    frame = read(Workspace(Path() if _in_workspace() else shipped())).frames[RELATIONSHIPS]
    known = {row["id"]: row for row in rows_of(frame)}
    if id not in known:
        remedy = f"Choose from: {', '.join(nearest(id, known) or known)}."
        raise refuse("", "--niessen", f'unknown relationship "{id}"', remedy)
    if (his := known[id]["form"]) != form:
        raise refuse("", "--niessen", f"{id} has the form {his}", f"Use --form {his}.")
    return known[id]


def command(
    file: Annotated[Path, typer.Argument(help="A CSV or Excel file with a row for each point.")],
    y: Annotated[str, typer.Option("--y", help="The heading of y's column.")],
    form: Annotated[
        str,
        typer.Option(
            help="linear, quadratic, reciprocal, power, exponential, shifted_linear, "
            "shifted_exponential, hinge, linear_inverse or constant."
        ),
    ],
    x: Annotated[str | None, typer.Option("--x", help="The heading of x's column.")] = None,
    scale: Annotated[
        Scale, typer.Option(help="Least squares on ln y or 1/y where that is linear, or on y.")
    ] = Scale.fitted,
    plant: Annotated[
        str | None, typer.Option(help="A column of plants, to leave each out in turn.")
    ] = None,
    knot: Annotated[
        float | None, typer.Option(help="The hinge's fixed a; by default Niessen's for zinc.")
    ] = None,
    niessen: Annotated[
        str | None, typer.Option(help="An id of regressions.csv, to try his curve on the points.")
    ] = None,
    sheet: Annotated[str, typer.Option(help="The worksheet, if several have the columns.")] = "",
    decimal_mark: Annotated[
        Mark | None, typer.Option(help="If the numbers do not show it.")
    ] = None,
    skip_unusable: Annotated[
        bool,
        typer.Option(
            "--skip-unusable", help="Leave out gaps, non-detects and values the form cannot take."
        ),
    ] = False,
    style: FormatOption = Format.table,
) -> None:
    """Fit one of Niessen's forms to two columns of a file."""
    import pandas as pd

    result = fit(
        file, x, y, form, scale=scale, plant=plant, knot=knot, niessen=niessen, sheet=sheet,
        decimal_mark=decimal_mark, skip_unusable=skip_unusable,
    )  # fmt: skip
    for message in result.warnings():
        warn(f"{file}, {message}")
    if style is Format.json:
        print_json(result)
    elif style is Format.csv:
        summary = {name: value for name, value in result.items() if not isinstance(value, list)}
        print_frame(pd.DataFrame([summary]), style)
    else:
        print(result.describe())
