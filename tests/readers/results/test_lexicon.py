"""Every entry of the lexicon is what reads its own example."""

import pytest

from stackfactors.domain.report import ReadingOptions
from stackfactors.readers.results.lexicon import lexicon
from stackfactors.readers.results.meaning.cues import BEARS, PLACE, cue_of
from stackfactors.readers.results.meaning.labels import Labels
from stackfactors.readers.results.meaning.sentences import interpret
from stackfactors.readers.results.meaning.words import heading_of

UNITS = {"percent": "%", "rate": "dry ton/hr", "temperature": "°F", "flow": "acfm",
         "pressure": "in. Hg"}  # fmt: skip


@pytest.fixture(scope="module")
def labels(vocabulary):
    return Labels(vocabulary, ReadingOptions())


def each(entries):
    return pytest.mark.parametrize("entry", entries, ids=lambda entry: entry.rule)


@each(lexicon().entries("phrases") + lexicon().entries("terms"))
def test_words(labels, entry):
    assert (entry.rule, entry.means) in [
        (t.rule, t.means) for t in labels.phrase(entry.example).tokens
    ]


@each(lexicon().entries("headings"))
def test_headings(entry):
    assert heading_of(entry.example).rule == entry.rule


@each(lexicon().entries("cues"))
def test_cues(entry):
    assert entry.rule in [own.rule for own, regex in lexicon().cues if regex.search(entry.example)]
    assert cue_of(entry.example) == (PLACE if entry.means in (PLACE, "raw gas") else BEARS)


@each(lexicon().sentences)
def test_sentences(labels, entry):
    assert interpret(entry.example, labels).rule == entry.rule


@each([entry for entry in lexicon().sentences if entry.means != "void"])
@pytest.mark.parametrize("frame", ["{} except for the zorbled run", "Zorbled unless {}"])
def test_no_sentence_takes_in_unknown_words(labels, entry, frame):
    assert interpret(frame.format(entry.example.rstrip(".")), labels).effect == "unclear"


@each(lexicon().process + lexicon().field)
def test_process_values_and_field_data(labels, entry):
    label = labels.read(entry.example, UNITS.get(entry.kind, ""))
    assert (label.kind, label.name, label.doubt) == ("process", entry.rule, "")
