"""A worksheet's stored cells as a person sees them."""

import math
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from datetime import datetime

from stackfactors.domain.cells import Cell, Hidden, StoredNumber
from stackfactors.readers.formats.sheets import NOT_CALCULATED, place_of
from stackfactors.readers.formats.workbook.conditional import applied
from stackfactors.readers.formats.workbook.formulas import (
    Failed,
    Position,
    Scope,
    Unknown,
    Value,
    evaluate,
)
from stackfactors.readers.formats.workbook.number_formats import Shown, shown_number, shown_text
from stackfactors.readers.formats.workbook.rich_text import Run, Written, plain, written
from stackfactors.readers.formats.workbook.stored import Stored, Worksheet
from stackfactors.readers.formats.workbook.styles import WHITE, Look

_TYPED_NOTE = re.compile(r"\W?(\d\d?)\W? +[A-Z][a-z]* [a-z]")


@dataclass(frozen=True)
class Book:
    epoch: datetime
    values: Mapping[str, Callable[[Position], Value]]  # of each sheet, by its name in lower case
    recalculates: bool  # the program that wrote it asks Excel to calculate it on opening
    has_results: bool  # some formula has a stored result other than 0
    manual: bool  # Excel calculates it only when told to


def cells_of(sheet: Worksheet, book: Book) -> dict[Position, Cell]:
    notes = _footnotes(sheet)
    known = {mark for mark, _ in notes.values()}
    typed = (_TYPED_NOTE.match(c.value) for c in sheet.cells.values() if isinstance(c.value, str))
    known |= {found[1] for found in typed if found}
    cells = {}
    for at, stored in sheet.cells.items():
        cell = _cell(sheet, at, stored, book, known)
        if at in notes:  # as if the mark had been typed, so that it is clear what the note is for
            cell = replace(cell, text=notes[at][1], marks=cell.marks[1:])
        if cell.marks:
            footnote = " ".join(text for mark, text in notes.values() if mark in cell.marks)
            cell = replace(cell, footnote=footnote)
        if cell.text:
            cells[at] = cell
    return cells


def _footnotes(sheet: Worksheet) -> dict[Position, tuple[str, str]]:
    """The mark and the text of each cell that opens with a raised mark and is alone in its row."""
    notes = {}
    for (row, column), stored in sheet.cells.items():
        if isinstance(stored.value, tuple) and (note := written(stored.value, stored.look)).opened:
            beside = any((row, column + step) in sheet.cells for step in (-2, -1, 1, 2))
            if not beside and re.search(r"[^\W\d]{2}", note.text):
                notes[row, column] = note.marks[0], f"{note.marks[0]} {note.text}"
    return notes


def _cell(sheet: Worksheet, at: Position, stored: Stored, book: Book, marks: set[str]) -> Cell:
    place, value, look = place_of(*at, f"sheet {sheet.name}, "), stored.value, stored.look
    scope, doubts, change = Scope(book.values, sheet.name.lower(), at, at), [], Look()
    if stored.formula:
        lacking, doubt = _check_result(stored, book, scope)
        if lacking:
            return Cell(NOT_CALCULATED, place, uncalculated=f"={stored.formula.text}")
        doubts.append(doubt)
    if rules := sheet.rules_for(at[1]):
        change, doubt = applied(rules, look, scope)
        look = change.over(look)
        doubts.append(doubt)
    shown, text = _shown(value, look, change, book, marks)
    hidden: Hidden = ""
    # A format with a section for zero shows it even where the sheet shows no zeros.
    if shown.blank or (value == 0 and not sheet.shows_zeros and (look.format or "").count(";") < 2):
        hidden = "format"
    elif look._replace(ink=WHITE).invisible if shown.white else text.invisible:
        hidden = "colour"
    unclear = "; ".join(filter(None, (*doubts, shown.unclear, text.unclear)))
    if shown.bare and text.text == shown.text:
        bare = "" if shown.bare == shown.text else shown.bare
        return StoredNumber(
            text.text, place, hidden=hidden, struck=text.struck, unclear=unclear, bare=bare
        )
    return Cell(text.text, place, text.marks, hidden=hidden, struck=text.struck, unclear=unclear)


def _shown(
    value: object, look: Look, change: Look, book: Book, marks: set[str]
) -> tuple[Shown, Written]:
    """The number format comes first, since the font draws its words too."""
    code = look.format or ""
    if isinstance(value, float):
        shown = shown_number(value, code, book.epoch) if math.isfinite(value) else Shown("#NUM!")
        return shown, written(shown.text, look)
    if not isinstance(value, tuple):
        shown = shown_text(str(value), code)
        return shown, written(shown.text, look)
    text = written(tuple(Run(run.text, change.over(run.look)) for run in value), look, marks)
    shown = shown_text(text.text, code) if plain(value).strip() else Shown("")
    return shown, text._replace(text=shown.text)


def _check_result(stored: Stored, book: Book, scope: Scope) -> tuple[bool, str]:
    """Whether a formula lacks a result of its own, and any doubt about the one that it has.

    Programs that write workbooks cannot calculate them, and many store 0 for every result.
    """
    value, formula = stored.value, stored.formula
    if value is None or formula is None:
        return value is None, ""
    zero = value == 0 and isinstance(value, float)
    if zero and book.recalculates and not book.has_results:
        return True, ""
    if not zero and not (book.manual and isinstance(value, float)):
        return False, ""
    try:
        result = evaluate(formula.text, replace(scope, written_at=formula.written_at))
    except (Unknown, Failed):
        result = None
    if isinstance(result, float) and isinstance(value, float):
        if zero and abs(result) > 1e-14:  # Excel makes 0 of what rounding leaves of a difference
            return True, ""
        if not math.isclose(result, value, rel_tol=1e-6, abs_tol=1e-14):
            return False, f"its formula now gives {result:.6g}, and was not calculated again"
    if zero and book.recalculates:
        return False, f"its formula ={formula.text} may never have been calculated"
    return False, ""
