# mypy: ignore-errors
# ruff: noqa: E501, SIM102
"""The last pass: entries become values, or a question says why they do not."""

import re
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from stackfactors.domain.field_data import OF_AN_ANALYZER
from stackfactors.domain.measurements import RESULT, RESULT_KINDS, Unit, Value
from stackfactors.domain.quantities.grammar import describe
from stackfactors.domain.quantities.powers import has_power
from stackfactors.domain.questions import Offer, accept, means
from stackfactors.readers.results.ledger import Row, left_out, quoted
from stackfactors.readers.results.meaning.context import ANY, Context
from stackfactors.readers.results.meaning.entries import Entry
from stackfactors.readers.results.meaning.field_entries import (
    complete_field_data,
    half_of,
    is_field,
)
from stackfactors.readers.results.meaning.header import IGNORED
from stackfactors.readers.results.meaning.labels import MAP_IT, Label
from stackfactors.readers.results.meaning.lines import Lines, words_of
from stackfactors.readers.results.meaning.pollutant_names import PM, TEQ, WHOLE_OF
from stackfactors.readers.results.meaning.words import process_kind

OWN_UNIT = "Give each row its whole unit, or list that text under `ignore:` in report.yaml."
_IGNORE = "or list its label under `ignore:` in report.yaml."
_OF_SOLIDS = re.compile(r"(?:[mµμu]?g/kg|[µμu]g/g|ppm\b|%)(?!.*(?:@|fed|feed))", re.I)
_FRONT = re.compile(r"(?i)filterable|front|\bfpm|f1/2")
_SPLIT_PM = re.compile(r"(?i)condens|filterable|(back|front).half|\b[cf]pm|method.*202")


class Subject(NamedTuple):
    """What the numbers under one label are."""

    quantity: str
    pollutant: str
    unit: Unit
    fraction: str = ""


class Subjects:
    """Decides, for the entries of one table, what each is a value of."""

    def __init__(self, lines: Lines, whole: set[str], text: str) -> None:
        """`whole` holds the pollutants that the sheet gives in full, and `text` is the sheet's."""
        self.lines, self.ledger, self.labels = lines, lines.ledger, lines.labels
        self._whole, self._text = whole, text

    def make(self, entries: Sequence[Entry], noted: dict[Entry, Unit]) -> None:
        """`noted` holds the unit that a note gives to an entry."""
        complete_field_data(entries)
        alike: dict[object, list[Entry]] = defaultdict(list)
        for entry in entries:
            c = entry.context
            key = (
                c.unit,
                c.feed_water,
                c.teq,
                c.matter,
                c.part_of,
                c.heading,
                c.unclear,
                c.after_content,
            )
            alike[entry.label, noted.get(entry), key].append(entry)
        for group in alike.values():
            cells = list(dict.fromkeys(s for e in group for s in (*e.named, e.seen, *e.repeats)))
            subject = self._subject(group[0], noted.get(group[0]), cells)
            for entry in group if subject else ():
                entry.value = _value(entry, subject or Subject("", "", Unit()))
            if subject:
                self._account(group, subject)

    def _account(self, group: list[Entry], subject: Subject) -> None:
        label, named = group[0].label, list(dict.fromkeys(s for e in group for s in e.named))
        rule = subject.pollutant or subject.quantity
        self.ledger.give(named, "label", rule, words_of(label.phrase, "label"))
        self.ledger.give((s for e in group for s in (e.seen, *e.repeats)), "value", rule)
        if label.doubt and not label.named_by:
            text = named[0].cell.text if len(group[0].named) == 1 else label.text
            message = (
                f'{quoted(label.text)} is read as {rule}, but "{label.doubt}" is not understood'
            )
            if other := (category := self.labels.category).other_mass(label.doubt):
                message = (
                    f'{quoted(label.text)} is read as if "{other}" meant {category.activity}, '
                    "but it may be another mass"
                )
            offers = (accept(text), means("It means", text), left_out(text))
            values = [entry.value for entry in group if entry.value]
            self.ledger.ask(named, "unknown_words", message, text, offers, values=values)

    def _subject(self, entry: Entry, noted: Unit | None, cells: Row) -> Subject | None:
        label, context = entry.label, entry.context
        kind, unit = label.kind, label.unit
        if kind in ("pollutant", "content", "unknown", "measure") and not (unit.kind or unit.text):
            unit = _borrowed(noted or context.unit, unit)
        if unit.kind == "factor" or label.name == "feed":
            unit = unit._replace(water=unit.water or context.feed_water)
        if kind == "ignored" or context.matter == IGNORED:
            return self.ledger.skip(cells, label.text, "answer", "ignored")
        is_weighted = context.teq and label.name != TEQ and "CD" in label.name
        is_copy = context.matter in ("limits", "quality", "refused") and kind != "process"
        if (
            kind == "aside"
            or is_weighted
            or is_copy
            or (kind == "pollutant" and unit.kind == "other" and not label.unit.kind)
        ):
            return self._not_needed(entry, unit, cells)
        if is_field(label):
            return Subject(label.name, label.of if label.name in OF_AN_ANALYZER else "", unit)
        if kind == "process":
            return self._process(entry, unit, cells)
        if kind == "doubtful" and label.fault:
            offers = (left_out(label.text), means("It is that", label.text, label.name))
            return self._unused(entry, cells, f"{label.fault[0]}. {label.fault[1]}", offers)
        if kind == "unknown":
            return self._unknown(entry, unit, cells)
        if label.fault:
            self.ledger.part.remarks.refused.add(label.name)
            return self._stop(entry, cells, "unknown_unit", *label.fault, of_unit=True)
        if not label.name:
            cause = (
                f"{quoted(label.text)} names no pollutant"
                if label.text
                else "the pollutant is missing"
            )
            if unit.kind not in ("", *RESULT_KINDS):
                return self._unused(entry, cells, "it names no pollutant or process value")
            return self._stop(entry, cells, "unknown_label", cause, f"Name one, {_IGNORE}")
        if (
            context.matter in ("content", "feed")
            and _OF_SOLIDS.match(unit.text)
            and not label.phrase.has("emitted")
        ):
            if unit.kind != "ppm" or self.labels.group(label.name) == "metal":
                kind = "content"
        if kind == "pollutant":
            return self._result(entry, unit, cells)
        if unit.kind in ("factor", "ppm", "percent"):
            return Subject("feed content", label.name, describe(unit))
        cause = (
            f'"{unit.text}" is no share of the feed' if unit.kind else f"{label.name} has no unit"
        )
        return self._stop(
            entry, cells, "unknown_unit", cause, "Give it in mg/kg dry.", of_unit=True
        )

    def _result(self, entry: Entry, unit: Unit, cells: Row) -> Subject | None:
        label, context = entry.label, entry.context
        name, is_metal = label.name, self.labels.group(label.name) == "metal"
        of_gas = unit.kind == "concentration" or label.phrase.has("emitted")
        heading, half = context.heading, half_of(entry, self.labels.group(name))
        if heading and (
            (not half and _is_part(label, context, self.labels.group(name)))
            or (context.matter == "stream" and is_metal and not of_gas)
        ):
            if name in self._whole and context.matter != "stream":
                return self.ledger.skip(cells, label.text, "part of a pollutant")
            why = f"under {quoted(heading.text)}, it is not the {name} emitted. If it is, list that heading under `ignore:`"
            return self._unused(
                entry,
                cells,
                why,
                (
                    accept(label.text, "Leave it out"),
                    means("It is all that was emitted", heading.text, "ignore"),
                ),
            )
        if _has_part(label) and not half:
            if name in self._whole:
                return self.ledger.skip(cells, label.text, "part of a pollutant")
            offers = (
                accept(label.text, "Leave it out"),
                means("It is all that was emitted", label.text, name),
            )
            return self._unused(
                entry, cells, f'"{label.part}" is only a part of the {name}', offers
            )
        if unclear := _unapplied(context, unit):
            cause = f"it is unclear what {quoted(unclear)} means for {quoted(label.text)}"
            offers = (entry.reworded("Multiply the numbers by 0.001", "x 10^-3"), left_out(unclear))
            return self._stop(entry, cells, "power", cause, OWN_UNIT, offers[::-1], words=unclear)
        if (
            context.after_content
            and unit.kind == "factor"
            and _OF_SOLIDS.match(unit.text)
            and not of_gas
        ):
            cause = f"{quoted(label.text)} in {unit.text} may be in the feed or emitted"
            remedy = f'Label it "{name} in feed" or "{name} emissions".'
            offers = (
                entry.reworded("It is in the feed", "in the feed"),
                entry.reworded("It is emitted", "emissions"),
            )
            return self._stop(entry, cells, "content", cause, remedy, offers)
        if not unit.kind:
            remedy = "Add the unit, such as mg/dscm or lb/hr."
            return self._stop(
                entry, cells, "unknown_unit", f"{name} has no unit", remedy, of_unit=True
            )
        if heading and context.matter == "feed" and is_metal and not of_gas and unit.kind == "rate":
            message = f"the metals under {quoted(heading.text)} are read as emitted, but may be those in the feed"
            offers = (
                accept(heading.text),
                means("They are in the feed", heading.text, "metals feed rates"),
            )
            self.ledger.ask([heading.seen], "content", message, heading.text, offers)
        if (
            name == PM
            and label.part
            and not _FRONT.search(label.text)
            and not self._is_filterable(entry, cells)
        ):
            return None
        self.ledger.part.has_results |= unit.kind in RESULT_KINDS
        return Subject(RESULT, name, describe(unit), half)

    def _is_filterable(self, entry: Entry, cells: Row) -> bool:
        """Total particulate may take in the condensable catch, which the factors leave out."""
        text = entry.label.text
        offers = (means("It is the filterable catch", text, PM), left_out(text))
        if PM in self._whole:
            self.ledger.skip(cells, text, "filterable particulate is given too")
        elif _SPLIT_PM.search(self._text):
            cause = f"{quoted(text)} may take in the condensable catch, which the factors leave out"
            remedy = f"Map it to particulate matter under `labels:`, {_IGNORE}"
            self._stop(entry, cells, "total_particulate", cause, remedy, offers)
        else:
            message = (
                f"{quoted(text)} is taken as the filterable catch; if not, set back_half_included"
            )
            self.ledger.ask(entry.named, "total_particulate", message, text, offers)
            return True
        return False

    def _process(self, entry: Entry, unit: Unit, cells: Row) -> Subject | None:
        label, wanted = entry.label, process_kind(entry.label.name)
        if entry.context.matter in ("limits", "quality") and label.name != "isokinetic":
            return self._not_needed(entry, unit, cells)
        if not unit.kind and not label.fault and wanted == "percent":
            unit = unit._replace(kind="percent", text="%")
        if unit.kind == wanted and not label.fault:
            return Subject(label.name, "", describe(unit))
        if unit.kind and not label.fault:
            return self.ledger.skip(cells, f"{label.text} ({unit.text})", "unit that is not needed")
        self.ledger.part.remarks.refused.add(label.name)
        fault = label.fault or (f"{quoted(label.text)} has no unit", f"Add the unit, {_IGNORE}")
        return self._stop(entry, cells, "unknown_unit", *fault, of_unit=True, is_result=False)

    def _not_needed(self, entry: Entry, unit: Unit, cells: Row) -> None:
        label, context = entry.label, entry.context
        is_lost = label.kind == "pollutant" and label.name not in self._whole and context.heading
        if (
            is_lost
            and context.heading
            and context.matter == "quality"
            and unit.kind in ("concentration", "rate", "factor")
        ):
            why = f"under {quoted(context.heading.text)}, it is taken for quality control"
            offers = (
                accept(label.text, "Leave it out"),
                means("It is a result", context.heading.text, "ignore"),
            )
            return self._unused(entry, cells, why, offers)
        self.ledger.skip(
            cells,
            label.text,
            label.name if label.kind == "aside" else context.matter or "not needed",
        )
        for seen in cells:
            if seen not in entry.named and seen.text:
                self.lines.describe_aside(seen)
        if any(t.means in ("alarm", "void") for t in label.phrase.tokens) and not label.phrase.has(
            "limit", "statistic", "feed"
        ):
            self.lines.account(
                entry.named,
                label.phrase,
                [t for t in label.phrase.tokens if t.means in ("alarm", "void")],
                "harmless",
            )
        return None

    def _unknown(self, entry: Entry, unit: Unit, cells: Row) -> None:
        label = entry.label
        is_unit = bool(label.fault and label.fault[0].startswith("unknown unit"))
        if unit.kind in RESULT_KINDS or (
            not unit.kind and (is_unit or re.search(r"g ?/|lb|pp[mb]", f"{label.text} {unit.text}"))
        ):
            cause, remedy = label.fault or (f"unknown label {quoted(label.text)}", MAP_IT)
            return self._stop(
                entry, cells, "unknown_label", cause, remedy, is_result=bool(unit.kind)
            )
        return self._unused(
            entry, cells, "it names no pollutant or process value", code="unknown_label"
        )

    def _unused(
        self,
        entry: Entry,
        cells: Row,
        why: str,
        offers: Sequence[Offer] = (),
        code: str = "not_used",
    ) -> None:
        text = entry.label.named_by or entry.label.text
        message = f"{quoted(text)} is not used: {why}".rstrip(". ")
        offers = offers or (left_out(text), means("It means", text))
        if self.ledger.ask(
            cells,
            code,
            message,
            entry.label.text if code == "not_used" else text,
            offers,
            always=code == "not_used",
        ):
            self.ledger.give(cells, "unknown", "not used")

    def _stop(
        self, entry: Entry, cells: Row, code: str, cause: str, remedy: str,
        offers: Sequence[Offer] = (), *, of_unit: bool = False, is_result: bool = True, words: str = "",
    ) -> None:  # fmt: skip
        label, unit = entry.label, entry.unit_cell
        words = words or label.named_by or label.text
        if of_unit and unit and label.fault:
            words, cells = unit.cell.text, [unit, *cells]
            offers = (means("The unit is", words, needs="unit"), left_out(words))
        elif of_unit:
            offers = (means("The label with its unit is", words), left_out(words))
        if not words:
            offers = (
                Offer(
                    "The row is",
                    {
                        "answers": [
                            {
                                "file": entry.scope.file.rpartition("/")[2],
                                "at": entry.seen.place,
                                "of": "row",
                                "words": entry.seen.cell.text,
                                "means": "...",
                            }
                        ]
                    },
                    "text",
                ),
            )
        offers = offers or (means("It is", words, needs="pollutant"), left_out(words))
        self.ledger.ask(cells, code, cause, words or entry.seen.place, offers, remedy=remedy)
        self.ledger.give(cells, "unknown", "not used")
        self.ledger.part.has_results |= is_result


def is_whole(entry: Entry, group: str) -> bool:
    """Whether an entry is a result for all of its pollutant."""
    label, context = entry.label, entry.context
    is_total = label.name == PM and label.part and not _FRONT.search(label.text)
    is_other = context.matter in ("limits", "quality", "stream") or _is_part(label, context, group)
    return label.kind == "pollutant" and not (is_total or is_other or _has_part(label))


def _has_part(label: Label) -> bool:
    words = re.sub(r"(?i)totals?|sum", "", label.part).strip()
    is_whole_of_it = (label.name == PM or WHOLE_OF.get(label.name) == PM) and _FRONT.fullmatch(
        re.sub(r"(?i)[ -]?half", "", words.split(" ")[0])
    )
    return (
        bool(words)
        and not is_whole_of_it
        and not (label.name in WHOLE_OF and "condens" in words.lower())
    )


def _is_part(label: Label, context: Context, group: str) -> bool:
    if not context.part_of or "total" in label.text.lower():
        return False
    if label.name == PM:
        is_front = context.heading and _FRONT.search(context.heading.text)
        return context.part_of in (PM, ANY) and not (
            _FRONT.search(label.text) or (is_front and context.part_of == ANY)
        )
    return context.part_of == label.name or (
        context.part_of == ANY and group != "gas" and label.name not in WHOLE_OF
    )


def _unapplied(context: Context, unit: Unit) -> str:
    """A heading that scales its numbers, where the row's own unit does not."""
    if has_power(unit) or unit.kind not in ("", *RESULT_KINDS):
        return ""
    same_kind = has_power(context.unit) and context.unit.kind == unit.kind
    same_kind &= unit.kind != "rate" or context.unit.scale < unit.scale  # not "1000 lb/hr furnace"
    return context.unit.text if same_kind else context.unclear.text if context.unclear else ""


def _borrowed(unit: Unit, own: Unit) -> Unit:
    """A heading's unit, where the row's own words, such as "uncorrected", come first."""
    if not unit.kind:
        return own
    if own.diluent not in ("", "?"):
        unit = unit._replace(diluent=own.diluent, level=own.level)
    return unit._replace(
        water=own.water or unit.water, expressed_as=own.expressed_as or unit.expressed_as
    )


def _value(entry: Entry, subject: Subject) -> Value:
    context, file = entry.context, entry.scope.file
    method = entry.label.phrase.value("method").upper()
    return Value(
        *subject[:3],
        entry.run,
        entry.label.location or context.location,
        context.condition,
        entry.text,
        entry.seen.place,
        entry.scope,
        entry.series,
        entry.in_row,
        cell=entry.seen.cell,
        governed=tuple((file, place) for place in dict.fromkeys(entry.governed)),
        method=method if method[:1].isdigit() else context.method,
        date=f"{context.date} {context.time}".strip(),
        stack=entry.label.phrase.value("stack").upper() or context.stack,
        flue=context.flue,
        load=context.load,
        title=context.title,
        fraction=subject.fraction,
    )
