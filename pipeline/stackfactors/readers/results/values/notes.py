# ruff: noqa: E501, SIM102
"""What the notes of a sheet do to its values, and the questions about those that are unclear."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from stackfactors.domain.measurements import AVERAGE, RESULT, RESULT_KINDS, Unit, Value
from stackfactors.domain.quantities.grammar import split_unit
from stackfactors.domain.quantities.numbers import is_numeric, with_flag
from stackfactors.domain.quantities.powers import has_power
from stackfactors.domain.questions import Offer, means
from stackfactors.readers.results.cells.sheet import split_notes
from stackfactors.readers.results.ledger import Ledger, Part, Seen, harmless_or_meant, quoted
from stackfactors.readers.results.meaning.entries import Entry
from stackfactors.readers.results.meaning.labels import Labels
from stackfactors.readers.results.meaning.lines import Note
from stackfactors.readers.results.meaning.sentences import STATEMENT, Says, clauses, sentences
from stackfactors.readers.results.meaning.words import BOTH, run_name
from stackfactors.readers.results.values.bases import (
    IN_GAS,
    Corrections,
    complete,
    is_about,
    is_sweeping,
)
from stackfactors.readers.results.values.subjects import OWN_UNIT

RUNNING = ("text", "margin")
_BARE_TON = re.compile(r"^(?!.*(?:short|metric)).*(?:\btons?\b|tp[hd]\b)", re.I)
_METRIC = re.compile(r"metric|tonne|megagram|\bmg\b", re.I)


@dataclass
class Sentence:
    note: Note
    text: str
    says: Says
    part: Part
    entries: list[Entry]  # those that it is about
    marked: Sequence[Seen] = ()  # the cells that point to it
    is_answer: bool = False
    above: Sequence[Entry] = ()  # of earlier tables, for a note that may be theirs too
    below: Sequence[Entry] = ()

    @property
    def values(self) -> list[Value]:
        return [entry.value for entry in self.entries if entry.value]

    @property
    def is_pointed(self) -> bool:
        return bool(self.marked) or self.note.on is not None


@dataclass
class Served:
    """One table, as the notes see it."""

    part: Part
    notes: list[Note]
    entries: list[Entry]


def read_notes(tables: list[Served], labels: Labels, ledger: Ledger) -> list[Sentence]:
    """A footnote serves the cells with its mark, back to the last note that has that mark."""
    found: list[Sentence] = []
    waiting: dict[str, list[Seen]] = defaultdict(list)
    owners: dict[Seen, Part] = {}
    everything = [entry for table in tables for entry in table.entries]
    governs: dict[str, list[Entry]] = defaultdict(list)
    for entry in everything if any(table.notes for table in tables) else ():
        for place in (entry.seen.place, *entry.governed, *(seen.place for seen in entry.repeats)):
            governs[place].append(entry)
    with_values = [table for table in tables if table.entries] or tables
    for number, table in enumerate(tables):
        for seen in table.part.cells:
            for mark in seen.marks:
                waiting[mark].append(seen)
                owners[seen] = table.part
        answered = set()
        for note in table.notes:
            for mark, text in split_notes(note.text) if note.on is None else [("", note.text)]:
                marked = waiting.get(mark, [])
                answered.add(mark)
                places = note.on if note.on is not None else [seen.place for seen in marked]
                own = list(dict.fromkeys(entry for place in places for entry in governs[place]))
                is_top = note.kind == "title" and not number
                if not (marked or note.on is not None):
                    own = (
                        everything
                        if is_top or (not table.entries and table is tables[-1])
                        else table.entries
                    )
                part = table.part if table.entries or not own else with_values[-1].part
                if part is not table.part:
                    table.part.cells = [s for s in table.part.cells if s not in note.cells]
                for words, says, is_answer in _each(text, note, labels, ledger):
                    found.append(
                        Sentence(note, words, says, part, own, marked, is_answer or note.is_answer)
                    )
                    if own is table.entries:
                        found[-1].above = [e for t in tables[:number] for e in t.entries]
                        found[-1].below = [e for t in tables[number + 1 :] for e in t.entries]
        for mark in answered:
            waiting.pop(mark, None)
    for mark, cells in waiting.items():
        for seen in cells:
            ledger.part = owners[seen]
            if not seen.ignored:
                message = (
                    f'{quoted(seen.text)} has the mark "{mark}", and no note says what it means'
                )
                offers = (
                    *harmless_or_meant(seen.cell.text)[:1],
                    means("It is not detected", seen.cell.text, "not detected"),
                )
                if not seen.means:
                    ledger.ask([seen], "mark", message, seen.cell.text, offers)
    return found


def _each(
    text: str, note: Note, labels: Labels, ledger: Ledger
) -> Iterator[tuple[str, Says, bool]]:
    taught, place = ledger.taught, note.cells[0].place
    if any(
        taught.settles(words, ledger.file, place)
        for words in (note.text, text, note.cells[0].cell.text)
    ):
        return ledger.give(note.cells, "harmless", "answer")
    ledger.give(note.cells, "harmless", "note")
    if note.kind == "correction":
        yield text, Says("correction", "correction", labels.phrase(text)), False
        return
    for words in sentences(text):
        meaning = taught.meaning(words, ledger.file, place)
        if meaning == "ignore" or taught.settles(words, ledger.file, place):
            ledger.give(note.cells, "ignored" if meaning == "ignore" else "harmless", "answer")
            continue
        for sentence in sentences(meaning) if meaning else [words]:
            for says in clauses(sentence, labels):
                yield words, says, bool(meaning)


def noted_units(found: list[Sentence], labels: Labels) -> dict[Entry, Unit]:
    """For rows without a unit. A footnote comes before a heading, and a heading before a note."""
    units: dict[Entry, Unit] = {}
    for sentence in found:
        says = sentence.says
        if says.effect == STATEMENT and says.phrase.unit.kind in RESULT_KINDS and not says.of_unit:
            for entry in sentence.entries if sentence.note.kind not in RUNNING else ():
                if is_about(says, entry, labels) and (
                    sentence.marked or not entry.context.unit.kind
                ):
                    if entry not in units or sentence.marked or not is_sweeping(says):
                        units[entry] = says.phrase.unit
    return units


class Effects:
    def __init__(self, entries: list[Entry], labels: Labels, ledger: Ledger) -> None:
        self.labels, self.ledger, self.entries = labels, ledger, entries
        self.corrections = Corrections(entries, ledger)
        self.running: list[Sentence] = []  # the unclear sentences of a page's running text
        self.inlet_is_named = False

    def apply(self, found: list[Sentence], parts: dict[Entry, Part]) -> None:
        """Footnotes first, then headings, then the notes of a whole table."""
        for sentence in (s for s in found if s.is_pointed):
            self._one(sentence)
        for entry in self.entries:
            if entry.value and entry.value.quantity == RESULT and entry.value.unit.kind in IN_GAS:
                self.ledger.part = parts[entry]
                complete(entry.value, entry.context.unit)
                self.corrections.apply(entry, entry.context.unit)
        general = [s for s in found if not s.is_pointed]
        general.sort(key=lambda s: (s.says.effect != STATEMENT, is_sweeping(s.says)))
        for sentence in general:
            self._one(sentence)
        for sentence in general:
            if sentence.says.effect == STATEMENT and sentence.says.phrase.unit.level:
                self._other_tables(sentence, parts)

    def _one(self, sentence: Sentence) -> None:
        self.ledger.part = sentence.part
        effect = {
            "harmless": self._harmless,
            STATEMENT: self._statement,
            "standard conditions": self._standard_conditions,
            "not detected": self._not_detected,
            "zero is not detected": self._zeros,
            "limits shown": self._limits_shown,
            "void": self._void,
            "place": self._place,
            "correction": self._correction,
        }.get(sentence.says.effect, self._unclear)
        before = [(v.unit, v.printed, v.location) for v in sentence.values]
        effect(sentence)
        changed = before != [(v.unit, v.printed, v.location) for v in sentence.values]
        is_applied = changed or (
            sentence.says.effect == "void" and any(e.void for e in sentence.entries)
        )
        self.ledger.give(
            sentence.note.cells,
            "applied" if is_applied else "harmless",
            sentence.says.rule,
            force=True,
        )

    def _ask(
        self,
        sentence: Sentence,
        message: str,
        offers: Sequence[Offer] = (),
        remedy: str = "",
        code: str = "note",
    ) -> None:
        if sentence.note.kind in RUNNING:
            self.running.append(sentence)
            return
        cells, words = sentence.note.cells, _words(sentence)
        offers = (*harmless_or_meant(words), *offers)
        self.ledger.ask(cells, code, message, words, offers, values=sentence.values, remedy=remedy)

    def _harmless(self, sentence: Sentence) -> None:
        """ "Permit limit" says nothing under a table, and much as the footnote of a result."""
        phrase = sentence.says.phrase
        is_on_result = any(
            entry.seen in sentence.marked
            for entry in sentence.entries
            if entry.value and entry.run != AVERAGE
        )
        if (
            is_on_result
            and not phrase.has("verb")
            and phrase.has("limit", "feed", "pollutant", "date", "stack")
        ):
            self._unclear(sentence)

    def _correction(self, sentence: Sentence) -> None:
        """One that is named without saying which rows have it."""
        phrase, text = sentence.says.phrase, quoted(sentence.text)
        in_gas = any(v.quantity == RESULT and v.unit.kind in IN_GAS for v in sentence.values)
        if not in_gas or self.corrections.has(phrase.unit):
            return
        if phrase.has("hedge") or (sentence.note.kind == "correction" and _is_mention(sentence)):
            self._ask(
                sentence, f"no unit shows the correction of {text}, so none is taken as corrected"
            )
            return
        said = f"All concentrations are corrected to {phrase.unit.level:g}% {phrase.unit.diluent}"
        offer = means(said, _words(sentence), said)
        remedy = "Say under `answers:` in report.yaml what it means, or that it is harmless."
        self._ask(
            sentence, f"{text} names a correction that no unit has", [offer], remedy, "unknown_note"
        )

    def _unclear(self, sentence: Sentence) -> None:
        phrase, text, values = sentence.says.phrase, quoted(sentence.text), sentence.values
        is_weighty = phrase.has("alarm", "void", "run", "power", "inlet", "outlet", "results")
        if sentence.is_pointed and not is_weighty and not values and sentence.marked:
            if all(self.ledger.role(seen) == "harmless" for seen in sentence.marked):
                return  # the footnote of a limit, or of another cell that no factor needs
        self.inlet_is_named |= phrase.has("inlet") and sentence.note.kind not in RUNNING
        in_gas = any(value.quantity == RESULT and value.unit.kind in IN_GAS for value in values)
        if phrase.has("power") and not any(has_power(value.unit) for value in values):
            self._ask(
                sentence,
                f"{text} names a power of ten that no unit has",
                remedy=OWN_UNIT,
                code="unknown_note",
            )
        elif (
            phrase.unit.level
            and in_gas
            and not self.corrections.has(phrase.unit)
            and not sentence.is_pointed
            and not _is_mention(sentence)
        ):
            self._correction(sentence)
        elif re.search(
            r"(?i)(?<!metric )\btons?\W* (?:are|is|=|means|refers? to) (?:an? |in )?metric",
            phrase.text,
        ) and any(_BARE_TON.search(v.unit.text) for v in values):
            self._ask(
                sentence,
                f"{text} says metric tons, and a unit does not",
                remedy=OWN_UNIT,
                code="unknown_note",
            )
        elif sentence.marked or (
            sentence.note.on and sentence.note.cells[0].place.endswith("comment")
        ):
            on = f" on {quoted(sentence.marked[0].text)}" if sentence.marked else ""
            kind = "footnote" if sentence.marked else "comment"
            offer = means("It means not detected", sentence.text, "not detected")
            self._ask(
                sentence,
                f"the {kind} {text}{on} is not understood, so it changes no value",
                [offer],
                code="unknown_note",
            )
        else:
            offers = [means("The run is void", sentence.text, "void")] * (
                sentence.note.on is not None
            )
            self._ask(
                sentence,
                f"{text} is not understood, so it changes no value",
                offers,
                code="unknown_note",
            )

    def _statement(self, sentence: Sentence) -> None:
        says, text = sentence.says, quoted(sentence.text)
        phrase, basis = says.phrase, says.phrase.unit
        per = phrase.value("per").lower()
        basis = basis._replace(
            water="wet" if "wet" in per else "dry" if "dry" in per else basis.water
        )
        if basis.diluent == "none" and not re.search(r"(?i)un-?corr|not |as meas", phrase.text):
            basis = basis._replace(diluent="")
        bare = not phrase.besides("unit", "link", "verb", "measure", "results") or (
            sentence.is_pointed and not phrase.has("pollutant")
        )
        own = [
            entry for entry in sentence.entries
            if entry.value and ((sentence.is_pointed and bare and (entry.value.quantity == RESULT or any(s in sentence.marked for s in (*entry.named, entry.unit_cell)))) or is_about(says, entry, self.labels))
        ]  # fmt: skip
        values = [entry.value for entry in own if entry.value]
        if phrase.has("hedge") or (
            sentence.note.kind in RUNNING and sentence.note.on is None and sentence.note.is_shared
        ):
            if (basis.level and not self.corrections.has(basis)) or (
                not phrase.has("hedge") and not says.of_unit
            ):
                self._ask(
                    sentence,
                    f"no unit shows the correction of {text}, so none is taken as corrected",
                )
            return
        of_feed = bool(per) or (
            phrase.has("feed") and basis.kind != "flow" and not phrase.has("flow")
        )
        agreed = [complete(value, basis, of_feed or value.quantity == "feed") for value in values]
        reach = "marked" if sentence.is_pointed else "all" if is_sweeping(says) else "named"
        corrected = [self.corrections.apply(entry, basis, reach) for entry in own]
        in_gas = [value for value in values if value.unit.kind in IN_GAS]
        if says.of_unit or (sentence.is_pointed and not sentence.values):
            return
        if per and _METRIC.search(per) and any(_BARE_TON.search(v.unit.text) for v in values):
            self._ask(sentence, f"{text} says metric tons, and a unit does not", remedy=OWN_UNIT)
        elif (
            basis.kind
            and not any(v.unit[:2] == basis[:2] for v in values)
            and (values or is_sweeping(says))
            and not _fits_feed(phrase.unit, values)
        ):
            self._ask(
                sentence, f"the values are read in the units of their rows, but a note says {text}"
            )
        elif not all(corrected) or (
            not all(agreed) and (not any(agreed) or reach != "all" or of_feed)
        ):
            self._ask(sentence, f"a unit is read as it stands, though a note says {text}")
        elif (
            basis.level
            and not in_gas
            and not self.corrections.has(basis)
            and (
                (values and not is_sweeping(says))
                or re.search(r"(?i)\brates?\b|factor|flow", phrase.text)
            )
        ):
            self._ask(sentence, f"only a concentration can be corrected, but a note says {text}")
        elif (
            basis.water == "wet"
            and not phrase.has("gas")
            and not any(v.unit.water == "wet" for v in values)
        ):
            self._ask(sentence, f"no value is read as wet, but a note says {text}")
        elif (
            basis.expressed_as
            and basis.expressed_as != "no2"
            and any(v.unit.expressed_as != basis.expressed_as for v in values)
            and not is_sweeping(says)
        ):
            self._ask(sentence, f"each pollutant is weighed as itself, but a note says {text}")

    def _other_tables(self, sentence: Sentence, parts: dict[Entry, Part]) -> None:
        """A note may be for the tables above its own, back to the last that has such a note."""
        basis = sentence.says.phrase.unit
        if sentence.says.phrase.has("hedge") or sentence.says.of_unit:
            return
        for entry in (*sentence.above, *sentence.below):
            value = entry.value
            if (
                value
                and value.unit.kind in IN_GAS
                and not value.unit.diluent
                and is_about(sentence.says, entry, self.labels)
            ):
                self.ledger.part = parts[entry]
                if entry in sentence.above:
                    self.corrections.apply(entry, basis)
                if value.unit.level:
                    self.corrections.ask(
                        entry,
                        basis,
                        f"corrected to {basis.level:g} % {basis.diluent}, as the note of another table says",
                    )
                elif entry not in sentence.above:
                    self.corrections.ask(
                        entry,
                        basis,
                        "uncorrected, though the note of an earlier table names a correction",
                    )

    def _standard_conditions(self, sentence: Sentence) -> None:
        degrees = re.sub(r"(?i)(?:°|deg(?:rees?|\.)?)? ?([fckr])$", r" °\1", sentence.says.value)
        scale = split_unit(degrees)[1]
        kelvin = float(re.split(r"[^\d.]", degrees)[0]) * scale.scale + scale.offset
        state = "normal" if kelvin < 274 or "normal" in sentence.text.lower() else "standard"
        gas = [
            v
            for v in sentence.values
            if v.unit.kind in ("concentration", "flow") and v.unit.state != "actual"
        ]
        own = [value for value in gas if value.unit.state == state] or gas
        usual = {"normal": 273.15, "standard": 293.15}
        if not 272 < kelvin < 299:
            self._unclear(sentence)
        for value in own if 272 < kelvin < 299 else ():
            if abs(usual.get(value.unit.state, 0) - kelvin) > 0.2:
                complete(value, Unit(reference_K=kelvin))

    def _not_detected(self, sentence: Sentence) -> None:
        results = [e for e in sentence.entries if e.value and e.value.quantity == RESULT]
        pointed = {seen.place for seen in sentence.marked} | set(sentence.note.on or ())
        on_cells = [e for e in results if e.seen.place in pointed]
        is_one_row = len({entry.label.name for entry in results}) == 1 and (
            not sentence.marked or sentence.is_answer
        )
        own = on_cells or (
            results
            if (sentence.is_pointed and is_one_row and len({e.run for e in results}) == 1)
            or (sentence.is_answer and sentence.is_pointed)
            else []
        )
        for entry in own:
            if entry.value:
                entry.value.printed = _not_detected(entry.value.printed)
        if not own and sentence.is_pointed and not any(_is_below(v) for v in sentence.values):
            self._ask(
                sentence,
                f"the values are read as detected, but a note says {quoted(sentence.text)}",
            )
        elif not own and not sentence.is_pointed:
            self._limits_shown(sentence)

    def _zeros(self, sentence: Sentence) -> None:
        for value in sentence.values:
            if value.quantity == RESULT and _is_zero(value.printed):
                value.printed = "ND"

    def _limits_shown(self, sentence: Sentence) -> None:
        """Harmless where non-detects are marked. Where none is, they may be among the numbers."""
        results = [value for value in sentence.values if value.quantity == RESULT]
        if sentence.marked and any(e.seen in sentence.marked for e in sentence.entries):
            self._not_detected(sentence)
        elif results and not any(map(_is_below, results)):
            self._ask(
                sentence,
                f"every result is read as detected, but a note says {quoted(sentence.text)}",
            )

    def _void(self, sentence: Sentence) -> None:
        run, text = run_name(sentence.says.value), quoted(sentence.text)
        results = [e for e in sentence.entries if e.value and e.run != AVERAGE]
        named = [entry for entry in results if entry.run == run] if run else results
        runs = {entry.run for entry in named}
        is_plain = sentence.is_answer or not re.search(
            r"(?i)repeat|re-?run|first|initial|attempt|original|\bfor (?!a |the )|only",
            sentence.text,
        )
        if is_plain and len(runs) == 1 and (sentence.is_pointed or (sentence.is_answer and run)):
            for entry in named:
                entry.void = sentence.note.cells[0].text if sentence.note.on else sentence.text
        elif run and named:
            offer = means(f"Run {run} is void", sentence.text, f"Run {run} is void")
            self._ask(sentence, f"run {run} is used, but a note says {text}", [offer])
        elif (
            named
            or (not run and not sentence.is_pointed)
            or (
                len(sentence.says.phrase.values("run")) > 1
                and sentence.says.phrase.text.lower().count("void") > 1
            )
        ):
            self._unclear(sentence)

    def _place(self, sentence: Sentence) -> None:
        place = sentence.says.phrase.place
        results = [value for value in sentence.values if value.quantity == RESULT]
        places = {value.location for value in results}
        is_plain = place != BOTH and sentence.note.kind not in RUNNING
        if (
            places == {""}
            and is_plain
            and (place == "outlet" or sentence.says.rule != "words of a title")
        ):
            for value in sentence.values:
                value.location = value.location or place
        elif (place == BOTH and "" in places) or (
            place != BOTH and results and place not in places
        ):
            self._unclear(sentence)


def _words(sentence: Sentence) -> str:
    """Those of the file, which an answer repeats."""
    cell = sentence.note.cells[0].cell
    is_one_cell = len(sentence.note.cells) == 1
    return cell.text if is_one_cell and sentence.text not in cell.text else sentence.text


def _is_mention(sentence: Sentence) -> bool:
    """Its correction belongs to a limit, or is a level that was measured."""
    text = sentence.text.lower()
    if sentence.says.phrase.has("limit") and not re.search(
        r"(?:results?|values) (?:and|&|at)|and results", text
    ):
        return True
    return (not re.search(r"corr|adj|@|\bat \d|refer|normal|basis", text)) or bool(
        re.search(r"operated|averaged|calibrat|span|=", text)
    )


def _fits_feed(unit: Unit, values: list[Value]) -> bool:
    """A feed's Mg is no milligram."""
    return any(
        v.quantity == "feed" and v.unit[:2] == split_unit(unit.text, True)[1][:2] for v in values
    )


def _is_zero(text: str) -> bool:
    return bool(re.fullmatch(r"0+(?:[.,]0*)?(?:e[-+]?0+)?", text, re.I))


def _not_detected(text: str) -> str:
    return "ND" if _is_zero(text) else with_flag(text, "<")


def _is_below(value: Value) -> bool:
    return is_numeric(value.printed) and with_flag(value.printed, "<") == value.printed
