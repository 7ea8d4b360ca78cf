"""A correction such as 7 % O2 that is printed in a title, heading or note, not in the unit."""

from collections.abc import Mapping

from stackfactors.domain.cells import Cell
from stackfactors.domain.measurements import RESULT, Remarks, Unit, Value
from stackfactors.domain.quantities.basis import around_correction
from stackfactors.domain.quantities.grammar import describe
from stackfactors.readers.results.prose import (
    WHERE_SHOWN,
    is_about_no_result,
    is_sweeping,
    sentences,
)

HYDROCARBONS = ("total hydrocarbons", "nonmethane VOC")


def imply_bases(values: list[tuple[Value, Unit]], notes: Mapping[Cell, int], out: Remarks) -> None:
    """Each value comes with what its headings say, which holds unless its own unit says more.

    Where some rows state that same correction, the others are the measured values. Each note
    comes with the number of its table in the grid.
    """
    values = [
        (value, implied)
        for value, implied in values
        if value.quantity == RESULT and value.unit.kind in ("concentration", "ppm")
    ]
    if not values:
        return
    stating: dict[tuple[str, float], set[str]] = {}
    for value, implied in values:
        if value.unit.level and value.unit != describe(implied):
            stating.setdefault(_correction(value.unit), set()).add(value.pollutant)
    known = {_correction(unit) for pair in values for unit in (pair[0].unit, pair[1])}
    noted: dict[int, Unit] = {}
    for note, block in notes.items():
        for sentence in sentences(note.text):
            if unit := _noted(sentence, known, values[0][0].scope.file, note, out):
                noted[block] = unit
    warned: set[str] = set()
    for value, implied in values:
        # A note serves the tables above it, back to the last such note.
        block = min((block for block in noted if block >= value.scope.block), default=-1)
        unit, basis = value.unit, implied if implied.diluent else noted.get(block, Unit())
        if implied.water and not unit.water:
            unit = unit._replace(water=implied.water)
        if implied.expressed_as and not unit.expressed_as and value.pollutant in HYDROCARBONS:
            unit = unit._replace(expressed_as=implied.expressed_as)
        others, doubt = stating.get(_correction(basis), set()), ""
        said = f"{basis.level:g} % {basis.diluent}"
        if basis.level and (unit.diluent == "?" or not (unit.diluent or others)):
            unit = unit._replace(diluent=basis.diluent, level=basis.level)
            if not implied.diluent and block != value.scope.block:
                doubt = f"corrected to {said}, as the note of another table says"
        elif basis.level and not unit.diluent and value.pollutant not in others:
            doubt = (
                f"uncorrected, though a heading or note says {said}: other rows state that, and "
                "this one does not"
            )
        elif noted and not (unit.diluent or basis.diluent):
            doubt = "uncorrected, though the note of an earlier table names a correction"
        if doubt and value.pollutant not in warned:
            warned.add(value.pollutant)
            out.doubt("unit", value.source, f"{value.pollutant} is taken as {doubt}")
        if unit is not value.unit:
            value.unit = describe(unit)


def _correction(unit: Unit) -> tuple[str, float]:
    return unit.diluent, unit.level


def _noted(
    sentence: str, known: set[tuple[str, float]], file: str, note: Cell, out: Remarks
) -> Unit | None:
    """The correction that a sentence gives to all concentrations."""
    unit = around_correction(sentence)[1]
    if not unit.level or is_about_no_result(sentence) or note.text.startswith("#"):
        return None
    if is_sweeping(sentence):
        return unit
    if _correction(unit) in known:
        return None
    if WHERE_SHOWN.search(sentence):
        message = f'no unit shows the correction of "{sentence}", so none is taken as corrected'
        out.doubt("unit", f"{file}, {note.place}", message)
    else:
        cause = f'"{note.text}" names a correction that no unit has'
        remedy = "Add it to the units that it is for, or list this text under `ignore:`."
        out.refuse(file, note.place, cause, remedy)
    return None
