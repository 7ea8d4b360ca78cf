"""Which rows of a sheet are headers.

A summary table has a column for each run. A long table has a row for each.
"""

import re
from itertools import pairwise

from stackfactors.domain.quantities.grammar import is_unit
from stackfactors.readers.results.cells.printed import is_value
from stackfactors.readers.results.ledger import Row
from stackfactors.readers.results.meaning.labels import Labels
from stackfactors.readers.results.meaning.sentences import is_note
from stackfactors.readers.results.meaning.words import (
    UNKNOWN,
    is_average,
    read_phrase,
    role_of,
    run_named,
    split_run,
)

Runs = dict[int, str]  # by column; none in a long table
_MAY_HEAD = re.compile(
    r"run|test|\br.?\d|repl|repet|unit|param|pollut|analyte|compound|sample|metal|average|avg"
    r"|trial|measurement|item|mean|species|congener|constituent|substance|element|determinand|contaminant"
)
_BARE_RUN = re.compile(
    r"#? ?(?:(?:[a-z]{1,4}(?:\d{1,3}[a-e]?)?[- ]){0,2}|t)\d{1,2}[a-z]?(?:\.0)?", re.I
)
_SPELT = ("one", "two", "three", "four")
_LETTERS = ("A", "B", "C", "D")
_FRACTION = re.compile(r"<?\d*\.\d*[1-9]\d*(?:e[-+]?\d+)?", re.I)
_NO_RUN = ("average", "statistic", "limit", "threshold", "aside", "total", "removal", "quality")


def filled(row: Row) -> list[int]:
    return [index for index, seen in enumerate(row) if seen.says]


def has_numbers(cells: Row) -> bool:
    return any(is_value(seen.says) for seen in cells if seen.text)


def find_heads(rows: list[Row], declared: set[int], labels: Labels) -> dict[int, Runs]:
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
        if in_long and before in heads and not is_told and _goes_on(row, rows[before]):
            continue
        is_a_fact = len(filled(row)) == 2 and role_of(row[0].says) == "run" and not is_told
        if is_a_fact and any(_heads_one_run(rows[n], labels) for n in numbers[at + 1 : at + 6]):
            continue  # "Run number, 1"
        if _is_long_head(row, below, labels) and not _is_over_runs(row, below, labels):
            heads[number], in_long = {}, True
        elif runs := _runs_in(row, above, labels) or (is_told and _any_runs(row, below)):
            last = next(reversed(heads.values()), {})
            merged = heads.get(before) == runs  # a merged header covers two rows
            ids = last.keys() == runs.keys() and role_of(row[0].says) == "remark"
            is_data = len(runs) < 2 or any(_FRACTION.fullmatch(seen.says) for seen in row)
            if is_told or not (merged or ids or (in_long and is_data)):
                heads[number], in_long = runs, False
        elif _repeats(row, last := next(reversed(heads.values()), {})) and before not in heads:
            heads[number] = last
        elif is_told:
            heads[number], in_long = {}, True
    # A header straight over another has no table of its own, so its words are about the next one.
    doubled = {upper for upper, lower in pairwise(numbers) if lower in heads} - declared
    return {number: runs for number, runs in heads.items() if number not in doubled}


def _repeats(row: Row, runs: Runs) -> bool:
    """Whether it names the runs of the header before it, as in "Test conditions, M23-1, M23-2"."""
    is_same = all(run_named(row[index].says) == run for index, run in runs.items())
    is_same = is_same and not has_numbers(row) and not role_of(row[0].says)
    return bool(runs) and (is_same or is_of_units(row, runs))


def is_of_units(row: Row, runs: Runs) -> bool:
    """Whether it parts each run into columns, as "Species, ug/dscm, lb/hr, ug/dscm, ..." does."""
    own = filled(row)[1:]
    is_wider = bool(runs) and {*runs} < {*own} and len(own) >= 2 * len(runs)
    return (
        is_wider and role_of(row[0].says) == "parameter" and all(is_unit(row[i].says) for i in own)
    )


def _goes_on(row: Row, head: Row) -> bool:
    """Whether it is the second line of a header: its units, or the rest of merged cells."""
    pairs = zip(row, head, strict=True)
    if any(seen.cell.copy_of == over.place and role_of(over.says) == "run" for seen, over in pairs):
        return not has_numbers(row)
    texts = [seen.says for seen in row if seen.says and not role_of(seen.says)]
    return bool(texts) and all(is_unit(text.strip("()")) for text in texts)


def heads_of_one_run(rows: list[Row], name: str, labels: Labels) -> dict[int, Runs]:
    """Headers with no runs, under a line or in a sheet whose `name` has one."""
    heads: dict[int, Runs] = {}
    is_named = read_phrase(name).has("run")
    for number, row in enumerate(rows):
        texts = [seen.says for seen in row if seen.says]
        if is_named and _heads_one_run(row, labels):
            heads[number], is_named = {}, False
        elif texts and len(texts) < 5:
            is_named |= read_phrase(" ".join(texts)).has("run") and not is_note(texts[0])
    return heads


def _heads_one_run(row: Row, labels: Labels) -> bool:
    texts = [seen.says for seen in row if seen.says]
    is_head = "parameter" in map(role_of, texts) and not has_numbers(row)
    return is_head and any(labels.read(text).kind == "measure" for text in texts)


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
        counts = [row[index].says for row in below if has_numbers(row)][:2]
        if seen.says.lower().startswith("sample") and not index and counts == ["1", "2"]:
            return None if "parameter" in roles else index
    return None


def _is_long_head(row: Row, below: list[Row], labels: Labels) -> bool:
    """A column of runs, beside one of pollutants or of some measurement."""
    texts = [seen.says for seen in row if seen.says]
    if len(texts) < 2 or has_numbers(row) or run_column(row, below) is None:
        return False
    if any(split_run(text)[1] for text in texts) or {*_LETTERS[:3]} <= {*texts}:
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
        and own[0] is not below[0][filled(row)[0]]
        and len(_runs_in(below[0], row, labels)) > 1
    )


def _runs_in(row: Row, above: Row, labels: Labels) -> Runs:
    texts = [seen.says for seen in row]
    margin = filled(row)[0]
    short = {i: text for i, text in enumerate(texts) if 0 < len(text) < 70 and not is_note(text)}
    known = margin > 0 or bool(role_of(texts[margin])) or "units" in map(role_of, short.values())
    named = {i: run for i, t in short.items() if (run := split_run(t)[1]) and not is_average(t)}
    if not any(role_of(text) == "parameter" for text in texts[1:]):  # else labels are on the right
        named.pop(0, None)
    if named:
        heads = len(named) > 1 or (known and len(short) > 1) or any(map(is_average, short.values()))
        plain = known or len(named) > 2 or any(not split_run(texts[i])[0] for i in named)
        if len(named) == 1:  # unlike a remark such as "run 2 was late"
            rest = labels.phrase(split_run(texts[min(named)])[0])
            plain = plain and not rest.has(UNKNOWN, "alarm", "verb")
        return named if heads and plain and not has_numbers(row) else {}
    short.pop(0, None)
    bare = {i: t for i, t in short.items() if _BARE_RUN.fullmatch(_name_alone(t))}
    if role_of(texts[margin]) == "run":
        bare = {i: t for i, t in short.items() if i > margin and _may_name_a_run(t, i in bare)}
    elif any(role_of(seen.says) == "run" for seen in above):
        if not known and not has_numbers(above) and labels.read(texts[margin]).kind != "unknown":
            return {}
    else:
        names = [_name_alone(text).removesuffix(".0") for text in bare.values()]
        counts = [int(re.findall(r"\d+", name)[-1]) for name in names]
        is_headed = any(role_of(text) in ("parameter", "units") for text in texts)
        is_headed |= margin > 0 and any(map(is_average, short.values()))
        if not (is_headed and len(counts) > 1 and counts[1] == counts[0] + 1):
            return {}
    if any(re.search(r"\d[.,]\d*[1-9]", text) for text in bare.values()):
        return {}
    return {index: run_named(_name_alone(text)) for index, text in bare.items()}


def _name_alone(text: str) -> str:
    """A run's heading without its place, or a unit in brackets."""
    name, _, unit = text.partition(" (")
    text = name if is_unit(unit.removesuffix(")")) else text
    for token in read_phrase(text).tokens if not text.isdecimal() else ():
        if token.means in ("inlet", "outlet", "void"):
            text = text.replace(token.text, "").replace("()", "")
    return text.strip()


def _may_name_a_run(text: str, is_bare: bool) -> bool:
    if role_of(text) or read_phrase(text).has(*_NO_RUN):
        return False
    is_bare |= text.lower() in _SPELT or text in _LETTERS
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
