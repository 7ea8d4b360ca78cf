"""The pictures on a PDF page, as pypdfium2 shows them: how much they cover, and how finely."""

from typing import Any

import pypdfium2 as pdfium

_FINEST_SCAN = 4400  # pixels along the page: 400 dpi on a letter sheet


def picture_share(page: Any, text: str) -> float:
    raw, handle = pdfium.raw, page.raw
    count = raw.FPDFPage_CountObjects(handle)
    kinds = {raw.FPDFPageObj_GetType(raw.FPDFPage_GetObject(handle, at)) for at in range(count)}
    area = 0.0
    if kinds & {raw.FPDF_PAGEOBJ_IMAGE, raw.FPDF_PAGEOBJ_FORM}:  # wrapping every object is slow
        for image in page.get_objects(filter=[raw.FPDF_PAGEOBJ_IMAGE]):
            left, bottom, right, top = _bounds(image)
            area += (right - left) * (top - bottom)
    if not text.strip() and (area or count > 100):  # letters drawn as outlines are a picture too
        return 1.0
    width, height = page.get_size()
    return float(area / max(width * height, 1))


def is_invisible(page: Any) -> bool:
    raw = pdfium.raw
    texts = page.get_objects(filter=[raw.FPDF_PAGEOBJ_TEXT])
    modes = [raw.FPDFTextObj_GetTextRenderMode(text.raw) for text in texts]
    return 3 * modes.count(raw.FPDF_TEXTRENDERMODE_INVISIBLE) > len(modes)


def scanned_scale(page: Any) -> float:
    """Pixels to a point: those of the page's scan, or 300 dpi if it is made of several things."""
    width, height = page.get_size()
    scale = 300 / 72
    images = list(page.get_objects(filter=[pdfium.raw.FPDF_PAGEOBJ_IMAGE]))
    # Some scanners keep a coarse picture of the paper under a fine one of the letters.
    for image in images if len(images) == 1 else ():
        left, bottom, right, top = _bounds(image)
        if (area := (right - left) * (top - bottom)) > 0.5 * width * height:
            across, down = (
                image.get_px_size() if hasattr(image, "get_px_size") else image.get_size()
            )
            scale = (across * down / area) ** 0.5 - 1e-6  # the size is rounded up
    return float(min(scale, _FINEST_SCAN / max(width, height, 1)))


def _bounds(item: Any) -> Any:
    return item.get_bounds() if hasattr(item, "get_bounds") else item.get_pos()  # pypdfium2 4
