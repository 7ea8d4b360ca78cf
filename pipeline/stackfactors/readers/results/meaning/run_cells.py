"""The cells that name a run, or say something about it such as its date or its status."""

import re

from stackfactors.domain.measurements import AVERAGE
from stackfactors.domain.quantities.numbers import is_numeric
from stackfactors.domain.questions import means
from stackfactors.readers.results.ledger import NOT_UNDERSTOOD, Row, harmless_or_meant, quoted
from stackfactors.readers.results.meaning.columns import IGNORED
from stackfactors.readers.results.meaning.context import Context, strange_words
from stackfactors.readers.results.meaning.entries import Entry
from stackfactors.readers.results.meaning.field_entries import ask_about_leak, is_failed_leak_check
from stackfactors.readers.results.meaning.lines import DESCRIBING, OF_A_BLANK, Claim, Note, is_empty
from stackfactors.readers.results.meaning.qualifiers import flagged, refuse_stray
from stackfactors.readers.results.meaning.rows import CARRIED, LEVELS, Rows, as_correction
from stackfactors.readers.results.meaning.words import (
    UNKNOWN,
    heading_of,
    role_of,
    run_named,
    split_run,
)

_DEFINING = (*CARRIED, "condition")  # to ignore one of these is to ignore its runs


def describe_runs(row: Row, role: str, rows: Rows, context: Context, above: list[Entry]) -> None:
    """A summary's row with a known role. A row of flags is about the entries `above` it."""
    header, lines, name = rows.header, rows.header.lines, rows.name(row)
    cells = [*name.cells, *rows.cells(row, "units")]
    lines.ledger.give(cells, "heading", heading_of(name.text).rule)
    filled = [bool(row[c.index].says) for c in header.values if c.run != AVERAGE]
    is_lone = sum(filled) == 1 and filled[0]
    spreads = role in CARRIED or (is_lone and role in ("condition", "date", "method"))
    seen = None
    for column in header.values:
        seen = row[column.index] if row[column.index].says or not spreads else seen
        if not seen or not seen.says:
            continue
        column.governed = [*column.governed, seen]
        if seen.ignored:
            column.said = column.said | ({"matter": IGNORED} if role in _DEFINING else {})
        elif role in LEVELS and is_numeric(seen.says.rstrip("% ")):
            lines.notes.append(Note([seen], as_correction(seen.says, role), kind="correction"))
        elif role in LEVELS:
            lines.note([seen])
        elif role == "basis":
            phrase = lines.labels.phrase(f"{name.text} {seen.says}")
            lines.claims.append(Claim([*name.cells, seen], phrase, "title", [column.head]))
            lines.describe("verdict", [seen], seen.says, context)
        elif role == "verdict" and is_failed_leak_check(name.text, seen):
            ask_about_leak(seen, column.run, lines.ledger)
        elif role in DESCRIBING or role == "run":
            own = "remark" if role == "run" else role
            column.said = column.said | lines.describe(own, [seen], seen.says, context)
        else:
            for entry in (entry for entry in above if entry.run == column.run):
                entry.text = flagged(entry.text, role, seen, lines.ledger)


def read_words_on_runs(row: Row, rows: Rows, context: Context) -> None:
    """A summary's row of words whose label has no known role. It may tell conditions apart."""
    lines, name = rows.header.lines, rows.name(row)
    phrase = lines.labels.phrase(name.meaning or name.text)
    own = [(column, seen) for column in rows.header.values if (seen := row[column.index]).says]
    for column, seen in own:
        column.governed = [*column.governed, seen]
    cells = [seen for _, seen in own if not seen.ignored and not is_empty(seen.says)]
    phrases = [lines.labels.phrase(seen.says) for seen in cells]
    is_when = all(own.has("date", "time") for own in phrases)
    is_void = any(own.has("void") for own in phrases)
    if len({seen.says.lower() for seen in cells}) > 1 and not (is_when or is_void):
        words = f"{name.text}: {', '.join(seen.text for seen in cells)}"
        message = f"{quoted(words)} {NOT_UNDERSTOOD}"
        offers = (harmless_or_meant(words)[0], means("They are conditions", name.text, "condition"))
        lines.ledger.ask([*name.cells, *cells], "unknown_row", message, words, offers)
        return
    lines.account(name.cells, phrase, strange_words(phrase), "harmless")
    heads = [column.head for column, _ in own]
    if cells and not is_when:
        said = lines.labels.phrase(f"{phrase.text} {cells[0].says}")
        lines.claims.append(Claim([*name.cells, cells[0]], said, "basis", heads))
    for seen in cells:
        lines.describe("time" if is_when else "verdict", [seen], seen.says, context)


def run_of(row: Row, rows: Rows) -> str | None:
    """From the run column of a long table. None if the row is not to be read."""
    lines, ledger = rows.header.lines, rows.header.ledger
    column, name = rows.columns("run")[0], rows.name(row).text
    seen, width = row[column.index], max(c.index for c in rows.header.columns if c.role) + 1
    phrase, run = lines.labels.phrase(seen.says), run_named(seen.says)
    is_stray = width < len(row) and is_numeric(row[width].text)
    is_total = not seen.says and lines.labels.phrase(name).has("average", "total", "statistic")
    is_figure = phrase.has("statistic", "threshold", "total", "removal")
    is_figure &= not phrase.has("run", "average")
    if not is_stray and (is_total or is_figure or phrase.has("limit", "quality")):
        ledger.skip([s for s in row if s.text], seen.text or name, "row that is not needed")
        return None
    if is_stray or not run:
        if is_stray:
            refuse_stray(row[width], ledger)
        else:
            ledger.refuse(seen, "the run is missing", "Give the run's number.")
        ledger.part.has_results = True
        ledger.give(row, "harmless", "row with an error")
        return None
    if OF_A_BLANK.search(run):
        lines.claim([seen], "blank", "name")
    if phrase.has("void"):
        run = split_run(seen.says)[1] or re.sub(r"\W*\(.*", "", run)
        lines.notes.append(Note([seen], "void", frozenset([seen.place])))
    elif role_of(column.head.says) != "run":
        run = split_run(seen.says)[1] or run
    words = [token for token in phrase.tokens if token.text.isalpha() and len(token.text) > 3]
    strange = [
        t for t in phrase.tokens if t.means == "alarm" or (t.means == UNKNOWN and t in words)
    ]
    if strange and not (split_run(seen.says)[1] and not split_run(seen.says)[0]):
        lines.account([seen], phrase, strange, "label")
    else:
        ledger.give([seen], "label", "run")
    return run
