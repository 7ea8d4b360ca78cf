"""Recomputing one report: its questions, and the values that it leaves to be worked out."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from stackfactors.domain.field_data import FIELD, OF_ONE_TRAIN, Recomputed, is_catch
from stackfactors.domain.measurements import AVERAGE, RESULT, RESULT_KINDS, Number, Remarks, Value
from stackfactors.domain.params import Params
from stackfactors.domain.vocabulary import Vocabulary
from stackfactors.methods.recompute.asking import disagreements, other_train, uncorrected
from stackfactors.methods.recompute.figures import Figure, Figures
from stackfactors.methods.recompute.leaks import leaks
from stackfactors.methods.recompute.sheets import Sheet, Sheets, step_of
from stackfactors.methods.recompute.terms import Lacking
from stackfactors.methods.recompute.working import DILUENTS
from stackfactors.methods.reports.halves import with_halves_added


def recomputed(
    values: list[Value], vocabulary: Vocabulary, params: Params, out: Remarks
) -> list[Recomputed]:
    """Every figure that can be worked out. What differs is asked in `out`."""
    sheets = Sheets(with_halves_added(values, out), vocabulary, params)
    return [figure.row() for figure in _checked(Figures(sheets), out)]


def with_field_data(
    values: list[Value], vocabulary: Vocabulary, params: Params, out: Remarks
) -> list[Value]:
    """Check the report, and put in place of its field data what they give and it does not report.

    A reported figure is never replaced.
    """
    if not any(value.quantity in FIELD for value in values):
        return values
    figures = Figures(Sheets(values, vocabulary, params))
    _checked(figures, out, of_field_data=True)
    added = list(_results(figures))
    for result in added:
        if volume := _borrowed_volume(figures, result):
            out.ask(other_train(result, volume))
    anchors = (v for v in (*figures.sheets.values, *added) if v.quantity == RESULT)
    for sheet in dict.fromkeys(map(figures.sheets.of, anchors)):
        added += _process_values(figures, sheet)
    solved = {
        _run(v) for v in (*values, *added) if v.unit.kind in RESULT_KINDS and v.quantity == RESULT
    }
    kept = []
    for value in values:
        if not _is_sampled(value):
            kept += [value] * (value.quantity not in FIELD)
        elif _run(value) not in solved:
            # A catch is then refused, as any result that cannot be converted is.
            kept.append(replace(value, quantity=RESULT))
            if not is_catch(value) and value.run != AVERAGE:
                out.ask(uncorrected(value))
    return kept + added


def _is_sampled(value: Value) -> bool:
    return step_of(value) in ("catch", "analyzer reading") and value.pollutant not in DILUENTS


def _checked(figures: Figures, out: Remarks, of_field_data: bool = False) -> list[Figure]:
    """A conversion compares the units of a result itself, and so needs only `of_field_data`."""
    found = [figure for figure in figures.all() if figure.from_field_data or not of_field_data]
    for question in (*disagreements(figures, found), *leaks(figures)):
        out.ask(question)
    return found


def _run(value: Value) -> tuple[str, ...]:
    return value.pollutant, value.location, value.condition, value.run


def _results(figures: Figures) -> Iterator[Value]:
    """A concentration from each catch or analyzer reading that has no result of its own."""
    values = figures.sheets.values
    done = {_run(v) for v in values if v.quantity == RESULT and v.unit.kind in RESULT_KINDS}
    for value in values:
        if not _is_sampled(value):
            continue
        sheet = figures.sheets.of(value)
        at = replace(value, quantity=RESULT, location=sheet.anchor.location)
        if _run(at) not in done:
            with suppress(Lacking):
                yield _worked_out(figures, "concentration", at, sheet)
                done.add(_run(at))


def _borrowed_volume(figures: Figures, result: Value) -> Value | None:
    """One that stands among the results of another heading, with no method to tie it to these."""
    for volume in result.made_from:
        is_volume = volume.quantity in ("sample volume", "meter volume", "meter end")
        if is_volume and volume.scope != result.scope and not volume.method:
            neighbours = (v for v in figures.sheets.values if v.scope == volume.scope)
            if any(v.quantity == RESULT and v.pollutant != result.pollutant for v in neighbours):
                return volume
    return None


def _process_values(figures: Figures, sheet: Sheet) -> Iterator[Value]:
    for quantity in ("moisture", "flow", "isokinetic"):
        given = sheet.find(quantity)
        # A value from elsewhere may be another train's, so the train's own data come first.
        if not any(value.scope[:2] == sheet.anchor.scope[:2] for value in given):
            at = replace(
                sheet.anchor, quantity=quantity, pollutant="", in_row=quantity in OF_ONE_TRAIN
            )
            with suppress(Lacking):
                value = _worked_out(figures, quantity, at, sheet)
                own = {v.scope[:2] for v in value.made_from if v.quantity in FIELD}
                if not given or own == {at.scope[:2]}:
                    yield value


def _worked_out(figures: Figures, step: str, at: Value, sheet: Sheet) -> Value:
    unit = figures.usual_unit(step, at.pollutant, sheet)
    term = figures.figure(step, at.pollutant, sheet, unit).alone
    amount, inputs = term.amount / unit.scale, tuple(term.inputs.values())
    if amount < 0 or (not amount and step != "concentration"):
        raise Lacking
    qualifier = at.number.qualifier if at.pollutant else ""
    if is_catch(at):
        volume = figures.usual_unit("sample volume", "", sheet)
        drawn = f"{at.amount / term.amount / volume.scale:.5g} {volume.text}" if amount else ""
        origin = f"{at.shown} ÷ {drawn or 'the sample volume'} ="
    else:
        origin = f"{at.shown}, corrected for bias, =" if at.pollutant else "from the field data,"
    return replace(
        at,
        unit=unit,
        printed=f"{origin} {qualifier}{amount:.5g} {unit.text}",
        number=Number(amount, qualifier, 2 * term.rounding / unit.scale),
        series=(at.series, step),
        method=at.method or next((v.method for v in inputs if v.quantity in OF_ONE_TRAIN), ""),
        made_from=tuple(part for value in inputs for part in (value, *value.made_from)),
        only_for=min((value.only_for for value in inputs if value.only_for), key=len, default=()),
    )
