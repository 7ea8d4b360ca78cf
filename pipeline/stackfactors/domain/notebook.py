"""The pieces of HTML in which a result shows itself in a notebook."""

from collections.abc import Iterable
from html import escape
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    import pandas as pd

_MOST_ROWS = 200


class Text(str):
    """Lines of text that a notebook or a prompt shows as lines, without quotes or \\n."""

    def __repr__(self) -> str:
        return str(self)

    def _repr_html_(self) -> str:
        return f"<pre>{escape(self)}</pre>"


def table(frame: "pd.DataFrame", title: str = "") -> str:
    """Without its empty columns. Numbers keep six digits: pandas would show a dioxin as 0."""
    from stackfactors.domain.csv_text import value_text

    texts = frame.head(_MOST_ROWS).astype(object).map(value_text)
    filled = texts.loc[:, (texts != "").any()] if len(texts) else texts
    rest = len(frame) - len(texts)
    parts = [f"<h4>{escape(title)}</h4>" if title else "", filled.to_html(index=False, border=0)]
    return "".join(parts) + (f"<p>There are {rest:,} more rows.</p>" if rest else "")


def remarks(lines: Iterable[tuple[str, str]]) -> str:
    """Pairs of a kind and a message. Warnings come first, and in bold."""
    items = [
        f"<li><b>warning:</b> {escape(text)}</li>"
        if kind == "warning"
        else f"<li>{escape(kind)}: {escape(text)}</li>"
        for kind, text in sorted(lines, key=lambda line: line[0] != "warning")
    ]
    return f"<ul>{''.join(items)}</ul>" if items else ""
