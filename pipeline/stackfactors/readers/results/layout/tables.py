"""The second pass: a sheet's tables, each with its titles, header, body and notes.

A summary table has a column for each run. A long table has a row for each.
"""

import re
from dataclasses import dataclass, field

from stackfactors.domain.answers import IGNORE
from stackfactors.domain.cells import Cell
from stackfactors.domain.quantities.grammar import is_unit
from stackfactors.domain.quantities.numbers import is_numeric
from stackfactors.readers.results.cells.printed import is_value
from stackfactors.readers.results.cells.sheet import Sheet
from stackfactors.readers.results.ledger import Row, Seen, joined
from stackfactors.readers.results.meaning.labels import Labels
from stackfactors.readers.results.meaning.sentences import is_note
from stackfactors.readers.results.meaning.words import (
    is_average,
    place_named,
    read_phrase,
    role_of,
    run_named,
    split_run,
)

Runs = dict[int, str]  # by column; none in a long table
_MAY_HEAD = re.compile(
    r"run|test|\br.?\d|repl|repet|unit|param|pollut|analyte|compound|sample|metal|average|avg"
)
_BARE_RUN = re.compile(r"#? ?(?:[a-z]{1,4}\d{0,3}[- ]){0,2}\d{1,2}[a-z]?(?:\.0)?", re.I)
_NO_RUN = ("average", "statistic", "limit", "threshold", "aside", "total", "removal", "quality")


@dataclass
class Table:
    number: int
    head: Row
    runs: Runs
    titles: list[Row] = field(default_factory=list)
    upper: list[Row] = field(default_factory=list)  # headings that span several columns
    lower: list[Row] = field(default_factory=list)  # units or places under the headings
    body: list[Row] = field(default_factory=list)
    notes: list[Row] = field(default_factory=list)
    told: list[str] = field(default_factory=list)  # the analyst's words for the whole table

    def cells(self) -> list[Seen]:
        rows = (*self.titles, *self.upper, self.head, *self.lower, *self.body, *self.notes)
        return [seen for row in rows for seen in row if seen.cell.text]


def has_numbers(cells: Row) -> bool:
    return any(is_value(seen.says) for seen in cells if seen.text)


def is_caption(row: Row) -> bool:
    phrase = read_phrase(joined(row))
    return (
        phrase.has("caption") and phrase.tokens[0].means == "caption" and not is_note(phrase.text)
    )


def find_tables(sheet: Sheet, labels: Labels) -> list[Table]:
    rows = list(sheet.rows)
    declared = {n for n, row in enumerate(rows) if row and sheet.row_roles.get(row[0]) == "header"}
    heads = _find_heads(rows, declared, labels)
    if sheet.column_roles:
        declared |= _take_column_roles(sheet, rows, heads)
        heads = _find_heads(rows, declared, labels)
    tables: list[Table] = []
    starts = [_start(rows, at, before) for at, before in zip(heads, (None, *heads), strict=False)]
    for (at, runs), start, end in zip(
        heads.items(), starts, (*starts[1:], len(rows)), strict=False
    ):
        table = Table(len(tables), rows[at], runs)
        above, below = (
            [r for r in part if _filled(r)] for part in (rows[start:at], rows[at + 1 : end])
        )
        while above and len(table.upper) < 3 and _is_upper(above[-1], table, labels):
            table.upper.insert(0, above.pop())
        while below and len(table.lower) < 2 and _is_lower(below[0], table, labels):
            table.lower.append(below.pop(0))
        last = max((n for n, row in enumerate(below) if _is_in_body(row)), default=-1)
        table.titles, table.body, table.notes = above, below[: last + 1], below[last + 1 :]
        own = {id(row) for row in rows[start:end]}
        table.told = [to for n, to in sheet.table_roles if n is None or id(sheet.rows[n]) in own]
        tables.append(table)
    return tables


def _filled(row: Row) -> list[int]:
    return [index for index, seen in enumerate(row) if seen.says]


def _is_in_body(row: Row) -> bool:
    filled = _filled(row)
    first = row[filled[0]].text
    if is_note(first) and not (len(filled) > 2 and is_unit(row[filled[1]].text)):
        return sum(is_numeric(row[index].text) for index in filled[1:]) > 1
    return len(filled) > 2 or has_numbers(row[1:]) or (len(filled) == 2 and filled != [0, 1])


def _find_heads(rows: list[Row], declared: set[int], labels: Labels) -> dict[int, Runs]:
    heads: dict[int, Runs] = {}
    numbers = [n for n, row in enumerate(rows) if any(seen.says for seen in row)]
    may_head = {n for n in numbers if _MAY_HEAD.search(" ".join(s.says for s in rows[n]).lower())}
    in_long = False
    for at, number in enumerate(numbers):
        before = numbers[at - 1] if at else -1
        row, below = rows[number], [rows[n] for n in numbers[at + 1 : at + 4]]
        above = rows[before] if at and before not in heads else []
        is_told = number in declared
        if not (is_told or number in may_head or (above and before in may_head) or not row[0].text):
            continue
        if _is_long_head(row, below, labels) and not _is_over_runs(row, below, labels):
            heads[number], in_long = {}, True
        elif runs := _runs_in(row, above, labels) or (is_told and _any_runs(row, below)):
            last = next(reversed(heads.values()), {})
            merged = heads.get(before) == runs  # a merged header covers two rows
            ids = last.keys() == runs.keys() and role_of(row[0].says) == "remark"
            if is_told or not (merged or ids or (in_long and len(runs) < 2)):
                heads[number], in_long = runs, False
        elif is_told:
            heads[number], in_long = {}, True
    return heads


def run_column(head: Row, below: list[Row]) -> int | None:
    """The column of a long table's runs: by its heading, or else by cells such as "Run 1"."""
    roles = [role_of(seen.says) for seen in head]
    if "run" in roles:
        return roles.index("run")
    for index, seen in enumerate(head):
        if not seen.says or roles[index] == "remark":
            named = [row for row in below[:3] if split_run(row[index].says)[1]]
            if named and all(has_numbers(row) for row in named):
                return index
    return None


def _is_long_head(row: Row, below: list[Row], labels: Labels) -> bool:
    """A column of runs, beside one of pollutants or of some measurement."""
    texts = [seen.says for seen in row if seen.says]
    if len(texts) < 2 or has_numbers(row) or run_column(row, below) is None:
        return False
    if any(split_run(text)[1] for text in texts):
        return False
    return any(role_of(text) in ("parameter", "cas") for text in texts) or any(
        label.kind in ("pollutant", "process") or (label.kind == "measure" and label.unit.kind)
        for label in map(labels.read, texts)
    )


def _is_over_runs(row: Row, below: list[Row], labels: Labels) -> bool:
    """Whether "Run" spans the numbers of a summary's runs, in the next row."""
    own = [seen for seen in below[0] if seen.says and not seen.cell.copy_of] if below else []
    return (
        bool(own)
        and own[0] is not below[0][_filled(row)[0]]
        and len(_runs_in(below[0], row, labels)) > 1
    )


def _runs_in(row: Row, above: Row, labels: Labels) -> Runs:
    texts = [seen.says for seen in row]
    margin = _filled(row)[0]
    short = {i: text for i, text in enumerate(texts) if 0 < len(text) < 70 and not is_note(text)}
    known = margin > 0 or bool(role_of(texts[margin])) or "units" in map(role_of, short.values())
    named = {i: run for i, t in short.items() if (run := split_run(t)[1]) and not is_average(t)}
    if not any(role_of(text) == "parameter" for text in texts[1:]):  # else labels are on the right
        named.pop(0, None)
    if named:
        heads = len(named) > 1 or (known and len(short) > 1) or any(map(is_average, short.values()))
        plain = known or len(named) > 2 or any(not split_run(texts[i])[0] for i in named)
        return named if heads and plain and not has_numbers(row) else {}
    short.pop(0, None)
    bare = {i: t for i, t in short.items() if _BARE_RUN.fullmatch(_without_place(t))}
    if role_of(texts[margin]) == "run":
        bare = {i: t for i, t in short.items() if i > margin and _may_name_a_run(t, i in bare)}
    elif any(role_of(seen.says) == "run" for seen in above):
        if not known and not has_numbers(above) and labels.read(texts[margin]).kind != "unknown":
            return {}
    else:
        counts = [int(re.findall(r"\d+", text.removesuffix(".0"))[-1]) for text in bare.values()]
        is_headed = any(role_of(text) in ("parameter", "units") for text in texts)
        is_headed |= margin > 0 and any(map(is_average, short.values()))
        if not (is_headed and len(counts) > 1 and counts[1] == counts[0] + 1):
            return {}
    if any(re.search(r"\d[.,]\d*[1-9]", text) for text in bare.values()):
        return {}
    return {index: run_named(_without_place(text)) for index, text in bare.items()}


def _without_place(text: str) -> str:
    for token in read_phrase(text).tokens if not text.isdecimal() else ():
        if token.means in ("inlet", "outlet", "void"):
            text = text.replace(token.text, "").replace("()", "")
    return text.strip()


def _may_name_a_run(text: str, is_bare: bool) -> bool:
    if role_of(text) or read_phrase(text).has(*_NO_RUN):
        return False
    return is_bare or (len(text) < 20 and not is_unit(text) and bool(re.search(r"\d", text)))


def _any_runs(row: Row, below: list[Row]) -> Runs:
    """In a row that the analyst calls the header, whatever unknown words head numbers."""
    if run_column(row, below) is not None:
        return {}
    return {
        index: run_named(seen.says)
        for index, seen in enumerate(row)
        if index and seen.says and not seen.ignored and has_numbers([r[index] for r in below])
        if _may_name_a_run(seen.says, True)
    }


def _take_column_roles(sheet: Sheet, rows: list[Row], heads: dict[int, Runs]) -> set[int]:
    """Put the analyst's word in each column's heading. Returns the rows that are now headers."""
    made: set[int] = set()
    first = next((n for n, row in enumerate(rows) if has_numbers(row)), 0)
    blank = [Seen(Cell("", seen.place), seen.place, "") for seen in rows[first]]
    for number, index, meaning in sheet.column_roles:
        if number is None:
            above = [n for n in range(first) if len(_filled(rows[n])) > 1]
            at = list(heads) or above[-1:]
        else:
            own = number in heads or not (
                has_numbers(rows[number]) or (heads and min(heads) < number)
            )
            at = [number] if own else [n for n in sorted({*heads, *made}) if n < number][-1:]
        made.update(at)
        for head in [rows[n] for n in at] or [blank]:
            head[index].ignored = meaning == IGNORE
            head[index].means = "" if meaning == IGNORE else meaning
    if not _filled(blank):
        return made
    rows.insert(first, blank)
    return {n + (n >= first) for n in made} | {first}


def _start(rows: list[Row], head: int, before: int | None) -> int:
    """Where a table's titles start. The notes of the table before it stay with that one."""
    if before is None:
        return 0
    between = range(before + 1, head)
    gaps = [n for n in between if not _filled(rows[n])]
    caption = next((n for n in reversed(between) if _filled(rows[n]) and is_caption(rows[n])), head)

    def is_data(n: int) -> bool:  # unlike a fact such as "Feed, 2.0 tons/hr" above the next table
        is_fact = gaps and gaps[0] < n and len(_filled(rows[n])) == 2
        return n < caption and has_numbers(rows[n][1:]) and not is_fact

    last = next((n for n in reversed(between) if is_data(n)), before)
    lines = [n for n in range(last + 1, head) if _filled(rows[n])]
    start = next((n for n in gaps if last < n < min(caption, max(lines, default=0))), last + 1)
    for n in lines:
        text = joined(rows[n])
        is_late = caption < head and (read_phrase(text).unit.diluent or len(_filled(rows[n])) > 2)
        if n < caption and (n < start or is_note(text) or is_late):
            start = max(start, n + 1)
    return start


def _first_value(table: Table) -> int:
    return min(table.runs, default=_filled(table.head)[0] + 1)


def _is_upper(row: Row, table: Table, labels: Labels) -> bool:
    """Its headings span columns, unlike a title, which starts at the left."""
    first = _first_value(table)
    left = [seen.says for seen in row[:first] if seen.says]
    if not _filled(row[first:]) or (left and (left[0].endswith(":") or not table.runs)):
        return False
    return all(role_of(text) or is_unit(text) for text in left) and not (
        left and role_of(left[0]) in ("remark", "comments") and len(_filled(row)) < 3
    )


def _is_lower(row: Row, table: Table, labels: Labels) -> bool:
    own = [seen for seen in row if seen.says and not seen.cell.copy_of]
    if not own:
        return True
    first = _first_value(table)
    left = [seen.says for seen in row[:first] if seen in own]
    texts = [seen.says for seen in row[first:] if seen in own]
    if has_numbers(row) or not all(role_of(t) in ("units", "parameter", "run") for t in left):
        return False
    if not table.runs:
        return any(labels.read(text).unit.kind for text in texts)
    fits = (
        role_of(text) or place_named(text) or labels.read(text).kind == "measure" for text in texts
    )
    return sum(map(bool, fits)) > 1
