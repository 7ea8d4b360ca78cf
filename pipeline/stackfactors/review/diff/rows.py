"""Two versions of a table, compared by key. There is no tolerance: it would hide every dioxin."""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import pandas as pd

from stackfactors.domain.schema import Row, Table, rows_of

Key = tuple[Any, ...]
# A row that only moved in its file has not changed.
_PLACES = ("source",)


@dataclass(frozen=True)
class RowChange:
    """Missing values are None in numbers and "" in text. An absent row is empty."""

    key: Key
    before: Row
    after: Row
    columns: tuple[str, ...] = ()  # those that differ, if the row is on both sides

    @property
    def kind(self) -> str:
        return "changed" if self.columns else "added" if self.after else "removed"

    @property
    def row(self) -> Row:
        return self.after or self.before

    @property
    def subject(self) -> str:
        parts = (f"{part:g}" if isinstance(part, float) else str(part) for part in self.key)
        return ", ".join(filter(None, parts))

    def relative(self, column: str) -> float | None:
        """After over before, less one; infinite from zero; None unless both are numbers."""
        old, new = self.before.get(column), self.after.get(column)
        if type(old) not in (int, float) or type(new) not in (int, float):
            return None
        change = float(self.after[column] - self.before[column])
        if not old:
            return math.copysign(math.inf, change) if change else 0.0
        return change / float(abs(old))

    def size(self, *columns: str) -> float:
        """The largest relative change in these columns, or in any."""
        return max((abs(self.relative(name) or 0) for name in columns or self.columns), default=0)


class TableDiff:
    def __init__(
        self, table: Table, before: pd.DataFrame | None, after: pd.DataFrame | None
    ) -> None:
        """A table or column that only one side has is not compared."""
        self.table = table
        self._frames = before, after
        old, new = (set() if frame is None else set(frame.columns) for frame in self._frames)
        self.shared = [name for name in table.names if name in old and name in new]
        self.one_sided = [name for name in table.names if (name in old) != (name in new)]

    @cached_property
    def before(self) -> dict[Key, Row]:
        return self._rows(self._frames[0])

    @cached_property
    def after(self) -> dict[Key, Row]:
        return self._rows(self._frames[1])

    @cached_property
    def changes(self) -> list[RowChange]:
        """Largest relative change first, and otherwise in the table's order."""
        before, after = self._frames
        if before is None or after is None or before.equals(after):
            return []
        compared = [name for name in self.shared if name not in _PLACES]
        changes = []
        for key in self.after | self.before:
            old, new = self.before.get(key, {}), self.after.get(key, {})
            if not (old and new):
                changes.append(RowChange(key, old, new))
            elif columns := tuple(name for name in compared if old[name] != new[name]):
                changes.append(RowChange(key, old, new, columns))
        return sorted(changes, key=lambda change: -change.size())

    @cached_property
    def by_key(self) -> dict[Key, RowChange]:
        return {change.key: change for change in self.changes}

    def _rows(self, frame: pd.DataFrame | None) -> dict[Key, Row]:
        if frame is None:
            return {}
        lenient = replace(self.table, columns=tuple(c.optional for c in self.table.columns))
        whole = lenient.frame(frame)
        # NaN differs from itself, and pandas' NA refuses to be compared.
        rows = rows_of(whole.astype(object).where(whole.notna(), None))
        return {tuple(row[name] for name in self.table.key): row for row in rows}
