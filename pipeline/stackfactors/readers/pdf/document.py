"""A PDF file: its text from pypdfium2, which is quick, and its layout from pdfplumber."""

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
from stackfactors.readers.formats.text import check_size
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

    @property
    def image_only(self) -> bool:
        return self.pictures > 0.2 and len(self.text.strip()) < _STAMP_CHARACTERS

    @property
    def recognized(self) -> bool:
        """Whether the text lies behind a picture of the page, as OCR programs leave it."""
        return self.pictures > 0.85 and not self.image_only

    @property
    def pasted_table(self) -> bool:
        captions = (line for line in self.text.splitlines() if CAPTION.match(line))
        sizeable = 0.06 < self.pictures <= 0.85 and not self.image_only
        return sizeable and any(line[:3].lower() == "tab" for line in captions)


class Document:
    """Pages count from 1. Each is freed as soon as it has been read."""

    def __init__(self, name: str, pdf: Any) -> None:
        self.name, self._pdf = name, pdf
        self.numbers = range(1, len(pdf) + 1)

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
        with self._page(number) as page, closing(page.get_textpage()) as characters:
            text = characters.get_text_range().replace("\r\n", "\n")
            return Scan(text, _picture_share(page, text))

    def layout(self, number: int) -> Page:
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
        return page_of(layout, number)

    def picture(self, number: int, scale: float, turns: int) -> "Image":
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


def _picture_share(page: Any, text: str) -> float:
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


def _bounds(item: Any) -> Any:
    return item.get_bounds() if hasattr(item, "get_bounds") else item.get_pos()  # pypdfium2 4


@contextmanager
def open_pdf(path: Path, name: str) -> Iterator[Document]:
    """`name` is the file as messages show it."""
    check_size(path, name, MAX_PDF_BYTES)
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
