"""The first pass: each cell's text as it is to be read, and what the analyst says about it."""

import re
import unicodedata
from dataclasses import dataclass, field, replace

from stackfactors.domain.answers import IGNORE, SETTLED, Meaning, is_at, plain, same_file
from stackfactors.domain.cells import Cell, Grid, Passage
from stackfactors.domain.quantities.numbers import RAISED, is_numeric
from stackfactors.readers.results.cells.side_by_side import stacked
from stackfactors.readers.results.ledger import Ledger, Row, Seen, joined
from stackfactors.readers.results.meaning.words import split_run

SIGN = rf"\*+|[†‡§]+|[(\[][a-h1-9][)\]]|[{RAISED}]"
_NOTE = re.compile(rf"(?:notes?\W{{0,2}})?({SIGN}|[a-h1-9][).:]?(?=[ ,]))[ ,:=-]*(?=\S)", re.I)
_NEXT_NOTE = re.compile(rf"(?<=[.;,]) (?={SIGN})")  # several may share a line
# A raised digit after m, ft, O or 10 is a power or part of a formula.
_SURE = re.compile(
    rf"(?<=\S) ?(?:\*+(?![\w*])|[†‡]+|(?<!temp )(?<!ture )[(\[][a-h][)\]](?![\w(])"
    rf"|(?<![⁻⁺{RAISED}])(?:(?<![mMtT])|(?![²³]))(?<![x×*· ]10)(?<!^10)(?<!\(10)(?:(?<![O⁺])|(?!²))"
    rf"[{RAISED}](?:[, ]?[{RAISED}])*(?![⁺+]))"
)
_AFTER_NUMBER = re.compile(r"(?<=[\d)]) ?([a-dfgh](?:, ?[a-h])*)$")
_PERHAPS = re.compile(r"(?<=\S) ?[(\[]([A-H1-9]|note \d)[)\]]| ([a-h])$")
_DITTOS = frozenset(('"', '""', "''", "”", "“", "„", "〃", "″", '-"-', "ditto", "do", "do."))


@dataclass
class Sheet:
    grid: Grid
    rows: list[Row]
    around: list[Seen]
    comments: list[tuple[Seen, Seen]]  # each with the cell that it is on
    row_roles: dict[Seen, str] = field(default_factory=dict)  # by the row's first cell
    column_roles: list[tuple[int | None, int, str]] = field(default_factory=list)  # row, column
    table_roles: list[tuple[int | None, str]] = field(default_factory=list)  # by one of its rows


def split_notes(text: str) -> list[tuple[str, str]]:
    """Each note of a line, after its mark or ""."""
    found = []
    for note in _NEXT_NOTE.split(text):
        match = _NOTE.match(note)
        is_article = match and match[1] == "A" and note[match.end() :][:1].islower()
        is_number = match and match[1].isdigit() and re.match(r"\w+ ?=", note[match.end() :])
        found.append(
            (_mark(match[1]), note[match.end() :])
            if match
            and not (is_article or is_number or (match[1] in ("B", "E") and "=" in match[0]))
            else ("", note)
        )
    return found


def _mark(sign: str) -> str:
    return unicodedata.normalize("NFKC", sign).lower().removeprefix("note").strip("()[].: ")


def see(grid: Grid, ledger: Ledger) -> Sheet:
    # Empty columns at the left are only a margin.
    used = (next((n for n, c in enumerate(row) if c.text or c.comment), -1) for row in grid.rows)
    margin = min((index for index in used if index >= 0), default=0)
    rows = [[_seen(cell, ledger) for cell in row[margin:]] for row in grid.rows]
    rows = stacked(rows, ledger)
    around = [_seen(passage, ledger) for passage in grid.around]
    if grid.title and not any(passage.kind == "title" for passage in grid.around):
        around.insert(0, _seen(Passage(grid.title, f"{grid.name}, title", kind="title"), ledger))
    cells = [seen for row in rows for seen in row]
    comments = [
        (_seen(Cell(seen.cell.comment, f"{seen.place}, comment"), ledger), seen)
        for seen in cells
        if seen.cell.comment and not seen.cell.copy_of
    ]
    sheet = Sheet(grid, rows, around, comments)
    _take_marks(sheet)
    if not ledger.taught.is_empty:
        for seen in (*cells, *around, *(comment for comment, _ in comments)):
            for words in dict.fromkeys((seen.cell.text, seen.text)):
                _mean(seen, ledger.taught.meaning(words, grid.file, seen.place), ledger)
    for answer in ledger.taught.placed:
        if same_file(answer.file, grid.file) and _place(answer, sheet, ledger):
            ledger.taught.used.add(answer)
    _repeat_dittos(rows)
    return sheet


def _seen(cell: Cell, ledger: Ledger) -> Seen:
    if cell.text:
        ledger.enter(cell)
    return Seen(cell, cell.place, cell.text, tuple(map(_mark, cell.marks)) if cell.marks else ())


def _mean(seen: Seen, meaning: str, ledger: Ledger) -> None:
    if meaning == IGNORE:
        seen.ignored = True
        ledger.give([seen], "ignored", "answer")
    elif meaning and not seen.means:
        seen.means = meaning


def _take_marks(sheet: Sheet) -> None:
    """Typed marks leave the text. "(2)" and a last letter are marks only if a note has them."""
    starts = (next((seen for seen in row if seen.text), None) for row in sheet.rows)
    lines = [seen for seen in (*starts, *sheet.around) if seen]
    firsts = set(lines)
    noted = {mark for seen in lines for mark, _ in split_notes(f"{seen.text} .") if mark}
    titles = [seen for seen in sheet.around if getattr(seen.cell, "kind", "") == "title"]
    for seen in (*(seen for row in sheet.rows for seen in row), *titles):
        text = seen.text
        if (
            len(text) < 2
            or text.replace(".", "").isdecimal()
            or (seen in firsts and _NOTE.match(text))
        ):
            continue
        if text.endswith("(g)") and "g" not in noted:  # grams
            continue
        signs = [s for m in _SURE.findall(text) for s in re.findall(SIGN, m)]
        text = _SURE.sub("", text) if signs else text
        if (after := _AFTER_NUMBER.search(text)) and is_numeric(text[: after.start()]):
            text, signs = text[: after.start()], [*signs, *re.findall(r"\w", after[1])]
        elif (match := _PERHAPS.search(text)) and _mark(match[1] or match[2]) in noted:
            text, signs = text.replace(match[0], ""), [*signs, match[1] or match[2]]
        if signs and text.strip("* "):
            seen.text, seen.marks = text.strip(), (*seen.marks, *map(_mark, signs))


def _place(answer: Meaning, sheet: Sheet, ledger: Ledger) -> bool:
    """Apply an answer that names a place. False if nothing here fits it."""
    words, meaning = plain(answer.words), answer.means
    meaning = meaning.lower() if meaning.lower() in (IGNORE, "header", "note", "void") else meaning
    whole = not words and not re.search(r"(?i)\brow \d", answer.at)
    hits = [
        (number, index)
        for number, row in enumerate(sheet.rows)
        for index, seen in enumerate(row)
        if is_at(answer.at, seen.place)
        and (not words or words in (plain(seen.cell.text), plain(seen.text)))
    ]
    if answer.extent == "table":
        titled = words and any(plain(seen.text) == words for seen in sheet.around)
        lines = [n for n, row in enumerate(sheet.rows) if words and plain(joined(row)) == words]
        if titled or (whole and hits):
            sheet.table_roles.append((None, meaning))
        else:
            sheet.table_roles += [(number, meaning) for number in {*lines, *(n for n, _ in hits)}]
        return bool(hits or titled or lines)
    if answer.extent == "column":
        for number, index in hits[:1] if whole else hits:
            sheet.column_roles.append((None if whole else number, index, meaning))
    elif answer.extent == "row":
        sheet.row_roles |= {sheet.rows[number][0]: meaning for number, _ in hits}
    elif meaning.lower() not in SETTLED:
        for number, index in hits:
            _mean(sheet.rows[number][index], meaning, ledger)
    return bool(hits)


def _repeat_dittos(rows: list[Row]) -> None:
    """A ditto mark takes the last text above it."""
    above: dict[int, Seen] = {}
    for row in rows:
        for index, seen in enumerate(row):
            if index in above and len(seen.text) < 6 and seen.text.lower() in _DITTOS:
                # A run's heading is no value, though a column of runs may repeat one.
                if index < 2 or not split_run(above[index].text)[1]:
                    row[index] = replace(above[index], cell=seen.cell, place=seen.place)
            elif seen.text:
                above[index] = seen
