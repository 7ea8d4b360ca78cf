"""The keys of report.yaml as fields of a form: what each shows, and how it is edited."""

from collections.abc import Iterable, Mapping
from itertools import takewhile
from typing import Any, Literal, NamedTuple

from werkzeug.datastructures import MultiDict

from stackfactors.domain.vocabulary import UNCONTROLLED
from stackfactors.intake.report_text import Edit

NO_TRAIN = {UNCONTROLLED: "none", "unspecified": "the report does not say"}
_YES = ("true", "yes", "y", "t", "on", "1")
_NO = ("false", "no", "n", "f", "off", "0")


class Field(NamedTuple):
    key: str  # such as evidence.method
    label: str
    kind: Literal["text", "select", "radio", "tick", "train", "list"] = "text"
    choices: Mapping[str, str] = {}  # each value with its label; for text, only suggestions
    hint: str = ""

    def shown(self, data: Mapping[str, Any]) -> str:
        held: Any = data
        for key in self.key.split("."):
            held = held.get(key) if isinstance(held, dict) else None
        if isinstance(held, list):
            return ("/" if self.kind == "train" else ", ").join(map(str, held))
        text = "" if held is None else str(held).strip()
        if self.kind == "tick":
            return "true" if text.lower() in _YES else ""
        if self.kind == "radio":
            text = text.lower()
            return "true" if text in _YES else "false" if text in _NO else text
        return text

    def posted(self, form: "MultiDict[str, str]") -> str:
        texts = [" ".join(text.split()) for text in form.getlist(self.key)]
        if self.kind != "train":
            return texts[-1]
        # The form hides the lists after an empty one, or after "none", but still sends them.
        return texts[0] if texts[0] in NO_TRAIN else "/".join(takewhile(bool, texts))


def same(names: Iterable[str]) -> dict[str, str]:
    """Choices that are their own labels."""
    return {name: name for name in names}


def changes(
    fields: Iterable[Field], form: "MultiDict[str, str]", data: Mapping[str, Any]
) -> dict[str, Edit]:
    """By label, the edit of each field that was sent and differs. The rest stay as written."""
    edits = {}
    for field in fields:
        if field.key in form and (text := field.posted(form)) != field.shown(data):
            items = [item.strip() for item in text.split(",") if item.strip()]
            value = (items or None) if field.kind == "list" else text
            edits[field.label] = Edit("set", field.key.split("."), value)
    return edits
