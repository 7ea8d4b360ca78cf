"""Values that report.yaml gives, because they are printed elsewhere."""

from collections.abc import Sequence

from stackfactors.domain.answers import GivenValue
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
from stackfactors.readers.results.meaning.field_entries import half_named, is_field
from stackfactors.readers.results.meaning.labels import Labels
from stackfactors.readers.results.meaning.words import process_kind, run_named
from stackfactors.readers.results.values.ranges import check_range
from stackfactors.readers.results.values.shares import is_a_share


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
    quantities = {"pollutant": RESULT, "content": "feed content", "process": label.name}
    if label.fault or label.doubt or label.kind not in quantities or not label.name:
        remedy = 'Write a label such as "dry feed", "gas flow" or a pollutant.'
        raise Unreadable(*label.fault or (f'unknown label "{entry.label}"', remedy))
    is_process = label.kind == "process"
    if not is_field(label) and label.unit.kind not in (
        (process_kind(label.name),) if is_process else (*RESULT_KINDS, "percent")
    ):
        raise Unreadable(f'"{entry.unit}" is no unit of {label.name}', "Give its `unit`.")
    location = entry.location or label.location
    if label.kind == "pollutant" and not location:
        raise Unreadable(f"{label.name} has no place", "Add `location: inlet` or `outlet`.")
    half = half_named(label.part) if labels.group(label.name) == "metal" else ""
    if is_a_share(label) and not half:
        raise Unreadable(f'"{label.part}" is only a part of the {label.name}', "Give the total.")
    only_for = tuple(name for text in entry.pollutants for name in labels.pollutants_in(text))
    texts = {run_named(run): text for run, text in entry.runs.items()}
    if label.kind != "pollutant" and runs and (strange := [r for r in texts if r not in runs]):
        cause = f"no result has a run {strange[0]}"
        raise Unreadable(cause, f"The runs are {', '.join(run for run in runs if run[0] != '(')}.")
    values, pollutant = [], label.of if is_process else label.name
    for run, text in (texts or dict.fromkeys(runs, entry.value)).items():
        if number := parse_number(text, "" if "," in text else "."):
            value = Value(
                quantities[label.kind], pollutant, describe(label.unit), run, location, "", text,
                f"{place}, run {run}", scope, scope, number=number, only_for=only_for, fraction=half
            )  # fmt: skip
            values.append(value)
            check_range(values[-1])
    return values
