"""The ERT filings among a report's files."""

from functools import partial
from pathlib import Path

from stackfactors.domain.category import Category
from stackfactors.domain.errors import InputError
from stackfactors.domain.measurements import RESULT, Remarks, Value
from stackfactors.domain.report import ReadingOptions
from stackfactors.domain.vocabulary import Vocabulary
from stackfactors.readers.ert.values import filing_values
from stackfactors.readers.formats.dispatch import read_grids
from stackfactors.readers.results.cells.corrections import corrected
from stackfactors.readers.results.shelf import Shelf


def read_filings(
    files: dict[str, Path],
    others: list[Value],
    vocabulary: Vocabulary,
    options: ReadingOptions,
    category: Category | None,
    out: Remarks,
    used: set[object],
    shelf: Shelf,
) -> list[Value]:
    """`others` are the values of the report's other files. `used` gains the corrections made.

    Where those hold results, an XML file that cannot be read may be only an attachment to them. It
    is then a warning, unless report.yaml names it.
    """
    optional = not options.results and any(value.quantity == RESULT for value in others)
    has_feed = any(value.quantity == "feed" for value in others)
    values: list[Value] = []
    for name, path in files.items():
        own, found = Remarks(), []
        try:
            grids = shelf.fetch(path, name, partial(read_grids, path, name))
            own.grids = grids = [corrected(grid, options.corrections, used, own) for grid in grids]
            found = filing_values(grids, name, vocabulary, options, category, own, has_feed, used)
        except InputError as error:
            own.problems += error.problems
        if optional and own.problems:
            problem = own.problems[0]
            out.doubt("not_read", name, f"the file is not used: {problem.cause}. {problem.remedy}")
        else:
            values += found
            out.add(own)
    return values
