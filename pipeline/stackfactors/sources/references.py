"""raw/ap42: EPA's references, with the evidence that its section 4.1 gives for each."""

from collections.abc import Iterator
from dataclasses import replace

from stackfactors.domain.errors import InputError, Problem
from stackfactors.domain.schema import Row, rows_of
from stackfactors.domain.tables.records import EVIDENCE, ORIGIN, PART_RATINGS
from stackfactors.domain.vocabulary import Vocabulary
from stackfactors.methods.rating.rules import listed, screen, unanswered
from stackfactors.sources.source import Reading, Source
from stackfactors.workspace.folder import Workspace

REFERENCES_FILE = "raw/ap42/references.csv"
PARTS_FILE = "raw/ap42/part_ratings.csv"
_AS_WRITTEN = replace(EVIDENCE, columns=tuple(c for c in EVIDENCE.columns if c != ORIGIN))


def read(workspace: Workspace) -> Reading:
    evidence = workspace.read_raw(REFERENCES_FILE, _AS_WRITTEN).assign(origin="ap42")
    parts = workspace.read_raw(PARTS_FILE, PART_RATINGS)
    problems = [problem for row in rows_of(evidence) for problem in _unratable(row)]
    problems += [
        problem for row in rows_of(parts) for problem in _unknown(row, workspace.vocabulary)
    ]
    if problems:
        raise InputError(*problems)
    return Reading({EVIDENCE: evidence, PART_RATINGS: parts})


def _unratable(row: Row) -> Iterator[Problem]:
    """Silence may not earn an A."""
    if (silent := unanswered(row)) and not row["assigned_rating"] and not screen(row):
        cause = f"reference {row['reference']} has no rating and too little evidence for one"
        remedy = f"Fill in {', '.join(silent)}, or assigned_rating."
        yield Problem(row["source"], "", cause, remedy)


def _unknown(part: Row, vocabulary: Vocabulary) -> Iterator[Problem]:
    """A misspelt name would match no test, and say nothing."""
    known = vocabulary.pollutants.rows
    for name in listed(part["pollutants"]):
        if name not in known:
            remedy = "Write its name as in raw/vocabulary/pollutants.csv."
            yield Problem(part["source"], "pollutants", f'unknown pollutant "{name}"', remedy)
    groups = sorted({row["group"] for row in known.values()})
    if part["group"] and part["group"] not in groups:
        remedy = f"Choose from: {', '.join(groups)}."
        yield Problem(part["source"], "group", f'unknown group "{part["group"]}"', remedy)


SOURCE = Source(read, (REFERENCES_FILE, PARTS_FILE), (EVIDENCE, PART_RATINGS))
