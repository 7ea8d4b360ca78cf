"""Notes under a table that say something which its rows do not."""

import re

from stackfactors.domain.cells import Cell
from stackfactors.domain.measurements import RESULT, Remarks, Value
from stackfactors.domain.quantities.basis import tidy
from stackfactors.domain.quantities.numbers import with_flag
from stackfactors.domain.quantities.powers import has_power, mentions_power
from stackfactors.readers.results import words
from stackfactors.readers.results.bases import HYDROCARBONS
from stackfactors.readers.results.context import PER_WET, stated_unit
from stackfactors.readers.results.prose import is_sentence, sentences

OWN_UNIT = "Give each row its whole unit, or list that text under `ignore:` in report.yaml."
_WET_GAS = re.compile(r"^(?!.*(?:moisture|flow|feed|sludge|solids|dry|=)).*\bwet basis", re.I)
_METRIC = re.compile(
    r"(?<!metric )\btons?\W* (?:are|is|=|means|refers? to) (?:an? |in )?metric", re.I
)
_BARE_TON = re.compile(r"^(?!.*(?:short|metric)).*(?:\btons?\b|tp[hd]\b)", re.I)


def check_notes(values: list[Value], notes: list[Cell], out: Remarks) -> None:
    results = [value for value in values if value.quantity == RESULT]
    notes = [note for note in notes if not note.text.startswith("#")]
    if not (results and notes):
        return
    file, runs = results[0].scope.file, {value.run for value in results}
    is_scaled = any(map(has_power, {value.unit for value in values}))
    by_volume = [value for value in results if value.unit.kind == "ppm"]
    weighed_as = {v.unit.expressed_as for v in by_volume if v.pollutant in HYDROCARBONS}
    for note in notes:
        unit = stated_unit(note.text)
        if not is_scaled and mentions_power(tidy(note.text)):
            cause = f'"{note.text}" names a power of ten that no unit has'
            out.refuse(file, note.place, cause, OWN_UNIT)
        if weighed_as == {""} and unit.expressed_as not in ("", "propane"):
            cause = f'"{note.text}" says as {unit.expressed_as}, and no unit does'
            out.refuse(file, note.place, cause, OWN_UNIT)
        for sentence in sentences(note.text):
            if basis := _lacking(sentence, values):
                out.refuse(
                    file, note.place, f'"{sentence}" says {basis}, and a unit does not', OWN_UNIT
                )
            if fact := _contradicted(sentence, results):
                out.doubt("note", f"{file}, {note.place}", f'{fact}, but a note says "{sentence}"')
            if words.is_void(sentence) and (run := words.split_run(sentence)[1]) in runs:
                message = f'run {run} is used, but a note says "{sentence}". If so, head it "void".'
                out.doubt("void_run", f"{file}, {note.place}", message)


def _lacking(sentence: str, values: list[Value]) -> str:
    """A basis that the sentence gives, where some unit would be read in the other way."""
    if _METRIC.search(sentence) and any(_BARE_TON.search(value.unit.text) for value in values):
        return "metric tons"
    for pattern, kind in ((_WET_GAS, "ppm"), (PER_WET, "factor")):
        if pattern.search(sentence):
            waters = {v.unit.water for v in values if v.quantity == RESULT and v.unit.kind == kind}
            if "" in waters and "wet" not in waters:
                return "wet"
    return ""


def _contradicted(sentence: str, results: list[Value]) -> str:
    """What the rows say, where the sentence gives them another unit or a non-detect."""
    if not is_sentence(sentence) or re.search(r"(?i)blank|permit|appendix|=", sentence):
        return ""
    unit = stated_unit(sentence)
    is_given = unit.kind and re.search(rf"\bin {re.escape(unit.text)}", tidy(sentence))
    if is_given and not any(value.unit[:2] == unit[:2] for value in results):
        return "the results are read in the units of their rows"
    if re.search(r"(?i)not detected|non-?detect|below (?:the )?(?:\w+ )?detection", sentence):
        run = words.split_run(sentence)[1]
        printed = [value.printed for value in results if value.run == run]
        if printed and not any(with_flag(text, "<") == text for text in printed):
            return f"every result of run {run} is read as detected"
    return ""
