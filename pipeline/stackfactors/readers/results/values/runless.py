"""Tables without a header of runs. They give no values, so a note or a question says so."""

from collections.abc import Sequence

from stackfactors.domain.answers import IGNORE
from stackfactors.domain.measurements import RESULT, Remarks, Value
from stackfactors.domain.questions import means
from stackfactors.readers.results.cells.printed import is_value
from stackfactors.readers.results.cells.sheet import Sheet
from stackfactors.readers.results.layout.heads import filled, has_numbers
from stackfactors.readers.results.layout.tables import Table
from stackfactors.readers.results.ledger import Ledger, Part, Row, Seen, joined, quoted
from stackfactors.readers.results.meaning.labels import Labels
from stackfactors.readers.results.meaning.sentences import interpret
from stackfactors.readers.results.meaning.words import UNKNOWN, role_of
from stackfactors.readers.results.values.running_text import SHOWN, pollutants_of, rows_of

_WEIGHTY = (UNKNOWN, "alarm", "void", "inlet", "run", "power")


def ask_for_a_header(
    sheet: Sheet, values: list[Value], labels: Labels, ledger: Ledger, out: Remarks
) -> None:
    """Of a sheet with no table that looks like results, unless it only gives their averages."""
    rows, title = rows_of(sheet), sheet.grid.title
    if not (names := pollutants_of(sheet, rows, labels)):
        return
    above = [labels.phrase(seen.text) for row in rows[:6] for seen in row]
    above.append(labels.phrase(title))
    is_summary = any(phrase.has("average") for phrase in above) and all(
        sum(has_numbers([seen]) for seen in row) < 4 for row in rows
    )
    is_elsewhere = any(phrase.has("inlet", "stack", "alarm") for phrase in above)
    if is_summary and names <= _read(values) and not is_elsewhere:
        return
    row = next((row for row in rows if len(row) > 2), rows[0])
    words = " / ".join(dict.fromkeys(filter(None, (title, joined(rows[0]), joined(row)))))
    message = f"{quoted(words)} looks like results, but has no header of runs that can be read"
    _ask([seen for row in rows for seen in row], row[0], words, message, ledger, out)


def account_for_runless(
    table: Table, values: list[Value], labels: Labels, ledger: Ledger, out: Remarks
) -> None:
    """Of a table beside those of runs. One note or one question speaks for all its cells."""
    cells, head = table.cells(), [seen for seen in table.head if seen.text]
    words = " / ".join(map(joined, (*table.titles, head)))
    if IGNORE in table.told:
        ledger.give(cells, "ignored", "answer")
    elif _is_not_needed(table, _read(values), labels):
        ledger.give(cells, "harmless", "table without runs")
        source = f"{ledger.file}, {cells[0].place}"
        out.doubt("not_read", source, f"not needed, and not read: {words}", "note")
    else:
        # The rows with strange words come first, since a long table is cut short.
        rows = sorted(table.body, key=lambda row: not _is_strange(row, labels))
        text = " / ".join((words, *map(joined, rows)))
        message = f"{quoted(text, SHOWN)} is not used: it has no header of runs"
        _ask(cells, head[0], words, message, ledger, out)


def _read(values: list[Value]) -> set[str]:
    return {value.pollutant for value in values if value.quantity == RESULT}


def _is_strange(cells: Sequence[Seen], labels: Labels) -> bool:
    texts = (seen.says for seen in cells if seen.says and not is_value(seen.says))
    return any(
        labels.phrase(text).has(*_WEIGHTY)
        and not role_of(text)
        and interpret(text, labels).effect != "harmless"
        for text in texts
    )


def _is_not_needed(table: Table, read: set[str], labels: Labels) -> bool:
    """It is of sludge, ash, blanks or limits, or it only sums up the runs that were read."""
    is_wider = any(filled(row)[-1] > filled(table.head)[-1] for row in table.body)
    if is_wider or _is_strange(table.cells(), labels):
        return False
    above = labels.phrase(" ".join(map(joined, (*table.titles, table.head))))
    named = [labels.read(seen.says) for row in table.body for seen in row if seen.says]
    names = {label.name for label in named if label.kind == "pollutant"}
    is_of_the_gas = above.has("emitted", "exhaust")
    if above.has("content", "stream", "quality") and not is_of_the_gas:
        return True
    columns = [labels.phrase(seen.says) for seen in table.head if seen.says]
    if all(role_of(c.text) or c.has("limit", "threshold") for c in columns):
        return True
    if above.has("average", "limit"):
        return names <= read
    return all(labels.read(row[filled(row)[0]].says).kind == "aside" for row in table.body)


def _ask(cells: Row, head: Seen, words: str, message: str, ledger: Ledger, out: Remarks) -> None:
    ledger.part = Part()
    where = {"file": ledger.file.rpartition("/")[2], "at": head.place}
    offers = (
        means("Leave the table out", head.cell.text, IGNORE, of="table", **where),
        means("This row is its header", head.cell.text, "header", of="row", **where),
    )
    ledger.ask(cells, "unknown_table", message, words, offers, always=True)
    out.questions += [asked.question for asked in ledger.part.asked]
