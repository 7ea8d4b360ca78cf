"""Footnotes that change what a marked cell means: not detected, void, or another unit."""

import re
import unicodedata
from dataclasses import replace

from stackfactors.domain.cells import Cell
from stackfactors.domain.quantities.grammar import describe
from stackfactors.domain.quantities.numbers import RAISED, is_numeric, with_flag
from stackfactors.readers.results import words
from stackfactors.readers.results.collector import Collector, has_numbers, joined
from stackfactors.readers.results.context import stated_unit
from stackfactors.readers.results.prose import is_of_limits

_SIGN = rf"\*+|[†‡§]|[(\[][a-h1-9][)\]]|[{RAISED}]"
_NOTE = re.compile(rf"(?:notes?\W{{1,2}})?({_SIGN}|[a-h1-9][).]?(?=[ ,]))[ ,:=-]*(.+)", re.I)
_NEXT_NOTE = re.compile(rf"(?<=[.;]) (?={_SIGN})")  # several may share a line
_MARK = re.compile(rf"(?<!\*)({_SIGN}|(?<=\d) ?[a-h])$")
_DETECTION = re.compile(r"(?i:detect|reporting limit|quantitation)|\b(?:ND|BDL|MDL)\b")
_NOT_DETECTED = re.compile(
    r"(?:(?:the )?(?:value|result|analyte|compound|sample)s? (?:is |was |are |were )?|indicates )?"
    r"(?:a )?(?:not detected|non-?detect|nd\b|bdl\b"
    r"|(?:below|less than) (?:the )?(?:\w+ )?(?:detection|reporting) limit)"
    r"(?!.*\b(?:fractions?|half|halves|zero|1/2|some|one or more)\b)",
    re.I,
)
_VOID = re.compile(
    r"(?:(?:this |the )?(?:test )?(?:run|test)(?: no\.)?(?: #?\d\w*)? )?(?:was |is )?"
    r"(?:void|invalid|abort|discard|excluded|not used)(?!.*\b(?:repeated|restarted)\b)",
    re.I,
)
_WATER = re.compile(r"(?:(?:\w+ ){0,3}on a )?(dry|wet)(?: weight| solids| sludge)? basis", re.I)
_STATES_UNIT = re.compile(
    r"(?:\w+ ){0,3}(?:corrected|adjusted|referenced|at|@|as|in|on a|wet) ", re.I
)


def apply_footnotes(rows: list[list[Cell]], printed_below: list[Cell], out: Collector) -> None:
    """Rewrite the marked cells. A note serves the rows above it, back to the last with its mark."""
    starts: dict[str, int] = {}
    lone = ((i, row) for i, row in enumerate(rows) if row[0].text and not has_numbers(row[1:]))
    notes = [(index, Cell(joined(row), row[0].place)) for index, row in lone]
    for end, note in (*notes, *((len(rows), note) for note in printed_below)):
        for match in filter(None, map(_NOTE.fullmatch, _NEXT_NOTE.split(note.text))):
            mark, says = _plain(match[1]), match[2]
            start, starts[mark] = starts.get(mark, 0), end
            if not out.labels.is_ignored(note.text):
                _apply(rows[start:end], mark, says, out)


def _apply(rows: list[list[Cell]], mark: str, says: str, out: Collector) -> None:
    if _DETECTION.search(says) or words.is_void(says) or _unit_in(says):
        for row in rows:
            row[:] = [_explained(c, says, row, out) if mark in _marks(c) else c for c in row]


def _plain(mark: str) -> str:
    return unicodedata.normalize("NFKC", mark).strip("()[]. ").lower()


def _marks(cell: Cell) -> set[str]:
    typed = _MARK.search(cell.text)
    is_cube = typed and typed[0] == "³" and cell.text[:-1].lower().endswith(("m", "ft"))
    return {*getattr(cell, "marks", ()), *([_plain(typed[1])] if typed and not is_cube else [])}


def _explained(cell: Cell, says: str, row: list[Cell], out: Collector) -> Cell:
    bare = _MARK.sub("", cell.text).strip()
    is_number = is_numeric(bare)
    if _DETECTION.search(says):
        if is_number and _NOT_DETECTED.match(says):
            return Cell(with_flag(bare, "<"), cell.place)
        numbers = [bare] if is_number else [c.text for c in row if is_numeric(c.text)]
        if numbers and not any(with_flag(text, "<") == text for text in numbers):
            message = f'"{cell.text}" is read as detected, but its footnote says "{says}"'
            out.warn(cell, f"{message}. Write a non-detect like <0.5.", "non_detect")
        return cell
    run = words.split_run(bare)[1]
    if _VOID.match(says) and run and words.split_run(says)[1] in ("", run):
        return Cell(f"{bare} (void)", cell.place)
    if is_number or (run and words.is_void(says)):
        out.warn(cell, f'"{cell.text}" is read like the others, but is marked "{says}"')
    if is_number or run or words.is_average(bare) or not (unit := _unit_in(says)):
        return cell
    own, given = stated_unit(bare), stated_unit(says)
    if (own.level and given.level) or (own.kind and given.kind and own[:2] == given[:2]):
        return cell
    return replace(cell, text=f"{bare} {unit}")


def _unit_in(says: str) -> str:
    """What a footnote adds to the unit of a marked label."""
    if (water := _WATER.match(says)) and not stated_unit(says).level:
        return water[1].lower()
    if not _STATES_UNIT.match(says) or is_of_limits(says) or "=" in says:
        return ""
    unit = stated_unit(says)
    if unit.kind and re.search(r"(?i)\b(?:is|are|reported|expressed|given) in ", says):
        return describe(unit).text
    return describe(unit._replace(text="")).text
