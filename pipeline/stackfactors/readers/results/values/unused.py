"""Numbers that give no value: a note lists them, or a question or an error says why."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from stackfactors.domain.answers import IGNORE
from stackfactors.domain.measurements import RESULT_KINDS, Unit
from stackfactors.domain.questions import Offer, accept, means
from stackfactors.readers.results.ledger import Row, left_out, quoted
from stackfactors.readers.results.meaning.entries import Entry
from stackfactors.readers.results.meaning.labels import MAP_IT
from stackfactors.readers.results.meaning.lines import Lines

OWN_UNIT = "Give each row its whole unit, or list that text under `ignore:` in report.yaml."
OR_IGNORE = "or list its label under `ignore:` in report.yaml."
_LIKE_A_RESULT = re.compile(r"g ?/|lb|pp[mb]|\w/(?:hr?|ton|d?sc[fm])\b")
_GAUGE = re.compile(r"(?i)(?:water|liqu\w+) flow|drop|differential|volt|power|current")
ZERO = re.compile(r"(?i)0+(?:[.,]0*)?(?:e[-+]?0+)?")
_NO_NAME = "it names no pollutant or process value"


@dataclass
class Unused:
    """The numbers under one label."""

    entry: Entry  # the first
    cells: Row  # those of the label and of all its numbers
    lines: Lines

    def not_needed(self, unit: Unit, is_given_elsewhere: bool) -> None:
        label, context = self.entry.label, self.entry.context
        taken_for = {"quality": "quality control", "limits": "a limit"}.get(context.matter)
        is_lost = label.kind == "pollutant" and taken_for and not is_given_elsewhere
        numbers = {seen.text for seen in self.cells if seen not in self.entry.named}
        is_lost = is_lost and (context.matter != "limits" or len(numbers) > 1)  # a limit is steady
        if is_lost and context.heading and unit.kind in ("concentration", "rate", "factor"):
            heading = context.heading.text
            offers = (accept(label.text, "Leave it out"), means("It is a result", heading, IGNORE))
            self.ask(f"under {quoted(heading)}, it is taken for {taken_for}", offers)
            return
        rule = label.name if label.kind == "aside" else context.matter or "not needed"
        if label.kind == "process" and context.heading:
            cause = f"{quoted(label.text)} stands under {quoted(context.heading.text)}"
            self.lines.ledger.part.remarks.unfit[label.name] = f"{cause}, so it is not used"
        self.lines.ledger.skip(self.cells, label.text, rule)
        for seen in self.cells:
            if seen not in self.entry.named and seen.text:
                self.lines.describe_aside(seen)
        self._ask_if_it_stood_still()
        alarms = [token for token in label.phrase.tokens if token.means in ("alarm", "void")]
        if alarms and not label.phrase.has("limit", "statistic", "feed"):
            self.lines.account(self.entry.named, label.phrase, alarms, "harmless")

    def _ask_if_it_stood_still(self) -> None:
        """A scrubber with no water, or a furnace with no load, is not the one that is tested."""
        label = self.entry.label
        is_gauge = label.phrase.has("device", "stream") and _GAUGE.search(label.text)
        if is_gauge or "load" in label.phrase.values("aside"):
            zeros = [seen for seen in self.cells if ZERO.fullmatch(seen.text)]
            if zeros:
                words = f"{label.text}: {zeros[0].text}"
                message = f"{quoted(label.text)} is {zeros[0].text}, so it may have been off"
                self.lines.ledger.ask(zeros, "stood_still", message, words, (accept(words),))

    def unknown(self, unit: Unit) -> None:
        """Its label or its unit is not known. That is an error if it may be a result."""
        label = self.entry.label
        cause, remedy = label.fault or (f"unknown label {quoted(label.text)}", MAP_IT)
        is_like_one = not unit.kind and _LIKE_A_RESULT.search(f"{label.text} {unit.text}")
        if label.kind == "doubtful":
            is_known = bool(self.lines.labels.named(label.name))
            offers = [means("It is that", label.text, label.name)] * is_known
            self.ask(f"{cause}. {remedy}", (left_out(label.text), *offers))
        elif label.kind == "unknown" and (unit.kind in RESULT_KINDS or is_like_one):
            self.stop("unknown_label", cause, remedy, is_result=bool(unit.kind))
        elif label.kind == "unknown":
            self.ask(_NO_NAME, code="unknown_label")
        elif label.fault:
            self.lines.ledger.part.remarks.refused.add(label.name)
            self.stop_for_unit(cause, remedy)
        elif unit.kind not in ("", *RESULT_KINDS):
            self.ask(_NO_NAME)
        else:
            cause = f"{quoted(label.text)} names no pollutant"
            cause = cause if label.text else "the pollutant is missing"
            self.stop("unknown_label", cause, f"Name one, {OR_IGNORE}")

    def ask(self, why: str, offers: Sequence[Offer] = (), code: str = "not_used") -> None:
        label, ledger, always = self.entry.label, self.lines.ledger, code == "not_used"
        text = label.named_by or label.text or self.entry.seen.cell.text
        message = f"{quoted(text)} is not used: {why}".rstrip(". ")
        offers = offers or (left_out(text), means("It means", text))
        words = label.text if always and label.text else text
        if ledger.ask(self.cells, code, message, words, offers, always=always):
            ledger.give(self.cells, "unknown", "not used")

    def stop_for_unit(self, cause: str, remedy: str, is_result: bool = True) -> None:
        label, cell = self.entry.label, self.entry.unit_cell
        words = label.named_by or label.text
        offer = means("The label with its unit is", words)
        if cell and label.fault:
            words, self.cells = cell.cell.text, [cell, *self.cells]
            offer = means("The unit is", words, needs="unit")
        if label.text and cause.startswith("unknown unit") and label.kind == "process":
            cause += f" for {quoted(label.text)}"
        self.stop("unknown_unit", cause, remedy, (offer, left_out(words)), words, is_result)

    def stop(
        self, code: str, cause: str, remedy: str, offers: Sequence[Offer] = (), words: str = "",
        is_result: bool = True,
    ) -> None:  # fmt: skip
        label, seen, ledger = self.entry.label, self.entry.seen, self.lines.ledger
        if not (words := words or label.named_by or label.text):
            where = {"file": ledger.file.rpartition("/")[2], "at": seen.place, "of": "row"}
            offers = (means("The row is", seen.cell.text, **where),)
        offers = offers or (means("It is", words, needs="pollutant"), left_out(words))
        ledger.ask(self.cells, code, cause, words or seen.place, offers, remedy=remedy)
        ledger.give(self.cells, "unknown", "not used")
        ledger.part.has_results |= is_result
