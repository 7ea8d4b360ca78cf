"""Conditional formats, which laboratories use to put < before a value or to strike a run out."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple
from xml.etree.ElementTree import Element

from openpyxl.utils import get_column_letter, range_boundaries

from stackfactors.readers.formats.workbook.formulas import (
    Failed,
    Position,
    Scope,
    Unknown,
    evaluate,
)
from stackfactors.readers.formats.workbook.package import is_on
from stackfactors.readers.formats.workbook.styles import Look, Styles

_TESTS = {
    "lessThan": "{0}<({1})",
    "lessThanOrEqual": "{0}<=({1})",
    "equal": "{0}=({1})",
    "notEqual": "{0}<>({1})",
    "greaterThan": "{0}>({1})",
    "greaterThanOrEqual": "{0}>=({1})",
    "between": "AND({0}>=MIN({1},{2}),{0}<=MAX({1},{2}))",
    "notBetween": "OR({0}<MIN({1},{2}),{0}>MAX({1},{2}))",
}


class Area(NamedTuple):
    rows: range
    columns: range

    def holds(self, at: Position) -> bool:
        return at[0] in self.rows and at[1] in self.columns

    @property
    def corner(self) -> Position:
        return self.rows.start, self.columns.start


def area_of(reference: str) -> Area:
    left, top, right, bottom = range_boundaries(reference)
    return Area(range((top or 1) - 1, bottom or 1 << 20), range((left or 1) - 1, right or 1 << 14))


class Rule(NamedTuple):
    priority: int
    areas: list[Area]
    formula: str  # true where the rule applies; "" if it ranks the cells or the like
    look: Look
    stops: bool  # later rules are not tried where this one applies


def rules_in(element: Element, styles: Styles) -> Iterator[Rule]:
    """Newer rules keep their range and their look in elements of their own."""
    areas = [area_of(a) for a in (element.get("sqref") or element.findtext("{*}sqref", "")).split()]
    for rule in element.iterfind("{*}cfRule") if areas else ():
        formulas = [f.text or "" for f in (*rule.iterfind("{*}formula"), *rule.iterfind("{*}f"))]
        formula = formulas[0] if formulas else ""
        if rule.get("type") == "cellIs":
            row, column = areas[0].corner
            cell = f"{get_column_letter(column + 1)}{row + 1}"
            formula = _TESTS.get(rule.get("operator", ""), "").format(cell, *formulas, "", "")
        look = Look()
        if (own := rule.find("{*}dxf")) is not None:
            look = styles.change(own)
        elif 0 <= (number := int(rule.get("dxfId", -1))) < len(styles.conditional):
            look = styles.conditional[number]
        elif not all(is_on(picture.get("showValue", "1")) for picture in rule):
            formula, look = "TRUE", Look(format=";;;")  # a bar or an icon stands in its place
        yield Rule(
            int(rule.get("priority", 0)), areas, formula, look, is_on(rule.get("stopIfTrue"))
        )


def applied(rules: list[Rule], look: Look, scope: Scope) -> tuple[Look, str]:
    """What the rules lay over a cell's look, and any doubt about that. Mere colour is no matter."""
    rules = [rule for rule in rules if any(area.holds(scope.at) for area in rule.areas)]
    while rules and not _matters(rules[-1].look, look):
        rules.pop()
    change = Look()
    for rule in rules:
        try:
            result = evaluate(rule.formula, replace(scope, written_at=rule.areas[0].corner))
        except Failed:
            continue
        except Unknown:
            if rule.stops or _matters(rule.look, look):
                which = f" (={rule.formula})" if rule.formula else ""
                return change, f"a conditional format{which} may change it, and was not worked out"
            continue
        if result and not isinstance(result, str):
            change = change.over(rule.look)
            if rule.stops:
                break
    return change, ""


def _matters(change: Look, look: Look) -> bool:
    new = change.over(look)
    return (new.format, new.struck, new.invisible) != (look.format, look.struck, look.invisible)
