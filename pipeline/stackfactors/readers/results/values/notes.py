"""The sentences of a sheet's notes, each with the entries that it is about."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from stackfactors.domain.answers import IGNORE
from stackfactors.domain.measurements import RESULT, RESULT_KINDS, Unit, Value
from stackfactors.domain.questions import means
from stackfactors.readers.results.cells.sheet import split_notes
from stackfactors.readers.results.ledger import Ledger, Part, Seen, harmless_or_meant, quoted
from stackfactors.readers.results.meaning.entries import Entry
from stackfactors.readers.results.meaning.labels import Labels
from stackfactors.readers.results.meaning.lines import Lines, Note
from stackfactors.readers.results.meaning.sentences import (
    STATEMENT,
    UNCLEAR,
    Says,
    clauses,
    sentences,
)
from stackfactors.readers.results.values.bases import (
    IN_GAS,
    is_about,
    is_sweeping,
)

RUNNING = ("text", "margin")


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

    @property
    def on_cells(self) -> list[Entry]:
        """The entries whose own number has its mark, or the comment that it is in."""
        places = {*(seen.place for seen in self.marked), *(self.note.on or ())}
        return [entry for entry in self.entries if entry.value and entry.seen.place in places]

    @property
    def is_about_gas(self) -> bool:
        return any(v.quantity == RESULT and v.unit.kind in IN_GAS for v in self.values)

    @property
    def words(self) -> str:
        """Those of the file, which an answer repeats."""
        printed = self.note.cells[0].cell.text
        return printed if len(self.note.cells) == 1 and self.text not in printed else self.text


@dataclass
class Served:
    """One table, as the notes see it."""

    part: Part
    lines: Lines  # with its notes
    entries: list[Entry]


def read_notes(tables: list[Served], labels: Labels, ledger: Ledger) -> list[Sentence]:
    """A footnote serves the cells with its mark, back to the last note that has that mark."""
    found: list[Sentence] = []
    waiting: dict[str, dict[Seen, Part]] = defaultdict(dict)
    everything = [entry for table in tables for entry in table.entries]
    governs = by_place(everything if any(table.lines.notes for table in tables) else [])
    last = ([table for table in tables if table.entries] or tables)[-1]
    for number, table in enumerate(tables):
        for seen in table.part.cells:
            for mark in seen.marks:
                waiting[mark][seen] = table.part
        notes = [
            (note, mark, text)
            for note in table.lines.notes
            for mark, text in (split_notes(note.text) if note.on is None else [("", note.text)])
        ]
        for note, mark, text in notes:
            marked, own = list(waiting.get(mark, ())), table.entries
            if marked or note.on is not None:
                places = [seen.place for seen in marked] if note.on is None else note.on
                own = list(dict.fromkeys(entry for place in places for entry in governs[place]))
            elif (note.kind == "title" and not number) or (not own and table is tables[-1]):
                own = everything
            part = table.part if table.entries or not own else last.part
            if part is not table.part:
                table.part.cells = [seen for seen in table.part.cells if seen not in note.cells]
            for words, says, is_answer in _each(text, note, labels, ledger):
                found.append(Sentence(note, words, says, part, own, marked, is_answer))
                if own is table.entries:
                    found[-1].above = [e for other in tables[:number] for e in other.entries]
                    found[-1].below = [e for other in tables[number + 1 :] for e in other.entries]
        for _, mark, _ in notes:
            waiting.pop(mark, None)
    for mark, cells in waiting.items():
        for seen, part in cells.items():
            ledger.part = part
            _ask_about_mark(seen, mark, ledger)
    return found


def by_place(entries: list[Entry]) -> dict[str, list[Entry]]:
    """The entries that each cell governs."""
    governs: dict[str, list[Entry]] = defaultdict(list)
    for entry in entries:
        for place in (entry.seen.place, *entry.governed, *(seen.place for seen in entry.repeats)):
            governs[place].append(entry)
    return governs


def _ask_about_mark(seen: Seen, mark: str, ledger: Ledger) -> None:
    words = seen.cell.text
    message = f'{quoted(seen.text)} has the mark "{mark}", and no note says what it means'
    offers = (harmless_or_meant(words)[0], means("It is not detected", words, "not detected"))
    if not (seen.ignored or seen.means):
        ledger.ask([seen], "mark", message, words, offers)


def _each(text: str, note: Note, labels: Labels, ledger: Ledger) -> list[tuple[str, Says, bool]]:
    """The words of each sentence, what they say, and whether that is by an answer."""
    taught, where = ledger.taught, (ledger.file, note.cells[0].place)
    if any(taught.settles(words, *where) for words in (note.text, text, note.cells[0].cell.text)):
        ledger.give(note.cells, "harmless", "answer")
        return []
    ledger.give(note.cells, "harmless", "note")
    if note.kind == "correction":
        return [(text, Says("correction", "correction", labels.phrase(text)), False)]
    found: list[tuple[str, Says, bool]] = []
    is_sign = not any(map(str.isalnum, text)) and bool({*text} & {*"<>≤≥?!×±"})
    for words in [text] if is_sign or taught.meaning(text, *where) else sentences(text):
        meaning = taught.meaning(words, *where)
        if meaning == IGNORE or taught.settles(words, *where):
            ledger.give(note.cells, "ignored" if meaning == IGNORE else "harmless", "answer")
            continue
        if is_sign and not meaning:
            found.append((words, Says(UNCLEAR, "", labels.phrase(words)), False))
        for says in (s for own in sentences(meaning or words) for s in clauses(own, labels)):
            if says.effect == "limits shown" and found and found[-1][1].effect == "key":
                says = says._replace(effect="key")  # it goes on to explain the same sign
            found.append((words, says, bool(meaning) or note.is_answer))
    is_unclear = len(found) == len(sentences(text)) > 1 and note.kind not in RUNNING
    if is_unclear and len(text) < 300 and all(says.effect == UNCLEAR for _, says, _ in found):
        return [(text, Says(UNCLEAR, "", labels.phrase(text)), note.is_answer)]  # one question
    return found


def noted_units(found: list[Sentence], labels: Labels) -> dict[Entry, Unit]:
    """For rows without a unit. A footnote comes before a heading, and a heading before a note."""
    units: dict[Entry, Unit] = {}
    for sentence in found:
        says = sentence.says
        has_unit = says.effect == STATEMENT and says.phrase.unit.kind in RESULT_KINDS
        if not has_unit or says.of_unit or sentence.note.kind in RUNNING:
            continue
        for entry in sentence.entries:
            is_free = not entry.context.unit.kind and not (entry in units and is_sweeping(says))
            if (sentence.marked or is_free) and is_about(says, entry, labels):
                units[entry] = says.phrase.unit
    return units
