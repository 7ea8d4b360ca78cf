"""What was added to a page after it was made: notes, typed text, stamps and strokes."""

import ctypes
from collections.abc import Iterator
from typing import Any, NamedTuple

from pypdfium2 import raw

_NO_COMMENTS = (raw.FPDF_ANNOT_LINK, raw.FPDF_ANNOT_POPUP, raw.FPDF_ANNOT_WIDGET)
_WORDLESS = {
    raw.FPDF_ANNOT_STRIKEOUT: "[text is struck out here]",
    raw.FPDF_ANNOT_STAMP: "[a stamp is set here]",
}


class Comment(NamedTuple):
    """In the PDF's own coordinates."""

    text: str
    x0: float
    y0: float
    x1: float
    y1: float


def comments_on(page: Any) -> Iterator[Comment]:
    """`page` is pypdfium2's."""
    for index in range(raw.FPDFPage_GetAnnotCount(page)):
        note, box = raw.FPDFPage_GetAnnot(page, index), raw.FS_RECTF()
        kind, size = (
            raw.FPDFAnnot_GetSubtype(note),
            raw.FPDFAnnot_GetStringValue(note, b"Contents", None, 0),
        )
        letters = (ctypes.c_ushort * (size // 2))()
        raw.FPDFAnnot_GetStringValue(note, b"Contents", letters, size)
        raw.FPDFAnnot_GetRect(note, box)
        raw.FPDFPage_CloseAnnot(note)
        words = " ".join(bytes(letters)[:-2].decode("utf-16-le", "replace").split())
        if (text := words or _WORDLESS.get(kind)) and kind not in _NO_COMMENTS:
            yield Comment(text, box.left, box.bottom, box.right, box.top)
