"""A report's values as runs: each counts once, in however many units it is printed."""

import math
from collections import defaultdict
from itertools import combinations

from stackfactors.domain.field_data import FIELD, is_catch
from stackfactors.domain.measurements import AVERAGE, RESULT, RESULT_KINDS, Remarks, Value
from stackfactors.domain.params import Params
from stackfactors.domain.quantities.gas import to_fahrenheit
from stackfactors.domain.schema import Row
from stackfactors.domain.vocabulary import Vocabulary
from stackfactors.methods.recompute.report import with_field_data
from stackfactors.methods.reports.convert import (
    Converted,
    at_reference_oxygen,
    convert,
    molar_volume,
)
from stackfactors.methods.reports.cross_checks import (
    check_averages,
    check_moisture,
    check_process_values,
)
from stackfactors.methods.reports.dioxins import with_totals
from stackfactors.methods.reports.halves import with_halves_added
from stackfactors.methods.reports.known import Known, Missing, agree
from stackfactors.methods.reports.lacking import refuse_lacking
from stackfactors.methods.reports.process import Process, ProcessValues
from stackfactors.methods.reports.recognised import ocr_remark, question_recognised

_ENOUGH_DIGITS = 0.005  # the rounding of three significant digits
# Where units disagree, a mass rate rests on the fewest other numbers.
_WHEN_IN_DOUBT = ("rate", "concentration", "ppm", "factor")


def runs_of(values: list[Value], vocabulary: Vocabulary, params: Params, out: Remarks) -> list[Row]:
    """Rows of REPORT_RUNS without the report's own columns, in the order printed."""
    check_averages(values, out)
    as_read = values
    values = with_field_data(with_halves_added(values, out), vocabulary, params, out)
    processes = ProcessValues(values, params.conversion, params.checks, out, params.category)
    printings: dict[tuple[str, str, str, str], list[Value]] = defaultdict(list)
    finest: dict[object, float] = defaultdict(lambda: math.inf)
    for value in values:
        if value.quantity == RESULT and value.run != AVERAGE:
            printings[value.pollutant, value.location, value.condition, value.run].append(value)
            if value.number.value > 0:
                finest[value.series] = min(finest[value.series], value.number.rounding)
    rows, lacking = [], []
    in_units, behind_rows = [], []
    for key, group in printings.items():
        pollutant = vocabulary.pollutants.rows[group[0].pollutant]
        converted, failures = _convert_all(group, pollutant, processes)
        if len(group) > 1:
            _check_repeats(group, converted, out)
        if converted:
            best = _choose(converted, finest, params, out) if len(converted) > 1 else converted[0]
            rows.append(_row(best, group, pollutant, processes.of(best.result.inputs[0])))
            in_units.append([c.result for c in converted])
            behind_rows.append(best.result.inputs)
            used = (value for c in (best, *converted) for value in c.result.inputs)
            behind = (part for value in used for part in (value, *value.made_from))
            out.inputs[key] = tuple({id(value): value for value in (*behind, *group)}.values())
        lacking += [] if converted else failures
        for value, _ in failures if converted else ():
            message = f"{value.pollutant} in {value.unit.text} is not compared with its other units"
            out.doubt("not_read", value.scope.file, message, "note")
    refuse_lacking(lacking, processes.given, out)
    check_process_values(values, params, out)
    # Field data that only check a reported figure need no confirming.
    needed = {part.key for inputs in behind_rows for v in inputs for part in (v, *v.made_from)}
    as_read = [v for v in as_read if v.key in needed or not (v.quantity in FIELD or is_catch(v))]
    confirmed = question_recognised(as_read, in_units, out)
    for row, inputs in zip(rows, behind_rows, strict=True):
        if remark := ocr_remark(inputs, confirmed):
            row |= {"steps": f"{row['steps']}; {remark}", "ocr": True}
    check_moisture(values, out)
    return with_totals(rows, vocabulary, params, out)


def _convert_all(
    group: list[Value], pollutant: Row, processes: ProcessValues
) -> tuple[list[Converted], list[tuple[Value, Missing]]]:
    converted, failures = [], []
    for value in group:
        if value.number.qualifier == "ND":
            steps = "not detected, and no limit is given"
            converted.append(Converted(Known(math.nan, steps, (value,)), None))
            continue
        try:
            converted.append(convert(value, pollutant, processes.of(value)))
        except Missing as error:
            failures.append((value, error))
    with_number = [c for c in converted if not math.isnan(c.result.amount)]
    # A bare ND may not hide a limit or a value that only lacks its flow.
    hidden = any(value.unit.kind in RESULT_KINDS for value, _ in failures)
    return with_number or ([] if hidden else converted[:1]), failures


def _check_repeats(group: list[Value], converted: list[Converted], out: Remarks) -> None:
    """One unit twice is a slip within a table. Between tables, the two must agree."""
    inputs = {id(c.result.inputs[0]): c.result.inputs for c in converted}
    firsts: dict[object, Value] = {}
    in_block: dict[object, Value] = {}
    for value in (value for value in group if value.unit.kind in RESULT_KINDS):
        name = f"{value.pollutant}, run {value.run} at the {value.location},"
        twin = in_block.setdefault((value.unit.meaning, value.scope[:3]), value)
        first = firsts.setdefault(value.unit.meaning, value)
        if twin is not value:
            cause = f'{name} is repeated: "{twin.printed}" ({twin.place}) and "{value.printed}"'
            remedy = "Remove one, or give it its own run, place or condition."
            out.refuse(value.scope.file, value.place, cause, remedy)
        elif first is not value:
            ours, theirs = (inputs.get(id(v), (v,)) for v in (first, value))
            for a, b in zip(ours, theirs, strict=False):
                same = (a.quantity, a.unit.meaning) == (b.quantity, b.unit.meaning)
                if same and not a.number.agrees(b.number):
                    what = name if a is first else f"the {a.quantity} of run {a.run}"
                    cause = f'{what} is "{b.printed}" here, which disagrees with "{a.printed}"'
                    remedy = "Correct one, or name the `results`, `sheet` or `pages` to read."
                    out.refuse(b.scope.file, b.place, f"{cause} in {a.source}", remedy)


def _choose(
    converted: list[Converted], finest: dict[object, float], params: Params, out: Remarks
) -> Converted:
    """The measured concentration if it has enough digits; in a dispute, the majority."""
    disputes = [
        (a.result, b.result)
        for a, b in combinations(converted[:20], 2)
        if not agree(a.result, b.result, params.checks)
    ]

    def rank(candidate: Converted) -> tuple[object, ...]:
        value = candidate.result.inputs[0]
        against = sum(any(side is candidate.result for side in pair) for pair in disputes)
        kind = (_WHEN_IN_DOUBT if disputes else RESULT_KINDS).index(value.unit.kind)
        coarse = max(finest[value.series], _ENOUGH_DIGITS)
        return (against, coarse, kind, len(candidate.result.inputs), str(value.unit.meaning),
                value.number.step, value.scope.file)  # fmt: skip

    best = min(converted, key=rank)
    used = best.result.inputs[0]
    for other in converted:
        value = other.result.inputs[0]
        start = f"{used.pollutant}, run {used.run}: {value.shown}"
        if not agree(best.result, other.result, params.checks):
            message = (
                f"{start} gives {other.result.amount:.4g} kg/Mg, which disagrees with "
                f"{best.result.amount:.4g} kg/Mg from {used.shown} ({used.place}); that one is used"
            )
            out.doubt("units_disagree", value.source, message)
        elif bool(value.number.qualifier) != bool(used.number.qualifier):
            message = f"{start} and {used.shown} disagree on detection; it counts as a non-detect"
            out.doubt("units_disagree", value.source, message)
    return best


def _row(best: Converted, group: list[Value], pollutant: Row, process: Process) -> Row:
    value = best.result.inputs[0]
    qualifier = value.number.qualifier or ("<" if any(v.number.qualifier for v in group) else "")
    concentration = at_reference_oxygen(best, process)
    weight, ppm = pollutant["molecular_weight"], None
    if concentration is not None and weight > 0:
        ppm = concentration * molar_volume(process.conversion) / weight
    method = value.method or next((other.method for other in group if other.method), "")
    feed, hearth = process.maybe("feed"), process.maybe("hearth temperature")
    return {
        "pollutant": value.pollutant,
        "location": value.location,
        "condition": value.condition,
        "run": value.run,
        "kg_per_Mg": None if qualifier == "ND" else best.result.amount,
        "qualifier": qualifier,
        "feed_dry_Mg_per_h": feed and feed / 1000,
        "flow_dscm_per_min": process.maybe("flow"),
        "o2_percent": process.maybe("O2"),
        "co2_percent": process.maybe("CO2"),
        "moisture_percent": process.maybe("moisture"),
        "isokinetic_percent": process.isokinetic_rate(method, pollutant),
        "hearth_temperature_F": hearth and to_fahrenheit(hearth),
        "furnace_flow_acm_per_min": process.maybe("furnace flow"),
        "ash_percent": process.maybe("ash"),
        "sludge_content_mg_per_kg": process.maybe("feed content", value.pollutant),
        "mg_per_dscm_at_7_o2": concentration,
        "ppm_at_7_o2": ppm,
        "source": value.source,
        "printed": value.shown,
        "steps": best.result.text,
    }
