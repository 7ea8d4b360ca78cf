"""Remarks on the results that stand far from them, on pages and sheets that give no values."""

from collections.abc import Iterable, Sequence

from stackfactors.domain.measurements import RESULT, Value
from stackfactors.readers.results.ledger import Ledger, Part, Seen
from stackfactors.readers.results.meaning.cues import BEARS, PLACE, cue_of, tells_of_an_inlet
from stackfactors.readers.results.meaning.entries import Entry
from stackfactors.readers.results.meaning.lines import Note
from stackfactors.readers.results.meaning.sentences import UNCLEAR, Says, sentences
from stackfactors.readers.results.meaning.words import read_phrase
from stackfactors.readers.results.values.notes import Sentence


class Narrative:
    def __init__(self, cells: Iterable[Seen], ledger: Ledger) -> None:
        """`cells` are all that no table of values accounts for."""
        self.ledger = ledger
        found: dict[str, dict[str, Note]] = {BEARS: {}, PLACE: {}}
        for seen in (seen for seen in cells if len(seen.text) > 12 and not seen.ignored):
            for text in sentences(seen.text):
                if cue := cue_of(text):
                    ledger.give([seen], "harmless", "narrative")
                    found[cue].setdefault(text, Note([seen], text, kind="text", is_shared=True))
        self.notes, self._places = list(found[BEARS].values()), list(found[PLACE].values())

    def open(self, asked: list[Sentence], entries: Sequence[Entry]) -> list[Sentence]:
        """Those to ask about. What is said of a whole report need hold for only some tables."""
        results: list[Value] = [e.value for e in entries if e.value and e.value.quantity == RESULT]
        has_non_detects = any(value.number.qualifier for value in results)
        kept = [
            sentence
            for sentence in asked
            if not (sentence.note.is_shared and sentence.says.effect == "limits shown")
            or not has_non_detects
        ]
        if any(value.location == "inlet" for value in results):
            return kept
        for note in self._places if results else ():
            if tells_of_an_inlet(note.text) and not self.ledger.taught.settles(note.text):
                says = Says(UNCLEAR, "", read_phrase(note.text))
                kept.append(Sentence(note, note.text, says, Part(), list(entries)))
        return kept
