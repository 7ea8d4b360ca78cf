"""Tables with no runs, such as one of limits, that share a sheet with tables of runs."""

from typing import NamedTuple

from stackfactors.domain.quantities.grammar import is_unit
from stackfactors.readers.results.layout.heads import Runs, filled, has_numbers
from stackfactors.readers.results.ledger import Row
from stackfactors.readers.results.meaning.labels import Labels
from stackfactors.readers.results.meaning.sentences import is_note
from stackfactors.readers.results.meaning.words import read_phrase, role_of


class Runless(NamedTuple):
    """By the numbers of its rows."""

    start: int  # of its title, if it has one
    head: int
    end: int


def find_runless(rows: list[Row], heads: dict[int, Runs], labels: Labels) -> list[Runless]:
    """Each has an empty row before it, at most one title, a header, and then numbers."""
    found: list[Runless] = []
    for number, row in enumerate(rows if heads else ()):
        if number in heads or not _is_header(row, labels):
            continue
        start = number - (number > 0 and _is_title(rows[number - 1]))
        if start and filled(rows[start - 1]) and number > min(heads):
            continue
        own = _rows_of_numbers(rows, number, heads, labels)
        before = max((n for n in heads if n < number), default=None)
        if not own or (found and number < found[-1].end):
            continue
        if before is None:
            is_apart = role_of(row[filled(row)[0]].says) == "parameter"
        else:
            is_apart = not _fits(row, [rows[n] for n in own], rows[before], heads[before])
        if is_apart:
            found.append(Runless(start, number, own[-1] + 1))
    return found


def _rows_of_numbers(
    rows: list[Row], head: int, heads: dict[int, Runs], labels: Labels
) -> list[int]:
    """Past an empty row they go on, but for a fact such as "Feed, 2.0" above the next table."""
    own: list[int] = []
    is_past_a_gap = False
    for number in range(head + 1, len(rows)):
        row = rows[number]
        if number in heads or (is_past_a_gap and _is_header(row, labels)):
            break
        if not (cells := filled(row)):
            is_past_a_gap = True
        elif has_numbers(row[cells[0] + 1 :]) and not is_note(row[cells[0]].says):
            is_fact = len(cells) < 3 and labels.read(row[cells[0]].says).kind != "pollutant"
            if is_past_a_gap and (is_fact or not own):
                break
            own.append(number)
    return own


def _is_title(row: Row) -> bool:
    own = [seen for seen in row if seen.says and not seen.cell.copy_of]
    return len(own) == 1 and not is_note(own[0].says)


def _is_header(row: Row, labels: Labels) -> bool:
    texts = [seen.says for seen in row if seen.says and not seen.cell.copy_of]
    if len(texts) < 2 or has_numbers(row) or is_note(texts[0]):
        return False
    role = role_of(texts[0])
    is_a_row = labels.read(texts[0]).kind in ("pollutant", "process") or any(map(is_unit, texts))
    return role == "parameter" or (role in ("", "remark") and not is_a_row)


def _fits(header: Row, body: list[Row], head: Row, runs: Runs) -> bool:
    """Whether the rows may be a part of the table before them, under a heading of their own."""
    numbers = {i for row in body for i in filled(row) if has_numbers([row[i]])}
    is_labelled = role_of(header[filled(header)[0]].says) == "parameter"
    if not runs:
        return not is_labelled and max(numbers) == filled(head)[-1]
    over = [header[index].says for index in runs if header[index].says]
    names = [text for text in over if not read_phrase(text).has("date", "time")]
    are_headings = len(set(names)) == len(over) > 0 and not any(t[-1].isdigit() for t in names)
    return len(numbers & {*runs}) >= min(2, len(runs)) and not (is_labelled and are_headings)
