"""Finding the tables of one page."""

from collections.abc import Iterator
from itertools import groupby, pairwise

from stackfactors.readers.pdf.enclosed import enclosures
from stackfactors.readers.pdf.ink import SNAP
from stackfactors.readers.pdf.lookalikes import is_bare_header, is_enclosed_table, is_table
from stackfactors.readers.pdf.passages import share_out
from stackfactors.readers.pdf.ruled import frames_of, ruled_table
from stackfactors.readers.pdf.shapes import (
    Box,
    Line,
    Page,
    Rule,
    Table,
    Text,
    flat,
    line_text,
    overlap,
    pitch_of,
)
from stackfactors.readers.pdf.surroundings import FOOT, describe, take_caption_row
from stackfactors.readers.pdf.unruled import enclosed_table, unruled_tables
from stackfactors.readers.pdf.wording import CAPTION, is_prose, is_value
from stackfactors.readers.pdf.words import lines_of


def tables_of(page: Page) -> list[Table]:
    tables, words = [], page.words
    for frame in frames_of(page):
        table = ruled_table(frame, words, page)
        if table and is_table(table, page, ruled=True) and not _heads_open_rows(table, words):
            tables.append(table)
            words = [word for word in words if not table.box.holds(word.box)]
    rules = sorted(page.horizontals + page.shades)
    for part in _text_columns(words, page):
        tables += [table for table in _unruled(part, rules) if is_table(table, page, ruled=False)]
    for box, lines in enclosures(words, page.horizontals):
        tables = _with_enclosed(tables, box, enclosed_table(lines, rules), page)
    tables.sort(key=lambda table: (round(table.box.top), table.box.x0))
    rest = [word for word in words if not any(table.box.holds(word.box) for table in tables)]
    for table in tables:
        describe(table, tables, rest, page)
    if strays := [t for t in tables if is_bare_header(t) and not _awaits_rows(t, page)]:
        tables = [table for table in tables if not any(table is stray for stray in strays)]
        rest = [word for word in page.words if not any(t.box.holds(word.box) for t in tables)]
        for table in tables:
            describe(table, tables, rest, page)
    for number, table in enumerate(tables, 1):
        table.page, table.number, table.paper = page.number, number, page.paper
        table.rules = [*page.horizontals, *page.slashes]
    share_out(page, tables, rest)
    for table in tables:
        take_caption_row(table)
    return tables


def _heads_open_rows(table: Table, words: list[Text]) -> bool:
    """Whether only a header is boxed, and its rows follow without rules."""
    under = table.box._replace(top=table.box.bottom, bottom=table.box.bottom + 45)
    lines = lines_of(word for word in words if under.holds(word.box))
    return is_bare_header(table) and any(len(line) > 1 for line in lines)


def _with_enclosed(tables: list[Table], box: Box, whole: Table | None, page: Page) -> list[Table]:
    """Rules mend what white space alone got wrong: a table missed or cut short."""
    if whole is None or not is_enclosed_table(whole, page):
        return tables
    met = [table for table in tables if _meet(table.box, box)]
    if any(t.box.top < box.top - SNAP or t.box.bottom > box.bottom + SNAP for t in met):
        return tables
    # Rules between the parts may close one table and open another.
    inner = [r for r in page.horizontals if box.top < r.at < box.bottom and r.covers(box.x1 - 9)]
    if (len(met) > 1 and len(inner) > 1) or sum(map(_words_in, met)) >= _words_in(whole):
        return tables
    return [*(table for table in tables if not _meet(table.box, box)), whole]


def _meet(one: Box, other: Box) -> bool:
    return min(overlap(one[::2], other[::2]), overlap(one[1::2], other[1::2])) > 0


def _words_in(table: Table) -> int:
    return sum(len(p.words) for row in table.rows for entry in row.values() for p in entry.phrases)


def loose_rows(page: Page, tables: list[Table], after_table: bool) -> Iterator[str]:
    """Lines of values outside all tables, but next to one or where one may have continued."""
    rest = [word for word in page.words if not any(t.box.holds(word.box) for t in tables)]
    for line in lines_of(rest):
        y, reach = line[0].y, 6 * line[0].size
        near = any(table.box.top - reach < y < table.box.bottom + reach for table in tables)
        values = sum(is_value(phrase.text) for phrase in line[1:])
        if values > 1 and (near or (after_table and y < 0.2 * page.height)):
            yield line_text(line)


def _awaits_rows(table: Table, page: Page) -> bool:
    named = (
        CAPTION.match(table.title)
        or sum(not is_value(text) and not text.islower() for text in table.texts()[0] if text) > 3
    )
    return table.ends_page and bool(named) and table.box.top < (1 - FOOT) * page.height


def _unruled(words: list[Text], rules: list[Rule]) -> Iterator[Table]:
    """Two tables side by side are taken for one at first; the whole header twice betrays them."""
    for table in unruled_tables(lines_of(words), rules):
        header = table.texts()[0]
        half = len(header) // 2
        x = (table.columns[half - 1][1] + table.columns[half][0]) / 2
        crossed = any(r.covers(x) and table.box.top < r.at < table.box.bottom for r in rules)
        if half < 2 or header[:half] != header[half:] or not header[0] or crossed:
            yield table
            continue
        inside = [word for word in words if table.box.holds(word.box)]
        yield from _unruled([word for word in inside if word.middle < x], rules)
        yield from _unruled([word for word in inside if word.middle >= x], rules)


def _text_columns(words: list[Text], page: Page) -> Iterator[list[Text]]:
    """The words, with each column of a page set in columns apart from the others."""
    lines = lines_of(words)
    found = _column_gap(lines, page)
    if found is None:
        yield words
        return
    x, start, stop = found
    beside = [word for phrase in flat(lines[start:stop]) for word in phrase.words]
    above, below = (
        [w for p in flat(part) for w in p.words] for part in (lines[:start], lines[stop:])
    )
    for part in (
        above,
        [w for w in beside if w.middle < x],
        [w for w in beside if w.middle >= x],
        below,
    ):
        yield from _text_columns(part, page)


def _column_gap(lines: list[Line], page: Page) -> tuple[float, int, int] | None:
    """A gap with running text on one side that no rule or row crosses, and the lines it parts."""
    prose = [p for p in flat(lines) if is_prose(p.text) and 0.2 < (p.x1 - p.x0) / page.width < 0.62]
    candidates = {round(p.x0 - 3) for p in prose if p.x0 > 0.3 * page.width}
    candidates |= {round(p.x1 + 4) for p in prose if p.x1 < 0.7 * page.width}
    best = None
    for x in sorted(candidates):
        crossed = [at for at, line in enumerate(lines) if any(p.x0 < x < p.x1 for p in line)]
        crossed = sorted({*crossed, *_rows_across(lines, x, prose)})
        walls = [rule.at for rule in page.horizontals if rule.start < x - 20 and rule.end > x + 20]
        for before, stop in pairwise([-1, *crossed, len(lines)]):
            run = lines[before + 1 : stop]
            left = [[p for p in line if p.x1 <= x] for line in run]
            right = [[p for p in line if p.x0 >= x] for line in run]
            if len(run) < 5 or not any(left) or not any(right):
                continue
            if sum(run[1][0].y < y < run[-2][0].y for y in walls) > 1:
                continue
            count = max(_running_lines(left, right, page), _running_lines(right, left, page))
            if count >= 5 and (best is None or count > best[0]):
                best = (count, (x, before + 1, stop))
    return best[1] if best else None


def _rows_across(lines: list[Line], x: float, prose: list[Text]) -> Iterator[int]:
    """The lines of a table that is as wide as both columns and has a gap where they have."""
    bases = {phrase.base for phrase in prose}
    for running, group in groupby(enumerate(lines), lambda p: any(t.base in bases for t in p[1])):
        stretch = list(group)
        across = [at for at, line in stretch if line[0].x1 <= x <= line[-1].x0 and len(line) > 2]
        if not running and len(across) > 2:
            yield from range(across[0], across[-1] + 1)


def _running_lines(side: list[Line], other: list[Line], page: Page) -> int:
    """How many lines on one side are running text; none if they are a column of a table."""
    texts = [line for line in side if line]
    widest = max(line[-1].x1 - line[0].x0 for line in texts)
    full = [line for line in texts if line[-1].x1 - line[0].x0 > 0.8 * widest]
    running = [line for line in full if len(line) < 3 and is_prose(line_text(line))]
    midway = sum(line[0].text[:1].islower() for line in running)
    if widest < 0.2 * page.width or 3 * midway < len(running) or 3 * len(running) < len(texts):
        return 0
    # The labels or the values of a table stand in one narrow column, or level with each row.
    others = [line for line in other if line]
    starts = _paragraph_starts(texts)
    if len(starts) > 2 and starts <= _paragraph_starts(others):
        return 0
    broad = max(line[-1].x1 - line[0].x0 for line in others) > 0.7 * widest
    figures = sum(is_value(line[0].text) for line in others) > 0.8 * len(others)
    return len(running) if broad and not (figures and len(others) < len(texts)) else 0


def _paragraph_starts(lines: list[Line]) -> set[int]:
    return {
        round(lower[0].base) for upper, lower in pairwise(lines) if pitch_of(upper, lower) > 1.6
    }
