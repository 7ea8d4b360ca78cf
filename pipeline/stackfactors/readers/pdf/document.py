"""A PDF file: its text from pypdfium2, which is quick, and its layout from pdfplumber.

Where a scanned page has been recognised, its text, layout and picture are those that OCR gave.
"""

import io
import logging
import zlib
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

import pypdfium2 as pdfium

from stackfactors.domain.errors import InputError, refuse
from stackfactors.domain.limits import (
    MAX_PAGE_BYTES,
    MAX_PAGE_CHARACTERS,
    MAX_PDF_BYTES,
    MAX_PDF_PAGES,
)
from stackfactors.readers.formats.dispatch import format_of
from stackfactors.readers.formats.text import check_size
from stackfactors.readers.pdf.comments import Comment, comments_on
from stackfactors.readers.pdf.ocr import stored
from stackfactors.readers.pdf.ocr.extra import how_to_recognise
from stackfactors.readers.pdf.ocr.mending import mended
from stackfactors.readers.pdf.pictured import is_invisible, picture_share, scanned_scale
from stackfactors.readers.pdf.shapes import Page
from stackfactors.readers.pdf.wording import CAPTION

if TYPE_CHECKING:
    from PIL.Image import Image

NEW_COPY = "Get a new copy of the file."
RETYPE = "Ask for the original PDF, or type the results into a CSV or Excel file."
_STAMP_CHARACTERS = 200  # a scan often bears a typed page number or running head

# pdfminer remarks on harmless oddities of fonts and colours, which Python would print.
logging.getLogger("pdfminer").addHandler(logging.NullHandler())


class Scan(NamedTuple):
    text: str
    pictures: float  # the share of the page that they cover
    invisible: bool = False  # its text is drawn in no ink

    @property
    def image_only(self) -> bool:
        return self.pictures > 0.2 and len(self.text.strip()) < _STAMP_CHARACTERS

    @property
    def recognized(self) -> bool:
        """Whether the text lies behind a picture of the page, as OCR programs leave it."""
        return (self.pictures > 0.85 or self.invisible) and not self.image_only

    @property
    def pasted_table(self) -> bool:
        captions = (line for line in self.text.splitlines() if CAPTION.match(line))
        sizeable = self.pictures > 0.06 and not (self.image_only or self.recognized)
        return sizeable and any(line[:3].lower() == "tab" for line in captions)


class Document:
    """Pages count from 1. Each is freed as soon as it has been read."""

    def __init__(self, name: str, pdf: Any) -> None:
        self.name, self._pdf = name, pdf
        self.numbers = range(1, len(pdf) + 1)
        self.recognition = stored.Recognition(sha256="")

    def chosen(self, pages: Sequence[int] | None) -> list[int]:
        for number in pages or ():
            if number not in self.numbers:
                cause = f"there is no page {number}: the file has {len(self.numbers)}"
                remedy = "Count pages from 1, as a PDF viewer does, not by the printed numbers."
                raise refuse(self.name, "", cause, remedy)
        return sorted(set(pages or self.numbers))

    def text(self, number: int) -> str:
        return self.scan(number).text

    def scan(self, number: int) -> Scan:
        if number not in self.recognition.pages:
            scan = self.own_scan(number)
            if scan.recognized:
                scan = scan._replace(text="\n".join(map(mended, scan.text.split("\n"))))
            return scan
        from stackfactors.readers.pdf.ocr.page import text_of

        return Scan(text_of(self.layout(number)), 0.0)

    def layout(self, number: int) -> Page:
        from stackfactors.readers.pdf.ocr.page import as_suspect, layout_of

        if recognised := self.recognition.pages.get(number):
            return layout_of(recognised, number)
        scan, page = self.own_scan(number), self._own_layout(number)
        behind_scan = scan.recognized or (
            scan.image_only and (scan.invisible or scan.pictures > 0.85)
        )
        return as_suspect(page) if behind_scan else page

    def picture(self, number: int, scale: float, turns: int) -> "Image":
        """`scale` is in pixels to a unit of the layout. A recognised page is shown straightened."""
        from PIL.Image import Resampling

        if not (recognised := self.recognition.pages.get(number)):
            return self._own_picture(number, scale, turns)
        enlarged = stored.LONG_SIDE / max(self._own_picture(number, 1, 0).size)
        image = self._own_picture(number, scale * enlarged, recognised.turns)
        return image.rotate(recognised.skew, Resampling.BICUBIC, fillcolor="white")

    def pixels(self, number: int) -> "Image":
        """The page in grey, as finely as it was scanned."""
        with self._page(number) as page:
            page.set_cropbox(-1e6, -1e6, 1e6, 1e6)
        with self._page(number) as page:
            scale = scanned_scale(page)
            image: Image = page.render(scale=scale, grayscale=True).to_pil().convert("L")
        return image

    def own_scan(self, number: int) -> Scan:
        with self._page(number) as page, closing(page.get_textpage()) as characters:
            text = characters.get_text_range().replace("\r\n", "\n")
            share = picture_share(page, text)
            return Scan(text, share, share > 0.06 and is_invisible(page))

    def _own_layout(self, number: int) -> Page:
        import pdfplumber

        from stackfactors.readers.pdf.ink import page_of

        if (count := len(self.text(number))) > MAX_PAGE_CHARACTERS:
            cause = f"the page has {count:,} characters, and the limit is {MAX_PAGE_CHARACTERS:,}"
            raise refuse(self.name, f"page {number}", cause, "Name only the pages with results.")
        try:
            with pdfplumber.open(self._alone(number)) as single:
                _check_contents(single.pages[0].page_obj)
                layout = single.pages[0].layout
        except Exception as error:  # pdfminer meets damage with errors of every built-in kind
            raise self._damaged(number) from error
        return page_of(layout, number, self._comments(number))

    def _comments(self, number: int) -> list[Comment]:
        with self._page(number) as page:
            return list(comments_on(page))

    def _own_picture(self, number: int, scale: float, turns: int) -> "Image":
        with self._page(number) as page:
            # The layout is measured on the whole sheet. get_mediabox misses an inherited size.
            page.set_cropbox(-1e6, -1e6, 1e6, 1e6)
        with self._page(number) as page:
            image: Image = page.render(scale=scale, rotation=90 * turns).to_pil().convert("RGB")
        return image

    def _alone(self, number: int) -> io.BytesIO:
        """One page as a file, so that pdfplumber neither walks nor keeps the others."""
        file = io.BytesIO()
        with closing(pdfium.PdfDocument.new()) as single:
            single.import_pages(self._pdf, [number - 1])
            single.save(file)
        return file

    @contextmanager
    def _page(self, number: int) -> Iterator[Any]:
        try:
            with closing(self._pdf[number - 1]) as page:
                yield page
        except pdfium.PdfiumError as error:
            raise self._damaged(number) from error

    def _damaged(self, number: int) -> InputError:
        return refuse(self.name, f"page {number}", "the page is damaged or too complex", NEW_COPY)


def _check_contents(page: Any) -> None:
    """pdfminer lays out what it can of a broken stream, which would lose rows in silence."""
    from pdfminer.ascii85 import ascii85decode
    from pdfminer.pdftypes import resolve1

    for stream in map(resolve1, page.contents):
        filters = [name.name for name, _ in stream.get_filters()]
        if not stream.rawdata or filters not in (["FlateDecode"], ["ASCII85Decode", "FlateDecode"]):
            continue
        data = ascii85decode(stream.rawdata) if len(filters) > 1 else stream.rawdata
        if len(zlib.decompressobj().decompress(data, MAX_PAGE_BYTES)) == MAX_PAGE_BYTES:
            raise ValueError("the page's contents are too long")


@contextmanager
def open_pdf(path: Path, name: str) -> Iterator[Document]:
    """A PDF or a picture, with any text recognised from it. `name` is the file in messages."""
    with open_scan(path, name) as document:
        document.recognition = stored.load(path, name) or document.recognition
        if document.recognition.unfinished:
            cause = "the recognition of this scan was interrupted, so pages may be missing"
            raise refuse(name, "", cause, how_to_recognise(name), stored.NOT_RECOGNISED)
        yield document


@contextmanager
def open_scan(path: Path, name: str) -> Iterator[Document]:
    """The file alone, without the text file beside it."""
    check_size(path, name, MAX_PDF_BYTES)
    if format_of(path).picture:
        from stackfactors.readers.pdf.ocr.images import open_pictures

        with open_pictures(path, name) as document:
            yield document
        return
    _check_ends(path, name)
    with ExitStack() as stack:
        try:
            pdf = stack.enter_context(closing(pdfium.PdfDocument(path)))
        except pdfium.PdfiumError as error:
            if "password" in str(error).lower() or "security" in str(error).lower():
                remedy = "Open it with its password and save a copy without one."
                raise refuse(name, "", "the PDF is encrypted", remedy) from None
            raise refuse(name, "", "the PDF is damaged or has no pages", NEW_COPY) from None
        if len(pdf) > MAX_PDF_PAGES:
            cause = f"the PDF has {len(pdf):,} pages, and the limit is {MAX_PDF_PAGES:,}"
            raise refuse(name, "", cause, "Save the pages with results as a file of their own.")
        yield Document(name, pdf)


def _check_ends(path: Path, name: str) -> None:
    """Both libraries read what they can of a cut file, which would be a partial result."""
    size = path.stat().st_size
    with path.open("rb") as file:
        head = file.read(1024)
        file.seek(max(size - 65_536, 0))
        tail = file.read()
    if not size:
        raise refuse(name, "", "the file is empty", NEW_COPY)
    if b"%PDF-" not in head:
        remedy = "Save it as a PDF from the program that made it, or give it its true ending."
        raise refuse(name, "", "this is not a PDF file", remedy)
    _, end, after = tail.rpartition(b"%%EOF")
    if not end or b" obj" in after:
        raise refuse(name, "", "the PDF is truncated: its end is missing", NEW_COPY)
