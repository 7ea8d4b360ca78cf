"""What a filing's pollutant names stand for."""

import re
from typing import NamedTuple

from stackfactors.domain.answers import IGNORE, plain
from stackfactors.domain.cells import Cell
from stackfactors.domain.quantities.basis import split_basis
from stackfactors.domain.questions import Question, accept, means
from stackfactors.domain.vocabulary import UnknownName, Vocabulary, fold
from stackfactors.readers.ert.filing import Filing
from stackfactors.readers.ert.taking import Desk

# ERT lists these among the pollutants.
_OF_THE_GAS = {"oxygen": "O2", "o2": "O2", "carbondioxide": "CO2", "co2": "CO2",
               "moisture": "moisture", "water": "moisture", "h2o": "moisture"}  # fmt: skip
_HALF = re.compile(r"(?i)\b((?:front|back)[ -]?half|[fb]h)\b")
_ERT_NAMES = {
    "totalorganiccompounds": "total hydrocarbons",
    "toc": "total hydrocarbons",
}


class Substance(NamedTuple):
    name: str = ""  # a pollutant, or O2, CO2 or moisture; "" if it is not to be read
    expressed_as: str = ""
    is_pollutant: bool = True
    fraction: str = ""  # front or back, for one half of a metal's catch


class Substances:
    def __init__(self, filing: Filing, desk: Desk, vocabulary: Vocabulary) -> None:
        self._desk, self._pollutants = desk, vocabulary.pollutants
        pairs = (
            ("qryEFFactor", "PollName", "CAS_Number"),
            ("tblMethodParams", "TargetPoll", "CAS"),
        )
        self._cas = {
            plain(row[name].text): row[cas].text
            for table, name, cas in pairs
            for row in filing.tables[table]
            if re.fullmatch(r"\d+-\d\d-\d", row[cas].text)
        }
        self._known: dict[str, Substance] = {}

    def of(self, cell: Cell, location: str) -> Substance:
        key = plain(cell.text)
        if key not in self._known:
            self._known[key] = self._read(cell, location)
        found = self._known[key]
        ignored = self._desk.meaning(cell.text).lower() == IGNORE
        self._desk.note(
            cell, "label" if found.name else "ignored" if ignored else "unknown", "ERT pollutant"
        )
        return found

    def _read(self, cell: Cell, location: str) -> Substance:
        said = self._desk.meaning(cell.text)
        if said.lower() == IGNORE:
            return Substance()
        rest, basis = split_basis(said or cell.text)
        if quantity := _OF_THE_GAS.get(fold(re.sub(r"\(.*", "", rest)).lower()):
            return Substance(quantity, is_pollutant=False)
        if name := self._find(said or cell.text) or self._find(rest):
            return Substance(name, basis.expressed_as.replace("no2", ""))
        if half := _HALF.search(rest):
            name = self._find(_HALF.sub("", rest)) or ""
            if name and self._pollutants.rows[name]["group"] == "metal":
                return Substance(name, fraction="front" if half[1][0] in "fF" else "back")
        name = (
            "" if said or half else self._pollutants.find(self._cas.get(plain(cell.text), "")) or ""
        )
        offers = [means("It is another name for", cell.text, needs="pollutant"),
                  means("Leave it out", cell.text, IGNORE)]  # fmt: skip
        if name:
            message = f'"{cell.text}" is taken as {name}, whose CAS number it has'
            offers.insert(0, accept(cell.text))
        else:
            try:
                self._pollutants.resolve(said or cell.text)
            except UnknownName as error:
                message = f'"{cell.text}" is not read: {error}'
        tests = ((name, location, ""),) if name else ()
        self._desk.out.ask(
            Question(
                "pollutant",
                self._desk.file,
                cell.place,
                cell.text,
                message,
                tuple(offers),
                tests=tests,
            )
        )
        return Substance(name, basis.expressed_as)

    def _find(self, text: str) -> str | None:
        """Each part must name the same pollutant: Nitrogen oxides (NOx), but not Lead (front)."""
        parts = [part for part in re.split(r"[()]", text) if fold(part)]
        names = {self._pollutants.find(_ERT_NAMES.get(fold(p).lower(), p.strip())) for p in parts}
        return self._pollutants.find(text) or (names.pop() if len(names) == 1 else None)
