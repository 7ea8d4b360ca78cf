"""Which pages of a PDF are laid out, and what to say of those that cannot be."""

from collections.abc import Callable, Sequence
from itertools import groupby
from pathlib import Path

from stackfactors.domain.errors import InputError, refuse
from stackfactors.readers.pdf.document import Document, open_pdf
from stackfactors.readers.pdf.logs import is_log
from stackfactors.readers.pdf.ocr.extra import how_to_recognise
from stackfactors.readers.pdf.ocr.stored import NOT_RECOGNISED


def image_only_pages(path: Path, name: str) -> list[int]:
    """The pages that are pictures, with no text beyond a running head or a page number."""
    with open_pdf(path, name) as document:
        return _scans(document)


def _scans(document: Document) -> list[int]:
    return [number for number in document.numbers if document.scan(number).image_only]


def pick_pages(
    document: Document,
    pages: Sequence[int] | None,
    wanted: Callable[[str], bool] | None,
    notes: list[str],
    texts: dict[int, str] | None = None,
) -> list[int]:
    picked, scans, recognized, pasted, readable = [], [], [], [], False
    for number in document.chosen(pages):
        scan = document.scan(number)
        if texts is not None:
            texts[number] = scan.text
        has_text = bool(scan.text.strip())
        readable |= has_text and not scan.image_only
        scans += [number] if scan.image_only else []
        pasted += [number] if scan.pasted_table else []
        if has_text and (pages or wanted is None or (not is_log(scan.text) and wanted(scan.text))):
            picked.append(number)
            # Where results are wanted, their values raise questions of their own.
            recognized += [number] if scan.recognized and not wanted else []
    if scans and (pages or not (readable or document.recognition.sha256)):
        place, what = (listed_pages(scans), "this") if pages else ("", "the file")
        cause = f"{what} is image-only: a scan with no text to read"
        remedy = _remedy(document, scans, named=bool(pages))
        raise refuse(document.name, place, cause, remedy, NOT_RECOGNISED)
    searched = document.recognition.searched
    left = [number for number in scans if number in searched]
    scans = [number for number in scans if number not in searched]
    unread = f"image-only, so any results there were not read. {_remedy(document, scans)}"
    for numbers, remark in (
        (scans, unread.rstrip(".")),
        (left, "scanned and not recognised, because a search saw no results there"),
        (pasted, "a table there may be a picture, which was not read"),
        (recognized, "the text seems to come from OCR, so check its digits against the page"),
    ):
        notes += [f"{listed_pages(numbers)}: {remark}"] if numbers else []
    return picked


def _remedy(document: Document, scans: list[int], named: bool = False) -> str:
    if not document.recognition.sha256 and not named:
        return how_to_recognise(document.name)
    pages = listed_pages(scans).partition(" ")[2].replace(" ", "")
    return how_to_recognise(document.name, f" --pages {pages}")


def no_tables(document: Document, pages: Sequence[int] | None, filtered: bool) -> InputError:
    if pages:
        remedy = "Count pages from 1, as a PDF viewer does, not by the printed numbers."
        return refuse(document.name, listed_pages(sorted(set(pages))), "no table was found", remedy)
    cause = "no table of results was found" if filtered else "no table was found"
    if scans := _scans(document):
        cause += f"; image-only: {listed_pages(scans)}"
        return refuse(document.name, "", cause, _remedy(document, scans), NOT_RECOGNISED)
    remedy = "Check that this is the right file, or type the results into a CSV or Excel file."
    if filtered:
        remedy = f"`stackfactors tables` shows what it holds. {remedy}"
    return refuse(document.name, "", cause, remedy)


def listed_pages(numbers: list[int]) -> str:
    """As in "pages 3, 7-9"."""
    runs = [[n for _, n in run] for _, run in groupby(enumerate(numbers), lambda p: p[1] - p[0])]
    texts = [f"{run[0]}-{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs]
    return f"page{'s' if len(numbers) > 1 else ''} {', '.join(texts)}"
