"""Text that is on a sheet but in no cell: comments, prompts, text boxes, headers and footers."""

import re
from collections.abc import Iterator
from itertools import product
from xml.etree.ElementTree import Element

from stackfactors.domain.cells import Passage
from stackfactors.readers.formats.workbook.conditional import area_of
from stackfactors.readers.formats.workbook.formulas import Position
from stackfactors.readers.formats.workbook.package import Package, tag
from stackfactors.readers.formats.workbook.rich_text import Run, plain, text_in, written
from stackfactors.readers.formats.workbook.stored import Worksheet
from stackfactors.readers.formats.workbook.styles import PLAIN, Look, Styles

# Codes for fonts, colours, alignment, and fields such as the page number.
_MARGIN_CODE = re.compile(r'&(?:"[^"]*"|K[0-9A-Fa-f+-]{6}|\d+|[A-Za-z&])')
_PAGE_COUNT = re.compile(r"(?i)(page *)?&P( *(of|/) *&N)?")


def comments_of(package: Package, sheet: Worksheet, styles: Styles) -> dict[Position, str]:
    comments = {}
    for part in package.linked(sheet.part, "comments"):
        tree = package.tree(part)
        authors = [author.text or "" for author in tree.iterfind("{*}authors/*")]
        for comment in tree.iterfind("{*}commentList/*"):
            for body in comment.iterfind("{*}text"):
                text = text_in(body, styles)
                words = written(text, PLAIN).text
                # Excel starts a comment with its author's name, on a line of its own.
                if (first := plain(text).partition("\n")[0].strip()).removesuffix(":") in authors:
                    words = words.removeprefix(first).strip() if first.endswith(":") else words
                comments[_position(comment)] = words
    for part in package.linked(sheet.part, "threadedComment"):
        # Each thread also has an old-style comment, which only says how to see it.
        threads: dict[Position, list[str]] = {}
        for reply in package.tree(part).iterfind("{*}threadedComment"):
            threads.setdefault(_position(reply), []).extend(reply.findtext("{*}text", "").split())
        comments |= {at: " ".join(words) for at, words in threads.items()}
    for area, prompt in sheet.prompts:
        is_small = len(area.rows) * len(area.columns) < len(sheet.cells)
        among = product(*area) if is_small else filter(area.holds, sheet.cells)
        if at := next((at for at in among if at in sheet.cells), None):  # its first filled cell
            comments[at] = " ".join(f"{comments.get(at, '')} {prompt}".split())
    return {at: words for at, words in comments.items() if words}


def _position(comment: Element) -> Position:
    return area_of(comment.get("ref", "")).corner


def passages_of(package: Package, sheet: Worksheet) -> Iterator[Passage]:
    drawings = map(package.tree, package.linked(sheet.part, "drawing"))
    boxes = (box for drawing in drawings for box in drawing.iterfind(".//{*}txBody"))
    for number, box in enumerate(boxes, 1):
        lines = [written(tuple(_runs(line)), PLAIN) for line in box.iterfind("{*}p")]
        for count, line in enumerate((line for line in lines if line.text), 1):
            text = f"{line.marks[0]} {line.text}" if line.opened else line.text
            place = f"sheet {sheet.name}, text box {number}, line {count}"
            yield Passage(text, place, line.marks[line.opened :], struck=line.struck, kind="note")
    for name, coded in sheet.margins.items():
        parts = _MARGIN_CODE.sub(_margin_code, _PAGE_COUNT.sub("", coded)).split("\0")
        texts = filter(None, (" ".join(part.split()) for part in parts))
        where = re.sub("([A-Z])", r" \1", name.removeprefix("odd")).lower().strip()
        for count, text in enumerate(texts, 1):
            yield Passage(text, f"sheet {sheet.name}, printed {where}, part {count}", kind="margin")


def _margin_code(code: re.Match[str]) -> str:
    return {"&&": "&", "&L": "\0", "&C": "\0", "&R": "\0"}.get(code[0], "")


def _runs(line: Element) -> Iterator[Run]:
    for run in line:
        font, name = run.find("{*}rPr"), run.find("{*}rPr/{*}latin")
        said = {} if font is None else font.attrib
        rise = said.get("baseline", "0")
        look = Look(
            font=None if name is None else name.get("typeface"),
            script="subscript" if rise[:1] == "-" else None if rise == "0" else "superscript",
            struck=said.get("strike", "noStrike") != "noStrike",
        )
        yield Run(" " if tag(run) == "br" else run.findtext("{*}t", ""), look)
