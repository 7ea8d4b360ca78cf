"""stackfactors ocr"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, TypeVar

import typer

from stackfactors.commands.tables import page_numbers
from stackfactors.domain import notebook
from stackfactors.domain.errors import InputError

if TYPE_CHECKING:
    from stackfactors.readers.pdf.ocr.stored import Recognition

Progress = Callable[[str, int, int], object]  # the step, the pages done, and how many it has
Result = TypeVar("Result")
_FEW_PAGES = 4  # so few are all recognised, without a search
_MOST_PROCESSES = 4  # each takes about 300 MB; further cores are threads of the model


@dataclass(frozen=True)
class Recognised:
    file: str
    text_file: Path | None  # None if the file has no scanned page
    recognised: list[int]
    left: list[int]  # scanned pages that were not recognised
    tables: list[int]  # those of `left` that show a table other than a log of readings

    def __str__(self) -> str:
        from stackfactors.readers.pdf.choosing import listed_pages

        if not self.text_file:
            return f"{self.file}: no page needs OCR, so nothing was written."
        pages = listed_pages(self.recognised) if self.recognised else "no page"
        lines = [f"Recognised {pages} of {self.file}. The text is in {self.text_file}."]
        if self.left:
            lines.append(f"Left unread: {listed_pages(self.left)}.")
            if self.tables:
                lines.append(f"Of those, there is a table on {listed_pages(self.tables)}.")
            example = (self.tables or self.left)[0]
            lines.append(f"To add some, run this again with --pages {example} or with --all-pages.")
        return "\n".join(lines)

    def _repr_html_(self) -> str:
        return notebook.Text(self)._repr_html_()


def ocr(
    file: str | Path,
    pages: Sequence[int] | str | None = None,
    all_pages: bool = False,
    progress: Progress | None = None,
) -> Recognised:
    """Recognise a scan's pages of results, into a text file beside it that all else reads.

    `pages` are recognised in place of a search. What an earlier call did is kept, even if it was
    interrupted. `progress` is called after each page.
    """
    from stackfactors.readers.pdf.ocr import stored
    from stackfactors.readers.pdf.ocr.needs import scanned_pages

    path, name = Path(file), str(file)
    named = page_numbers(pages) if isinstance(pages, str) else list(pages or ())
    scans, possible = scanned_pages(path, name, named)
    try:
        text = stored.load(path, name)
    except InputError:  # damaged, or of an earlier scan
        stored.text_file(path).unlink()
        text = None
    if not (text or scans or (possible and (named or all_pages))):
        return Recognised(name, None, [], [], [])
    job = _Job(path, name, text or stored.Recognition(sha256=stored.checksum(path)), progress)
    if named or all_pages:
        job.recognise([page for page in possible if all_pages or page in named])
    elif len(scans) <= _FEW_PAGES:
        job.recognise(scans)
    else:
        job.recognise_results(scans)
    left = [page for page in scans if page not in job.text.pages]
    tables = [page for page in left if job.text.searched.get(page) in ("results", "other table")]
    return Recognised(name, stored.text_file(path), sorted(job.text.pages), left, tables)


def pages_to_recognise(file: str | Path) -> bool:
    """Whether the file has scanned pages that `ocr` has yet to deal with."""
    from stackfactors.readers.formats.dispatch import format_of
    from stackfactors.readers.pdf.ocr.needs import awaits_ocr

    return format_of(Path(file)).paged and awaits_ocr(Path(file), str(file))


@dataclass
class _Job:
    """The text file is saved after every page, so that an interruption loses little."""

    path: Path
    name: str
    text: "Recognition"
    progress: Progress | None

    def recognise_results(self, scans: list[int]) -> None:
        from stackfactors.readers.pdf.ocr import needs
        from stackfactors.readers.results.pages import may_hold_results

        text = self.text
        unseen = [page for page in scans if page not in text.searched and page not in text.pages]
        search = partial(needs.search_page, self.path, self.name, may_hold_results)
        for page, kind in self._each("Searching", search, unseen):
            text.searched[page] = kind
        while wanted := needs.worth_recognising(text):
            self._recognise(wanted)
        self._save(unfinished=False)

    def recognise(self, pages: list[int]) -> None:
        self._recognise([page for page in pages if page not in self.text.pages])
        self._save(unfinished=False)

    def _recognise(self, pages: list[int]) -> None:
        from stackfactors.readers.pdf.ocr.needs import recognise_page

        work = partial(recognise_page, self.path, self.name)
        for page, found in self._each("Recognising", work, pages):
            self.text.pages[page] = found

    def _each(
        self, step: str, work: Callable[[int], Result], pages: list[int]
    ) -> Iterator[tuple[int, Result]]:
        from stackfactors.readers.pdf.ocr import extra, needs
        from stackfactors.workspace.parallel import cores, work_through

        if not pages:
            return
        extra.require(self.name)
        self.text.engine = extra.versions()
        report = self.progress or (lambda *_: None)
        report(step, 0, len(pages))
        processes = min(cores(), len(pages), _MOST_PROCESSES)
        work = partial(needs.with_threads, -(-cores() // processes), work)
        results = work_through(work, pages, processes, f"{step} pages")
        for done, (result, page) in enumerate(zip(results, pages, strict=True), 1):
            yield page, result
            self._save(unfinished=True)
            report(step, done, len(pages))

    def _save(self, unfinished: bool) -> None:
        from stackfactors.readers.pdf.ocr import stored

        self.text.unfinished = unfinished
        stored.save(self.path, self.text)


def command(
    file: Annotated[Path, typer.Argument(help="A scanned PDF, PNG, JPEG or TIFF file.")],
    pages: Annotated[
        str | None,
        typer.Option("--pages", "--page", help="Recognise these too, from 1, such as 3,7-9."),
    ] = None,
    all_pages: Annotated[
        bool, typer.Option("--all-pages", help="Recognise every page, not only those of results.")
    ] = False,
) -> None:
    """Recognise the text of a scanned report, into a file beside it."""
    print(ocr(file, pages, all_pages))
