"""A sheet that is wider than its paper prints its last columns alone on a later page."""

from stackfactors.readers.pdf.passages import body_lines
from stackfactors.readers.pdf.shapes import (
    Block,
    Entry,
    Line,
    Page,
    Row,
    Span,
    Table,
    box_of,
    overlap,
)
from stackfactors.readers.pdf.wording import is_value


def further_columns(tables: list[Table], page: Page) -> list[Line]:
    """The page's lines, if they are numbers without labels, level with the rows of the tables."""
    lines = body_lines(page)
    figures = [line for line in lines if any(is_value(phrase.text) for phrase in line)]
    unlabelled = sum(is_value(line[0].text) for line in figures)
    rows = [row for table in tables for row in table.rows]
    if not figures or unlabelled < 0.75 * len(figures) or 2 * len(figures) < len(rows) - 2:
        return []
    # Under a title of its own, or after one that has numbers for labels too, it is another table.
    headed = lines[0] not in figures and _row_of(lines[0], tables[0].rows[:1])
    labelled = 2 * sum(0 in row and not is_value(row[0].text) for row in rows[1:]) >= len(rows)
    return lines if headed and labelled and all(_row_of(line, rows) for line in figures) else []


def widen(tables: list[Table], lines: list[Line], page: Page) -> bool:
    """Add each line to the row that it is level with. False if a value's column is in doubt."""
    own = [[line for line in lines if _row_of(line, table.rows)] for table in tables]
    spans = list(map(_spans, own))
    if any(None in _columns(line, s) for its, s in zip(own, spans, strict=True) for line in its):
        return False
    rest = [line for line in lines if not any(line in its for its in own)]
    for table, its_lines, its_spans in zip(tables, own, spans, strict=True):
        for line in its_lines:
            row = _row_of(line, table.rows) or {}
            for phrase, at in zip(line, _columns(line, its_spans), strict=True):
                slot = len(table.columns) + (at or 0)
                entry = Entry(slot, slot, [], elsewhere=(page.paper, at or 0))
                row.setdefault(slot, entry).phrases.append(phrase)
        shift = table.columns[-1][1]
        table.columns += [(x0 + shift, x1 + shift) for x0, x1 in its_spans]
        for number, line in enumerate(rest, 1):
            table.overleaf.append((page.paper, Block("text", [line], f"paragraph {number}")))
    return True


def _spans(lines: list[Line]) -> list[Span]:
    """From the lines that have something in every column, however that is aligned."""
    count = max(map(len, lines), default=0)
    full = [line for line in lines if len(line) == count]
    return [box_of(column)[::2] for column in zip(*full, strict=True)]


def _columns(line: Line, spans: list[Span]) -> list[int | None]:
    if len(line) == len(spans):
        return list(range(len(spans)))
    under = ([n for n, span in enumerate(spans) if overlap(span, p.box[::2]) > 0] for p in line)
    return [found[0] if len(found) == 1 else None for found in under]


def _row_of(line: Line, rows: list[Row]) -> Row | None:
    for row in rows:
        bases = [phrase.base for entry in row.values() for phrase in entry.phrases]
        if bases and min(bases) - 1.5 < line[0].base < max(bases) + 1.5:
            return row
    return None
