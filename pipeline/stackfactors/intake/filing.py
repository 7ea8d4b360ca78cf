"""What a dropped ERT filing knows of its test, for the form that describes it."""

from collections.abc import Mapping
from contextlib import suppress
from functools import lru_cache
from pathlib import Path
from typing import Any

from stackfactors.domain.errors import InputError
from stackfactors.domain.vocabulary import Vocabulary
from stackfactors.intake.draft import Draft
from stackfactors.readers.ert.facts import Facts, filing_facts
from stackfactors.readers.formats.dispatch import format_of
from stackfactors.readers.results.files import inside
from stackfactors.review.display import capital


def facts_of(draft: Draft, data: Mapping[str, Any], vocabulary: Vocabulary) -> Facts:
    """Those of the first filing among the files to read. Empty if there is none."""
    contents = draft.contents()
    for name in draft.chosen(data):
        path = draft.folder / name
        if name in contents and inside(draft.folder, path) and format_of(path).filing:
            with suppress(InputError):  # the reader says what is wrong with it
                return _parsed(path, contents[name], vocabulary, str(data.get("stack", "")))
    return Facts()


@lru_cache(maxsize=4)
def _parsed(path: Path, digest: str, vocabulary: Vocabulary, stack: str) -> Facts:
    return filing_facts(path, path.name, vocabulary, stack)


def hints(facts: Facts) -> dict[str, str]:
    """By the key of report.yaml. The evidence is only proposed: the analyst must confirm it."""
    said = {key: f"{capital(note)}." for key, note in facts.notes.items()}
    for key, (value, why) in facts.evidence.items():
        answer = {True: "Yes", False: "No"}[value] if isinstance(value, bool) else value
        start = (
            f"The filing suggests “{answer.capitalize()}”, since" if answer else "From the filing:"
        )
        said[f"evidence.{key}"] = f"{start} {why}."
    return said | {"process": said.get("furnace", "")}
