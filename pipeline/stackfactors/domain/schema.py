"""How a table is declared. Validation, files, the data package and the docs all follow from it."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any, Literal

import pandas as pd

Kind = Literal["text", "number", "integer", "boolean"]
Row = dict[str, Any]

CURATED = "curated"
METRICS = f"{CURATED}/metrics.json"
WORK = "build/drafts"
DTYPES: dict[Kind, Any] = {
    "text": "object",
    "number": "float64",
    "integer": "Int64",
    "boolean": "boolean",
}
_TEXT: Any = pd.Series([""], dtype=object).astype(str).dtype  # it differs between pandas versions


@dataclass(frozen=True)
class Column:
    """Missing text is "". A missing number is NaN, never zero.

    A column that is not `required` may be absent from a file too, and then reads as empty. So a
    column that is added to a released table is never required.
    """

    name: str
    kind: Kind
    doc: str
    required: bool = True
    choices: tuple[str, ...] = ()
    minimum: float | None = None
    maximum: float | None = None
    unit: str = ""

    @property
    def optional(self) -> "Column":
        return replace(self, required=False)


@dataclass(frozen=True)
class Link:
    """Every filled value of `column` occurs in `target` of another table."""

    column: str
    table: str
    target: str


@dataclass(frozen=True)
class Table:
    name: str
    doc: str  # what a row is
    key: tuple[str, ...]
    columns: tuple[Column, ...]
    links: tuple[Link, ...] = ()
    folder: str = CURATED
    min_rows: int = 1
    optional: bool = False  # its file may be absent, as in an older curated/; it then has no rows

    @property
    def path(self) -> str:
        return f"{self.folder}/{self.name}.csv"

    @property
    def names(self) -> list[str]:
        return [column.name for column in self.columns]

    @property
    def draft(self) -> "Table":
        """The table where it waits for validation, which names a bad row by its `source`."""
        source = Column("source", "text", "The file and line", required=False)
        added = () if "source" in self.names else (source,)
        return replace(self, folder=WORK, columns=(*self.columns, *added))

    def frame(self, rows: pd.DataFrame | Iterable[Mapping[str, Any]] = ()) -> pd.DataFrame:
        """Rows as a frame with exactly this table's columns and types."""
        if isinstance(rows, pd.DataFrame):
            return self.from_columns({str(name): values for name, values in rows.items()})
        return self.from_columns(self._lists(rows))

    def from_columns(self, given: Mapping[str, Any]) -> pd.DataFrame:
        size = max((len(given[name]) for name in self.names if name in given), default=0)
        absent = [c.name for c in self.columns if c.required and c.name not in given]
        if absent and size:
            raise ValueError(f"{self.name} lacks the columns {absent}")
        blank = [None] * size
        typed = {c.name: _typed(given.get(c.name, blank), c.kind) for c in self.columns}
        return pd.DataFrame(typed)

    def _lists(self, rows: Iterable[Mapping[str, Any]]) -> dict[str, list[Any]]:
        """The columns that any row has. No row is kept, so a generator of them costs little."""
        columns: dict[str, list[Any]] = {name: [] for name in self.names}
        seen: set[str] = set()
        for row in rows:
            seen.update(row)
            for name, values in columns.items():
                values.append(row.get(name))
        return {name: values for name, values in columns.items() if name in seen}


def _typed(values: Any, kind: Kind) -> Any:
    """An array. Making a Series of each column would take a tenth of a run."""
    if kind != "text":
        ready = isinstance(values, pd.Series) and values.dtype == DTYPES[kind]
        return (values if ready else pd.Series(values).astype(DTYPES[kind])).array
    cells = values.tolist() if isinstance(values, pd.Series) else values
    if set(map(type, cells)) <= {str}:
        return pd.array(cells, dtype=_TEXT)
    return pd.Series(cells, dtype=object).fillna("").astype(str).array


def rows_of(frame: pd.DataFrame) -> list[Row]:
    """A frame as plain dictionaries, several times faster than `to_dict`."""
    names = [str(name) for name in frame.columns]
    columns = [frame[name].tolist() for name in names]
    return [dict(zip(names, values, strict=True)) for values in zip(*columns, strict=True)]


# Tables by name, as `stackfactors.load` returns them.
Frames = Mapping[str, pd.DataFrame]
