"""The rows of raw/tests.csv and raw/published.csv, with listed names and in kg/Mg."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from typing import TypeVar

from stackfactors.domain.category import ONLY_A_MASS, Category
from stackfactors.domain.findings import Finding
from stackfactors.domain.ids import content_id
from stackfactors.domain.measurements import Number, Remarks, Unit, Unreadable
from stackfactors.domain.quantities.grammar import parse_unit
from stackfactors.domain.quantities.numbers import is_blank, parse_number, with_flag
from stackfactors.domain.quantities.printed import as_printed
from stackfactors.domain.report import iso_date
from stackfactors.domain.schema import Row
from stackfactors.domain.tables.common import FACTOR_RATINGS, TEST_RATINGS, Key, key_of
from stackfactors.domain.vocabulary import UnknownName, Vocabulary
from stackfactors.domain.wording import plural
from stackfactors.readers.compiled.sheet import Line

T = TypeVar("T")

_NO_LETTER = ("U", "NR", "NONE", "UNRATED", "NOT RATED")
_LOCATIONS = {"": "outlet", "outlet": "outlet", "stack": "outlet", "inlet": "inlet"}
_OF_ANY_ACTIVITY = ("product", "produced", "production", "fuel", "material", "processed")
_NO_MASS = re.compile(
    r"(?i)(?:/|\bper )\W*(?:\d[\d^e,. ]*)?"
    r"(?:\w*btu|[kmgt]?j|[kmg]?wh?|b?hp|gal(?:lon)?s?|bbl|k?l|\w*m[3³]|\w*cf|ft[3³]|therms?)\b"
)
_SAME_TEST = ("facility", "pollutant", "furnace", "control", "location", "date")


class Rows:
    """Reads the cells of one list. A fault that many rows share is reported once."""

    def __init__(self, vocabulary: Vocabulary, category: Category, out: Remarks) -> None:
        self.vocabulary, self.category, self.out = vocabulary, category, out
        self._faults: dict[tuple[str, str, str], list[str]] = {}
        words = (*re.findall(r"[^\W\d]{3,}", category.material), *_OF_ANY_ACTIVITY)
        self._activity = re.compile(rf"(?i)\s+(?:{'|'.join(words)})\b")

    def tests(self, lines: Iterable[Line]) -> list[Row]:
        tests = []
        repeats: Counter[tuple[str, ...]] = Counter()
        for line, row in self._rows(lines, self._of_test):
            what = (row["reference"], *(row[column] for column in _SAME_TEST))
            # Lists of ids are joined by these marks.
            row["record_id"] = content_id(re.sub("[;>/]", "-", what[0]), *what, repeats[what])
            repeats[what] += 1
            self.out.findings += self._doubts(line, row["record_id"])
            tests.append(row)
        return tests

    def published(self, lines: Iterable[Line]) -> list[Row]:
        factors: dict[Key, Row] = {}
        for line, row in self._rows(lines, self._of_published):
            if (first := factors.setdefault(key_of(row), row)) is not row:
                cause = f"{', '.join(key_of(row))} is also given in {first['source']}"
                self.out.refuse(row["source"], "", cause, "Keep one.")
            self.out.findings += self._doubts(line, "")
        return list(factors.values())

    def _rows(
        self, lines: Iterable[Line], own_cells: Callable[[Line], Row]
    ) -> Iterator[tuple[Line, Row]]:
        without_value = []
        for line in lines:
            if is_blank(line["value"]) and is_blank(line["qualifier"]):
                without_value.append(line.source)
                continue
            row = self._shared_cells(line) | own_cells(line)
            if None not in row.values():
                yield line, row
        for (file, cause, remedy), (place, *others) in self._faults.items():
            more = f" and {plural(len(others), 'more row')}" if others else ""
            self.out.refuse(file, place + more, cause, remedy)
        for source in without_value:
            self.out.doubt("not_read", source, "The row has no value, and is left out.", "note")

    def _cell(self, line: Line, column: str, read: Callable[[str], T]) -> T | None:
        """None if it is refused."""
        try:
            return read(line[column])
        except (UnknownName, Unreadable) as error:
            fault = (line.file, error.cause, error.remedy)
            self._faults.setdefault(fault, []).append(line.cells[column].place)
            return None

    def _shared_cells(self, line: Line) -> Row:
        names = self.vocabulary
        number, unit = self._number(line), self._cell(line, "unit", self._unit)
        return {
            "pollutant": self._name(line, "pollutant", names.pollutants.resolve),
            "furnace": self._name(line, "process", names.furnaces.resolve),
            "control": self._name(line, "control", names.control),
            "kg_per_Mg": number and unit and number.value * unit.scale,
            "qualifier": number and number.qualifier,
            "metric": number and as_printed(number.value, number.step),
            "unit": unit and unit.text,
            "source": line.source,
            "printed": " ".join(filter(None, (line["value"], line["unit"], line["qualifier"]))),
        }

    def _of_test(self, line: Line) -> Row:
        return {
            "reference": self._name(line, "reference", str),
            "facility": "" if is_blank(line["facility"]) else line["facility"],
            "printed_rating": self._cell(line, "rating", lambda text: _letter(text, TEST_RATINGS)),
            "location": self._cell(line, "location", _location),
            "date": self._cell(line, "date", _date),
        }

    def _of_published(self, line: Line) -> Row:
        return {"rating": self._cell(line, "rating", lambda text: _letter(text, FACTOR_RATINGS))}

    def _name(self, line: Line, column: str, resolve: Callable[[str], str]) -> str | None:
        def read(text: str) -> str:
            if not text:
                none = ' Write "none" if there is no device.' if column == "control" else ""
                raise Unreadable(f"the {column} is empty", f"Fill it in on every row.{none}")
            return resolve(text)

        return self._cell(line, column, read)

    def _number(self, line: Line) -> Number | None:
        flagged = self._cell(line, "qualifier", lambda flag: with_flag(line["value"], flag))
        if flagged is None:
            return None
        return self._cell(line, "value", lambda _: _amount(flagged, line))

    def _unit(self, text: str) -> Unit:
        wanted = f"Give a mass for each mass of {self.category.activity}, like kg/Mg or lb/ton."
        if not text:
            raise Unreadable("the unit is empty", wanted)
        if _NO_MASS.search(text):
            cause = f'"{text}" is per heat input, energy or volume, and {ONLY_A_MASS}'
            raise Unreadable(cause, wanted)
        if other := self.category.other_mass(text):
            cause = f'"{other}" in "{text}" may be another mass than {self.category.activity}'
            raise Unreadable(cause, f"{wanted} If it is the same mass, leave that word out.")
        try:
            unit = parse_unit(bare := self._activity.sub("", text))
        except Unreadable as error:
            raise Unreadable(error.cause, wanted) from None
        if unit.kind != "factor" or unit.expressed_as:
            raise Unreadable(f'"{text}" is no unit of an emission factor', wanted)
        if unit.water == "wet" and self.category.dry_basis:
            raise Unreadable(f'"{text}" is on a wet basis', f"Divide by the solids. {wanted}")
        return unit._replace(text=bare)

    def _doubts(self, line: Line, record_id: str) -> Iterator[Finding]:
        """What a person may see in the row that its text does not say."""
        if doubt := self._unit(line["unit"]).doubt:
            yield Finding("unit", "warning", line.file, f'In "{line["unit"]}", {doubt}', record_id)
        value, cells = line.cells["value"], line.cells.values()
        signs = {
            "is hidden": bool(value.hidden),
            "is struck through": any(cell.struck for cell in cells),
            f'has the comment "{value.comment}"': bool(value.comment),
            f"has the footnote mark {', '.join(value.marks)}": bool(value.marks),
            f"has {value.unclear}": bool(value.unclear),
        }
        if seen := " and ".join(words for words, is_there in signs.items() if is_there):
            message = (
                f"The value {line['value']} of {line['pollutant']} {seen}, and counts as it "
                "stands. Delete the row if it should not; if it should, clear the mark."
            )
            yield Finding("marked_row", "warning", line.source, message, record_id)


def _amount(text: str, line: Line) -> Number:
    try:
        number = parse_number(text, line.mark)
    except Unreadable as error:
        remedy = "Write a number, with the same decimal mark on every row, or <0.5 or ND."
        raise Unreadable(error.cause, remedy) from None
    if number is None or number.value < 0:
        raise Unreadable(f'"{text}" is no emission', "Write a number of zero or more, or ND.")
    if number.qualifier and "reference" not in line.cells:
        raise Unreadable(f'"{text}" is no factor to compare with', "Delete the row.")
    return number


def _letter(text: str, letters: tuple[str, ...]) -> str:
    if is_blank(text) or text.upper() in _NO_LETTER:
        return ""
    if text.upper() not in letters:
        remedy = f"Write one of {', '.join(letters)}, or leave it empty."
        raise Unreadable(f'"{text}" is no rating', remedy)
    return text.upper()


def _location(text: str) -> str:
    if text.casefold() not in _LOCATIONS:
        remedy = "Write inlet for a test before the control devices; outlet, or nothing, for after."
        raise Unreadable(f'"{text}" is no location', remedy)
    return _LOCATIONS[text.casefold()]


def _date(text: str) -> str:
    try:
        return "" if is_blank(text) else iso_date(text)
    except ValueError as error:
        raise Unreadable(f'the date "{text}" is unclear', f"{str(error).capitalize()}.") from None
