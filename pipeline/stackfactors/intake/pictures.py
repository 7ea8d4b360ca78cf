"""Pages as pictures, and single cells close up."""

from functools import lru_cache
from io import BytesIO
from pathlib import Path

from PIL import Image

from stackfactors.domain.cells import Region
from stackfactors.readers.pdf.picture import page_picture

# On the long side of a page.
_PAGE_PIXELS, _CLOSE_UP_PIXELS = 2200, 3200


def page_png(path: Path, name: str, number: int, turns: int) -> bytes:
    return _png(page_picture(path, name, number, turns, _PAGE_PIXELS))


def close_up_png(path: Path, name: str, region: Region, version: str) -> bytes:
    """With room for a faint point or a < that the recognition may have left out."""
    page = _large_page(path, name, region.page, region.turns, version)
    width, height = page.size
    line = (region.bottom - region.top) * height
    around = (
        max(region.left * width - 2 * line, 0),
        max(region.top * height - line / 2, 0),
        min(region.right * width + 2 * line, width),
        min(region.bottom * height + line / 2, height),
    )
    return _png(page.crop(around))


@lru_cache(maxsize=2)
def _large_page(path: Path, name: str, number: int, turns: int, version: str) -> Image.Image:
    """Kept, since a scan's questions show dozens of cells of one page."""
    return page_picture(path, name, number, turns, _CLOSE_UP_PIXELS)


def _png(image: Image.Image) -> bytes:
    image.save(png := BytesIO(), "PNG", compress_level=1)
    return png.getvalue()
