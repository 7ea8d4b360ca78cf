"""PNG, JPEG and TIFF files as documents, with a page for each picture."""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from PIL import Image, ImageOps

from stackfactors.domain.errors import refuse
from stackfactors.domain.limits import MAX_PDF_PAGES, MAX_SCAN_PIXELS
from stackfactors.readers.pdf.document import NEW_COPY, Document, Scan
from stackfactors.readers.pdf.ocr.stored import LONG_SIDE
from stackfactors.readers.pdf.shapes import Page


class Pictures(Document):
    def __init__(self, name: str, image: Image.Image) -> None:
        # The further frames of a JPEG or PNG are previews or animation.
        super().__init__(
            name, range(getattr(image, "n_frames", 1) if image.format == "TIFF" else 1)
        )
        self._image = image

    def own_scan(self, number: int) -> Scan:
        return Scan("", 1.0)

    def pixels(self, number: int) -> Image.Image:
        with _reading(self.name, f"page {number}"):
            self._image.seek(number - 1)
            if self._image.width * self._image.height > MAX_SCAN_PIXELS:
                raise Image.DecompressionBombError
            across, down = map(float, self._image.info.get("dpi", (1, 1)))
            image = _grey(ImageOps.exif_transpose(self._image))
        if down > 0 and 1.2 < across / down < 4:  # a fax has half as many dots down as across
            image = image.resize((image.width, round(image.height * across / down)))
        return image

    def _own_layout(self, number: int) -> Page:
        return Page(number, LONG_SIDE, LONG_SIDE, 0, [], [], [], [], [], [])

    def _own_picture(self, number: int, scale: float, turns: int) -> Image.Image:
        side = max(round(scale * LONG_SIDE), 1)
        image = ImageOps.contain(self.pixels(number), (side, side), Image.Resampling.LANCZOS)
        return image.rotate(-90 * turns, expand=True).convert("RGB")


def _grey(image: Image.Image) -> Image.Image:
    if image.mode.startswith("I"):  # 16 bits, which Pillow would cut off at white
        return image.convert("I").point(lambda level: level * (1 / 257)).convert("L")
    if image.has_transparency_data:
        image = Image.alpha_composite(Image.new("RGBA", image.size, "white"), image.convert("RGBA"))
    return image.convert("L")


@contextmanager
def _reading(name: str, place: str) -> Iterator[None]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            # Of a TIFF file that is cut short, Pillow warns and then counts fewer pages.
            warnings.filterwarnings("error", "Corrupt EXIF|Truncated File")
            yield
    except Image.DecompressionBombError:
        cause = f"the picture has more than {MAX_SCAN_PIXELS:,} dots"
        raise refuse(name, place, cause, "Scan it again at 300 dpi.") from None
    except Exception as error:  # Pillow meets damage with errors of every built-in kind
        cause = "the picture is damaged, or is no PNG, JPEG or TIFF"
        raise refuse(name, place, cause, NEW_COPY) from error


@contextmanager
def open_pictures(path: Path, name: str) -> Iterator[Document]:
    with path.open("rb") as file:
        with _reading(name, ""):
            document = Pictures(name, Image.open(file, formats=("PNG", "JPEG", "TIFF")))
        if (count := len(document.numbers)) > MAX_PDF_PAGES:
            cause = f"the file has {count:,} pages, and the limit is {MAX_PDF_PAGES:,}"
            raise refuse(name, "", cause, "Save the pages with results as a file of their own.")
        yield document
