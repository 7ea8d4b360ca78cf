"""Simple formulas, worked out from stored values.

That tells which conditional formats apply, and whether a stored result is a true one. No value
that is read ever comes from here.
"""

import operator
import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from openpyxl.formula.tokenizer import Tokenizer, TokenizerError
from openpyxl.utils import column_index_from_string

from stackfactors.readers.formats.workbook.number_formats import COMPARISONS

Position = tuple[int, int]  # row and column, from 0
Value = float | str | bool | None


class Unknown(Exception):
    """The formula is beyond this module."""


class Failed(Exception):
    """The formula gives one of Excel's errors."""


@dataclass(frozen=True)
class Scope:
    sheets: Mapping[str, Callable[[Position], Value]]  # by name, in lower case
    sheet: str
    at: Position
    written_at: Position  # relative references move by the distance from here


_Node = Callable[[Scope], Any]
_LEVELS = (tuple(COMPARISONS), ("&",), ("+", "-"), ("*", "/"), ("^",))
_ARITHMETIC = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv,
               "^": operator.pow}  # fmt: skip
_CORNER = re.compile(r"(\$?)([A-Z]{1,3})(\$?)(\d+)")
_LARGEST_RANGE = 200  # cells


def evaluate(formula: str, scope: Scope) -> Value:
    """Raises Unknown or Failed."""
    try:
        result = _parsed(formula)(scope)
    except (TypeError, IndexError, RecursionError, TokenizerError):
        raise Unknown from None
    except (ArithmeticError, ValueError):
        raise Failed from None
    if not isinstance(result, Value):
        raise Unknown
    return result


@lru_cache(4096)
def _parsed(formula: str) -> _Node:
    items = Tokenizer(f"={formula.removeprefix('=')}").items
    tokens = [token for token in reversed(items) if token.type != "WHITE-SPACE"]
    node = _expression(tokens)
    if tokens:
        raise Unknown
    return node


def _expression(tokens: list[Any], level: int = 0) -> _Node:
    if level == len(_LEVELS):
        node = _term(tokens)
        if tokens and tokens[-1].type == "OPERATOR-POSTFIX":
            tokens.pop()
            return _operation("/", node, lambda _: 100.0)
        return node
    node = _expression(tokens, level + 1)
    while tokens and tokens[-1].type == "OPERATOR-INFIX" and tokens[-1].value in _LEVELS[level]:
        node = _operation(tokens.pop().value, node, _expression(tokens, level + 1))
    return node


def _operation(sign: str, left: _Node, right: _Node) -> _Node:
    if sign in COMPARISONS:
        return lambda scope: _compare(sign, left(scope), right(scope))
    if sign == "&":
        return lambda scope: _text(left(scope)) + _text(right(scope))
    return lambda scope: _ARITHMETIC[sign](_number(left(scope)), _number(right(scope)))


def _term(tokens: list[Any]) -> _Node:
    token = tokens.pop()
    text = token.value
    if token.type == "OPERATOR-PREFIX":
        return _operation(text, lambda _: 0.0, _term(tokens))
    if token.subtype == "OPEN":
        arguments: list[_Node] = []
        while tokens[-1].subtype != "CLOSE":
            if arguments and tokens.pop().subtype != "ARG":
                raise Unknown
            arguments.append(_expression(tokens))
        tokens.pop()
        return arguments[0] if text == "(" else _call(text[:-1].upper(), arguments)
    if token.subtype == "RANGE":
        return lambda scope: _referred(text, scope)
    if token.subtype == "NUMBER":
        return lambda _: float(text)
    if token.subtype == "TEXT":
        return lambda _: text[1:-1].replace('""', '"')
    if token.subtype == "LOGICAL":
        return lambda _: text.upper() == "TRUE"
    raise Unknown


def _referred(reference: str, scope: Scope) -> Any:
    """A cell's value, or a list of a range's."""
    sheet, _, area = reference.rpartition("!")
    value_at = scope.sheets.get(sheet.strip("'").replace("''", "'").lower() or scope.sheet)
    corners = [_CORNER.fullmatch(corner) for corner in area.split(":")]
    if not value_at or not all(corners):
        raise Unknown
    down, across = (a - b for a, b in zip(scope.at, scope.written_at, strict=True))
    rows = [int(c[4]) - 1 + (0 if c[3] else down) for c in corners if c]
    columns = [column_index_from_string(c[2]) - 1 + (0 if c[1] else across) for c in corners if c]
    tall, wide = (range(min(ends), max(ends) + 1) for ends in (rows, columns))
    if len(tall) * len(wide) > _LARGEST_RANGE:
        raise Unknown
    values = [value_at((row, column)) for row in tall for column in wide]
    return values if len(corners) > 1 else values[0]


def _call(name: str, arguments: list[_Node]) -> _Node:
    if name == "IF":
        no = arguments[2] if len(arguments) > 2 else lambda _: False
        return lambda scope: (arguments[1] if _number(arguments[0](scope)) else no)(scope)
    if name in ("ROW", "COLUMN") and not arguments:
        return lambda scope: float(scope.at[name == "COLUMN"] + 1)
    if name in _KINDS:
        return lambda scope: type(_caught(arguments[0], scope)) is _KINDS[name]
    if name in _FUNCTIONS:
        return lambda scope: _FUNCTIONS[name](*(argument(scope) for argument in arguments))
    raise Unknown


def _caught(node: _Node, scope: Scope) -> Any:
    try:
        return node(scope)
    except (Failed, ArithmeticError, ValueError):
        return Failed()


def _compare(sign: str, left: Value, right: Value) -> bool:
    """In Excel, any text is above any number, and an empty cell equals both 0 and ""."""

    def key(value: Value, other: Value) -> tuple[int, Any]:
        value = ("" if isinstance(other, str) else 0.0) if value is None else value
        if isinstance(value, str):
            return 1, value.casefold()
        return 2 if isinstance(value, bool) else 0, float(f"{value:.15g}")

    return COMPARISONS[sign](key(left, right), key(right, left))


def _number(value: Value) -> float:
    return 0.0 if value is None else float(value)


def _text(value: Value) -> str:
    if isinstance(value, str | None):
        return value or ""
    return str(value).upper() if isinstance(value, bool) else f"{value:.15g}"


def _numbers(values: tuple[Any, ...]) -> Iterator[float]:
    for value in values:
        items = value if isinstance(value, list) else [value]
        yield from (float(item) for item in items if isinstance(item, float | bool))


def _search(part: Value, whole: Value) -> float:
    if re.search(r"[*?~]", _text(part)):
        raise Unknown
    return _text(whole).lower().index(_text(part).lower()) + 1.0


_KINDS = {"ISNUMBER": float, "ISTEXT": str, "ISBLANK": type(None), "ISERROR": Failed}
_FUNCTIONS: dict[str, Callable[..., Value]] = {
    "AND": lambda *values: all(_numbers(values)),
    "OR": lambda *values: any(_numbers(values)),
    "NOT": lambda value: not _number(value),
    "ABS": lambda value: abs(_number(value)),
    "MOD": lambda value, by: _number(value) % _number(by),
    "SUM": lambda *values: float(sum(_numbers(values))),
    "AVERAGE": lambda *values: sum(_numbers(values)) / len(list(_numbers(values))),
    "MIN": lambda *values: min(_numbers(values), default=0.0),
    "MAX": lambda *values: max(_numbers(values), default=0.0),
    "LEN": lambda text: float(len(_text(text))),
    "TRIM": lambda text: " ".join(_text(text).split()),
    "UPPER": lambda text: _text(text).upper(),
    "LEFT": lambda text, count=1: _text(text)[: int(count)],
    "RIGHT": lambda text, count=1: _text(text)[-int(count) :] if count else "",
    "FIND": lambda part, whole: _text(whole).index(_text(part)) + 1.0,
    "SEARCH": _search,
}
