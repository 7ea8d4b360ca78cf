"""Tables whose columns are parted by drawn lines."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from stackfactors.readers.pdf.columns import gutters
from stackfactors.readers.pdf.header import header_length, is_data
from stackfactors.readers.pdf.ink import SNAP
from stackfactors.readers.pdf.rows import body_rows, join_into
from stackfactors.readers.pdf.shapes import (
    Box,
    Entry,
    Line,
    Page,
    Row,
    Rule,
    Table,
    Text,
    box_of,
    pitch_of,
)
from stackfactors.readers.pdf.wording import (
    CAPTION,
    NOTE,
    are_data,
    is_list_marker,
    is_value,
    starts_midway,
)
from stackfactors.readers.pdf.words import lines_of


@dataclass(frozen=True)
class Frame:
    """Rules that touch each other."""

    box: Box
    horizontals: list[Rule]
    verticals: list[Rule]


def frames_of(page: Page) -> list[Frame]:
    """The smallest first, so that a table is read before a box that is drawn around it."""
    groups: list[tuple[set[Rule], list[Rule]]] = []
    for vertical in page.verticals:
        touched = {
            rule
            for rule in page.horizontals
            if vertical.start - SNAP <= rule.at <= vertical.end + SNAP
            and rule.start - SNAP <= vertical.at <= rule.end + SNAP
        }
        linked = [group for group in groups if group[0] & touched]
        groups = [group for group in groups if not group[0] & touched]
        verticals = [vertical, *(rule for _, rules in linked for rule in rules)]
        groups.append((touched.union(*(rules for rules, _ in linked)), verticals))
    frames = []
    for horizontals, verticals in groups:
        xs = [x for rule in horizontals for x in rule[1:]] + [rule.at for rule in verticals]
        ys = [y for rule in verticals for y in rule[1:]] + [rule.at for rule in horizontals]
        box = Box(min(xs), min(ys), max(xs), max(ys))
        if any(box.x0 + 2 * SNAP < rule.at < box.x1 - 2 * SNAP for rule in verticals):
            frames.append(Frame(box, sorted(horizontals), sorted(verticals)))
    return sorted(frames, key=lambda f: (f.box.x1 - f.box.x0) * (f.box.bottom - f.box.top))


def ruled_table(frame: Frame, words: list[Text], page: Page) -> Table | None:
    box = _with_open_rows(frame, words)
    inside = [word for word in [*words, *page.sideways] if box.holds(word.box)]
    lines = lines_of(inside, frame.verticals)
    if not lines or _is_header_only(frame, lines):
        return None
    drawn = _bounds(box.x0, box.x1, [rule.at for rule in frame.verticals])
    xs = sorted([*drawn, *_undrawn(lines, drawn)])
    rules = frame.horizontals + [
        rule
        for rule in page.shades + page.horizontals
        if rule.start < box.x0 + 3 * SNAP and rule.end > box.x1 - 3 * SNAP
    ]
    ys = _bounds(box.top, box.bottom, [frame.box.top, frame.box.bottom, *(r.at for r in rules)])
    bands: list[list[Row]] = [[] for _ in ys[1:]]
    for line in lines:
        for at in sorted({_slot(ys, phrase.y) for phrase in line}):
            part = [phrase for phrase in line if _slot(ys, phrase.y) == at]
            bands[at].append(_placed(part, xs, frame.verticals))
    tall = list(_lift_tall_cells(bands, xs, ys, rules))
    rows, header_rows = _rows(bands, tall, xs)
    return _without_empty_columns(Table(rows, list(pairwise(xs)), header_rows, box))


def _is_header_only(frame: Frame, lines: list[Line]) -> bool:
    """Rules that part only the headings leave the table to be read by its white space."""
    boxed = [line for line in lines if line[0].y < frame.box.bottom]
    data = any(are_data([phrase.text for phrase in line[1:]]) for line in boxed)
    rows_below = len(lines) - len(boxed)
    return len(frame.horizontals) < 5 and rows_below > (len(boxed) if data else 0)


def _bounds(low: float, high: float, positions: Sequence[float]) -> list[float]:
    bounds = [low]
    for position in sorted(positions):
        if bounds[-1] + SNAP < position < high - SNAP:
            bounds.append(position)
    return [*bounds, high]


def _slot(bounds: Sequence[float], position: float) -> int:
    return min(max(bisect_left(bounds, position) - 1, 0), len(bounds) - 2)


def _with_open_rows(frame: Frame, words: list[Text]) -> Box:
    """A header above the rules, or rows below them, that keep to the same columns."""
    box = frame.box
    xs = _bounds(box.x0, box.x1, [rule.at for rule in frame.verticals])
    beside = [word for word in words if box.x0 - SNAP < word.middle < box.x1 + SNAP]
    above = lines_of(word for word in beside if box.top - 60 < word.y < box.top)[::-1]
    below = lines_of(word for word in beside if word.y > box.bottom)
    for line in [*above, *below]:
        near = box_of(line)
        gap = max(box.top - near.bottom, near.top - box.bottom)
        slots = {_slot(xs, phrase.middle) for phrase in line}
        crosses = any(p.x0 + 1 < x < p.x1 - 1 for p in line for x in xs)
        foreign = CAPTION.match(line[0].text) or NOTE.match(line[0].text)
        fits = len(slots) >= max(2, 0.5 * (len(xs) - 1)) and not crosses and not foreign
        if fits and gap < 1.1 * line[0].size:
            box = Box(box.x0, min(box.top, near.top - 4), box.x1, max(box.bottom, near.bottom + 4))
    return box


def _undrawn(lines: list[Line], drawn: list[float]) -> Iterator[float]:
    """Columns that share the space between two rules, each under its own heading."""
    for left, right in pairwise(drawn):
        inside = [[p for p in line if left - 1 < p.x0 and p.x1 < right + 1] for line in lines]
        inside = [line for line in inside if line]
        several = [line for line in inside if len(line) > 1]
        if len(several) < 2 or 2 * len(several) < len(inside):
            continue
        numbers = [line for line in several if is_value(line[-1].text)]
        headed = several[0] is inside[0] or any(
            len(line) > 1 and not is_value(line[-1].text) for line in inside[:3]
        )
        starts = {round(line[-1].x0) for line in several}
        flush = len(several) > 2 and len(starts) == 1 and not is_list_marker(several[0][0].text)
        if (headed and flush) or (len(numbers) > 1 and (headed or len(numbers[0]) > 2)):
            yield from gutters(several)


def _placed(line: Line, xs: list[float], verticals: list[Rule]) -> Row:
    """A phrase alone in a cell that spans columns goes to the first of them."""
    walls = [xs[0], *(rule.at for rule in verticals if rule.covers(line[0].y)), xs[-1]]
    walls.sort()
    row: Row = {}
    for phrase in line:
        cell = _slot(walls, phrase.middle)
        first, last = _slot(xs, walls[cell] + SNAP + 1), _slot(xs, walls[cell + 1] - SNAP - 1)
        alone = sum(_slot(walls, other.middle) == cell for other in line) == 1
        start, end = _slot(xs, phrase.x0 + 1), _slot(xs, phrase.x1 - 1)
        centred = abs(2 * phrase.middle - walls[cell] - walls[cell + 1]) < phrase.size
        if last < first or not alone:
            first, last = start, end
        elif (
            is_value(phrase.text)
            and start == end
            and not (centred and _is_boxed(xs, verticals, first, last))
        ):
            first = last = start
        join_into(row, {first: Entry(first, last, [phrase])})
    return row


def _is_boxed(xs: list[float], verticals: list[Rule], first: int, last: int) -> bool:
    """Whether the columns are parted by rules elsewhere, so that here they are truly merged."""
    return all(
        any(abs(rule.at - x) <= SNAP for rule in verticals) for x in xs[first + 1 : last + 1]
    )


def _lift_tall_cells(
    bands: list[list[Row]], xs: list[float], ys: list[float], rules: list[Rule]
) -> Iterator[tuple[slice, Entry]]:
    """Take out the text of each cell that spans several bands, with those bands."""
    for column, (left, right) in enumerate(pairwise(xs)):
        closed = [rule.at for rule in rules if rule.covers((left + right) / 2)]
        starts = [at for at, y in enumerate(ys[1:-1], 1) if any(abs(y - c) <= SNAP for c in closed)]
        for start, stop in pairwise([0, *starts, len(bands)]):
            holders = [line for band in bands[start:stop] for line in band if column in line]
            if stop - start > 1 and holders and _is_one_cell(holders, column):
                merged: Row = {}
                for line in holders:
                    join_into(merged, {column: line.pop(column)})
                yield slice(start, stop), merged[column]


def _is_one_cell(lines: list[Row], column: int) -> bool:
    """Not so where rules merely stop short of a column that has an entry for every row."""
    entries = [line[column] for line in lines]
    if sum(is_value(entry.text) for entry in entries) > 1:
        return False
    beside_data = [line[column] for line in lines if is_data(line)]
    if not beside_data or len(entries) == 1:
        return True
    if any(pitch_of(upper.phrases, lower.phrases) > 1.4 for upper, lower in pairwise(entries)):
        return False
    reads_on = column == 0 and all(starts_midway(entry.text) for entry in entries[1:])
    return reads_on or len(beside_data) < 2 or (column == 0 and len(entries) < 3)


def _rows(
    bands: list[list[Row]], tall: list[tuple[slice, Entry]], xs: list[float]
) -> tuple[list[Row], int]:
    """The rows, and how many of them are the header."""
    bands = [[line for line in band if line] for band in bands]
    lines = [line for band in bands for line in band]
    ruled_above = [at == 0 for band in bands for at, _ in enumerate(band)]
    left = header_length(lines, ruled_above)
    heads: list[list[Row]] = []
    for band in bands:
        heads.append(_header_band(band[:left]))
        band[:], left = band[left:], max(left - len(band), 0)
    bodies = body_rows(bands, list(pairwise(xs)), boxed=True)
    by_band = [[*head, *body] for head, body in zip(heads, bodies, strict=True)]
    for spanned, entry in tall:
        by_band[spanned.start] = by_band[spanned.start] or [{}]
        join_into(by_band[spanned.start][0], {entry.first: entry})
    for spanned, entry in tall:
        by_band[spanned.start][0][entry.first].height = sum(map(len, by_band[spanned]))
    rows = [row for band in by_band for row in band]
    first_data = next((at for at, row in enumerate(rows) if is_data(row)), 1)
    header = max((at + 1 for at, row in enumerate(rows[:first_data]) if len(row) > 1), default=0)
    return rows, header


def _header_band(lines: list[Row]) -> list[Row]:
    """One row, or more where a heading stands over several others with no rule between."""
    rows: list[Row] = []
    for line in lines:
        for entry in line.values():
            level = 0
            for at, row in enumerate(rows):
                for upper in row.values():
                    under = [e for e in line.values() if upper.first <= e.first <= upper.last]
                    if entry in under and (len(under) > 1 or entry.last < upper.last):
                        level = at + 1
            rows += [{}] if level == len(rows) else []
            join_into(rows[level], {entry.first: entry})
    return rows


def _without_empty_columns(table: Table) -> Table:
    """Slivers between double rules go. A wide empty column stays: it may be filled overleaf."""
    used = {at for row in table.rows for at in row}
    kept = [at for at, (x0, x1) in enumerate(table.columns) if at in used or x1 - x0 > 15]
    for row in table.rows:
        entries = [row.pop(at) for at in sorted(row)]
        for entry in entries:
            entry.first, entry.last = kept.index(entry.first), bisect_left(kept, entry.last + 1) - 1
            row[entry.first] = entry
    table.columns = [table.columns[at] for at in kept]
    return table
