"""A filing's tables, and the stacks and sampling trains that their rows belong to."""

import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field

from stackfactors.domain.answers import plain
from stackfactors.domain.cells import Cell, Grid
from stackfactors.domain.errors import InputError, refuse

Record = dict[str, Cell]  # one row, by its columns' names
NO_RESULTS = "no_results"
_WITH_RESULTS = ("qryEFEmis", "qryEFFactor", "qryEFMass", "tblRunLab", "tblRunDataITM")
_OF_RUNS = (*_WITH_RESULTS, "tblRunHeader", "tblRunPoints", "qryEFCalcs")
_INLET = re.compile(r"(?i)(?<![a-z])(?:inlet|upstream|uncontrolled)(?![a-z])")
_OUTLET = re.compile(r"(?i)(?<![a-z])(?:outlet|downstream|stack)(?![a-z])")


@dataclass
class Train:
    """The rows of one run of one method at one stack."""

    stack: str
    method: str
    run: str
    tables: dict[str, list[Record]] = field(default_factory=lambda: defaultdict(list))

    def cell(self, table: str, column: str) -> Cell | None:
        return next((row[column] for row in self.tables[table] if row[column].text), None)

    def __str__(self) -> str:
        return f"run {self.run} of {self.method} at {self.stack}"


class Filing:
    def __init__(self, grids: Iterable[Grid], name: str) -> None:
        self.name = name
        self.tables: dict[str, list[Record]] = defaultdict(list)
        for grid in grids:
            columns = [cell.text for cell in grid.rows[0]]
            self.tables[grid.name] = [dict(zip(columns, r, strict=True)) for r in grid.rows[1:]]
        named = (row["Location"].text for table in _WITH_RESULTS for row in self.tables[table])
        self.stacks = list({plain(stack): stack for stack in named}.values())

    def first(self, table: str, column: str) -> str:
        return next((row[column].text for row in self.tables[table] if row[column].text), "")

    def rows_at(self, table: str, stack: str) -> list[Record]:
        return [row for row in self.tables[table] if plain(row["Location"].text) == plain(stack)]

    def no_results(self) -> InputError:
        cause = "this ERT filing holds no results: no run has a catch, a reading or an emission"
        remedy = "Its results may be only in an attached report. Use that PDF or workbook instead."
        return refuse(self.name, "", cause, remedy, NO_RESULTS)

    def filed_place(self, stack: str) -> Cell | None:
        rows = self.rows_at("tblLocation", stack)
        return next((r["InletOutlet"] for r in rows if place_in(r["InletOutlet"].text)), None)

    def place(self, stack: str) -> str:
        """Inlet, outlet or "". Its name comes first, since testers leave ERT's box unchanged."""
        filed = self.filed_place(stack)
        return place_in(stack) or (place_in(filed.text) if filed else "")

    def chosen(self, wanted: str) -> list[str]:
        """The stack that is named, or one unit's inlet and outlet. None, if that is not clear."""
        found = [stack for stack in self.stacks if plain(stack) == plain(wanted)]
        words = set(_words(wanted))
        found = found or [stack for stack in self.stacks if words <= set(_words(stack))]
        is_pair = sorted(map(self.place, found)) == ["inlet", "outlet"]
        # "Unit 1 inlet" and "Unit 2 stack" are no pair.
        numbers = {frozenset(re.findall(r"\d+", stack)) for stack in found} - {frozenset()}
        return found if len(found) == 1 or (is_pair and len(numbers) < 2) else []

    def unclear_stack(self, wanted: str) -> tuple[str, str]:
        """The cause and the remedy, when `chosen` gives none."""
        names = ", ".join(f'"{stack}"' for stack in self.stacks)
        cause = f"the filing has {len(self.stacks)} stacks, which are never merged: {names}"
        if wanted:
            cause = f'"{wanted}" does not name one of the filing\'s stacks, which are {names}'
        return cause, "Name one as `stack:` in report.yaml, or with --stack."

    def trains(self, stack: str) -> list[Train]:
        found: dict[tuple[str, str], Train] = {}
        for table in _OF_RUNS:
            for row in self.rows_at(table, stack):
                method, run = row["Method"].text, run_in(row)
                train = found.setdefault((plain(method), run), Train(stack, method, run))
                train.tables[table].append(row)
        return list(found.values())


def run_in(row: Record) -> str:
    return run_named(row["Run" if "Run" in row else "RunNumber"].text)


def run_named(text: str) -> str:
    return re.sub(r"^(?:RUN ?)?0*(\d+)(?:\.0+)?$", r"\1", text.upper())


def place_in(text: str) -> str:
    return "inlet" if _INLET.search(text) else "outlet" if _OUTLET.search(text) else ""


def method_code(text: str) -> str:
    """29 for "Method 29", and 3A for "Method 3A O2"."""
    match = re.match(r"(?i)(?:(?:us ?)?epa )?(?:method|m) ?(\d+[a-z]?(?:/\d+[a-z]?)*)\b", text)
    return match[1].upper() if match else text


def _words(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", text.casefold())
