"""What the cells beside a number add to it: a sign, a flag, a unit or a detection limit."""

from stackfactors.domain.measurements import Unreadable
from stackfactors.domain.quantities.grammar import is_unit
from stackfactors.domain.quantities.numbers import is_numeric, with_flag
from stackfactors.domain.questions import means
from stackfactors.readers.results.cells.printed import is_value, split_value
from stackfactors.readers.results.ledger import Ledger, Row, Seen
from stackfactors.readers.results.meaning.columns import SIGNS, Column
from stackfactors.readers.results.meaning.lines import NO, YES
from stackfactors.readers.results.meaning.rows import Rows

LIMITS = ("detection limit", "reporting limit")
_FLAGS = ("qualifier", "detected", "non-detect")
_LESS_THAN = SIGNS[:3]


def printed(row: Row, column: Column, rows: Rows) -> tuple[Seen, str, str]:
    """A value's cell, its text with any qualifier from the cells beside it, and its unit."""
    seen, flags, ledger = row[column.index], _flags(row, column, rows), rows.header.ledger
    if stray := next((flag for role, flag in flags if not role and _has_digit(flag)), None):
        flags.remove(("", stray))
        if not _has_digit(seen):  # the number stands right of its sign
            flags, seen = [*flags, *([("", seen)] if seen.says else [])], stray
        elif stray is row[column.index + 1] and is_numeric(stray.says) and not stray.cell.copy_of:
            refuse_stray(stray, ledger)
    text = seen.says
    if seen.means.lower() == "not detected":
        text = f"<{seen.text}" if is_value(seen.text) else "ND"
    text, unit = split_value(text)
    for role, flag in flags:
        if not role and is_unit(flag.says) and len(flag.says) > 1:
            unit = flag.says
            ledger.give([flag], "unit", "unit")
        else:
            text = flagged(text, role, flag, ledger)
    return seen, text, unit


def refuse_stray(seen: Seen, ledger: Ledger) -> None:
    """In a CSV file, it is the rest of a number such as 9,850."""
    remedy = "Give its column a heading under `answers:` in report.yaml."
    if not seen.place.startswith(("page", "sheet")):
        remedy = "Put quotes around numbers and names with a comma, or give the column a heading."
    ledger.refuse(seen, f'"{seen.text}" stands under no heading', remedy)
    ledger.give([seen], "harmless", "cell with an error")


def _has_digit(seen: Seen) -> bool:
    return any(map(str.isdigit, seen.says))


def _flags(row: Row, column: Column, rows: Rows) -> list[tuple[str, Seen]]:
    """Each with the role of its column, which is "" if that has no heading."""
    header = rows.header
    flags = [(role, row[index]) for role, index in column.beside if role in ("", *_FLAGS)]
    is_before_a_run = any(c.index == max(column.indexes) + 1 for c in header.values)
    if flags and not flags[-1][0] and flags[-1][1].text in _LESS_THAN and is_before_a_run:
        flags.pop()
    left = header.columns[column.index - 1]
    signs = {"sign": SIGNS, "": _LESS_THAN}.get(left.role, ())
    if column.index and row[left.index].text.lower() in signs:
        flags.append(("qualifier", row[left.index]))
    if not column.label or (column.label.kind == "pollutant" and len(header.values) == 1):
        flags += [(role, seen) for role in _FLAGS for seen in rows.cells(row, role)]
    return [(role, flag) for role, flag in flags if flag.says and not flag.ignored]


def flagged(text: str, role: str, flag: Seen, ledger: Ledger) -> str:
    answer = flag.says.lower()
    below, above = {"detected": (NO, YES), "non-detect": (YES, NO)}.get(role, ((), ()))
    try:
        now = text if answer in above else with_flag(text, "<" if answer in below else flag.says)
    except Unreadable as error:
        offers = (means("Not detected", flag.text, "ND"), means("Detected", flag.text, "detected"))
        if role:  # text under no heading is asked about with the other cells that are left over
            ledger.ask(
                [flag], "unknown_qualifier", error.cause, flag.text, offers, remedy=error.remedy
            )
        return text
    ledger.give([flag], "harmless" if now == text else "applied", "qualifier")
    return now


def limit_of(row: Row, column: Column, rows: Rows) -> tuple[str, str]:
    """A detection limit, and its unit if it has one of its own."""
    for role in LIMITS:
        own = [index for beside, index in column.beside if beside == role]
        for index in own or [c.index for c in rows.columns(role)]:
            text, unit = split_value(row[index].says)
            if is_numeric(text) and not row[index].ignored:
                units = [seen.says for seen in rows.cells(row, "limit units")]
                return text, unit or "".join(units[:1]) or rows.header.columns[index].unit
    return "", ""
