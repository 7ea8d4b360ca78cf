"""Fonts that draw other characters than their text holds. In Symbol, mg is printed as µg."""

import re
from string import ascii_lowercase, ascii_uppercase

UNREADABLE = "�"  # stands for a glyph that its font does not name

# Symbol, and the fonts that LibreOffice and Ghostscript put in its place.
_SYMBOL_FONT = re.compile(r"(symbol(mt|ps|neu)?|opensymbol|starsymbol|standardsym\w*)([-,].*)?")
_PICTURE_FONT = re.compile(r"wingdings|webdings|dingbats|marlett")
_SYMBOL = str.maketrans(
    ascii_lowercase + ascii_uppercase + "\xa3\xb3\xb4\xb7\xb8\xb9\xbb\xd7",
    "αβχδεφγηιϕκλµνοπθρστυϖωξψζΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ" + "≤≥×•÷≠≈·",
)
# Word and Excel may store a character of such a font 0xF000 above its code.
_FROM_PRIVATE = {0xF000 + code: code for code in range(0x20, 0x100)}


def is_symbol_font(font: str) -> bool:
    """A PDF may put a tag before the name, as in ABCDEF+SymbolMT."""
    return bool(_SYMBOL_FONT.fullmatch(font.split("+")[-1].lower().replace(" ", "")))


def is_picture_font(font: str) -> bool:
    return bool(_PICTURE_FONT.search(font.lower()))


def in_symbol_font(text: str) -> str:
    return text.translate(_FROM_PRIVATE).translate(_SYMBOL)
