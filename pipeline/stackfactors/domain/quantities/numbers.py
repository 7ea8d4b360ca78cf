"""The text of one cell as a number, a non-detect or nothing."""

import math
import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

from stackfactors.domain.measurements import Number, Unreadable

NOT_CALCULATED = "#NOT-CALCULATED"  # the text of a formula that was saved without its value
RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿ"
DASHES = str.maketrans(dict.fromkeys("−–—‑‐‒", "-") | dict.fromkeys("\u200b\ufeff\u00ad", ""))

_NOT_MEASURED = re.compile(
    r"[-.*]*|n[./]?[amrst]\.?|#n/a|nan|null|void(ed)?"
    r"|not (measured|sampled|tested|analy[sz]ed|reported|available|applicable)"
)
_ND = (
    r"(?:n[./]?d\.?|bdl|bql|brl|not detected|non-? ?detect(?:ed)?|below detection(?: limit)?"
    r"|< ?(?:m?dl|lod|loq|rl|edl|nd))"
)
_FLAGS = r"(?:uj|u|j|b|jb|bj|empc|adl|dll|[a-dfgh]|(?<= )e)"
_DIGITS = r"[-+]?(?:\d[\d.,' ]*\d|\d)?[.,]?\d*"
_CELL = re.compile(
    rf"(?P<before>{_ND} ?[,:@]? ?|u )?(?P<open>[(\[] ?)?(?P<below>(?:<=?|≤) ?)?"
    rf"(?P<digits>{_DIGITS})"
    r"(?: ?e ?(?P<e>[-+]? ?\d{1,3})| ?[x×*·] ?10 ?(?:\^|\*\*|e)? ?\(?(?P<power>[-+]? ?\d{1,2})\)?)?"
    rf" ?%? ?(?P<close>[)\]])?(?: ?[(\[]?(?P<after>{_ND}|{_FLAGS})[)\]]?)?(?:,? ?[a-dj])?"
)
_BARE_ND = re.compile(rf"(?:{_ND}|u|<)(?: u| ?\(?[a-d]\)?)?")
_FOOTNOTE = re.compile(rf"[*†‡§]+$|(?<![x×*·]10)(?<![x×*·] 10)(?<![⁻⁺{RAISED}])[{RAISED}]+$")
_SHAPES = {
    mark: re.compile(
        rf"[-+]?(?:\d*|[1-9]\d{{0,2}}([{group}' ])\d{{3}}(?:\1\d{{3}})*)(?:[{mark}]\d*)?"
    )
    for mark, group in (".,", ",.")
}
_LEADING = re.compile(r"([-+−]?[.,]?\d(?:[\d.,'’ ]*\d)?(?:[eE][-+]?\d+)?)\s*(.*)", re.DOTALL)
_MARK_NAMES = {".": "point", ",": "comma"}
_ONE_MARK = "Use one mark throughout, or write `decimal_mark: point` or `comma` in report.yaml."
_REMEDY = "Write a number, or a non-detect like <0.5 or ND. Leave it empty if it was not measured."


def _plain(text: str) -> str:
    if text.replace(".", "").isdecimal() and text.isascii():  # most cells, and much faster
        return text
    text = _FOOTNOTE.sub("", text.strip()[:200])
    text = unicodedata.normalize("NFKC", text).translate(DASHES).replace("’", "'")
    if wrapped := re.fullmatch(r'="(.*)"', text):  # how exports stop Excel changing a cell
        text = wrapped[1]
    return " ".join(text.lstrip("'").casefold().split())


@lru_cache(maxsize=4096)
def _match(text: str) -> re.Match[str] | None:
    plain = _plain(text)
    match = _CELL.fullmatch(plain) if len(plain) <= 60 else None
    return match if match and any(map(str.isdigit, match["digits"])) else None


def is_blank(text: str) -> bool:
    """Empty, or a way of saying that nothing was measured."""
    return not text or (not text[0].isdigit() and bool(_NOT_MEASURED.fullmatch(_plain(text))))


def is_numeric(text: str) -> bool:
    """A number or a non-detect, though perhaps a malformed one."""
    return bool(
        text and (_match(text) or text == NOT_CALCULATED or _BARE_ND.fullmatch(_plain(text)))
    )


@lru_cache(maxsize=4096)
def possible_marks(text: str) -> str:
    """The decimal marks under which it is a number: both for 182, 9,850 and 1.234."""
    match = _match(text)
    return "".join(m for m, shape in _SHAPES.items() if match and shape.fullmatch(match["digits"]))


def decimal_mark(texts: Iterable[str], usual: str = "", around: Iterable[str] = ()) -> str:
    """The mark that a table's numbers show, or else the numbers `around` it, or its file's `usual`.

    "" means that each number must speak for itself, so that only 1,234 or 1.234 is refused.
    """
    texts = list(texts)
    if shown := _marks_shown(texts):
        return shown.pop() if len(shown) == 1 else ""
    unclear = any("," in text or "." in text for text in texts)
    if unclear and len(shown := _marks_shown(around)) == 1:
        return shown.pop()
    # With no evidence, 1.234 is ordinary except among semicolons, and 9,850 only among commas.
    return "." if usual == "." or not (usual or any("," in text for text in texts)) else ""


def _marks_shown(texts: Iterable[str]) -> set[str]:
    return set(map(possible_marks, texts)) & {".", ","}


def split_number(text: str) -> tuple[str, str] | None:
    """The number that a text starts with, still as text, and the rest."""
    match = _LEADING.fullmatch(text)
    return (match[1], match[2]) if match else None


@lru_cache(maxsize=4096)
def parse_number(text: str, mark: str = ".") -> Number | None:
    """None if it was not measured. With no `mark`, a number that depends on it is refused."""
    if is_blank(text):
        return None
    if not (match := _match(text)):
        if _BARE_ND.fullmatch(_plain(text)):
            return Number(math.nan, "ND")
        if text == NOT_CALCULATED:
            cause = "the formula was saved without its value"
            raise Unreadable(cause, "Open the workbook in Excel, and save it again.")
        raise Unreadable(f'"{text}" is not a number', _REMEDY)
    after = match["after"] or ""
    below = match["before"] or match["below"] or after in ("u", "uj") or re.fullmatch(_ND, after)
    if bool(match["open"]) != bool(match["close"]) or (match["open"] and not below):
        cause = f'the brackets of "{text}" may mean a non-detect, an estimate or a negative number'
        raise Unreadable(cause, _REMEDY)
    digits = _with_point(text, match["digits"], mark)
    exponent = int((match["e"] or match["power"] or "0").replace(" ", ""))
    value = float(f"{digits}e{exponent}") + 0.0
    if abs(exponent) > 30 or abs(value) > 1e30:
        raise Unreadable(f'"{text}" is beyond any measurement', "Check the exponent.")
    whole, point, decimals = digits.lstrip("+-").partition(".")
    # The zeros that end 9,800 may be rounding, past the third digit.
    zeros = 0 if point else max(0, min(len(whole) - len(whole.rstrip("0")), len(whole) - 3))
    return Number(value, "<" if below else "", 10.0 ** (exponent - len(decimals) + zeros))


def _with_point(text: str, digits: str, mark: str) -> str:
    marks = possible_marks(text)
    if not marks:
        raise Unreadable(f'"{text}" is not a number', _REMEDY)
    readings = {m: re.sub(rf"[^-+\d{m}]", "", digits).replace(m, ".") for m in marks}
    if mark and mark not in marks:
        cause = f'"{text}" does not fit the decimal {_MARK_NAMES[mark]} of this table'
        raise Unreadable(cause, "Use one decimal mark, and check `decimal_mark` in report.yaml.")
    if not mark and len(set(readings.values())) > 1:
        cause = f'"{text}" may mean {readings["."]} or {readings[","]}: the decimal mark is unclear'
        raise Unreadable(cause, _ONE_MARK)
    return readings[mark or marks[0]]


def with_limit(text: str, limit: str) -> str:
    """A bare ND takes the detection limit that is printed beside it."""
    is_bare = limit and _BARE_ND.fullmatch(_plain(text))
    return with_flag(limit, "<") if is_bare and _match(limit) else text


def with_flag(text: str, flag: str) -> str:
    """A cell together with its qualifier column."""
    plain = _plain(flag)
    if is_blank(flag) or plain in ("=", "detect", "detected"):
        return text
    words = re.split(r"[ ,;/]+", plain)
    if _BARE_ND.fullmatch(plain) or {"u", "uj", "nd", "<", "≤", "<="} & set(words):
        match = _match(text)
        if is_blank(text):
            return "ND"
        marked = not match or match["before"] or match["below"] or match["after"] in ("u", "nd")
        return text if marked else f"<{text}"
    if all(re.fullmatch(rf"{_FLAGS}|e|estimated", word) for word in words):
        return text
    remedy = "Write <, U or ND for a non-detect. J, B and an empty cell mean detected."
    raise Unreadable(f'unknown qualifier "{flag}"', remedy)
