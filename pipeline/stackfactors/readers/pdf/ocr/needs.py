"""Which pages of a file need recognising, and the work on one page, as a process is given it."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

import numpy as np

from stackfactors.domain.errors import InputError
from stackfactors.readers.pdf.document import open_scan
from stackfactors.readers.pdf.joining import continuation
from stackfactors.readers.pdf.layout import tables_of
from stackfactors.readers.pdf.ocr import stored
from stackfactors.readers.pdf.ocr.page import layout_of
from stackfactors.readers.pdf.ocr.stored import Kind, RecognisedPage, Recognition
from stackfactors.readers.pdf.wording import UNREADABLE

if TYPE_CHECKING:
    from stackfactors.readers.pdf.ocr.pixels import Pixels

Result = TypeVar("Result")


def scanned_pages(path: Path, name: str, named: Sequence[int] = ()) -> tuple[list[int], list[int]]:
    """The scans; and those with the pages whose text lacks a pasted table or some characters."""
    scans, possible = [], []
    with open_scan(path, name) as document:
        document.chosen(named)
        for number in document.numbers:
            scan = document.own_scan(number)
            if scan.image_only or scan.recognized:
                scans.append(number)
            partly = scan.pasted_table or UNREADABLE in scan.text
            if number in scans[-1:] or partly or (number in named and scan.pictures > 0.03):
                possible.append(number)
    return scans, possible


def awaits_ocr(path: Path, name: str) -> bool:
    try:
        text = stored.load(path, name)
    except InputError:
        return True
    return text.unfinished if text else bool(scanned_pages(path, name)[0])


def worth_recognising(text: Recognition) -> list[int]:
    """Pages of results and those on which their tables may go on; with none, pages of tables."""
    kinds = text.searched
    tables = [page for page, kind in kinds.items() if kind == "other table"]
    results = [page for page, kind in kinds.items() if kind == "results"]
    if not results:
        wanted = [page for page, kind in kinds.items() if kind != "no table"]
        wanted = tables or wanted if len(wanted) > 20 else wanted
    else:
        wanted = results + [page for page in tables if _may_go_on(text, page - 1)]
    return sorted(page for page in wanted if page not in text.pages)


def _may_go_on(text: Recognition, number: int) -> bool:
    if number not in text.pages:
        return False
    tables = tables_of(layout_of(text.pages[number], number))
    if not tables or not tables[-1].ends_page:
        return False
    if text.searched.get(number) == "results":
        return True
    before = text.pages.get(number - 1)
    earlier = tables_of(layout_of(before, number - 1)) if before else []
    return len(tables) == 1 and bool(earlier) and bool(continuation(earlier[-1], tables[0]))


def with_threads(threads: int, work: Callable[[int], Result], number: int) -> Result:
    from stackfactors.readers.pdf.ocr import engine

    engine.use_threads(threads)
    return work(number)


def search_page(path: Path, name: str, wanted: Callable[[str], bool], number: int) -> Kind:
    from stackfactors.readers.pdf.ocr.searching import kind_of_page

    return kind_of_page(_pixels(path, name, number), wanted)


def recognise_page(path: Path, name: str, number: int) -> RecognisedPage:
    from stackfactors.readers.pdf.ocr.recognising import recognise

    return recognise(_pixels(path, name, number))


def _pixels(path: Path, name: str, number: int) -> "Pixels":
    with open_scan(path, name) as document:
        return np.asarray(document.pixels(number))
