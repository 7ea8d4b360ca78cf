"""raw/niessen/relationships.csv: his curves, with their published coefficients."""

import math
from collections.abc import Iterator

from stackfactors.domain.errors import InputError, Problem
from stackfactors.domain.forms import CURVES, coefficients_of
from stackfactors.domain.schema import Row, rows_of
from stackfactors.domain.tables.regressions import RELATIONSHIPS
from stackfactors.methods.regression.points import RECIPES
from stackfactors.sources.source import Reading, Source
from stackfactors.workspace.folder import Workspace

FILE = "raw/niessen/relationships.csv"


def read(workspace: Workspace) -> Reading:
    frame = workspace.read_raw(FILE, RELATIONSHIPS)
    problems = [problem for row in rows_of(frame) for problem in _problems(row)]
    if absent := sorted(set(RECIPES) - set(frame["id"])):
        problems.append(Problem(FILE, "", f"no row for {', '.join(absent)}", "Restore it."))
    if problems:
        raise InputError(*problems)
    return Reading({RELATIONSHIPS: frame})


def _problems(row: Row) -> Iterator[Problem]:
    place, form = f"line {row['source'].rpartition(':')[2]}", row["form"]
    if row["id"] not in RECIPES:
        remedy = f"Choose from: {', '.join(RECIPES)}."
        yield Problem(FILE, place, f'unknown relationship "{row["id"]}"', remedy)
    if form not in CURVES:
        yield Problem(FILE, place, f'unknown form "{form}"', f"Choose from: {', '.join(CURVES)}.")
    elif "".join(name for name in "abc" if not math.isnan(row[name])) != coefficients_of(form):
        remedy = f"Fill in {', '.join(coefficients_of(form))} and no other."
        yield Problem(FILE, place, f"the coefficients do not suit the form {form}", remedy)


SOURCE = Source(read, (FILE,), (RELATIONSHIPS,))
