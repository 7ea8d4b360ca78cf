"""Two tables of the same runs that stand side by side, made into one."""

from itertools import takewhile

from stackfactors.domain.cells import Cell
from stackfactors.readers.results.ledger import Ledger, Row, Seen
from stackfactors.readers.results.meaning.words import role_of


def stacked(rows: list[Row], ledger: Ledger) -> list[Row]:
    """The right one goes under the left, so that the titles and notes serve both. If each has
    a title of its own, those become headings."""
    for number, head in enumerate(rows):
        if not (gap := _gap(head)):
            continue
        body = list(takewhile(_has_text, rows[number + 1 :]))
        above = [row for row in rows[number - 1 : number] if _has_text(row[gap + 1 :])]
        if any(row[gap].text for row in (*above, *body)):
            continue
        ledger.give(head[gap + 1 :], "heading", "runs")
        halves = [row[:gap] for row in (head, *above, *body)]
        halves += [row[gap + 1 :] for row in (*above, *body)]
        own = [_widened(half, len(head)) for half in halves if _has_text(half)]
        rest = stacked(rows[number + 1 + len(body) :], ledger)
        return [*rows[: number - len(above)], *own, *rest]
    return rows


def _has_text(cells: Row) -> bool:
    return any(seen.text for seen in cells)


def _gap(row: Row) -> int:
    """The empty column between two headers that are alike but for their first words, or 0."""
    texts = [seen.text for seen in row]
    while texts and not texts[-1]:
        texts.pop()
    gap = len(texts) // 2
    if gap < 3 or texts[gap] or texts[1:gap] != texts[gap + 2 :]:
        return 0
    return gap * (role_of(texts[0]) == role_of(texts[gap + 1]) == "parameter")


def _widened(cells: Row, width: int) -> Row:
    return cells + [Seen(Cell("", ""), "", "") for _ in range(width - len(cells))]
