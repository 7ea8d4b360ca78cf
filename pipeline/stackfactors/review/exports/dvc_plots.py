"""Data and Vega-Lite templates for `dvc plots`, whose own templates have no log axis or layers."""

import json
from typing import Any

from stackfactors.domain.schema import Frames, rows_of
from stackfactors.review.curves import Regression, regressions
from stackfactors.review.display import against_published

Json = dict[str, Any]

_FITS, _FITS_TEMPLATE = "build/plots/regressions.json", "build/plots/regressions.vl.json"
_PAIRS, _PAIRS_TEMPLATE = "build/plots/published.json", "build/plots/published.vl.json"
PATHS_BY_TABLE = {"regressions": (_FITS, _FITS_TEMPLATE), "published": (_PAIRS, _PAIRS_TEMPLATE)}
PATHS = tuple(path for paths in PATHS_BY_TABLE.values() for path in paths)

# The top-level `plots:` of dvc.yaml.
PLOTS: list[Json] = [
    {
        "regressions": {
            "template": _FITS_TEMPLATE,
            "x": "x",
            "y": {_FITS: "y"},
            "title": "Regressions: our points and curves, and Niessen's",
        }
    },
    {
        "derived_against_published": {
            "template": _PAIRS_TEMPLATE,
            "x": "published",
            "y": {_PAIRS: "derived"},
            "title": "Derived factors against published ones",
        }
    },
]
_FRAME = {
    "$schema": "https://vega.github.io/schema/vega-lite/v5.json",
    "data": {"values": "<DVC_METRIC_DATA>"},
    "title": "<DVC_METRIC_TITLE>",
    "config": {"axis": {"gridOpacity": 0.4}},
}


def dvc_plots(curated: Frames) -> dict[str, str]:
    """Each file by its path."""
    fits = [fit for fit in regressions(curated) if fit.points or fit.niessen]
    drawn = [
        {"id": _inert(fit.row["id"]), "series": series, "x": _rounded(x), "y": _rounded(y)}
        for fit in fits
        for series, points in (("points", fit.points), ("ours", fit.ours), ("Niessen", fit.niessen))
        for x, y in points
    ]
    pairs = [
        {
            "factor": _inert(f"{row['pollutant']}, {row['furnace']}, {row['control']}"),
            "group": row["group"],
            "published": row["published_kg_per_Mg"],
            "derived": row["kg_per_Mg"],
        }
        for row in rows_of(against_published(curated))
        if row["ratio"] > 0
    ]
    files = {
        _FITS: drawn,
        _FITS_TEMPLATE: _FRAME | {"columns": 3, "concat": [_panel(fit) for fit in fits]},
        _PAIRS: pairs,
        _PAIRS_TEMPLATE: _FRAME | _parity(),
    }
    return {path: json.dumps(content, allow_nan=False) + "\n" for path, content in files.items()}


def _rounded(value: float) -> float:
    return float(f"{value:.6g}")


def _inert(text: str) -> str:
    """DVC pastes the data into a <script> element without escaping it."""
    return text.replace("<", "‹")


def _axis(field: str, title: str, log: bool) -> Json:
    scale = {"type": "log"} if log else {"zero": False}
    return {"field": field, "type": "quantitative", "title": _inert(title), "scale": scale}


def _panel(fit: Regression) -> Json:
    name = _inert(fit.row["id"])
    is_point = {"field": "series", "equal": "points"}
    colours = {"domain": ["points", "ours", "Niessen"], "range": ["#1c2530", "#1f5f99", "#b45309"]}
    dots = {
        "transform": [{"filter": is_point}],
        "mark": {"type": "point", "tooltip": True},
        "encoding": {"shape": {"field": "rev", "type": "nominal"}},
    }
    lines = {
        "transform": [{"filter": {"not": is_point}}],
        "mark": "line",
        "encoding": {"detail": {"field": "rev", "type": "nominal"}},
    }
    return {
        "title": name,
        "width": 280,
        "height": 220,
        "transform": [{"filter": {"field": "id", "equal": name}}],
        "encoding": {
            "x": _axis("x", fit.x_label, "x" in fit.log_axes),
            "y": _axis("y", fit.y_unit, "y" in fit.log_axes),
            "color": {"field": "series", "type": "nominal", "scale": colours},
        },
        "layer": [dots] * bool(fit.points) + [lines] * bool(fit.ours or fit.niessen),
    }


def _parity() -> Json:
    x = _axis("published", "published, kg/Mg", log=True) | {"axis": {"format": "~e"}}
    y = _axis("derived", "derived, kg/Mg", log=True) | {"axis": {"format": "~e"}}
    points = {
        "x": x,
        "y": y,
        "color": {"field": "group", "type": "nominal"},
        "shape": {"field": "rev", "type": "nominal"},
        "tooltip": [{"field": name} for name in ("factor", "published", "derived")],
    }
    equal = {"x": x, "y": y | {"field": "published"}}
    return {
        "width": 480,
        "height": 480,
        "layer": [
            {"mark": {"type": "line", "color": "#b8c0c8"}, "encoding": equal},
            {"mark": "point", "encoding": points},
        ],
    }
