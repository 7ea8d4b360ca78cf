"""A CSV or Excel list of plants. Each row becomes what that plant's YAML file would have been."""

import difflib
import re
import unicodedata
from collections import Counter
from collections.abc import Collection
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from stackfactors.domain import limits
from stackfactors.domain.cells import Cell, Grid, StoredNumber
from stackfactors.domain.errors import InputError, Problem, refuse
from stackfactors.domain.measurements import Unreadable
from stackfactors.domain.quantities.numbers import (
    decimal_mark,
    is_blank,
    parse_number,
    split_number,
)
from stackfactors.readers.formats.dispatch import format_named, read_sheets
from stackfactors.readers.formats.yaml_file import Document, Keys

_ALIASES = {
    **dict.fromkeys(("facility", "name", "plant_name"), "plant"),
    **dict.fromkeys(("combustor", "process"), "furnace"),
}
_NOTES = ("note", "comment", "remark")  # a heading that starts so is always the user's own
_THROUGHPUT_WORDS = ("throughput_unit", "basis")  # columns that finish the throughput's cell
_TOTAL = re.compile(r"(?i)(?:grand |sub-?)?totals?:?|sum:?")
_UNIT = re.compile(r"%|\w ?/ ?\w| per ")
_NAMING = ("plant", "method", "control")
_TEXTS = ("plant", "pollutants")  # may start with a digit and be no number
_BY_POLLUTANT = {
    "efficiency": "efficiency",
    "concentration": "concentrations",
    "content": "metal_content",
}
# A column of the user's own with one of these words was probably meant to change a number.
_WEIGHTY = (*_BY_POLLUTANT, "removal", "solids", "moisture", "heating")


@dataclass
class ListedPlant(Document):
    row: str = ""
    repeated: bool = False  # another row has its name
    own: dict[str, str] = field(default_factory=dict)  # the list's other columns, by heading
    places: dict[Keys, str] = field(default_factory=dict)

    def place(self, *keys: str | int) -> str:
        cell = next((at for known, at in self.places.items() if known[: len(keys)] == keys), None)
        return f"{cell or self.row}, {'.'.join(map(str, keys))}"


@dataclass(frozen=True)
class _Heading:
    keys: tuple[str, ...]
    unit: str
    cell: Cell
    own: bool  # it is no key: its column is the user's own


def read_plant_list(path: Path, name: str, keys: Collection[str]) -> list[ListedPlant]:
    """`keys` are those of the YAML file. Columns with other headings are kept as `own`."""
    if not format_named(path):
        raise refuse(name, "", "unknown kind of file", "Give a .yaml, .csv, .tsv or .xlsx file.")
    plants = [plant for sheet in read_sheets(path, name) for plant in _plants(sheet, keys)]
    if not plants:
        remedy = "Start the list with a row of headings, such as plant, method, throughput."
        raise refuse(name, "", "no plants were found", remedy)
    if len(plants) > limits.MAX_PLANTS:
        cause = f"this lists {len(plants):,} plants, and the limit is {limits.MAX_PLANTS:,}"
        raise refuse(name, "", cause, "Split it into several files.")
    names = Counter(str(plant.data.setdefault("plant", plant.row)) for plant in plants)
    for plant in plants:
        plant.repeated = names[str(plant.data["plant"])] > 1
    return plants


def _plants(sheet: Grid, keys: Collection[str]) -> list[ListedPlant]:
    rows = [row for row in sheet.rows if any(c.text for c in row)]
    start = next((n for n, row in enumerate(rows) if _is_header(row, keys)), None)
    if start is None:
        return []
    headings, header = [_heading(c, keys) for c in rows[start]], [c.text for c in rows[start]]
    body = [row for row in rows[start + 1 :] if [cell.text for cell in row] != header]
    if body and _is_unit_row(headings, body[0]):
        headings = list(map(_with_unit, headings, body.pop(0)))
    _check_headings(sheet.file, headings, body, keys)
    numbers = (
        found[0]
        for row in body
        for heading, cell in zip(headings, row, strict=True)
        if not isinstance(cell, StoredNumber) and (found := _number_in(heading, cell))
    )
    mark = decimal_mark(numbers, sheet.usual_decimal_mark)
    return [_plant(sheet.file, headings, row, mark) for row in body]


def _is_header(row: list[Cell], keys: Collection[str]) -> bool:
    comment = row[0].text.startswith("# ")
    return not comment and len({_heading(cell, keys).keys[0] for cell in row} & set(keys)) >= 2


def _is_unit_row(headings: list[_Heading], row: list[Cell]) -> bool:
    """A second row of headings: it names no plant, method or control, and holds no number."""
    named = (c.text for h, c in zip(headings, row, strict=True) if h.keys[0] in _NAMING)
    texts = [_unit_in(cell) for cell in row if cell.text]
    return not any(named) and not any(map(split_number, texts)) and any(map(_UNIT.search, texts))


def _unit_in(cell: Cell) -> str:
    return _plain(cell).strip("()[] ")


def _with_unit(heading: _Heading, cell: Cell) -> _Heading:
    unit = "" if is_blank(cell.text) else _unit_in(cell)
    return heading if unit in heading.unit else replace(heading, unit=f"{heading.unit} {unit}")


def _plain(cell: Cell) -> str:
    """With the full-width digits and brackets of East Asian keyboards as ordinary ones."""
    return re.sub(
        r"[\uff01-\uff5e]+", lambda wide: unicodedata.normalize("NFKC", wide[0]), cell.text
    )


def _heading(cell: Cell, keys: Collection[str]) -> _Heading:
    text, unit = _plain(cell).strip(" *:"), ""
    # The bracket of chromium (VI) holds no unit.
    if found := re.fullmatch(r"(.*?)\s*[(\[](?![IV]+\))([^(\[]*)[)\]]|(.*?)[ _]?(%)", text):
        text, unit = found[1] or found[3] or "", found[2] or found[4] or ""
    if found := re.fullmatch(r"(?i)(wet|dry)[ _](throughput)", text):
        text, unit = found[2], f"{found[1]} {unit}"
    if found := re.fullmatch(rf"(?i)({'|'.join(_BY_POLLUTANT)})[ _](?:of[ _])?(.+)", text):
        return _Heading((_BY_POLLUTANT[found[1].lower()], found[2]), unit, cell, own=False)
    first, *nested = text.split(".")
    key = re.sub(r"[\s_-]+", "_", first.strip().casefold())
    key = _ALIASES.get(key, key)
    if key not in (*keys, *_THROUGHPUT_WORDS):
        return _Heading((cell.text,), "", cell, own=True)
    return _Heading((key, *nested), unit, cell, own=False)


def _meant(heading: str, unused: Collection[str]) -> str:
    """The key that a column of the user's own looks like, if it does."""
    words = re.findall(r"[^\W_]+", re.sub(r"[(\[].*", "", heading.casefold()))
    if not words or words[0].startswith(_NOTES):
        return ""
    close = difflib.get_close_matches("_".join(words), unused, cutoff=0.85)
    for word in words:
        close += difflib.get_close_matches(word, _WEIGHTY, cutoff=0.85)
    return close[0] if close else ""


def _check_headings(
    file: str, headings: list[_Heading], body: list[list[Cell]], keys: Collection[str]
) -> None:
    problems, seen = [], set[tuple[str, ...]]()
    unused = sorted({*keys, *_THROUGHPUT_WORDS} - {heading.keys[0] for heading in headings})
    for column, heading in enumerate(headings):
        path, cell = heading.keys, heading.cell
        if not any(row[column].text for row in body):
            continue
        if not cell.text:
            problems.append(Problem(file, cell.place, "a column has no heading", "Give it one."))
        elif heading.own and (meant := _meant(cell.text, unused)):
            cause = f'unknown column "{cell.text}", which reads like {meant}'
            remedy = (
                f"Choose from: {', '.join((*keys, *_THROUGHPUT_WORDS))}; or name a pollutant, like "
                '"efficiency of lead". If it should change no number, start it with "note".'
            )
            problems.append(Problem(file, cell.place, cause, remedy))
        elif heading.own:
            continue
        elif any(path[: len(other)] == other[: len(path)] for other in seen):
            problems.append(Problem(file, cell.place, f'"{cell.text}" is given twice', "Keep one."))
        seen.add(path)
    if problems:
        raise InputError(*problems)


def _plant(file: str, headings: list[_Heading], cells: list[Cell], mark: str) -> ListedPlant:
    plant = ListedPlant(file, {}, row=cells[0].place.rpartition(", column")[0])
    for heading, cell in zip(headings, cells, strict=True):
        *parents, key = heading.keys
        if not cell.text:
            continue
        if heading.own:
            plant.own[key] = "; ".join(filter(None, (plant.own.get(key), cell.text)))
            continue
        plant.places[heading.keys] = cell.place
        if key == "plant" or not is_blank(cell.text):
            answers: dict[str, Any] = plant.data
            for parent in parents:
                answers = answers.setdefault(parent, {})
            answers[key] = _answer(file, heading, cell, mark)
    if "method" not in plant.data and _TOTAL.fullmatch(cells[0].text):
        raise refuse(file, cells[0].place, "a row of totals is no plant", "Delete that row.")
    words = [plant.data.pop(key) for key in _THROUGHPUT_WORDS if key in plant.data]
    if isinstance(plant.data.get("throughput"), str):
        plant.data["throughput"] = " ".join((plant.data["throughput"], *words))
    return plant


def _number_in(heading: _Heading, cell: Cell) -> tuple[str, str] | None:
    return None if heading.own or heading.keys[0] in _TEXTS else split_number(_plain(cell))


def _answer(file: str, heading: _Heading, cell: Cell, mark: str) -> str:
    """The cell with a plain number, and with its heading's unit."""
    if not (found := _number_in(heading, cell)):
        return cell.text
    try:
        number = parse_number(found[0], "." if isinstance(cell, StoredNumber) else mark)
    except Unreadable as error:
        remedy = "Use one decimal mark throughout, and no thousands separators."
        raise refuse(file, cell.place, error.cause, remedy) from None
    unit = "" if heading.unit in found[1] else heading.unit
    return f"{number.value:.15g} {found[1]} {unit}".strip() if number else cell.text
