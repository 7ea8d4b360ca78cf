"""What kind of page a scan shows, from the shape of its print and a sample of its words."""

import re
from collections.abc import Callable

from stackfactors.readers.pdf.ocr import engine
from stackfactors.readers.pdf.ocr.mending import mended
from stackfactors.readers.pdf.ocr.pixels import Pixels
from stackfactors.readers.pdf.ocr.recognising import upright
from stackfactors.readers.pdf.ocr.stored import Kind
from stackfactors.readers.pdf.ocr.strips import Strip, picture_of
from stackfactors.readers.pdf.shapes import Rule

_COARSE = 16  # pixels to a letter
_LOG_ROWS = 14
_SAMPLED_ROWS = 10
_WORD = re.compile(r"[A-Za-z]{2}(?<![AP]M)")

Cells = list[list[Strip]]  # one line of print, parted at its wide gaps and at rules


def kind_of_page(pixels: Pixels, wanted: Callable[[str], bool]) -> Kind:
    """`wanted` says whether a page with such text may hold results."""
    page = upright(pixels, _COARSE)
    texts: dict[int, str] = {}

    def read(cells: Cells) -> str:
        strips = [strip for cell in cells for strip in cell]
        for strip in (strip for strip in strips if id(strip) not in texts):
            found = engine.read(picture_of(strip, page.print.grey)[0], stretch=0.7)
            texts[id(strip)] = "".join(character.text for character in found)
        return mended(" ".join(texts[id(strip)] for strip in strips))

    lines = _lines(page.print.strips, page.sheet.verticals, page.sheet.letter)
    kind: Kind = "no table"
    sample: list[str] = []
    for block in _blocks(lines):
        rows = [lines[at] for at in block]
        if _is_log(rows, read):
            kind = "log" if kind == "no table" else kind
            continue
        kind = "other table"
        whole = [*rows[:2], rows[len(rows) // 2], rows[-1]]
        labelled = [row[:3] for row in rows[2 :: len(rows) // _SAMPLED_ROWS + 1]]
        titles = lines[max(block[0] - 2, 0) : block[0]]
        for cells in (*whole, *labelled, *titles):
            if (text := read(cells)) not in sample:
                sample.append(text)
                if wanted("\n".join(sample)):
                    return "results"
    return kind


def _lines(strips: list[Strip], verticals: list[Rule], letter: float) -> list[Cells]:
    levels: list[list[Strip]] = []
    for strip in strips:  # they come from the top
        if not levels or strip.base - levels[-1][0].base > 0.6 * letter:
            levels.append([])
        levels[-1].append(strip)
    lines = []
    for level in levels:
        walls = [rule.at for rule in verticals if rule.covers(level[0].base - letter / 2)]
        cells: Cells = []
        for strip in sorted(level, key=lambda strip: strip.box.x0):
            end, start = cells[-1][-1].box.x1 if cells else 0, strip.box.x0
            if not cells or start - end > 1.7 * letter or any(end <= x <= start for x in walls):
                cells.append([])
            cells[-1].append(strip)
        lines.append(cells)
    return lines


def _blocks(lines: list[Cells]) -> list[list[int]]:
    """The lines of each table. A running head and a page number make none."""
    blocks: list[list[int]] = []
    for at in (at for at, cells in enumerate(lines) if len(cells) > 1):
        if not blocks or at - blocks[-1][-1] > 3:
            blocks.append([])
        blocks[-1].append(at)
    return [block for block in blocks if len(block) > 2 or any(len(lines[at]) > 3 for at in block)]


def _is_log(rows: list[Cells], read: Callable[[Cells], str]) -> bool:
    """Many rows that start with figures, by point or by the minute, and no summary among them."""
    if len(rows) < _LOG_ROWS:
        return False
    # A row that starts with a word is wider there, so the widest are the ones to look at.
    body = sorted(rows[3:-3], key=lambda row: row[0][0].box.x0 - row[0][-1].box.x1)
    return not any(_WORD.search(read(row[:2])) for row in (*body[:2], body[len(body) // 2]))
