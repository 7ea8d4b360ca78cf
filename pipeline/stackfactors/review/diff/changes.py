"""What changed between two sets of curated tables, and why."""

import math
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

import pandas as pd

from stackfactors.domain.category import category_of
from stackfactors.domain.csv_text import value_text
from stackfactors.domain.schema import Column, Frames, Row, Table
from stackfactors.domain.tables.catalog import CURATED_TABLES
from stackfactors.domain.tables.common import note
from stackfactors.domain.tables.findings import FINDINGS, SAME_FINDING
from stackfactors.domain.tables.parts import GENERAL_COLUMNS
from stackfactors.review.diff.causes import Causes
from stackfactors.review.diff.rows import Key, RowChange, TableDiff
from stackfactors.review.doubts import each_once

CHANGES = Table(
    "changes",
    "a changed cell, or a row added or removed",
    ("table", "key", "column"),
    (
        note("table", "The curated table"),
        note("key", "The row"),
        note("change", "added, removed or changed"),
        note("column", "The cell; for a whole row, its main one"),
        note("before", "As it was"),
        note("after", "As it is"),
        Column("relative_change", "number", "After over before, less one", required=False),
        note("cause", "The records, correction, parameter or rule responsible"),
    ),
)
# The cell that stands for a row that is added or removed: the first of these that it has.
_MAIN = (
    *("kg_per_Mg", "g_per_kg", "efficiency_percent", "status"),
    *("value", "severity", "weight", "y"),
)
_LINE = re.compile(r"(?<=\w):\d+(-\d+)?\b|\b(?:line|row|page)s? \d+")
_CELL = re.compile(r"\b(?:column|cell|table) \w+")


class Diff:
    def __init__(self, before: Frames, after: Frames, against: str = "the earlier tables") -> None:
        self.against = against
        self.category = category_of(after)
        old_tables, new_tables = dict(before), dict(after)  # only those that are there
        self.tables = {
            name: TableDiff(table, old_tables.get(name), new_tables.get(name))
            for name, table in CURATED_TABLES.items()
        }
        old, new = (each_once(s["findings"]) if "findings" in s else None for s in (before, after))
        self.tables["findings"] = TableDiff(replace(FINDINGS, key=SAME_FINDING), old, new)

    def __repr__(self) -> str:
        return self._repr_markdown_()

    def _repr_markdown_(self) -> str:
        from stackfactors.review.diff.sections import to_markdown  # which imports this module

        return to_markdown(self)

    @cached_property
    def factors(self) -> list[RowChange]:
        """Largest relative change of the factor itself first."""
        changes = self.tables["factors"].changes
        # Each factor's rule names the method, so a change of method rewords them all.
        real = [change for change in changes if change.columns != ("rule",)]
        return sorted(real, key=lambda change: -change.size("kg_per_Mg"))

    @cached_property
    def causes(self) -> dict[Key, list[str]]:
        causes = Causes(self.tables)
        return {change.key: causes.of(change) for change in self.factors}

    @cached_property
    def findings(self) -> list[RowChange]:
        """New and resolved ones, warnings first. One that only moved in its file is neither."""
        changes = self.tables["findings"].changes
        added, removed = (
            Counter(_gist(change.row) for change in changes if change.kind == kind)
            for kind in ("added", "removed")
        )
        moved = {"added": added & removed, "removed": removed & added}
        real = []
        for change in changes:
            if not change.columns and moved[change.kind][gist := _gist(change.row)]:
                moved[change.kind][gist] -= 1
            else:
                real.append(change)
        return sorted(real, key=lambda change: change.row["severity"] != "warning")

    def changes(self, name: str) -> list[RowChange]:
        if name == "factors":
            return self.factors
        return self.findings if name == "findings" else self.tables[name].changes

    @property
    def not_compared(self) -> list[str]:
        """Tables and columns that only one side has."""
        return [
            f"{name}.csv" + (f" ({', '.join(table.one_sided)})" if table.shared else "")
            for name, table in self.tables.items()
            if table.one_sided
        ]

    def frame(self) -> pd.DataFrame:
        """Every change, with the factors first."""
        names = dict.fromkeys(("factors", "parameters", "references", *self.tables))
        return CHANGES.frame(
            row
            for name in names
            for change in self.changes(name)
            for row in self._rows(name, change)
        )

    def _rows(self, name: str, change: RowChange) -> Iterator[Row]:
        cause = ""
        if name == "factors":
            cause = "; ".join(self.causes[change.key])
        elif name == "references":
            cause = change.row["rule"]
        for column in change.columns or (main_column(change),):
            relative = change.relative(column)
            yield {
                "table": name,
                "key": change.subject,
                "change": change.kind,
                "column": column
                if self.category.is_sludge
                else GENERAL_COLUMNS.get(column, column),
                "before": value_text(change.before.get(column)),
                "after": value_text(change.after.get(column)),
                "relative_change": relative if relative and math.isfinite(relative) else math.nan,
                "cause": cause,
            }
            cause = ""  # once for each row is enough


def main_column(change: RowChange) -> str:
    return next((name for name in _MAIN if name in change.row), "")


def _gist(finding: Row) -> tuple[str, ...]:
    source = _CELL.sub("", _LINE.sub("", finding["source"]))
    return finding["check"], finding["severity"], source, _LINE.sub("", finding["message"])
