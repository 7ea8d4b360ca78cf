"""The parts of a cell's style that can change what it says, or keep it out of sight."""

from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple
from xml.etree.ElementTree import Element

from openpyxl.styles.colors import COLOR_INDEX
from openpyxl.styles.numbers import BUILTIN_FORMATS

from stackfactors.readers.formats.workbook.package import is_on, tag

Colour = tuple[float, ...]  # red, green and blue, from 0 to 255; () if it is not known
BLACK, WHITE = (0.0,) * 3, (255.0,) * 3
_THEME = ("lt1", "dk1", "lt2", "dk2", *(f"accent{n}" for n in range(1, 7)), "hlink", "folHlink")
_ASIAN_DATES = dict.fromkeys((*range(27, 37), *range(50, 59)), "yyyy-mm-dd")


class Look(NamedTuple):
    """None leaves a property as it is, when this look is laid over another."""

    format: str | None = None
    font: str | None = None
    script: str | None = None  # superscript, subscript or baseline
    struck: bool | None = None
    ink: Colour | None = None
    paper: Colour | None = None

    def over(self, other: "Look") -> "Look":
        return Look(*(b if a is None else a for a, b in zip(self, other, strict=True)))  # type: ignore[arg-type]

    @property
    def invisible(self) -> bool:
        if not self.ink or not self.paper:
            return False
        return max(abs(a - b) for a, b in zip(self.ink, self.paper, strict=True)) < 12


PLAIN = Look("General", "", "baseline", False, BLACK, WHITE)


class Styles:
    def __init__(self, styles: Element, theme: Element) -> None:
        scheme = {
            tag(entry): entry[0].get("lastClr") or entry[0].get("val", "")
            for entry in theme.iterfind(".//{*}clrScheme/*")
            if len(entry)
        }
        self._theme = [({"lt1": "FFFFFF", "dk1": "000000"} | scheme).get(n, "") for n in _THEME]
        own = [entry.get("rgb", "") for entry in styles.iterfind(".//{*}indexedColors/*")]
        self._palette = own or list(COLOR_INDEX)
        self._formats = BUILTIN_FORMATS | _ASIAN_DATES
        for entry in styles.iterfind("{*}numFmts/*"):
            self._formats[int(entry.get("numFmtId", 0))] = entry.get("formatCode", "")
        self.cells = list(self._cell_looks(styles)) or [PLAIN]
        self.conditional = [self.change(entry) for entry in styles.iterfind("{*}dxfs/*")]

    def font(self, font: Element) -> Look:
        parts = {tag(part): part for part in font}
        said = {name: part.get("val", "1") for name, part in parts.items()}
        return Look(
            font=said.get("name") or said.get("rFont"),
            script=said.get("vertAlign"),
            struck=is_on(said["strike"]) if "strike" in said else None,
            ink=self._colour(parts.get("color"), BLACK),
        )

    def change(self, entry: Element) -> Look:
        """What a conditional format alters. Its solid fill is, oddly, its background colour."""
        font, shown = entry.find("{*}font"), entry.find("{*}numFmt")
        look = Look() if font is None else self.font(font)
        if shown is not None:
            code = shown.get("formatCode") or self._formats.get(int(shown.get("numFmtId", 0)))
            look = look._replace(format=code)
        return look._replace(paper=self._colour(entry.find("{*}fill/*/{*}bgColor"), WHITE))

    def _cell_looks(self, styles: Element) -> Iterator[Look]:
        fonts = dict(enumerate(map(self.font, styles.iterfind("{*}fonts/*"))))
        papers = dict(enumerate(map(self._paper, styles.iterfind("{*}fills/*"))))
        for style in styles.iterfind("{*}cellXfs/*"):
            shown, font, fill = (int(style.get(f"{of}Id", 0)) for of in ("numFmt", "font", "fill"))
            look = fonts.get(font, Look())
            yield look._replace(format=self._formats.get(shown), paper=papers.get(fill)).over(PLAIN)

    def _paper(self, fill: Element) -> Colour:
        pattern = fill.find("{*}patternFill")
        kind = "gradient" if pattern is None else pattern.get("patternType", "none")
        if kind == "solid":
            return self._colour(fill.find("*/{*}fgColor"), ()) or ()
        return WHITE if kind == "none" else ()

    def _colour(self, colour: Element | None, automatic: Colour) -> Colour | None:
        if colour is None:
            return None
        code = colour.get("rgb", "")
        with suppress(IndexError):  # past the palette stand the system's colours
            if "theme" in colour.attrib:
                code = self._theme[int(colour.attrib["theme"])] or "?"
            elif "indexed" in colour.attrib:
                code = self._palette[int(colour.attrib["indexed"])]
        try:
            parts, tint = bytes.fromhex(code[-6:]), float(colour.get("tint", 0))
        except ValueError:
            return ()
        if len(parts) != 3:
            return automatic
        return tuple(part + tint * (255 - part if tint > 0 else part) for part in parts)
