"""What report.yaml says about how to read the files, in words, each with the edit that ends it."""

import json
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from stackfactors.domain.ids import content_id
from stackfactors.intake.report_text import Edit


class Given(NamedTuple):
    text: str
    removal: Edit

    @property
    def handle(self) -> str:
        return content_id("", json.dumps(self.removal)).strip(":")


def given_answers(data: Mapping[str, Any]) -> list[Given]:
    """Entries that the reader refuses are listed too, so that they can be removed."""
    return list(_given(data))


def _given(data: Mapping[str, Any]) -> Iterator[Given]:
    for key in ("answers", "corrections", "values", "ignore"):
        held = data.get(key) or []
        for entry in held if isinstance(held, list) else [held]:
            yield Given(in_words(key, entry), Edit("remove", [key], entry))
    labels = data.get("labels")
    for label, meaning in labels.items() if isinstance(labels, dict) else ():
        yield Given(f"“{label}” means {meaning}", Edit("remove", ["labels", label]))


def in_words(key: str, entry: Any) -> str:
    if not isinstance(entry, dict):
        return f"“{entry}” is ignored" if key == "ignore" else str(entry)
    get = entry.get
    if key == "corrections":
        return f"“{get('was', '')}” at {get('at')} is corrected to “{get('now', '')}”"
    if key == "values":
        runs = get("runs")
        numbers = ", ".join(map(str, runs.values())) if isinstance(runs, dict) else get("value")
        return f"{get('label')}: {numbers} {get('unit', '')}, from {get('source')}"
    subject = f"“{get('words')}”" if get("words") else get("at") or get("file")
    if get("of") in ("row", "column", "table"):
        subject = f"The {get('of')} of {subject}"
    return f"{subject}: {get('means')}"
