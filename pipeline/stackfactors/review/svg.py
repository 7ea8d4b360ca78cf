"""Matplotlib's plots as inline SVG, the same bytes on every run.

def draw(axes: Axes) -> None:
    axes.plot(x, y, "o", color=BLUE)
    log_scale(axes, "y")

picture = plot(draw, "What the plot shows")
"""

import io
import re
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any, Literal

import matplotlib
from markupsafe import Markup, escape
from matplotlib.axes import Axes
from matplotlib.backends.backend_svg import FigureCanvasSVG
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, LogLocator, NullLocator

from stackfactors.domain.ids import content_id
from stackfactors.review.chart import GREY, INK, RULE

_STYLE: dict[Any, Any] = {
    "svg.hashsalt": "stackfactors",
    "svg.fonttype": "none",  # text stays text: searchable, and small
    "text.parse_math": False,  # a plant named $x$ is no formula
    "font.sans-serif": ["DejaVu Sans"],  # comes with matplotlib, so it measures alike everywhere
    "font.size": 9,
    "text.color": INK,
    "axes.labelcolor": INK,
    "axes.edgecolor": GREY,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.formatter.useoffset": False,
    "axes.grid": True,
    "axes.axisbelow": True,
    "grid.color": RULE,
    "grid.linewidth": 0.6,
    "xtick.color": GREY,
    "ytick.color": GREY,
    "xtick.bottom": False,  # the grid marks the ticks
    "ytick.left": False,
    "legend.frameon": False,
}
_NO_METADATA = dict.fromkeys(("Date", "Creator", "Format", "Type"))


def plot(
    draw: Callable[[Axes], None],
    label: str,
    size: tuple[float, float] = (6.0, 3.6),
    margins: tuple[float, float] | None = None,
) -> Markup:
    """What `draw` puts on one pair of axes. `label` is read out in place of the picture.

    `size` is in inches. So are the left and bottom `margins`; without them the labels are
    measured, which takes twice as long.
    """
    with _our_style():
        axes = _axes(size, margins)
        draw(axes)
        return _picture(axes, label)


@contextmanager
def _our_style() -> Iterator[None]:
    # The defaults come first, so that a user's matplotlibrc changes nothing.
    defaults = {k: v for k, v in matplotlib.rcParamsDefault.items() if k != "backend"}
    with matplotlib.rc_context(defaults | _STYLE), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")  # the browser's fonts draw the text
        yield


def _axes(size: tuple[float, float], margins: tuple[float, float] | None) -> Axes:
    figure = Figure(figsize=size, layout=None if margins else "constrained")
    FigureCanvasSVG(figure)
    axes = figure.add_subplot()
    if margins:
        (width, height), (left, bottom) = size, margins
        figure.subplots_adjust(left / width, bottom / height, 1 - 0.25 / width, 1 - 0.1 / height)
        # Placed here, so that matplotlib does not measure the ticks to place them.
        axes.xaxis.set_label_coords(0.5, (0.2 - bottom) / (height - bottom - 0.1))
        axes.yaxis.set_label_coords((0.14 - left) / (width - left - 0.25), 0.5)
        axes.set_title("", y=1)
    return axes


def _picture(axes: Axes, label: str) -> Markup:
    canvas: Any = axes.figure.canvas
    if canvas.figure.get_layout_engine():
        canvas.figure.draw_without_rendering()
    out = io.StringIO()
    canvas.print_svg(out, metadata=_NO_METADATA)
    return _inline(out.getvalue(), label)


def log_scale(axes: Axes, which: Literal["x", "y"], ticks: int = 7) -> None:
    """A log axis with plain labels; matplotlib's own are mathtext, which is off. Call it last."""
    (axes.set_xscale if which == "x" else axes.set_yscale)("log")
    axis = axes.xaxis if which == "x" else axes.yaxis
    low, high = sorted(axes.get_xlim() if which == "x" else axes.get_ylim())
    steps = (1.0, 2.0, 5.0) if high < 100 * low else (1.0,)
    axis.set_major_locator(LogLocator(subs=steps, numticks=ticks))
    axis.set_minor_locator(NullLocator())
    axis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:g}"))


def _inline(document: str, label: str) -> Markup:
    """An SVG file as an element of a page, in which ids must be unique and styles are global."""
    svg = re.sub(r"<style.*?</style>", "", document[document.index("<svg") :], flags=re.S)
    prefix = content_id("p", label, svg).replace(":", "")
    used = set(re.findall(r'(?:href="|url\()#([\w-]+)', svg))

    def tidy(tag: re.Match[str]) -> str:
        text = re.sub(r' id="([^"]*)"', lambda m: m[0] if m[1] in used else "", tag[0])
        return re.sub(r'( id="|href="#|url\(#)', rf"\g<1>{prefix}", " ".join(text.split()))

    svg = re.sub(r">\s+<", "><", re.sub(r"<[^>]+>", tidy, svg))
    return Markup(svg.replace("<svg", f'<svg class="plot" role="img" aria-label="{escape(label)}"'))
