"""What raw/npi and raw/refuse have in common: lists of names, efficiencies and constants."""

import re
from collections.abc import Callable, Iterable
from typing import TypeVar

import pandas as pd

from stackfactors.domain.errors import InputError, Problem, refuse
from stackfactors.domain.findings import Finding
from stackfactors.domain.inventory.names import InventoryNames, choose
from stackfactors.domain.schema import Column, Row, Table, rows_of
from stackfactors.domain.tables import estimates
from stackfactors.domain.tables.common import SOURCE, note
from stackfactors.domain.vocabulary import UnknownName
from stackfactors.sources.source import Reading
from stackfactors.workspace.folder import Workspace

T = TypeVar("T")
FOLDERS = ("raw/npi", "raw/refuse")


def raw_list(
    name: str, required: str, optional: str = "", numbers: str = "", *others: Column
) -> Table:
    """The columns of a list in raw/, each group separated by spaces."""
    columns = [Column(column, "text", "") for column in required.split()]
    columns += [Column(column, "number", "") for column in numbers.split()]
    columns += others
    return Table(name, "", (), (*columns, *(note(c, "") for c in optional.split()), SOURCE))


EFFICIENCIES = raw_list(
    "efficiencies", "place pollutants devices printed", "", "percent", estimates.UP_TO
)
CONSTANTS = raw_list(
    "constants", "name subjects unit printed place", "reading twin twin_unit", "value"
)


class Folder:
    """One of FOLDERS. Each may use the other's names."""

    def __init__(self, workspace: Workspace, method: str) -> None:
        self.workspace, self.method = workspace, method
        lists = {
            path: workspace.read_raw(f"{path}/names.csv", estimates.INVENTORY_NAMES)
            for path in FOLDERS
        }
        self.own_names = lists[f"raw/{method}"]
        frames = {table.name: frame for table, frame in workspace.vocabulary_tables.items()}
        self.names = InventoryNames(frames | {"inventory_names": pd.concat(lists.values())})
        self.findings: list[Finding] = []

    def each(self, table: Table, read: Callable[[Row], Iterable[T]]) -> list[T]:
        """What `read` makes of each row. Every bad row is reported."""
        results: list[T] = []
        problems: list[Problem] = []
        for row in rows_of(self.workspace.read_raw(f"raw/{self.method}/{table.name}.csv", table)):
            try:
                results += read(row | {"method": self.method})
            except UnknownName as error:
                problems.append(Problem(row["source"], "", error.cause, error.remedy))
            except InputError as error:
                problems += error.problems
        if problems:
            raise InputError(*problems)
        return results

    def doubt(self, findings: Iterable[Finding]) -> str:
        """Record a cell's findings, and give the text that the cell keeps."""
        found = list(findings)
        self.findings += found
        return "; ".join(finding.message for finding in found)

    def efficiencies(self) -> list[Row]:
        def read(row: Row) -> list[Row]:
            any_device = row["devices"] == estimates.ANY_DEVICE
            devices = [
                d if any_device else choose(self.names.devices, d) for d in parts(row["devices"])
            ]
            pollutants = map(self.names.pollutants.resolve, parts(row["pollutants"]))
            return [row | {"pollutant": p, "device": d} for p in pollutants for d in devices]

        return self.each(EFFICIENCIES, read)

    def reading(self, factors: list[Row], efficiencies: list[Row], constants: list[Row]) -> Reading:
        rows = {
            estimates.INVENTORY_FACTORS: factors,
            estimates.INVENTORY_EFFICIENCIES: efficiencies,
            estimates.INVENTORY_CONSTANTS: constants,
        }
        frames = {table: table.frame(rows[table]) for table in rows}
        return Reading(frames | {estimates.INVENTORY_NAMES: self.own_names}, self.findings)


def parts(text: str) -> list[str]:
    return [part.strip() for part in text.split(";")]


def digits(row: Row, column: str, notations: Iterable[str] = ()) -> str:
    """A printed cell as a plain number or a notation, without its spaces and footnote mark."""
    text = re.sub(r"\^\w$", "", row[column]).replace(" ", "")
    if text in notations or re.fullmatch(r"\d+(\.\d+)?([Ee][-+]?\d\d?)?", text):
        return text
    remedy = f"Write {' or '.join(['a number with a decimal point', *notations])}."
    raise refuse(row["source"], column, f'"{row[column]}" is no use', remedy)
