"""Imitated scans of a PDF, for the benchmarks and tests of OCR."""

import io
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pypdfium2 as pdfium
from PIL import Image, ImageFilter
from reportlab.lib.utils import ImageReader
from reportlab.pdfgen.canvas import Canvas


@dataclass(frozen=True)
class Scanner:
    dpi: int = 200
    skew: float = 2.0  # degrees; each page gets between half of this and all, to either side
    blur: float = 0.6  # pixels
    noise: float = 8  # grey levels
    specks: int = 400  # on a page, each one to three pixels wide
    quality: int = 70  # of the JPEG
    bilevel: bool = False  # black and white only, as from a fax or an old copier
    turns: int = 0  # quarter turns anticlockwise

    def pictures(self, pdf: Path, seed: int = 0, pages: list[int] | None = None):
        document = pdfium.PdfDocument(pdf)
        for number in pages or range(1, len(document) + 1):
            image = document[number - 1].render(scale=self.dpi / 72, grayscale=True).to_pil()
            yield self._spoiled(image.convert("L"), np.random.default_rng([seed, number]))
        document.close()

    def scan(self, pdf: Path, target: Path, seed: int = 0, pages: list[int] | None = None) -> Path:
        """Write a PDF that holds only pictures."""
        canvas = Canvas(str(target), invariant=True)
        for image in self.pictures(pdf, seed, pages):
            jpeg = io.BytesIO()
            image.save(jpeg, "JPEG", quality=self.quality)
            size = [side * 72 / self.dpi for side in image.size]
            canvas.setPageSize(size)
            canvas.drawImage(ImageReader(jpeg), 0, 0, *size)
            canvas.showPage()
        canvas.save()
        return target

    def _spoiled(self, image: Image.Image, draw: np.random.Generator) -> Image.Image:
        angle = self.skew * draw.uniform(0.5, 1) * draw.choice([-1, 1])
        image = image.rotate(angle, Image.Resampling.BICUBIC, fillcolor=255)
        levels = 25 + 0.86 * np.asarray(image.filter(ImageFilter.GaussianBlur(self.blur)), "f")
        for _ in range(self.specks):
            (y, x), side = draw.integers(levels.shape), draw.choice([1, 1, 1, 2, 2, 3])
            levels[y : y + side, x : x + side] = 40
        levels += self.noise * draw.standard_normal(levels.shape, "f")
        if self.bilevel:
            levels = 255 * (levels > 165)
        return Image.fromarray(np.rot90(levels.clip(0, 255).astype(np.uint8), self.turns))
