"""What each sentence of a note does to its values, and the questions about the unclear ones."""

import re
from collections.abc import Callable, Sequence

from stackfactors.domain.measurements import AVERAGE, RESULT
from stackfactors.domain.quantities.numbers import is_numeric, with_flag
from stackfactors.domain.quantities.powers import has_power
from stackfactors.domain.questions import Offer, means
from stackfactors.readers.results.ledger import (
    NOT_UNDERSTOOD,
    Ledger,
    Part,
    harmless_or_meant,
    quoted,
)
from stackfactors.readers.results.meaning.entries import Entry
from stackfactors.readers.results.meaning.labels import Labels
from stackfactors.readers.results.meaning.sentences import HARMLESS, STATEMENT, TITLE_WORDS
from stackfactors.readers.results.meaning.words import BOTH, run_name
from stackfactors.readers.results.values import statements
from stackfactors.readers.results.values.bases import IN_GAS, Corrections, complete, is_sweeping
from stackfactors.readers.results.values.notes import RUNNING, Sentence
from stackfactors.readers.results.values.unused import OWN_UNIT, ZERO

_UNKNOWN = "unknown_note"
_TONS_ARE_METRIC = re.compile(
    r"(?i)(?<!metric )\btons?\W* (?:are|is|=|means|refers? to) (?:an? |in )?metric"
)
_PARTLY_VOID = re.compile(
    r"(?i)repeat|re-?run|first|initial|attempt|original|\bfor (?!a |the )|only"
)


class Effects:
    def __init__(self, entries: list[Entry], labels: Labels, ledger: Ledger) -> None:
        self.labels, self.ledger, self.entries = labels, ledger, entries
        self.corrections = Corrections(entries, ledger)
        self.running: list[Sentence] = []  # the unclear sentences of a page's running text
        self.inlet_is_named = False
        self._effects: dict[str, Callable[[Sentence], None]] = {
            "harmless": self._harmless,
            "key": self._key,
            STATEMENT: self._statement,
            "standard conditions": self._standard_conditions,
            "not detected": self._not_detected,
            "zero is not detected": self._zeros,
            "limits shown": self._limits_shown,
            "void": self._void,
            "narrative": self._narrative,
            "correction": self._correction,
        }

    def apply(self, found: list[Sentence], parts: dict[Entry, Part]) -> None:
        """Footnotes first, then headings, then the notes of a whole table."""
        for sentence in (s for s in found if s.is_pointed):
            self._one(sentence)
        stated = {(e.value.quantity, e.value.unit.water) for e in self.entries if e.value}
        for entry in self.entries:
            value, basis = entry.value, entry.context.unit
            if value and value.quantity == RESULT and value.unit.kind in IN_GAS:
                self.ledger.part = parts[entry]
                complete(value, basis)
                self.corrections.apply(entry, basis)
            elif value and value.quantity in ("flow", "O2", "CO2") and not basis.kind:
                # Beside a row that says it is dry, one that does not is the wet one.
                is_open = (value.quantity, entry.context.gas_water) not in stated
                is_open &= value.unit.state != "actual"
                complete(value, basis._replace(water=entry.context.gas_water * is_open))
        general = [s for s in found if not s.is_pointed]
        general.sort(key=lambda s: (s.says.effect != STATEMENT, is_sweeping(s.says)))
        for sentence in general:
            self._one(sentence)
        for sentence in general:
            if sentence.says.effect == STATEMENT and sentence.says.phrase.unit.level:
                statements.reach_other_tables(sentence, parts, self.corrections, self.labels)

    def _one(self, sentence: Sentence) -> None:
        self.ledger.part, says = sentence.part, sentence.says
        before = [(v.unit, v.printed, v.location) for v in sentence.values]
        self._effects.get(says.effect, self._unclear)(sentence)
        changed = before != [(v.unit, v.printed, v.location) for v in sentence.values]
        changed |= says.effect == "void" and any(entry.void for entry in sentence.entries)
        cells = sentence.note.cells
        self.ledger.give(cells, "applied" if changed else "harmless", says.rule, force=True)

    def _ask(
        self, sentence: Sentence, message: str, offers: Sequence[Offer] = (), remedy: str = "",
        code: str = "note",
    ) -> None:  # fmt: skip
        if sentence.note.kind in RUNNING:
            self.running.append(sentence)
            return
        cells, words = sentence.note.cells, sentence.words
        offers = (*harmless_or_meant(words), *offers)
        self.ledger.ask(cells, code, message, words, offers, values=sentence.values, remedy=remedy)

    def _harmless(self, sentence: Sentence) -> None:
        """A limit or a date says little in a sentence, and much as the footnote of a result."""
        phrase = sentence.says.phrase
        is_other = not phrase.has("verb") and phrase.has("limit", "feed", "pollutant", "date")
        if _is_caption(sentence) or (is_other and any(e.run != AVERAGE for e in sentence.on_cells)):
            self._unclear(sentence)

    def _narrative(self, sentence: Sentence) -> None:
        """It may name the place. On one result alone, it must mean something more."""
        phrase = sentence.says.phrase
        named = {run_name(name) for name in phrase.values("stack") if len(name) < 4}
        read = {value.stack for value in sentence.values} - {""}
        if _is_caption(sentence) or (named and not named & read if read else len(named) > 1):
            self._unclear(sentence)
        elif phrase.place:
            self._place(sentence)
        elif not phrase.has("method") and any(e.run != AVERAGE for e in sentence.on_cells):
            self._unclear(sentence)

    def _key(self, sentence: Sentence) -> None:
        """A key to "<" on a number that has no such sign leaves it in doubt."""
        if any(e.value and not _is_below(e.value.printed) for e in sentence.on_cells):
            self._unclear(sentence)

    def _correction(self, sentence: Sentence) -> None:
        """One that is named without saying which rows have it."""
        phrase, text = sentence.says.phrase, quoted(sentence.text)
        if not sentence.is_about_gas or self.corrections.has(phrase.unit):
            return None
        if phrase.has("hedge") or (sentence.note.kind == "correction" and _is_mention(sentence)):
            return self._ask(sentence, statements.NOT_SHOWN.format(text))
        said = f"All concentrations are corrected to {phrase.unit.level:g}% {phrase.unit.diluent}"
        remedy = "Say under `answers:` in report.yaml what it means, or that it is harmless."
        message = f"{text} names a correction that no unit has"
        return self._ask(sentence, message, [means(said, sentence.words, said)], remedy, _UNKNOWN)

    def _unclear(self, sentence: Sentence) -> None:
        phrase, text, values = sentence.says.phrase, quoted(sentence.text), sentence.values
        is_weighty = phrase.has("alarm", "void", "run", "power", "inlet", "outlet", "results")
        others = phrase.besides(*HARMLESS, "number", "results")
        is_plain = all(token.value in ("date", "dates") for token in others)
        is_plain &= not phrase.has("verb", "feed", "flow", "gas", "pollutant")
        if sentence.note.kind == "margin" and is_plain:
            return None  # a running head or foot, with its page number
        roles = {self.ledger.role(seen) for seen in sentence.marked}
        if roles == {"harmless"} and not (is_weighty or values):
            return None  # the footnote of a limit, or of another cell that no factor needs
        self.inlet_is_named |= phrase.has("inlet") and sentence.note.kind not in RUNNING
        if phrase.has("power") and not any(has_power(value.unit) for value in values):
            message = f"{text} names a power of ten that no unit has"
            return self._ask(sentence, message, (), OWN_UNIT, _UNKNOWN)
        is_new = (
            phrase.unit.level and sentence.is_about_gas and not self.corrections.has(phrase.unit)
        )
        if is_new and not (sentence.is_pointed or _is_mention(sentence)):
            return self._correction(sentence)
        if _TONS_ARE_METRIC.search(phrase.text) and statements.has_bare_ton(values):
            return self._ask(sentence, statements.METRIC.format(text), (), OWN_UNIT, _UNKNOWN)
        runs = {entry.run for entry in sentence.entries if entry.value} - {AVERAGE}
        is_of_one_run = sentence.is_pointed and len(runs) == 1
        offers = [means("The run is void", sentence.text, "void")] * is_of_one_run
        if sentence.marked or sentence.on_cells:
            offers.append(means("It means not detected", sentence.text, "not detected"))
            on = f" on {quoted(sentence.marked[0].text)}" if sentence.marked else ""
            text = f"the {'footnote' if sentence.marked else 'comment'} {text}{on}"
        message = f"{text} {NOT_UNDERSTOOD}"
        if sentence.is_answer:
            message = (
                f"your answer {quoted(phrase.text)} to {text} is not understood there. "
                'Use words such as "Run 2 is void", or give one cell the meaning `ignore`'
            )
        return self._ask(sentence, message, offers, code=_UNKNOWN)

    def _statement(self, sentence: Sentence) -> None:
        message, remedy = statements.apply(sentence, self.corrections, self.labels)
        if message:
            self._ask(sentence, message.format(quoted(sentence.text)), remedy=remedy)

    def _standard_conditions(self, sentence: Sentence) -> None:
        if not statements.apply_standard_conditions(sentence, self.corrections):
            self._unclear(sentence)

    def _not_detected(self, sentence: Sentence) -> None:
        if not sentence.is_pointed:
            return self._limits_shown(sentence)
        results = [e for e in sentence.entries if e.value and e.value.quantity == RESULT]
        is_one = len({(e.label.name, e.run) for e in results}) == 1 and not sentence.marked
        own = [entry for entry in sentence.on_cells if entry in results]
        own = own or (results if is_one or sentence.is_answer else [])
        for value in (entry.value for entry in own if entry.value):
            value.printed = "ND" if ZERO.fullmatch(value.printed) else with_flag(value.printed, "<")
        if not own and not any(_is_below(value.printed) for value in sentence.values):
            said = quoted(sentence.text)
            self._ask(sentence, f"the values are read as detected, but a note says {said}")
        return None

    def _zeros(self, sentence: Sentence) -> None:
        for value in sentence.values:
            if value.quantity == RESULT and ZERO.fullmatch(value.printed):
                value.printed = "ND"

    def _limits_shown(self, sentence: Sentence) -> None:
        """Harmless where non-detects are marked. Where none is, they may be among the numbers."""
        results = [value.printed for value in sentence.values if value.quantity == RESULT]
        if sentence.marked and sentence.on_cells:
            self._not_detected(sentence)
        elif results and not any(map(_is_below, results)):
            said = quoted(sentence.text)
            self._ask(sentence, f"every result is read as detected, but a note says {said}")

    def _void(self, sentence: Sentence) -> None:
        run, phrase = run_name(sentence.says.value), sentence.says.phrase
        named = [e for e in sentence.entries if e.value and e.run != AVERAGE and run in ("", e.run)]
        is_plain = sentence.is_answer or not _PARTLY_VOID.search(sentence.text)
        is_aimed = sentence.is_pointed or (sentence.is_answer and run)
        if is_plain and is_aimed and len({entry.run for entry in named}) == 1:
            for entry in named:
                entry.void = sentence.note.cells[0].text if sentence.note.on else sentence.text
        elif run and named:
            offer = means(f"Run {run} is void", sentence.text, f"Run {run} is void")
            message = f"run {run} is used, but a note says {quoted(sentence.text)}"
            self._ask(sentence, message, [offer])
        elif named or not (run or sentence.is_pointed):
            self._unclear(sentence)
        elif len(phrase.values("run")) > 1 and sum(t.means == "void" for t in phrase.tokens) > 1:
            self._unclear(sentence)  # the first run is not printed, but the second may be

    def _place(self, sentence: Sentence) -> None:
        place = sentence.says.phrase.place
        places = {value.location for value in sentence.values if value.quantity == RESULT}
        is_plain = place == "outlet" or (place == "inlet" and sentence.says.rule != TITLE_WORDS)
        if places == {""} and is_plain and (place == "outlet" or sentence.note.kind not in RUNNING):
            for value in sentence.values:
                value.location = value.location or place
        elif "" in places if place == BOTH else places and place not in places:
            self._unclear(sentence)


def _is_caption(sentence: Sentence) -> bool:
    """A note that is only "Permit limit" or "Sludge feed" may say what its numbers are."""
    phrase = sentence.says.phrase
    is_bare = bool(phrase.tokens) and not phrase.besides("limit", "quality", "feed")
    is_of_feed = phrase.has("feed") and all(value.quantity != RESULT for value in sentence.values)
    return (
        is_bare and bool(sentence.values) and not is_of_feed and sentence.note.kind not in RUNNING
    )


def _is_mention(sentence: Sentence) -> bool:
    """Its correction belongs to a limit, or is a level that was measured."""
    text = sentence.text.lower()
    of_results = re.search(r"(?:results?|values) (?:and|&|at)|and results", text)
    if sentence.says.phrase.has("limit") and not of_results:
        return True
    is_correction = re.search(r"corr|adj|@|\bat \d|refer|normal|basis", text)
    return not is_correction or bool(re.search(r"operated|averaged|calibrat|span|=", text))


def _is_below(printed: str) -> bool:
    return is_numeric(printed) and with_flag(printed, "<") == printed
