"""A recognised digit is no fact: what arithmetic does not confirm, the analyst is asked about."""

from collections.abc import Iterable

from stackfactors.domain.cells import Cell
from stackfactors.domain.ids import content_id
from stackfactors.domain.measurements import AVERAGE, Remarks, Value
from stackfactors.domain.questions import Key, Question, accept, correct
from stackfactors.domain.recognition import UNRATED
from stackfactors.methods.reports.confirming import confirmations, series_of
from stackfactors.methods.reports.known import Known


def _scanned(value: Value) -> Cell | None:
    return value.cell if value.cell and value.cell.confidence is not None else None


def question_recognised(
    values: list[Value], printings: Iterable[list[Known]], out: Remarks
) -> dict[Key, str]:
    """Asks once for each row. Returns what confirms each value that something confirms.

    The reader has asked about the cells that were hard to read, whether confirmed or not.
    """
    if not any(map(_scanned, values)):
        return {}
    confirmed = confirmations(values, printings)
    for series in series_of(values):
        runs = [value for value in series if value.run != AVERAGE]
        for value in (value for value in runs if _has_stray_digit(value, series)):
            confirmed.pop(value.key, None)
        if open_ := [
            v for v in runs if (c := _scanned(v)) and not c.unclear and v.key not in confirmed
        ]:
            out.ask(_about_row(open_, [value for value in series if value.run == AVERAGE]))
    unrated = [v for v in values if (cell := _scanned(v)) and cell.confidence == UNRATED]
    for file in dict.fromkeys(value.scope.file for value in unrated):
        out.ask(_about_layer(file, [value for value in unrated if value.scope.file == file]))
    return confirmed


def ocr_remark(inputs: Iterable[Value], confirmed: dict[Key, str]) -> str:
    """For the lineage: which numbers behind a run came from OCR, and what bears them out."""
    by_how: dict[str, list[str]] = {}
    printed_parts = [part for value in inputs for part in value.made_from or (value,)]
    for value in filter(_scanned, printed_parts):
        how = confirmed.get(value.key)
        said = f"confirmed by {how}" if how else "not confirmed by arithmetic"
        by_how.setdefault(said, []).append(value.printed)
    parts = [f"{', '.join(printed)} {said}" for said, printed in by_how.items()]
    return f"read by OCR: {'; '.join(parts)}" if parts else ""


def _has_stray_digit(value: Value, series: list[Value]) -> bool:
    """A footnote mark that is read as one more decimal is too small for any sum to show."""
    others = [v.number for v in series if v is not value and v.number.value > 0]
    number = value.number
    if len(others) < 2 or not number.value > 0 or number.step >= 1:
        return False
    return all(number.step < 0.5 * n.step and number.rounding < 0.2 * n.rounding for n in others)


def _about_row(values: list[Value], averages: list[Value]) -> Question:
    first = values[0]
    file, name = first.scope.file, first.pollutant or first.quantity
    cells = {value.place: value.cell for value in (*values, *averages) if value.cell}
    printed = list({value.place: f'"{value.printed}"' for value in values}.values())
    # An answer goes stale with any of these words, and fits no other row.
    words = f"{name}, {first.unit.text}: {' | '.join(text[1:-1] for text in printed)}"
    why = "no printed average or second unit confirms"
    if averages:
        why = f'the printed average, "{averages[0].printed}", does not confirm'
    them = "them" if len(printed) > 1 else "it"
    message = (
        f"OCR read {name} as {', '.join(printed)} {first.unit.text}".rstrip()
        + f", and {why} {them}. Compare {them} with the page"
    )
    offers = [
        accept(words, "That is what is printed"),
        *(correct(file, cell)._replace(label=f'Correct "{cell.text}"') for cell in cells.values()),
    ]
    keys = tuple(value.key for value in values)
    others = tuple(place for place in cells if place != first.place)
    return Question(
        "ocr_unconfirmed", file, first.place, words, message, tuple(offers), keys, others
    )


def _about_layer(file: str, values: list[Value]) -> Question:
    digits = content_id(*(f"{value.printed} {value.unit.text}" for value in values))
    words = f"the OCR layer of {file.rpartition('/')[2]}, {digits}"
    message = (
        "the text comes from another program's OCR, which does not say what it was unsure of, and "
        "arithmetic cannot test a last digit or a unit. Run `stackfactors ocr` on the file for a "
        "second reading, or check the digits and units against the page"
    )
    offer = accept(words, "I have checked them against the page")
    return Question("ocr_layer", file, "", words, message, (offer,), tuple(v.key for v in values))
