"""The factors as Markdown, in the shape of Tables 4-56 to 4-58 of EPA's background document."""

from collections.abc import Iterator
from itertools import groupby
from operator import itemgetter
from typing import NamedTuple

from stackfactors.domain.category import Category, category_of
from stackfactors.domain.schema import CURATED, Frames, Row, rows_of
from stackfactors.review import markdown
from stackfactors.review.display import CARRIED, NOTICE, capital, in_reading_order, short


class Layout(NamedTuple):
    number: str
    title: str
    unit: str
    per_kg: float

    @property
    def path(self) -> str:
        return f"{CURATED}/table-{self.number}.md"


CRITERIA = Layout("4-56", "Criteria pollutants and acid gases", "kg/Mg", 1)
DIOXINS = Layout("4-57", "Dioxins and furans", "µg/Mg", 1e9)
TOXICS = Layout("4-58", "Organics and metals", "g/Mg", 1e3)
LAYOUTS = (CRITERIA, DIOXINS, TOXICS)
_OTHERS = Layout("", "Other pollutants", "g/Mg", 1e3)
ONE_PAGE = f"{CURATED}/factors.md"  # another category has no numbered tables


def paths(category: Category) -> list[str]:
    return [layout.path for layout in LAYOUTS] if category.is_sludge else [ONE_PAGE]


def ap42_tables(curated: Frames) -> dict[str, str]:
    """Each table by its path."""
    factors = rows_of(in_reading_order(curated["factors"], curated))
    if not (category := category_of(curated)).is_sludge:
        return {ONE_PAGE: _one_page(category, factors)}
    return {
        layout.path: _page(layout, [factor for factor in factors if _layout(factor) == layout])
        for layout in LAYOUTS
    }


def _layout(factor: Row) -> Layout:
    # Lead is a metal, but a criteria pollutant too, and EPA lists it with those.
    if factor["group"] in ("particulate", "gas") or factor["pollutant"] == "lead":
        return CRITERIA
    return DIOXINS if factor["group"] == "dioxin" else TOXICS


def _page(layout: Layout, factors: list[Row]) -> str:
    parts = (
        f"# {layout.title}",
        f"In {layout.unit} of dry sludge, laid out like Table {layout.number} of the background "
        f"document for AP-42 section 2.2. {NOTICE}",
        _table(layout, factors),
    )
    return "\n\n".join(parts) + "\n"


def _one_page(category: Category, factors: list[Row]) -> str:
    by_layout: dict[Layout, list[Row]] = {layout: [] for layout in (*LAYOUTS, _OTHERS)}
    for factor in factors:
        by_layout[_OTHERS if factor["group"] == "other" else _layout(factor)].append(factor)
    parts = [
        f"# Emission factors for {markdown.escape(category.subject)}",
        f"Per Mg of {markdown.escape(category.activity)}. {NOTICE}",
    ]
    for layout, own in by_layout.items():
        parts += [f"## {layout.title}", _table(layout, own)] if own else []
    return "\n\n".join(parts) + "\n"


def _table(layout: Layout, factors: list[Row]) -> str:
    header = ("Pollutant/source", f"Factor, {layout.unit}", "Rating", "Tests", "Caution")
    return markdown.table(header, _lines(layout, factors), right=(1, 3))


def _lines(layout: Layout, factors: list[Row]) -> Iterator[list[str]]:
    blank = [""] * 4
    for pollutant, of_pollutant in groupby(factors, itemgetter("pollutant")):
        yield [markdown.bold(capital(pollutant)), *blank]
        for furnace, of_furnace in groupby(of_pollutant, itemgetter("furnace")):
            yield [markdown.Markdown(f"*{markdown.escape(capital(furnace))}*"), *blank]
            for factor in of_furnace:
                carried = factor["origin"] == "carried"
                yield [
                    markdown.Markdown(f"&emsp;{markdown.escape(capital(factor['control']))}"),
                    short(factor["kg_per_Mg"] * layout.per_kg),
                    factor["rating"],
                    "carried" if carried else str(factor["n_tests"]),
                    factor["caution"] or (CARRIED if carried else ""),
                ]
