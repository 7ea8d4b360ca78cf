"""Glyphs into words, and words into lines of phrases."""

import re
import unicodedata
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from statistics import median

from stackfactors.readers.formats import scripts
from stackfactors.readers.pdf.shapes import Line, Rule, Text, least_confidence
from stackfactors.readers.pdf.wording import BULLET, UNREADABLE, is_number

# Distances are in ems: multiples of the font size.
_WORD_GAP = 0.16
_RAISED = frozenset("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ᵃᵇᶜᵈᵉᶠᵍ")
_LOWERED = str.maketrans("₀₁₂₃₄₅₆₇₈₉ₓ", "0123456789x")
_MARK = re.compile(r"[a-z]|\d\d?")
_LEADER = re.compile(r"\.{4,}|…{2,}\.*")
_LIMIT_SIGNS = ("<", ">", "≤", "≥", UNREADABLE)  # which may be any of them
_SIGNS = (*_LIMIT_SIGNS, "$", "€", "£")


def words_of(glyphs: Iterable[Text]) -> list[Text]:
    """Words with their subscripts and exponents, and with footnote marks set apart."""
    levels = _levels(map(_as_drawn, glyphs), 0.07)
    pieces = sorted((piece for level in levels for piece in _pieces(level)), key=lambda p: p.x0)
    before, after = _scripts_by_host(pieces)
    taken = {at for group in (*before.values(), *after.values()) for at in group}
    footnotes = {pieces[at].text for group in before.values() for at in group}
    footnotes |= {min(level, key=lambda glyph: glyph.x0).text for level in levels}
    words: list[Text] = []
    free = [at for at in range(len(pieces)) if at not in taken]
    hosts = list(zip(free, _with_lone_marks([pieces[at] for at in free]), strict=True))
    index = {id(piece): at for at, piece in hosts}
    for level in _levels((piece for _, piece in hosts), 0.2):
        line: list[Text] = []
        for piece in sorted(level, key=lambda piece: piece.x0):
            at = index[id(piece)]
            context = line[-1].text + " " if line and piece.x0 - line[-1].x1 < piece.size else ""
            word = _dressed(piece, [pieces[i] for i in after.get(at, ())], context, footnotes)
            for script in (pieces[i] for i in before.get(at, ())):
                text, marks = scripts.leading(script.text, word.text)
                word = replace(word, text=text + word.text, x0=script.x0, marks=marks + word.marks)
                word = replace(word, opened=bool(marks))
            if line and _touches(line[-1], word):
                line[-1] = _merged([line[-1], word], "")
            else:
                line.append(word)
        words += _without_leaders(line)
    return words


def _as_drawn(glyph: Text) -> Text:
    """A character such as ² is handled as a small raised 2."""
    if glyph.text not in _RAISED:
        return glyph
    text = unicodedata.normalize("NFKC", glyph.text)
    return replace(glyph, text=text, base=glyph.base - 0.35 * glyph.size, size=0.6 * glyph.size)


def _levels(texts: Iterable[Text], tolerance: float) -> list[list[Text]]:
    levels: list[list[Text]] = []
    for text in sorted(texts, key=lambda text: text.base):
        first = levels[-1][0] if levels else None
        if first and text.base - first.base <= tolerance * min(text.size, first.size):
            levels[-1].append(text)
        else:
            levels.append([text])
    return levels


def _pieces(level: list[Text]) -> Iterator[Text]:
    """Runs of touching glyphs of one size."""
    run: list[Text] = []
    # A glyph whose width the font does not give starts where the next one does.
    for glyph in sorted(level, key=lambda glyph: (round(glyph.x0, 1), glyph.x1)):
        last = run[-1] if run else None
        if not glyph.text.strip():
            # Padding that lies under the digits of a number does not part them.
            if last and glyph.x0 > last.middle:
                run[-1] = replace(last, spaced=glyph.x0 - last.x1 < 0.3 * last.size)
            continue
        if last and glyph.text == last.text and glyph.x0 - last.x0 < 0.3 * (last.x1 - last.x0):
            continue  # printed twice to look bold
        if last and (not _touches(last, glyph) or abs(last.size - glyph.size) > 0.1 * last.size):
            yield _merged(run, "")
            run = []
        run.append(glyph)
    if run:
        yield _merged(run, "")


def _touches(left: Text, right: Text) -> bool:
    limit = 0.05 if left.spaced else _WORD_GAP
    return right.x0 - left.x1 < limit * max(left.size, right.size)


def _merged(parts: Sequence[Text], joint: str) -> Text:
    main = max(parts, key=lambda part: (round(part.size), len(part.text)))
    return Text(
        text=joint.join(part.text for part in parts).translate(_LOWERED),
        x0=parts[0].x0,
        x1=max(part.x1 for part in parts),
        base=main.base,
        size=main.size,
        bold=main.bold,
        spaced=parts[-1].spaced,
        marks=tuple(mark for part in parts for mark in part.marks),
        words=tuple(parts) if joint else (),
        opened=parts[0].opened,
        confidence=least_confidence(parts),
    )


def _scripts_by_host(pieces: list[Text]) -> tuple[dict[int, list[int]], dict[int, list[int]]]:
    """For each piece, the raised pieces before it, and the raised or lowered ones after it."""
    order = sorted(range(len(pieces)), key=lambda at: pieces[at].base)
    bases = [pieces[at].base for at in order]
    before: dict[int, list[int]] = defaultdict(list)
    after: dict[int, list[int]] = defaultdict(list)
    ends = [piece.x1 for piece in pieces]
    taken: set[int] = set()
    for at, piece in enumerate(pieces):
        low = bisect_left(bases, piece.base - 0.7 * piece.size)
        high = bisect_right(bases, piece.base + 1.2 * piece.size)
        near = [i for i in order[low:high] if i not in taken and _is_script(piece, pieces[i])]
        gaps = [(piece.x0 - ends[i], i, True) for i in near if pieces[i].x0 < piece.x0 - 0.01]
        gaps += [  # a glyph without a width starts where its host does
            (pieces[i].x0 - piece.x1, i, False)
            for i in near
            if pieces[i].x0 > piece.x0 - 0.01 and piece.base < pieces[i].base
        ]
        gaps = [gap for gap in gaps if _in_reach(piece, pieces[gap[1]], gap[0], gap[2])]
        if gaps:
            _, host, follows = min(gaps, key=lambda gap: (gap[0] > 1, not gap[2], gap[0]))
            (after if follows else before)[host].append(at)
            ends[host] = max(ends[host], piece.x1)
            taken.add(at)
    return before, after


def _with_lone_marks(pieces: list[Text]) -> Iterator[Text]:
    """A raised mark far from any word, as in an empty cell, is bracketed so as to be no number."""
    usual = median(piece.size for piece in pieces) if pieces else 0
    small = [piece for piece in pieces if piece.size < 0.85 * usual]
    in_small_print = {round(p.base) for p in small if not _MARK.fullmatch(p.text)}
    for piece in pieces:
        if piece.size < 0.85 * usual and round(piece.base) not in in_small_print:
            hosts = (p for p in pieces if 0.15 < (p.base - piece.base) / p.size < 0.75)
            if host := next((p for p in hosts if piece.size < 0.85 * p.size), None):
                piece = replace(piece, text=f"[{piece.text}]", base=host.base, size=host.size)
        yield piece


def _is_script(piece: Text, host: Text) -> bool:
    rise = (host.base - piece.base) / host.size
    if piece.size < 0.92 * host.size:
        return piece.size > 0.35 * host.size and (0.12 < rise < 0.7 or -0.55 < rise < -0.05)
    return piece.size < 1.05 * host.size and 0.2 < rise < 0.55 and len(piece.text) <= 3


def _in_reach(piece: Text, host: Text, gap: float, follows: bool) -> bool:
    small = piece.size < 0.92 * host.size
    if not small and not follows:
        return False
    loose = small and piece.base < host.base and len(piece.text) <= 5
    return -0.5 * host.size < gap < (0.65 if loose else _WORD_GAP) * host.size


def _dressed(host: Text, following: list[Text], context: str, footnotes: set[str]) -> Text:
    if not following:
        return host
    text, marks, high, end = host.text, host.marks, "", host.x1
    for script in [*following, None]:
        if script and script.base < host.base:
            high += (" " if script.x0 - end > _WORD_GAP * script.size else "") + script.text
        else:
            if high:
                added, found = scripts.raised(context + text, high, footnotes)
                text, marks, high = text + added, marks + found, ""
            if script:  # lowered digits must not lengthen a number either
                text += ("_" if is_number(text) else "") + script.text
        end = script.x1 if script else end
    return replace(host, text=text, x1=end, marks=marks, spaced=following[-1].spaced)


def _without_leaders(line: list[Text]) -> Iterator[Text]:
    """The dots that lead the eye from a label to its value are a gap."""
    dots = [word.text == "." for word in line]
    for at, word in enumerate(line):
        if dots[at] and sum(dots[max(at - 2, 0) : at + 3]) >= 3:
            continue
        if not (leader := _LEADER.search(word.text)):
            yield word
            continue
        dot = min(0.28 * word.size, (word.x1 - word.x0) / len(word.text))
        each = (word.x1 - word.x0 - dot * len(leader[0])) / max(len(word.text) - len(leader[0]), 1)
        each = min(each, 0.6 * word.size)
        if head := word.text[: leader.start()]:
            yield replace(word, text=head, x1=word.x0 + each * len(head), spaced=False)
        if tail := word.text[leader.end() :]:
            yield replace(word, text=tail, x0=word.x1 - each * len(tail))


def lines_of(words: Iterable[Text], verticals: Sequence[Rule] = ()) -> list[Line]:
    """Lines from the top, each cut into phrases at wide gaps and at vertical rules."""
    lines = []
    for level in _levels(words, 0.3):
        level.sort(key=lambda word: word.x0)
        walls = [rule.at for rule in verticals if rule.covers(level[0].y)]
        groups = [[level[0]]]
        for word in level[1:]:
            last = groups[-1][-1]
            walled = any(last.middle < x < word.middle and last.x1 - 2 < x for x in walls)
            if _is_sign_of(groups[-1], word, walled):
                groups[-1] = [replace(last, x0=word.x0, x1=word.x0), word]
            elif walled or _parts(groups[-1], word):
                groups.append([word])
            else:
                groups[-1].append(word)
        lines.append([phrase_of(group) for group in groups])
    return lines


def phrase_of(words: Sequence[Text]) -> Text:
    return _merged(words, " ")


def _is_sign_of(group: list[Text], word: Text, walled: bool) -> bool:
    """Spreadsheets set a sign at the far left of its number's cell, or in a column of its own."""
    signs = _LIMIT_SIGNS if walled else _SIGNS
    return len(group) == 1 and group[0].text in signs and word.text.lstrip("(-.")[:1].isdigit()


def _parts(group: list[Text], word: Text) -> bool:
    """Whether a word starts a new phrase."""
    last = group[-1]
    gap = (word.x0 - last.x1) / max(last.size, word.size)
    if len(group) == 1 and BULLET.fullmatch(last.text) and word.text[:1].isalpha():
        return gap > (0.7 if last.text in "-–—*" else 3)
    if all(is_number(part.text) for part in (*group, word)):
        thousands = re.match(r"\d{3}\b", word.text) and re.fullmatch(r"\D?\d{1,3}", last.text)
        return not (thousands and gap < (0.65 if last.spaced else 0.4))
    pitch = (last.x1 - last.x0) / max(len(last.text), 1) / last.size
    typewritten = abs(pitch - 0.6) < 0.01
    return gap > (0.8 if last.spaced else 0.55) + (0.2 if typewritten else 0)
