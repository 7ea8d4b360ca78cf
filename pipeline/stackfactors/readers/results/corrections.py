# mypy: ignore-errors
"""The analyst's corrections of single cells, and values that are printed elsewhere."""

from collections.abc import Sequence
from dataclasses import replace

from stackfactors.domain.answers import Correction, GivenValue, is_at, plain, same_file
from stackfactors.domain.cells import Cell, Grid
from stackfactors.domain.measurements import (
    GIVEN,
    RESULT,
    RESULT_KINDS,
    Remarks,
    Scope,
    Unreadable,
    Value,
)
from stackfactors.domain.quantities.grammar import describe
from stackfactors.domain.quantities.numbers import parse_number
from stackfactors.readers.results.labels import Labels
from stackfactors.readers.results.ranges import check_range
from stackfactors.readers.results.words import process_kind, run_named


def corrected(
    grid: Grid, corrections: Sequence[Correction], used: set[object], out: Remarks
) -> Grid:
    """A correction fits the cell that is at its place and still has its old text."""
    own = [entry for entry in corrections if same_file(entry.file, grid.file)]

    def correct(cell: Cell) -> Cell:
        for entry in own:
            if plain(entry.was) == plain(cell.text) and is_at(entry.at, cell.place):
                used.add(entry)
                message = f'"{cell.text}" is read as "{entry.now}": {entry.reason}'
                out.doubt("corrected", f"{grid.file}, {cell.place}", message, "note")
                return replace(cell, text=entry.now, unclear="", uncalculated="", confidence=None)
        return cell

    if not own:
        return grid
    rows = [[correct(cell) for cell in row] for row in grid.rows]
    return replace(grid, rows=rows, around=[correct(p) for p in grid.around])  # type: ignore[misc]


def given_values(
    entries: Sequence[GivenValue], printed: list[Value], labels: Labels, file: str, out: Remarks
) -> list[Value]:
    """`file` is report.yaml. One `value` serves every run that has a result."""
    runs = list(dict.fromkeys(value.run for value in printed if value.quantity == RESULT))
    values = []
    for number, entry in enumerate(entries, 1):
        place = f"values.{number} ({entry.source})"
        try:
            values += _values(entry, runs, labels, Scope(file, GIVEN, number, 0), place)
        except Unreadable as error:
            out.refuse(file, place, error.cause, error.remedy)
    return values


def _values(
    entry: GivenValue, runs: list[str], labels: Labels, scope: Scope, place: str
) -> list[Value]:
    label = labels.read(entry.label, entry.unit)
    quantities = {"pollutant": RESULT, "content": "sludge content", "process": label.name}
    if label.fault or label.doubt or label.kind not in quantities or not label.name:
        remedy = 'Write a label such as "dry feed", "gas flow" or a pollutant.'
        raise Unreadable(*label.fault or (f'unknown label "{entry.label}"', remedy))
    is_process = label.kind == "process"
    kinds = (process_kind(label.name),) if is_process else (*RESULT_KINDS, "percent")
    if label.unit.kind not in kinds:
        raise Unreadable(f'"{entry.unit}" is no unit of {label.name}', "Give its `unit`.")
    location = entry.location or label.location
    if label.kind == "pollutant" and not location:
        raise Unreadable(f"{label.name} has no place", "Add `location: inlet` or `outlet`.")
    only_for = tuple(name for text in entry.pollutants for name in labels.pollutants_in(text))
    texts = {run_named(run): text for run, text in entry.runs.items()}
    if label.kind != "pollutant" and runs and (strange := [r for r in texts if r not in runs]):
        cause = f"no result has a run {strange[0]}"
        raise Unreadable(cause, f"The runs are {', '.join(run for run in runs if run[0] != '(')}.")
    values = []
    for run, text in (texts or dict.fromkeys(runs, entry.value)).items():
        if number := parse_number(text, "" if "," in text else "."):
            what = (quantities[label.kind], "" if is_process else label.name, describe(label.unit))
            where = (run, location, "", text, f"{place}, run {run}", scope, scope)
            values.append(Value(*what, *where, number=number, only_for=only_for))
            check_range(values[-1])
    return values
