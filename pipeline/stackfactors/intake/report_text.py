"""Edits to report.yaml that keep its comments, its order and the spelling of its other values."""

import re
from collections.abc import Mapping, Sequence
from io import StringIO
from typing import Any, Literal, NamedTuple

from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap
from ruamel.yaml.resolver import VersionedResolver


class Edit(NamedTuple):
    """`set` gives a key its value, `add` puts an item in its list, `remove` takes either out."""

    action: Literal["set", "add", "remove"]
    keys: Sequence[str]
    value: Any = None


class _AsText(VersionedResolver):
    """As in `read_yaml`, every value is text, so that unit 02 is written back as 02."""

    @property
    def versioned_resolver(self) -> Any:
        every = super().versioned_resolver
        return {
            first: [(tag, pattern) for tag, pattern in found if tag.endswith(":null")]
            for first, found in every.items()
        }


def edited(text: str, edits: Sequence[Edit]) -> str:
    """`text` is YAML that `read_yaml` accepts, and so is within its limits."""
    yaml = YAML()
    yaml.Resolver, yaml.preserve_quotes, yaml.width = _AsText, True, 10_000
    dash = 0 if re.search("^- ", text, re.M) else 2
    yaml.indent(mapping=2, sequence=dash + 2, offset=dash)
    data = yaml.load(text) or CommentedMap()
    for edit in edits:
        _apply(data, edit)
    yaml.dump(data, written := StringIO())
    return _with_comments_of(text, written.getvalue() if data else "")


def merging(data: Mapping[str, Any], keys: Sequence[str] = ()) -> list[Edit]:
    """The edits that add `data` to a file: lists grow, and other values are replaced."""
    edits = []
    for key, value in data.items():
        if isinstance(value, dict):
            edits += merging(value, (*keys, key))
        elif isinstance(value, list | tuple):
            edits += [Edit("add", (*keys, key), item) for item in value]
        else:
            edits.append(Edit("set", (*keys, key), value))
    return edits


def _apply(data: Any, edit: Edit) -> None:
    key, *deeper = edit.keys
    value, held = _as_text(edit.value), data.get(key)
    if deeper:
        inner = held if isinstance(held, dict) else CommentedMap()
        _apply(inner, edit._replace(keys=deeper))
        _keep(data, key, inner)
    elif edit.action == "set":
        if value is not None or key in data:  # an emptied key stays, for the comment beside it
            data[key] = value
    elif edit.action == "remove" and value is None:
        _keep(data, key, None)
    else:
        items = held if isinstance(held, list) else [held] if held else []
        if edit.action == "add" and value not in items:
            items.append(value)
        elif edit.action == "remove" and value in items:
            del items[items.index(value)]
        _keep(data, key, items)


def _keep(data: Any, key: str, value: Any) -> None:
    if not value:
        data.pop(key, None)
    elif data.get(key) is not value:
        data[key] = value


def _as_text(value: Any) -> Any:
    if isinstance(value, dict):
        return {str(key): _as_text(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_as_text(item) for item in value]
    if isinstance(value, bool):
        return str(value).lower()
    return None if value is None or value == "" else str(value)


def _with_comments_of(before: str, after: str) -> str:
    """The library ties a comment to the entry above it, and would drop it with that entry."""
    kept = {line.strip() for line in after.splitlines()}
    comments = (line for line in before.splitlines() if line.lstrip().startswith("#"))
    return after + "".join(f"{line}\n" for line in comments if line.strip() not in kept)
