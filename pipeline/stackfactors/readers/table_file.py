"""A CSV file that follows one of our schemas: a curated table, or a list in raw/."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

import pandas as pd

from stackfactors.domain.csv_text import restore
from stackfactors.domain.errors import InputError, Problem, refuse
from stackfactors.domain.schema import DTYPES, Kind, Row, Table
from stackfactors.domain.tables.catalog import CURATED_TABLES
from stackfactors.domain.tables.parts import GENERAL_COLUMNS, NEEDS
from stackfactors.readers.formats import saved_list
from stackfactors.readers.formats.text import read_text


def _finite(text: str) -> float:
    if not math.isfinite(value := float(text)):
        raise ValueError(text)
    return value


_PARSERS: dict[Kind, tuple[Callable[[str], Any], str]] = {
    "number": (_finite, "a number with a decimal point"),
    "integer": (int, "a whole number"),
    "boolean": (lambda text: saved_list.BOOLEANS[text.lower()], "true or false"),
}
# Columns of codes that a spreadsheet takes for dates or numbers.
_CODES = ("cas", "scc", "nei_code", "section", "table", "english_table")
_AS_TEXT = "Type it again with the column formatted as text, or restore the file."


def read_raw_table(path: Path, name: str, table: Table) -> pd.DataFrame:
    """A list that people edit. Lines that start with # are comments.

    Unless the file has a `source` column, each row gets one with its file and line.
    """
    listed = saved_list.read_list(read_text(path, name), name)
    if not listed.rows:
        raise refuse(name, "", "the file is empty", "Restore it.")
    spelling = {column.casefold(): column for column in table.names}
    header = [spelling.get(text.strip().casefold(), text.strip()) for text in listed.rows[0][1]]
    while not header[-1]:  # a spreadsheet may pad every line with separators
        header.pop()
    problems = list(_header_problems(name, header, table))
    texts = {}
    for line, cells in listed.rows[1:]:
        if "".join(cells[len(header) :]).strip():
            cause = f"{len(cells)} cells under {len(header)} headings"
            problems.append(Problem(name, f"line {line}", cause, "Quote text that has a comma."))
        elif listed.resaved and not listed.in_columns and cells[0].count(";") > 1:
            cause = "this row is spread over columns, and the other rows are all in the first"
            problems.append(Problem(name, f"line {line}", cause, "Part its cells with commas."))
        else:
            texts[line] = dict(zip(header, (restore(c.strip()) for c in cells), strict=False))
    if listed.in_columns:
        problems += _take_decimal_commas(name, texts, table)
    rows = [_typed(name, line, row, table, problems) for line, row in texts.items()]
    if problems:
        raise InputError(*(_as_one(problems) if listed.resaved else problems))
    return table.draft.frame(rows)


def _take_decimal_commas(name: str, rows: dict[int, Row], table: Table) -> Iterator[Problem]:
    """If its numbers show that the file has them. Among them, 1.234 may mean a thousand."""
    if not saved_list.has_decimal_commas(text for row in rows.values() for text in row.values()):
        return
    numeric = {column.name for column in table.columns if column.kind == "number"}
    for line, row in rows.items():
        for column, text in row.items():
            if column in numeric and saved_list.may_be_thousands(text):
                cause = f'the point of "{text}" may be a decimal mark or a thousands separator'
                remedy = "Use one decimal mark in the whole file, and no separator."
                yield Problem(name, f"line {line}, {column}", cause, remedy)
            row[column] = saved_list.with_point(text)


def _typed(name: str, line: int, texts: Row, table: Table, problems: list[Problem]) -> Row:
    row: Row = dict.fromkeys(table.names, "") | {"source": f"{name}:{line}"} | texts
    for column in table.columns:
        text, place = row[column.name], f"line {line}, {column.name}"
        mangled = saved_list.is_mangled_cas if column.name == "cas" else saved_list.is_mangled
        if column.name in _CODES and mangled(text):
            cause = f'"{text}" is a code that Excel has turned into a date or a number'
            problems.append(Problem(name, place, cause, _AS_TEXT, "mangled_code"))
        elif column.kind != "text":
            parse, wanted = _PARSERS[column.kind]
            try:
                row[column.name] = parse(text) if text else None
            except (ValueError, KeyError):
                cause = f'"{text}" is no use'
                if saved_list.may_be_thousands(text.replace(",", ".")) and column.kind == "number":
                    cause = f'the comma of "{text}" may be a decimal mark or a thousands separator'
                problems.append(Problem(name, place, cause, f"Write {wanted}."))
    return row


def _as_one(problems: list[Problem]) -> list[Problem]:
    """What a spreadsheet did to one cell it did to many, and they have one remedy."""
    first, *rest = problems
    if not rest:
        return problems
    places = "; ".join(problem.place for problem in rest[:5]) + ("; ..." if rest[5:] else "")
    cause = f"{first.cause}. A spreadsheet saved this file, and it has more faults ({places})"
    remedy = f"{first.remedy} It is safest to edit this file in a text editor."
    return [replace(first, cause=cause, remedy=remedy)]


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
    # Another category's files have other names for some columns.
    stored = {GENERAL_COLUMNS.get(c.name, c.name): c for c in table.columns}
    columns = stored | {column.name: column for column in table.columns}
    try:
        frame = pd.read_csv(
            path,
            dtype={name: DTYPES[column.kind] for name, column in columns.items()},
            keep_default_na=False,  # "None", "NA" and "null" are text
            na_values={name: [""] for name, column in columns.items() if column.kind != "text"},
        )
        cells = {
            columns[name].name: list(map(restore, values.tolist()))
            if columns[name].kind == "text"
            else values
            for name, values in ((str(name), values) for name, values in frame.items())
            if name in columns
        }
        return table.from_columns(cells)
    except (ValueError, TypeError, AttributeError) as error:
        raise refuse(path, "", f"the table is damaged ({error})", remedy) from None


class CuratedFolder(Mapping[str, pd.DataFrame]):
    """The tables of a curated folder as typed frames, each read when it is first asked for."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self._frames: dict[str, pd.DataFrame] = {}

    def __getitem__(self, name: str) -> pd.DataFrame:
        if name not in self._frames:
            table = CURATED_TABLES[name]
            if name in NEEDS and "factors" in self:  # the workspace may lack its part of raw/
                table = replace(table, optional=True)
            self._frames[name] = read_table(self.folder / f"{name}.csv", table)
        return self._frames[name]

    def __contains__(self, name: object) -> bool:
        return name in CURATED_TABLES and (self.folder / f"{name}.csv").is_file()

    def __iter__(self) -> Iterator[str]:
        return (name for name in CURATED_TABLES if name in self)

    def __len__(self) -> int:
        return sum(1 for _ in self)
