"""A sweep of the furnace model as small plots, one for each result."""

import io
from collections.abc import Mapping

import matplotlib
import pandas as pd
from matplotlib.figure import Figure

from stackfactors.review.chart import BLUE, RULE

# Without a date, the same sweep gives the same bytes.
FORMATS: dict[str, dict[str, None]] = {
    "svg": {"Date": None},
    "png": {},
    "pdf": {"CreationDate": None},
}
_COLUMNS = 4


def sweep_plot(table: pd.DataFrame, x: str, titles: Mapping[str, str], kind: str) -> bytes:
    """`titles` names the columns to draw."""
    rows = -(-len(titles) // _COLUMNS)
    with matplotlib.rc_context({"font.size": 9, "svg.hashsalt": "stackfactors"}):
        figure = Figure(figsize=(3 * _COLUMNS, 1.9 * rows), layout="constrained")
        for place, (column, title) in enumerate(titles.items(), start=1):
            axes = figure.add_subplot(rows, _COLUMNS, place)
            axes.plot(table[x], table[column], ".-", color=BLUE)
            axes.set_title(title, fontsize=9, loc="left")
            axes.grid(color=RULE)
            axes.spines[["top", "right"]].set_visible(False)
            axes.yaxis.set_major_formatter("{x:.4g}")
            if not column.endswith("_F"):  # from zero, so that a small change looks small
                highest = table[column].max()
                axes.set_ylim(0, 1.1 * highest if highest > 0 else 1)
        figure.supxlabel(x)
        out = io.BytesIO()
        figure.savefig(out, format=kind, metadata=FORMATS[kind])
    return out.getvalue()
