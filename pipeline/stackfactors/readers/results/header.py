"""The header of the summary layout: which column holds which run."""

import re
from dataclasses import dataclass, field

from stackfactors.domain.cells import Cell
from stackfactors.domain.measurements import AVERAGE, Unreadable
from stackfactors.domain.quantities.grammar import describe, is_unit, split_unit
from stackfactors.domain.quantities.powers import split_power
from stackfactors.readers.results import words
from stackfactors.readers.results.collector import Collector, has_numbers
from stackfactors.readers.results.columns import STATISTIC, role_of
from stackfactors.readers.results.labels import Labels

_BARE_RUN = re.compile(r"#? ?(?:[a-z]{1,4}\d{0,3}[- ]){0,2}\d{1,2}[a-z]?(?:\.0)?", re.I)


@dataclass
class RunColumn:
    index: int
    run: str
    group: int = 0  # the runs under one spanning heading, with their average
    location: str = ""
    condition: str = ""
    unit: str = ""
    beside: list[int] = field(default_factory=list)  # columns for its qualifier


@dataclass
class Header:
    runs: list[RunColumn]
    labels: list[int]
    roles: dict[str, int]
    unread: list[int]


def runs_in(row: list[Cell], above: list[Cell] | None, labels: Labels) -> dict[int, str]:
    """The runs that a row names, by column; empty if it is no header."""
    texts = [labels.renamed(cell.text) for cell in row]
    first = next(text for text in texts if text)
    short = {i: text for i, text in enumerate(texts) if i and 0 < len(text) < 70}
    runs = {i: run for i, text in short.items() if (run := words.split_run(text)[1])}
    if (
        runs
        and any(role_of(text) == "pollutant" for text in texts[1:])
        and (run := words.split_run(texts[0])[1])
    ):
        runs = {0: run} | runs  # the labels are on the right
    runs = {i: run for i, run in runs.items() if not words.is_average(texts[i])}
    known = not texts[0] or role_of(first) or any(role_of(text) == "unit" for text in texts)
    if runs:
        plain = [i for i in runs if not words.split_run(texts[i])[0]]
        heads = len(runs) > 1 or known or any(map(words.is_average, short.values()))
        return runs if heads and (plain or known or len(runs) > 2) and not has_numbers(row) else {}
    bare = {
        i: t for i, t in short.items() if _BARE_RUN.fullmatch(words.split_location(t)[0].strip())
    }
    if words.is_run_heading(first):
        bare = {
            i: text
            for i, text in short.items()
            if text != first and not role_of(text) and not _is_statistic(text)
            and (i in bare or (len(text) < 20 and not is_unit(text) and re.search(r"\d", text)))
        }  # fmt: skip
    elif not (above and any(words.is_run_heading(cell.text) for cell in above)):
        counts = [int(re.findall(r"\d+", text.removesuffix(".0"))[-1]) for text in bare.values()]
        is_headed = any(role_of(text) in ("pollutant", "unit") for text in texts)
        if not (is_headed and len(counts) > 1 and counts[1] == counts[0] + 1):
            return {}
    elif not known and not has_numbers(above) and labels.read(first).kind != "unknown":
        return {}
    if any(re.search(r"\d[.,]\d*[1-9]", text) for text in bare.values()):
        return {}
    return {i: words.run_named(words.split_location(t)[0].strip()) for i, t in bare.items()}


def _is_statistic(text: str) -> bool:
    return bool(words.is_average(text) or STATISTIC.search(text) or words.ASIDE.search(text))


def is_upper_header(row: list[Cell], first_run: int) -> bool:
    """A row above the runs whose headings span them, unlike a title, which starts at the left."""
    left = [cell.text for cell in row[:first_run] if cell.text]
    right = any(cell.text for cell in row[first_run:])
    return right and all(role_of(text) or is_unit(text) for text in left)


def read_header(
    out: Collector, runs: dict[int, str], rows: list[list[Cell]], upper: list[list[Cell]]
) -> Header:
    """Takes from `rows` those that belong to the header."""
    row = rows.pop(0)
    lower = rows.pop(0) if rows and _is_lower_header(rows[0], runs) else None
    first = min(runs)
    headings = [out.labels.renamed(cell.text) for cell in row]
    header = Header([], [], {}, [])
    for index, heading in enumerate(headings):
        around = [r[index].text for r in (*upper, *([lower] if lower else []))]
        if not heading and (index < first or not header.runs or _heads_alone(around)):
            heading = " ".join(filter(None, around))
        _sort_column(header, index, heading, runs, lower[index].text if lower else "")
        if index in runs and not words.is_void(heading):
            _describe(header.runs[-1], words.split_run(heading)[0] or heading)
    if not header.runs:
        raise Unreadable("every run of this table is void", "Remove the table.")
    _group(header.runs)
    for spanning in upper:
        _span(out, header.runs, spanning)
    for column in header.runs:
        if lower:
            _describe(column, lower[column.index].text)
    _complete_averages(header.runs)
    return header


def _heads_alone(texts: list[str]) -> bool:
    return any(_is_statistic(text) or role_of(text) not in ("", "run") for text in texts)


def _is_lower_header(row: list[Cell], runs: dict[int, str]) -> bool:
    texts = [cell.text for cell in row[min(runs) :] if cell.text]
    left = all(role_of(cell.text) for cell in row[: min(runs)] if cell.text)
    fits = [is_unit(text) or words.location_named(text) or role_of(text) for text in texts]
    return left and sum(map(bool, fits)) > 1 and not has_numbers(row)


def _sort_column(
    header: Header, index: int, heading: str, runs: dict[int, str], below: str
) -> None:
    role, last = role_of(heading), header.runs[-1] if header.runs else None
    follows = last is not None and index == max([last.index, *last.beside]) + 1
    if words.is_void(heading):
        header.unread.append(index)
    elif index in runs:
        header.runs.append(RunColumn(index, runs[index]))
    elif role == "pollutant":
        header.labels.append(index)
    elif words.is_average(heading) and not words.ASIDE.search(heading):
        header.runs.append(RunColumn(index, AVERAGE))
    elif last and follows and not heading and (is_unit(below) or words.location_named(below)):
        header.runs.append(RunColumn(index, last.run))
    elif last and follows and (not heading or role == "qualifier"):
        last.beside.append(index)
    elif role in ("unit", "location", "condition", "cas", "basis", "limit", "qualifier"):
        header.roles.setdefault(role, index)
    elif (
        last or (role == "remark" and heading.lower() not in _LABEL_LIKE) or _is_statistic(heading)
    ):
        header.unread.append(index)
    else:
        header.labels.append(index)


_LABEL_LIKE = ("item", "type", "source")


def _describe(column: RunColumn, text: str) -> None:
    """Take a place, a condition or a unit from words that stand over or under a run."""
    column.location = words.location_named(text) or column.location
    column.condition = words.condition_in(text) or column.condition
    if re.fullmatch(r"(?i)\W*(low|high) \w+\W*", text):
        column.condition = words.condition_named(text.strip("()"))
    rest, unit = split_unit(text)
    if unit.kind or unit.level:
        column.unit = f"{column.unit} {describe(unit).text}".strip()
    column.unit = f"{column.unit} {split_power(rest)[1]}".strip()


def _group(columns: list[RunColumn]) -> None:
    """A group ends after an average, or where a run's name comes again."""
    seen: set[str] = set()
    group, previous = 0, ""
    several = sum(column.run == AVERAGE for column in columns) > 1
    for column in columns:
        again = column.run in seen and column.run != previous
        if again or (several and previous == AVERAGE and column.run != AVERAGE):
            group, seen = group + 1, set()
        seen.add(column.run)
        column.group, previous = group, column.run


def _span(out: Collector, columns: list[RunColumn], row: list[Cell]) -> None:
    """A heading holds for its whole group if it is the only one, else up to the next."""
    start = columns[0].index
    for group in sorted({column.group for column in columns}):
        members = [column for column in columns if column.group == group]
        cells = {i: row[i] for i in range(start, members[-1].index + 1) if _says(row[i].text)}
        start = members[-1].index + 1
        if len(cells) > 1 and min(cells) > members[0].index:
            cell = cells[min(cells)]
            remedy = "Put each heading over the first run that it is for."
            out.refuse(cell, f'it is unclear which runs "{cell.text}" is for', remedy)
        for column in members if cells else ():
            over = max((i for i in cells if i <= column.index), default=min(cells))
            _describe(column, cells[over].text)


def _says(text: str) -> bool:
    probe = RunColumn(0, "")
    _describe(probe, text)
    return probe != RunColumn(0, "")


def _complete_averages(columns: list[RunColumn]) -> None:
    for column in columns:
        units = {c.unit for c in columns if c.group == column.group and c.run != AVERAGE}
        if column.run == AVERAGE and not column.unit and len(units) == 1:
            column.unit = units.pop()
