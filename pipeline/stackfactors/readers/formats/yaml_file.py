"""YAML into a checked model.

Every value is read as text and the model gives it its type. So `NO` is never false, `1e-5` is a
number where a number belongs, and unit `02` keeps its zero.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal, TypeVar, get_args, get_origin

import yaml
from pydantic import BaseModel, ValidationError
from pydantic.fields import FieldInfo

from stackfactors.domain import limits
from stackfactors.domain.errors import InputError, Problem, nearest, refuse
from stackfactors.readers.formats.text import read_text

M = TypeVar("M", bound=BaseModel)
Keys = tuple[str | int, ...]

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NULLS = ("", "~", "null", "Null", "NULL")
_UNSEEN = (
    (r" *\t\s*[^\s#]", "the line is indented with a tab", "Indent with spaces."),
    (r"```", "the line is a Markdown fence", "Delete the lines of ```."),
    (
        r" *(?:-|(?:- )?[\w.-]+:)?\xa0",
        "the line has a no-break space, as text from a web page or an email may",
        "Type its spaces again.",
    ),
)


@dataclass
class Document:
    name: str
    data: Any = None
    lines: dict[Keys, int] = field(default_factory=dict)

    def place(self, *keys: str | int) -> str:
        """Like "line 12, evidence.method"."""
        known = next((keys[:n] for n in range(len(keys), 0, -1) if keys[:n] in self.lines), None)
        path = ".".join(str(key + 1 if isinstance(key, int) else key) for key in keys)
        return f"line {self.lines[known]}, {path}" if known else path

    def parse(self, model: type[M]) -> M:
        try:
            return model.model_validate({} if self.data is None else self.data)
        except ValidationError as error:
            raise InputError(*(self._problem(model, e) for e in error.errors())) from None

    def _problem(self, model: type[BaseModel], error: Mapping[str, Any]) -> Problem:
        keys, value = error["loc"], error["input"]
        if error["type"] == "extra_forbidden":
            valid = list(_fields(model, keys[:-1]))
            close = nearest(str(keys[-1]), valid)
            cause = f'unknown key "{keys[-1]}"'
            remedy = f'Did you mean "{close[0]}"?' if close else f"Keys here: {', '.join(valid)}."
        elif error["type"] == "missing":
            cause, remedy = "this answer is missing", f'Fill in "{keys[-1]}".'
            info = _fields(model, keys[:-1]).get(str(keys[-1]))
            if info and get_origin(info.annotation) is Literal:
                remedy += f" Choose from: {', '.join(get_args(info.annotation))}."
        else:
            shown = f'"{value}"' if isinstance(value, str) else "this entry"
            message = error["msg"].removeprefix("Value error, ").rstrip(".")
            if error["type"] in ("model_type", "dict_type"):
                message = "write it as lines of key: value"
            cause, remedy = f"{shown} is not accepted", f"{message[0].upper()}{message[1:]}."
        return Problem(self.name, self.place(*keys), cause, remedy)


def read_model(path: Path, name: str, model: type[M]) -> M:
    return read_yaml(path, name).parse(model)


def read_yaml(path: Path, name: str) -> Document:
    """A key with no value is left out, as if it had not been written."""
    text = read_text(path, name, limits.MAX_YAML_BYTES)
    document = Document(name)
    try:
        _check_shape(text, name)
        root = yaml.compose(text, _LOADER)
    except yaml.YAMLError as error:
        if "nesting depth" in str(error):  # the parser's own limit came first
            raise _too_big(name) from None
        _refuse_unseen(text, name)
        mark = getattr(error, "problem_mark", None)
        cause = f"this is not valid YAML ({getattr(error, 'problem', None) or error})"
        remedy = 'Indent with spaces, and put "quotes" around text that holds a colon.'
        raise refuse(name, f"line {mark.line + 1}" if mark else "", cause, remedy) from None
    document.data = None if root is None else _build(root, (), document)
    keys = (key for keys in document.lines for key in keys if isinstance(key, str))
    if isinstance(document.data, str) or any(key.startswith("\xa0") for key in keys):
        _refuse_unseen(text, name)
    return document


def _refuse_unseen(text: str, name: str) -> None:
    """Slips that look right on the screen. They are not mended, since DVC must read YAML too."""
    for number, line in enumerate(text.splitlines(), 1):
        for pattern, cause, remedy in _UNSEEN:
            if re.match(pattern, line):
                raise refuse(name, f"line {number}", f"this is not valid YAML: {cause}", remedy)


def _check_shape(text: str, name: str) -> None:
    """Before any recursion, which deep nesting would overflow."""
    depth = aliases = 0
    for event in yaml.parse(text, _LOADER):
        depth += isinstance(event, yaml.CollectionStartEvent)
        depth -= isinstance(event, yaml.CollectionEndEvent)
        aliases += isinstance(event, yaml.AliasEvent)
        if depth > limits.MAX_YAML_DEPTH or aliases > limits.MAX_YAML_ALIASES:
            raise _too_big(name)


def _too_big(name: str) -> InputError:
    cause = (
        f"the YAML is past the limit of {limits.MAX_YAML_DEPTH} levels of nesting, "
        f"{limits.MAX_YAML_ALIASES} aliases or {limits.MAX_YAML_VALUES:,} values"
    )
    return refuse(name, "", cause, "Write the values out plainly.")


def _build(node: yaml.Node, keys: Keys, document: Document) -> Any:
    document.lines.setdefault(keys, node.start_mark.line + 1)
    if len(keys) > limits.MAX_YAML_DEPTH or len(document.lines) > limits.MAX_YAML_VALUES:
        raise _too_big(document.name)
    if isinstance(node, yaml.ScalarNode):
        return None if not node.style and node.value in _NULLS else node.value
    if isinstance(node, yaml.SequenceNode):
        return [_build(item, (*keys, i), document) for i, item in enumerate(node.value)]
    mapping: dict[str, Any] = {}
    for key, value in node.value:
        line = key.start_mark.line + 1
        if not isinstance(key, yaml.ScalarNode):
            raise refuse(document.name, f"line {line}", "a key is not plain text", "Quote it.")
        if key.value in mapping:
            cause = f'"{key.value}" is given twice'
            raise refuse(document.name, f"line {line}", cause, "Keep one.")
        document.lines[(*keys, key.value)] = line
        mapping[key.value] = _build(value, (*keys, key.value), document)
    merged = mapping.pop("<<") if isinstance(mapping.get("<<"), dict) else {}
    return {key: value for key, value in (merged | mapping).items() if value is not None}


def _fields(model: type[BaseModel], keys: Keys) -> dict[str, FieldInfo]:
    for key in keys:
        if isinstance(key, str) and key in model.model_fields:
            model = _model_in(model.model_fields[key].annotation) or model
    return {info.alias or name: info for name, info in model.model_fields.items()}


def _model_in(annotation: Any) -> type[BaseModel] | None:
    if not get_args(annotation):
        is_model = isinstance(annotation, type) and issubclass(annotation, BaseModel)
        return annotation if is_model else None
    return next(filter(None, map(_model_in, get_args(annotation))), None)
