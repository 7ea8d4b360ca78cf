"""Merging two sets of edits to one text, line by line."""

from difflib import SequenceMatcher
from typing import NamedTuple


class Merged(NamedTuple):
    text: str
    details: list[str]  # what was brought in, and what was kept against the new version


class _Edit(NamedTuple):
    start: int  # of the lines of the old text that it replaces
    end: int
    lines: tuple[str, ...]


def merge_lines(old: str, new: str, yours: str) -> Merged:
    """Where both changed the same lines, the user's stand."""
    base = _lines(old)
    own = _edits(base, _lines(yours))
    edits, details = list(own), []
    for edit in _edits(base, _lines(new)):
        if edit in own:
            continue
        if any(_overlap(edit, other) for other in own):
            wanted = next((line.strip() for line in edit.lines if line.strip()), "")
            instead = f'in place of "{wanted[:80]}"' if wanted else "which this version removes"
            details.append(f"kept your text near line {edit.start + 1}, {instead}")
        else:
            edits.append(edit)
    merged, done = [], 0
    for edit in sorted(edits, key=lambda edit: edit[:2]):
        merged += [*base[done : edit.start], *edit.lines]
        done = edit.end
    return Merged("".join([*merged, *base[done:]]), details)


def _lines(text: str) -> list[str]:
    return [f"{line}\n" for line in text.removesuffix("\n").split("\n")] if text else []


def _edits(base: list[str], changed: list[str]) -> list[_Edit]:
    steps = SequenceMatcher(None, base, changed, autojunk=False).get_opcodes()
    return [_Edit(a, b, tuple(changed[c:d])) for step, a, b, c, d in steps if step != "equal"]


def _overlap(one: _Edit, other: _Edit) -> bool:
    """Two additions at one place do not: both are kept."""
    return one.start < other.end and other.start < one.end
