"""The rows around each header, sorted into titles, spanning headings, a body and notes."""

from dataclasses import dataclass, field
from itertools import chain

from stackfactors.domain.answers import IGNORE
from stackfactors.domain.cells import Cell
from stackfactors.domain.quantities.grammar import is_unit
from stackfactors.domain.quantities.numbers import is_numeric
from stackfactors.readers.results.cells.sheet import Sheet
from stackfactors.readers.results.layout.heads import (
    Runs,
    filled,
    find_heads,
    has_numbers,
    heads_of_one_run,
    is_of_units,
)
from stackfactors.readers.results.layout.runless import find_runless
from stackfactors.readers.results.ledger import Row, Seen, joined
from stackfactors.readers.results.meaning.facts import numeric_fact
from stackfactors.readers.results.meaning.labels import Labels
from stackfactors.readers.results.meaning.sentences import is_note
from stackfactors.readers.results.meaning.words import (
    place_named,
    read_phrase,
    role_of,
)

_NOT_OF_ALL_RUNS = ("limit", "quality", "stream", "average", "inlet", "stack", "condition", "load")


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
    is_runless: bool = False  # it stands beside tables of runs, and gives no values

    def cells(self) -> list[Seen]:
        rows = (*self.titles, *self.upper, self.head, *self.lower, *self.body, *self.notes)
        return [seen for row in rows for seen in row if seen.cell.text]


def is_caption(row: Row) -> bool:
    phrase = read_phrase(joined(row))
    return (
        phrase.has("caption") and phrase.tokens[0].means == "caption" and not is_note(phrase.text)
    )


def find_tables(sheet: Sheet, labels: Labels, of_one_run: bool = False) -> list[Table]:
    """With `of_one_run`, also the tables whose title or sheet names their run."""
    rows = list(sheet.rows)
    declared = {n for n, row in enumerate(rows) if row and sheet.row_roles.get(row[0]) == "header"}
    heads = find_heads(rows, declared, labels)
    if sheet.column_roles:
        declared |= _take_column_roles(sheet, rows, heads)
        heads = find_heads(rows, declared, labels)
    if of_one_run:
        own = heads_of_one_run(rows, f"{sheet.grid.name} {sheet.grid.title}", labels)
        heads = dict(sorted((own | heads).items()))
    runless, facts = _take_runless(sheet, rows, heads, labels)
    tables: list[Table] = []
    starts = [
        _start(rows, at, before, of_one_run and not heads[at])
        for at, before in zip(heads, (None, *heads), strict=False)
    ]
    for (at, runs), start, end in zip(
        heads.items(), starts, (*starts[1:], len(rows)), strict=False
    ):
        table = Table(len(tables), rows[at], runs)
        if tables and is_of_units(rows[at], runs):
            table.head, table.lower = tables[-1].head, [rows[at]]
        above, below = (
            [r for r in part if filled(r)] for part in (rows[start:at], rows[at + 1 : end])
        )
        while above and len(table.upper) < 3 and _is_upper(above[-1], table, labels):
            table.upper.insert(0, above.pop())
        while below and len(table.lower) < 2 and _is_lower(below[0], table, labels):
            table.lower.append(below.pop(0))
        last = max((n for n, row in enumerate(below) if _is_in_body(row)), default=-1)
        table.titles, table.body, table.notes = above, below[: last + 1], below[last + 1 :]
        table.notes += facts if end == len(rows) else ()
        table.told = _told(sheet, rows[start:end])
        tables.append(table)
    return tables + runless


def _told(sheet: Sheet, rows: list[Row]) -> list[str]:
    own = {id(row) for row in rows}
    return [to for n, to in sheet.table_roles if n is None or id(sheet.rows[n]) in own]


def _take_runless(
    sheet: Sheet, rows: list[Row], heads: dict[int, Runs], labels: Labels
) -> tuple[list[Table], list[Row]]:
    """Take them out of `rows`. A closing list of process values gives its rows as facts."""
    tables, facts = [], []
    for start, head, end in find_runless(rows, heads, labels):
        table = Table(
            -1, rows[head], {}, rows[start:head], body=[*filter(filled, rows[head + 1 : end])]
        )
        table.told, table.is_runless = _told(sheet, rows[start:end]), True
        if not _is_of_facts(table, labels):
            tables.append(table)
        elif head > max(heads):
            facts += [row for row in rows[start:end] if filled(row)]
        else:
            continue  # above a table, they are among its titles
        rows[start:end] = [[] for _ in range(start, end)]
    return tables, facts


def _is_of_facts(table: Table, labels: Labels) -> bool:
    above = read_phrase(" ".join(map(joined, (*table.titles, table.head))))
    if IGNORE in table.told or above.has(*_NOT_OF_ALL_RUNS):
        return False
    facts = (numeric_fact([seen for seen in row if seen.text]) for row in table.body)
    read = (labels.read(fact[0], fact[2]) for fact in facts if fact)
    return any(label.kind == "process" and not label.fault for label in read)


def _is_in_body(row: Row) -> bool:
    own = filled(row)
    first = row[own[0]].text
    if is_note(first) and not (len(own) > 2 and is_unit(row[own[1]].text)):
        return sum(is_numeric(row[index].text) for index in own[1:]) > 1
    return len(own) > 2 or has_numbers(row[1:]) or (len(own) == 2 and own != [0, 1])


def _take_column_roles(sheet: Sheet, rows: list[Row], heads: dict[int, Runs]) -> set[int]:
    """Put the analyst's word in each column's heading. Returns the rows that are now headers."""
    made: set[int] = set()
    first = next((n for n, row in enumerate(rows) if has_numbers(row)), 0)
    blank = [Seen(Cell("", seen.place), seen.place, "") for seen in rows[first]]
    for number, index, meaning in sheet.column_roles:
        if number is None:
            above = [n for n in range(first) if len(filled(rows[n])) > 1]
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
    if not filled(blank):
        return made
    rows.insert(first, blank)
    return {n + (n >= first) for n in made} | {first}


def _start(rows: list[Row], head: int, before: int | None, of_one_run: bool) -> int:
    """Where a table's titles start. The notes of the table before it stay with that one."""
    if before is None:
        return 0
    between = range(before + 1, head)
    gaps = [n for n in between if not filled(rows[n])]
    captions = (n for n in reversed(between) if filled(rows[n]) and is_caption(rows[n]))
    named = (n for n in reversed(between) if of_one_run and _names_a_run(rows[n]))
    caption = next(chain(captions, named), head)

    def is_data(n: int) -> bool:  # unlike a fact such as "Feed, 2.0 tons/hr" above the next table
        is_fact = gaps and gaps[0] < n and len(filled(rows[n])) == 2
        return n < caption and has_numbers(rows[n][1:]) and not is_fact

    last = next((n for n in reversed(between) if is_data(n)), before)
    lines = [n for n in range(last + 1, head) if filled(rows[n])]
    start = next((n for n in gaps if last < n < min(caption, max(lines, default=0))), last + 1)
    for n in lines:
        text = joined(rows[n])
        is_late = caption < head and (read_phrase(text).unit.diluent or len(filled(rows[n])) > 2)
        if n < caption and (n < start or is_note(text) or is_late):
            start = max(start, n + 1)
    return start


def _names_a_run(row: Row) -> bool:
    return (
        len(filled(row)) == 1 and read_phrase(joined(row)).has("run") and not is_note(joined(row))
    )


def _first_value(table: Table) -> int:
    return min(table.runs, default=filled(table.head)[0] + 1)


def _is_upper(row: Row, table: Table, labels: Labels) -> bool:
    """Its headings span columns, unlike a title, which starts at the left."""
    first = _first_value(table)
    left = [seen.says for seen in row[:first] if seen.says]
    if not filled(row[first:]) or (left and (left[0].endswith(":") or not table.runs)):
        return False
    return all(role_of(text) or is_unit(text) for text in left) and not (
        left and role_of(left[0]) in ("remark", "comments") and len(filled(row)) < 3
    )


def _is_lower(row: Row, table: Table, labels: Labels) -> bool:
    own = [seen for seen in row if seen.says and not seen.cell.copy_of]
    if not own:
        return True
    first = _first_value(table)
    left = [seen.says for seen in row[:first] if seen in own]
    texts = [seen.says for seen in row[first:] if seen in own]
    roles = [role_of(text) for text in left]
    more = () if table.runs else ("remark",)  # "Test" over "No."
    is_heading = "parameter" in roles or {*roles} <= {"units", "run", *more}
    if has_numbers(row) or not (all(roles) and is_heading):
        return False
    if not table.runs:
        read = [labels.read(text) for text in texts]
        are_pollutants = len(read) > 1 and all(label.kind == "pollutant" for label in read)
        are_places = len(texts) > 1 and all(map(place_named, texts))
        return are_pollutants or are_places or any(label.unit.kind for label in read)
    dated = [text for text in texts if left and read_phrase(text).has("date", "time")]
    fits = [t for t in texts if role_of(t) or place_named(t) or labels.read(t).kind == "measure"]
    return len(fits) + len(dated) > 1
