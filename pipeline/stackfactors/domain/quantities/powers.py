"""A power of ten that belongs to a unit: 10^-3 lb/ton, lb/hr x 10-3, 1000 dscfm."""

import re

from stackfactors.domain.measurements import RESULT_KINDS, Unit, Unreadable

_POWER = (
    r"(?:10 ?(?:\^|\*\*|(?=[-+])) ?(?P<ten>[-+]?\d\d?)"
    r"|(?:1(?:\.0)?|(?=e[-+]\d\d))e(?P<e>[-+]?\d\d?)"
    r"|1(?P<zeros>(?:,?000){1,2})|(?P<word>thousand|million)s?(?: of)?)(?![\w/]|[.,]\d)"
)
_BEFORE_UNIT = re.compile(rf"(?<![\w/.^-])(?:[x×] ?)?{_POWER} ?$", re.I)
_TIMES = re.compile(rf"(?:(?<![^\W\d])|(?<=hr))[x×] ?{_POWER}", re.I)
_AFTER_UNIT = re.compile(r" ?\(?((?:10 ?\^? ?-|1?e-(?=\d\d))\d\d?)(?:\)|(?![\w/.-]))", re.I)
_IN_WORDS = re.compile(
    r"\b(?:multipl|divid)\w+(?: \w+){0,3} by (?:10|1,000|1e)|\bin (?:thousand|million)"
    r"|\( ?10 ?\^? ?-\d\d? ?\)|\( ?10\^\d\d? ?\)",
    re.I,
)
# Table 10-3 and a test at 1000 lb/hr scale nothing, and 1.2 x 10-3 is a number.
_NAMES_IT = re.compile(r"(?:\b(?:table|run|test|page|section|no\.?|at|of|to|per)|[@=]) ?$", re.I)
_NUMBER = re.compile(r"(?<![\w.^-])[\d.]*\d ?$")
_SCALABLE = (*RESULT_KINDS, "flow", "unusable")


def split_power(text: str) -> tuple[str, str]:
    """The text without its "x 10-3", and that."""
    match = _TIMES.search(text)
    if not match or _NUMBER.search(text[: match.start()]):
        return text, ""
    return re.sub(r"[(\[] *[)\]]", " ", text.replace(match[0], " ", 1)), match[0]


def mentions_power(text: str) -> bool:
    """Whether a heading or note scales its numbers. A formula does not."""
    return "=" not in text and bool(split_power(text)[1] or _IN_WORDS.search(text))


def has_power(unit: Unit) -> bool:
    return bool(re.match(rf"(?:[x×] ?)?{_POWER}", unit.text, re.I) or _TIMES.search(unit.text))


def scaled(unit: Unit, before: str, after: str, sludge: bool) -> tuple[str, Unit]:
    """The words around a unit without its power of ten, and the unit with it."""
    if unit.kind not in _SCALABLE:
        return f"{before} {after}", unit
    match = _BEFORE_UNIT.search(before)
    head = before[: match.start()] if match else before
    if match and not (_NAMES_IT.search(head) or _NUMBER.search(head)):
        rest, power, text = f"{head} {after}", match[0], f"{match[0].strip()} {unit.text}"
    else:
        bare = _AFTER_UNIT.match(after)
        after = f" x {bare[1]} {after[bare.end() :]}" if bare else after
        rest, power = split_power(f"{before}, {after}")
        text = f"{unit.text} {power}"
        if not (match := _TIMES.match(power)):
            return f"{before} {after}", unit
    exponent = _exponent(match)
    # Some firms write "lb/hr x 1000" for thousands, and some for numbers that they multiplied.
    # A power is there to shorten numbers, so only one sense fits a large flow or a small result.
    is_large = sludge or unit.kind == "flow"
    if power[0] in "xX×" and (exponent > 0) != is_large and unit.kind != "unusable":
        cause = f'"{text}" may mean that the numbers were multiplied, or that they are to be'
        remedy = f"Write 10^{exponent} {unit.text} or 10^{-exponent} {unit.text}."
        raise Unreadable(cause, remedy)
    return rest, unit._replace(scale=unit.scale * 10.0**exponent, power=exponent, text=text)


def _exponent(match: re.Match[str]) -> int:
    if match["word"]:
        return 3 if match["word"].lower() == "thousand" else 6
    return match["zeros"].count("0") if match["zeros"] else int(match["ten"] or match["e"])
