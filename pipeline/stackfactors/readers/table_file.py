"""A CSV file that follows one of our schemas: a curated table, or a list in raw/."""

import csv
import io
import math
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path
from typing import Any

import pandas as pd

from stackfactors.domain.csv_text import restore
from stackfactors.domain.errors import InputError, Problem, refuse
from stackfactors.domain.schema import DTYPES, Kind, Table
from stackfactors.domain.tables.catalog import CURATED_TABLES
from stackfactors.readers.formats.text import read_text


def _finite(text: str) -> float:
    if not math.isfinite(value := float(text)):
        raise ValueError(text)
    return value


_PARSERS: dict[Kind, tuple[Callable[[str], Any], str]] = {
    "number": (_finite, "a number with a decimal point"),
    "integer": (int, "a whole number"),
    "boolean": (lambda text: {"true": True, "false": False}[text.lower()], "true or false"),
}


def read_raw_table(path: Path, name: str, table: Table) -> pd.DataFrame:
    """A list that people edit. Lines that start with # are comments.

    Unless the file has a `source` column, each row gets one with its file and line.
    """
    lines = [
        "" if line.startswith(("#", '"#')) else line for line in read_text(path, name).split("\n")
    ]
    first = next((line for line in lines if line), "")
    reader = csv.reader(io.StringIO("\n".join(lines)), delimiter=max(",;\t", key=first.count))
    try:
        numbered = [(reader.line_num, row) for row in reader if "".join(row).strip()]
    except csv.Error as error:
        raise refuse(name, f"line {reader.line_num}", str(error), "Check the quotes.") from None
    if not numbered:
        raise refuse(name, "", "the file is empty", "Restore it.")
    spelling = {column.casefold(): column for column in table.names}
    header = [spelling.get(text.strip().casefold(), text.strip()) for text in numbered[0][1]]
    while not header[-1]:  # a spreadsheet may pad every line with separators
        header.pop()
    problems = list(_header_problems(name, header, table))
    rows = []
    for line, cells in numbered[1:]:
        if "".join(cells[len(header) :]).strip():
            cause = f"{len(cells)} cells under {len(header)} headings"
            problems.append(Problem(name, f"line {line}", cause, "Quote text that has a comma."))
        row: dict[str, Any] = dict.fromkeys(table.names, "") | {"source": f"{name}:{line}"}
        row.update(zip(header, (restore(cell.strip()) for cell in cells), strict=False))
        for column in table.columns:
            if column.kind == "text":
                continue
            (parse, wanted), text = _PARSERS[column.kind], row[column.name]
            try:
                row[column.name] = parse(text) if text else None
            except (ValueError, KeyError):
                place = f"line {line}, {column.name}"
                problems.append(Problem(name, place, f'"{text}" is no use', f"Write {wanted}."))
        rows.append(row)
    if problems:
        raise InputError(*problems)
    return table.draft.frame(rows)


def _header_problems(name: str, header: list[str], table: Table) -> Iterator[Problem]:
    remedy = f"The columns are: {', '.join(table.names)}."
    for column in table.columns:
        if column.required and column.name not in (*header, "source"):
            yield Problem(name, "header", f'the column "{column.name}" is missing', remedy)
    for heading in header:
        if heading not in table.names or header.count(heading) > 1:
            yield Problem(name, "header", f'the column "{heading}" is unknown or repeated', remedy)


def read_table(path: Path, table: Table) -> pd.DataFrame:
    """A table that we wrote. A column or table added since then comes back empty."""
    remedy = "Run `stackfactors run` in the workspace folder."
    if not path.is_file():
        if table.optional:
            return table.frame()
        raise refuse(path, "", "there is no such table", remedy)
    try:
        frame = pd.read_csv(
            path,
            dtype={column.name: DTYPES[column.kind] for column in table.columns},
            keep_default_na=False,  # "None", "NA" and "null" are text
            na_values={column.name: [""] for column in table.columns if column.kind != "text"},
        )
        for column in table.columns:
            if column.kind == "text" and column.name in frame:
                frame[column.name] = [restore(text) for text in frame[column.name].tolist()]
        return table.frame(frame)
    except (ValueError, TypeError, AttributeError) as error:
        raise refuse(path, "", f"the table is damaged ({error})", remedy) from None


class CuratedFolder(Mapping[str, pd.DataFrame]):
    """The tables of a curated folder as typed frames, each read when it is first asked for."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self._frames: dict[str, pd.DataFrame] = {}

    def __getitem__(self, name: str) -> pd.DataFrame:
        if name not in self._frames:
            self._frames[name] = read_table(self.folder / f"{name}.csv", CURATED_TABLES[name])
        return self._frames[name]

    def __contains__(self, name: object) -> bool:
        return name in CURATED_TABLES and (self.folder / f"{name}.csv").is_file()

    def __iter__(self) -> Iterator[str]:
        return (name for name in CURATED_TABLES if name in self)

    def __len__(self) -> int:
        return sum(1 for _ in self)
