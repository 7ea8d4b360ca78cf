"""A picture of a page, plain or with the cells that were read outlined."""

from collections.abc import Sequence
from pathlib import Path

from PIL import Image, ImageDraw

from stackfactors.domain.errors import refuse
from stackfactors.readers.pdf.document import open_pdf
from stackfactors.readers.pdf.layout import tables_of
from stackfactors.readers.pdf.shapes import Box

_LONG_SIDE_PIXELS = 1600


def page_picture(
    path: Path, name: str, page: int, turns: int = 0, pixels: int = _LONG_SIDE_PIXELS
) -> Image.Image:
    """The upright page, of which a cell's `region` gives shares."""
    with open_pdf(path, name) as document:
        document.chosen([page])
        small = document.picture(page, 0.1, turns)
        return document.picture(page, 0.1 * pixels / max(small.size), turns)


def save_picture(path: Path, name: str, pages: Sequence[int] | None, target: Path) -> None:
    """Tables are outlined in blue, header cells in green and other cells in red."""
    with open_pdf(path, name) as document:
        number, *others = document.chosen(pages)
        if others:
            raise refuse(name, "", "a picture shows one page", "Name it, as in --pages 3.")
        page = document.layout(number)
        scale = _LONG_SIDE_PIXELS / max(page.width, page.height)
        image = document.picture(number, scale, page.turns)
    pen = ImageDraw.Draw(image)

    def outline(box: Box, margin: float, colour: str) -> None:
        corners = (box.x0 - margin, box.top - margin, box.x1 + margin, box.bottom + margin)
        pen.rectangle([scale * value for value in corners], outline=colour, width=2)

    for table in tables_of(page):
        outline(table.box, 3, "blue")
        for at, row in enumerate(table.rows):
            for entry in row.values():
                left, right = table.columns[entry.first][0], table.columns[entry.last][1]
                box = entry.box._replace(x0=min(left, entry.box.x0), x1=max(right, entry.box.x1))
                outline(box, 0, "green" if at < table.header_rows else "red")
    image.save(target, format="PNG")
