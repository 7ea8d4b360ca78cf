"""What each entry of a table is a value of."""

import re
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from stackfactors.domain.answers import IGNORE
from stackfactors.domain.field_data import OF_AN_ANALYZER
from stackfactors.domain.measurements import RESULT, RESULT_KINDS, Unit, Value
from stackfactors.domain.quantities.grammar import describe
from stackfactors.domain.quantities.powers import has_power
from stackfactors.domain.questions import accept, means
from stackfactors.domain.sampling import other_catch
from stackfactors.readers.results.ledger import left_out, quoted
from stackfactors.readers.results.meaning.columns import IGNORED
from stackfactors.readers.results.meaning.context import Context, names_in
from stackfactors.readers.results.meaning.entries import Entry
from stackfactors.readers.results.meaning.field_entries import (
    complete_field_data,
    half_of,
    is_field,
)
from stackfactors.readers.results.meaning.labels import Label
from stackfactors.readers.results.meaning.lines import Claim, Lines, words_of
from stackfactors.readers.results.meaning.pollutant_names import PM, TEQ
from stackfactors.readers.results.meaning.words import process_kind
from stackfactors.readers.results.values.bases import per_water
from stackfactors.readers.results.values.shares import FRONT, is_a_share, is_under_a_share
from stackfactors.readers.results.values.standard import is_standard, take_standard
from stackfactors.readers.results.values.unused import OR_IGNORE, OWN_UNIT, Unused

OF_SOLIDS = re.compile(r"(?:[mµμu]?g/kg|[µμu]g/g|ppm\b|%)(?!.*(?:@|fed|feed))", re.I)
# These weigh only what the filter and the probe hold.
_FILTER_METHODS = re.compile(r"(?i)\b(?:m|methods? )(?:5|17|29)\b|13284|9096|4323\.2|1/rm/8|mcerts")
_METHODS = re.compile(
    r"(?i)(?:\bmethods? ?|\bepa |\bm-?|\b(?=\d+[a-e]?/202))"
    r"\d+[a-e]?(?:(?: ?[/&+,] ?|,? and )m?\d+[a-e]?)*"
)
_NAMES_THE_FEED = re.compile(r"(?i)sludge|feed|cake|biosolids")
_OF_EMISSIONS = re.compile(r"(?i)emi(?:ssion|tted)|factor|stack|exhaust|outlet|inlet")
_SPLIT_PM = re.compile(r"(?i)condens|filterable|(back|front).half|\bbh\b|\b[cf]pm|method.*202")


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
        notes = " ".join(note.text for note in lines.notes)
        self._speaks_of_emissions = bool(_OF_EMISSIONS.search(f"{text} {notes}"))
        self._methods = _METHODS.findall(f"{text} {notes}")

    def make(self, entries: Sequence[Entry], noted: dict[Entry, Unit]) -> None:
        """`noted` holds the unit that a note gives to an entry."""
        complete_field_data(entries)
        alike: dict[object, list[Entry]] = defaultdict(list)
        for entry in entries:
            c = entry.context
            key = (c.unit, c.feed_water, c.teq, c.matter, c.part_of, c.heading, c.unclear)
            alike[entry.label, noted.get(entry), key, c.after_content].append(entry)
        for group in alike.values():
            cells = list(dict.fromkeys(s for e in group for s in (*e.named, e.seen, *e.repeats)))
            unused = Unused(group[0], cells, self.lines)
            if subject := self._subject(group[0], noted.get(group[0]), unused):
                for entry in group:
                    entry.value = _value(entry, subject)
                self._account(group, subject)

    def _account(self, group: list[Entry], subject: Subject) -> None:
        label, named = group[0].label, list(dict.fromkeys(s for e in group for s in e.named))
        rule = subject.pollutant or subject.quantity
        self.ledger.give(named, "label", rule, words_of(label.phrase, "label"))
        self.ledger.give((s for e in group for s in (e.seen, *e.repeats)), "value", rule)
        if any(token.early for token in label.phrase.tokens) and not is_field(label):
            self.lines.claims.append(Claim(named, label.phrase, "label"))
        if label.doubt and not label.named_by:
            text = named[0].cell.text if len(group[0].named) == 1 else label.text
            name = self.labels.category.activity if rule == "feed" else rule
            message = (
                f'{quoted(label.text)} is read as {name}, but "{label.doubt}" is not understood'
            )
            if other := (category := self.labels.category).other_mass(label.doubt):
                message = (
                    f'{quoted(label.text)} is read as if "{other}" meant {category.activity}, '
                    "but it may be another mass"
                )
            offers = (accept(text), means("It means", text), left_out(text))
            values = [entry.value for entry in group if entry.value]
            self.ledger.ask(named, "unknown_words", message, text, offers, values=values)

    def _subject(self, entry: Entry, noted: Unit | None, unused: Unused) -> Subject | None:
        label, context = entry.label, entry.context
        kind, unit = label.kind, label.unit
        if kind in ("pollutant", "content", "unknown", "measure") and not (unit.kind or unit.text):
            unit = _borrowed(noted or context.unit, unit)
        if unit.kind == "factor" or label.name == "feed":
            unit = unit._replace(water=unit.water or per_water(label.phrase) or context.feed_water)
        is_weighted = context.teq and label.name != TEQ and "CD" in label.name
        is_copy = context.matter in ("limits", "quality", "refused") and kind != "process"
        is_figure = kind == "pollutant" and unit.kind == "other" and not label.unit.kind
        if kind == "ignored" or context.matter == IGNORED:
            self.ledger.skip(unused.cells, label.text, "answer", "ignored")
        elif kind == "aside" or is_weighted or is_copy or is_figure:
            unused.not_needed(unit, label.name in self._whole)
        elif is_field(label):
            return Subject(label.name, label.of if label.name in OF_AN_ANALYZER else "", unit)
        elif kind == "process":
            return self._process(entry, unit, unused)
        elif kind in ("unknown", "doubtful") or label.fault or not label.name:
            unused.unknown(unit)
        elif kind == "pollutant" and not self._is_in_the_feed(entry, unit):
            is_result = self._is_emitted(entry, unit, unused) and self._is_clear(
                entry, unit, unused
            )
            self.ledger.part.has_results |= is_result and unit.kind in RESULT_KINDS
            half = half_of(entry, self.labels.group(label.name))
            return Subject(RESULT, label.name, describe(unit), half) if is_result else None
        elif unit.kind in ("factor", "ppm", "percent"):
            return Subject("feed content", label.name, describe(unit))
        elif unit.kind:
            unused.stop_for_unit(f'"{unit.text}" is no share of the feed', "Give it in mg/kg dry.")
        else:
            unused.stop_for_unit(f"{label.name} has no unit", "Give it in mg/kg dry.")
        return None

    def _is_in_the_feed(self, entry: Entry, unit: Unit) -> bool:
        """By its heading."""
        is_gas = unit.kind == "ppm" and self.labels.group(entry.label.name) != "metal"
        of_solids = OF_SOLIDS.match(unit.text) and not (is_gas or entry.label.phrase.has("emitted"))
        return entry.context.matter in ("content", "feed") and bool(of_solids)

    def _is_emitted(self, entry: Entry, unit: Unit, unused: Unused) -> bool:
        """False for a share of a pollutant, and for a metal in ash or water."""
        label, context, heading = entry.label, entry.context, entry.context.heading
        name, group = label.name, self.labels.group(label.name)
        is_half, leave_out = half_of(entry, group), accept(label.text, "Leave it out")
        in_stream = context.matter == "stream" and group == "metal" and not _of_gas(label, unit)
        is_under = in_stream or (is_under_a_share(label, context, group) and not is_half)
        if not ((heading and is_under) or (is_a_share(label) and not is_half)):
            return True
        if name in self._whole and context.matter != "stream":
            self.ledger.skip(unused.cells, label.text, "part of a pollutant")
        elif heading and is_under:
            why = f"under {quoted(heading.text)}, it is not the {name} emitted"
            offer = means("It is all that was emitted", heading.text, IGNORE)
            unused.ask(f"{why}. If it is, list that heading under `ignore:`", (leave_out, offer))
        else:
            offer = means("It is all that was emitted", label.text, name)
            unused.ask(f'"{label.part}" is only a part of the {name}', (leave_out, offer))
        return False

    def _is_clear(self, entry: Entry, unit: Unit, unused: Unused) -> bool:
        """False for a result whose size or kind may be meant in two ways."""
        label, context = entry.label, entry.context
        name, of_gas = label.name, _of_gas(label, unit)
        may_be_fed = context.after_content and unit.kind == "factor" and OF_SOLIDS.match(unit.text)
        if unclear := _unapplied(context, unit):
            cause = f"it is unclear what {quoted(unclear)} means for {quoted(label.text)}"
            offers = (left_out(unclear), entry.reworded("Multiply the numbers by 0.001", "x 10^-3"))
            unused.stop("power", cause, OWN_UNIT, offers, unclear)
        elif may_be_fed and not of_gas:
            cause = f"{quoted(label.text)} in {unit.text} may be in the feed or emitted"
            remedy = f'Label it "{name} in feed" or "{name} emissions".'
            offers = (
                entry.reworded("It is in the feed", "in the feed"),
                entry.reworded("It is emitted", "emissions"),
            )
            unused.stop("content", cause, remedy, offers)
        elif not unit.kind:
            unused.stop_for_unit(f"{name} has no unit", "Add the unit, such as mg/dscm or lb/hr.")
        else:
            is_total = name == PM and label.part and not FRONT.search(label.text)
            if is_total:
                return self._is_filterable(entry, unused)
            self._hold_against_its_method(entry)
            self._ask_if_it_is_of_solids(entry, unit)
            return True
        return False

    def _ask_if_it_is_of_solids(self, entry: Entry, unit: Unit) -> None:
        """Laboratories give the metals of sludge in mg/kg, which is also the unit of a factor."""
        label = entry.label
        is_like_content = unit.kind == "factor" and OF_SOLIDS.match(unit.text)
        is_placed = label.location or entry.context.location or self._speaks_of_emissions
        if is_like_content and not is_placed and self.labels.group(label.name) == "metal":
            message = (
                f"{quoted(label.text)} in {unit.text} is read as emitted, but may be in the feed"
            )
            offers = (accept(label.text), entry.reworded("It is in the feed", "in the feed"))
            self.ledger.ask(entry.named, "content", message, label.text, offers)

    def _hold_against_its_method(self, entry: Entry) -> None:
        """Plain "Particulate" by Method 202 is, or takes in, the condensable catch."""
        label, heading = entry.label, entry.context.heading
        first = label.phrase.value("method") or entry.context.method
        # An entry knows only the first method of a joint train such as 5/202, and none of a note.
        joint = [words for words in self._methods if re.search(rf"(?i)(?<!\d){first}", words)]
        other = None if label.part else other_catch(" ".join((first, *joint)), label.name)
        is_front = FRONT.search(f"{heading.text if heading else ''} {label.text}")
        if other and not (is_front or other[1] in self._whole):
            text, (method, form) = label.text, other
            message = f"{quoted(text)} is read as {label.name}, but Method {method} measures {form}"
            offers = (accept(text), means(f"It is {form}", text, form), left_out(text))
            self.ledger.ask(entry.named, "other_form", message, text, offers)

    def _is_filterable(self, entry: Entry, unused: Unused) -> bool:
        """Total particulate may take in the condensable catch, which the factors leave out."""
        text = entry.label.text
        offers = (means("It is the filterable catch", text, PM), left_out(text))
        if PM in self._whole:
            self.ledger.skip(unused.cells, text, "filterable particulate is given too")
            return False
        if _SPLIT_PM.search(self._text):
            cause = f"{quoted(text)} may take in the condensable catch, which the factors leave out"
            remedy = f"Map it to particulate matter under `labels:`, {OR_IGNORE}"
            unused.stop("total_particulate", cause, remedy, offers)
            return False
        method = entry.label.phrase.value("method") or entry.context.method
        if not _FILTER_METHODS.search(f"method {method}" if method[:1].isdigit() else self._text):
            message = "is taken as the filterable catch; if not, set back_half_included"
            self.ledger.ask(
                entry.named, "total_particulate", f"{quoted(text)} {message}", text, offers
            )
        return True

    def _process(self, entry: Entry, unit: Unit, unused: Unused) -> Subject | None:
        label, wanted = entry.label, process_kind(entry.label.name)
        if not unit.kind and wanted == "percent":
            unit = unit._replace(kind="percent", text="%")
        matter = entry.context.matter
        # Scrubber water and ash have solids of their own.
        is_of_a_stream = matter == "stream" and not _NAMES_THE_FEED.search(label.text)
        is_not_measured = matter in ("limits", "quality") and label.name != "isokinetic"
        if is_not_measured or (is_of_a_stream and label.name in ("solids", "ash")):
            unused.not_needed(unit, True)
        elif label.fault or not unit.kind:
            self.ledger.part.remarks.refused.add(label.name)
            self.ledger.part.remarks.unfit[label.name] = (
                f"{quoted(label.text)} is in no unit that can give it"
            )
            no_unit = (f"{quoted(label.text)} has no unit", f"Add the unit, {OR_IGNORE}")
            unused.stop_for_unit(*label.fault or no_unit, is_result=False)
        elif unit.kind != wanted:
            row = f"{label.text} ({unit.text})"
            self.ledger.skip(unused.cells, row, "unit that is not needed")
            self.ledger.part.remarks.unfit[label.name] = f'"{row}" is in a unit that cannot give it'
        elif is_standard(label):
            take_standard(unit, unused)
        else:
            return Subject(label.name, "", describe(unit))
        return None


def _of_gas(label: Label, unit: Unit) -> bool:
    return unit.kind == "concentration" or label.phrase.has("emitted")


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
    named = names_in(entry.label.phrase)
    named.pop("location", "")  # "Stack gas flow" is printed for inlets too
    context, file = entry.context.told(named), entry.scope.file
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
        method=context.method,
        date=f"{context.date} {context.time}".strip(),
        stack=context.stack,
        flue=context.flue,
        load=context.load,
        title=context.title,
        title_date=context.title_date,
        fraction=subject.fraction,
    )
