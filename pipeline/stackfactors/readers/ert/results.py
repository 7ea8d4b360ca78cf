"""What a filing says about the pollutants of one run: catches, readings, emissions and factors."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator

from stackfactors.domain.answers import IGNORE, plain
from stackfactors.domain.cells import Cell
from stackfactors.domain.measurements import RESULT, RESULT_KINDS, Number, Unit, Unreadable
from stackfactors.domain.quantities.grammar import parse_unit, size
from stackfactors.domain.quantities.numbers import with_flag
from stackfactors.domain.questions import accept, means
from stackfactors.readers.ert.activity import Activity
from stackfactors.readers.ert.filing import Filing, Record
from stackfactors.readers.ert.substances import Substance, Substances
from stackfactors.readers.ert.taking import Taker

_NAMED_IN = {"tblRunLab": "Compound", "qryEFMass": "PollName", "qryEFEmis": "PollName",
             "qryEFFactor": "PollName"}  # fmt: skip
_RESPONSES = {"zero response": ("CalPreZRV", "CalPostZRV"),
              "upscale response": ("CalPreHRV", "CalPostHRV")}  # fmt: skip
_OF_NO_USE = re.compile(r"(?i)btu|hp|horsepower|/ ?cf ng|/ ?gal")  # per heat, work or fuel
Rows = dict[str, list[Record]]


class Results:
    def __init__(self, filing: Filing, substances: Substances, activity: Activity) -> None:
        self._filing, self._substances, self._activity = filing, substances, activity
        # ERT drops the zeros that end a number, so 0.00037 beside 0.000359 has three digits too.
        self._digits: dict[tuple[str, str], int] = defaultdict(int)
        for row in filing.tables["qryEFEmis"]:
            digits = re.sub(r"(?i)e.*|\D", "", row["EmissionValue"].text).strip("0")
            self._digits[_series(row)] = max(self._digits[_series(row)], len(digits))

    def take(self, taker: Taker) -> None:
        for name, rows in self._by_name(taker):
            substance = self._substances.of(name, taker.location)
            for table, column in _NAMED_IN.items():  # each row that repeats the name has its role
                for row in rows.get(table, ()):
                    self._substances.of(row[column], taker.location)
            if not substance.name:
                continue
            before, taker.fraction = len(taker.values), substance.fraction
            self._take_analyzer(taker, substance, rows)
            if substance.is_pollutant:
                self._take_pollutant(taker, substance, rows)
                if not any(
                    v.quantity in (RESULT, "analyzer reading") for v in taker.values[before:]
                ):
                    words = f"{name.text} by {taker.train.method}: no result"
                    message = f"{taker.train} has no result for {name.text} that can be used"
                    taker.ask("no_result", name, words, message, accept(words, "Go on without it"))
            elif len(taker.values) == before:
                self._take_gas(taker, substance, rows)

    def _by_name(self, taker: Taker) -> Iterator[tuple[Cell, Rows]]:
        train = taker.train
        found: dict[str, tuple[Cell, Rows]] = {}
        for table, column in _NAMED_IN.items():
            for row in train.tables[table]:
                _, rows = found.setdefault(
                    plain(row[column].text), (row[column], defaultdict(list))
                )
                rows[table].append(row)
        if train.tables["tblRunDataITM"]:  # which names only its method
            for row in self._filing.rows_at("tblMethodParams", train.stack) if not found else ():
                if plain(row["TestMethod"].text) == plain(train.method):
                    found[plain(row["TargetPoll"].text)] = (row["TargetPoll"], defaultdict(list))
            for _, rows in found.values() if len(found) == 1 else ():
                rows["tblRunDataITM"] = train.tables["tblRunDataITM"]
        yield from found.values()

    def _take_pollutant(self, taker: Taker, substance: Substance, rows: Rows) -> None:
        desk = taker.desk
        flag = _flag(rows)
        for row in rows["qryEFEmis"]:
            cell, digits = row["EmissionValue"], self._digits[_series(row)]
            if (number := _computed(taker, cell, flag)) and (
                unit := _unit(taker, row["EmissionUnit"], substance)
            ):
                if number.value > 0 and digits:
                    step = 10.0 ** (math.floor(math.log10(number.value)) - digits + 1)
                    number = number._replace(step=min(step, number.step))
                if unit.kind == "percent":
                    unit = Unit("ppm", 1e4, water=unit.water, text=unit.text)
                if unit.kind in RESULT_KINDS:
                    taker.add(RESULT, cell, unit, number, substance.name)
        if not rows["tblRunDataITM"]:
            _take_catch(taker, substance, rows, flag)
        for row in rows["qryEFFactor"]:
            water, unit = self._activity.basis_of(row), _factor_unit(row)
            if water is None or not unit:
                desk.note(row["EF"], "harmless", "a factor per something other than the activity")
            elif number := _computed(taker, row["EF"], flag):
                unit = unit._replace(water=water, expressed_as=substance.expressed_as)
                taker.add(RESULT, row["EF"], unit, number, substance.name)

    def _take_gas(self, taker: Taker, substance: Substance, rows: Rows) -> None:
        """Oxygen, carbon dioxide or moisture from a method of its own."""
        pairs = [(row["MassA"], row["MassUnits"]) for row in rows["qryEFMass"]]
        pairs = [(row["EmissionValue"], row["EmissionUnit"]) for row in rows["qryEFEmis"]] + pairs
        for cell, unit_cell in pairs:
            number = _computed(taker, cell, None)
            if number and (unit := _unit(taker, unit_cell, substance)) and unit.kind == "percent":
                taker.add(substance.name, cell, unit, number)
                return

    def _take_analyzer(self, taker: Taker, substance: Substance, rows: Rows) -> None:
        name = substance.name
        for row in rows["tblRunDataITM"][:1]:
            number = _computed(taker, row["Cgas"], _flag(rows))
            if number and (unit := _unit(taker, row["CgasUnits"], substance)):
                if not substance.is_pollutant:
                    taker.add(name, row["Cgas"], unit, number)
                elif unit.kind in RESULT_KINDS:
                    taker.add(RESULT, row["Cgas"], unit, number, name)
            if not row["Cavg"].text or not (unit := _unit(taker, row["CavgUnits"], substance)):
                continue
            taker.typed("analyzer reading", row["Cavg"], unit, name, zero=True)
            copy = next((mass["MassA"] for mass in rows["qryEFMass"]), None)
            taker.twins(f"{name} reading of {taker.train}", row["Cavg"], copy)
            for quantity, columns in _RESPONSES.items():
                for column in columns if all(row[column].text for column in columns) else ():
                    taker.typed(quantity, row[column], unit, name, zero=True)
            used = {plain(row[column].text) for column in ("CalPreHCylID", "CalPostHCylID")} - {""}
            for cylinder in self._filing.tables["tblCylInv"]:
                if used == {plain(cylinder["CylID"].text)}:
                    taker.typed("upscale gas", cylinder["CertValue"], unit, name)


def _series(row: Record) -> tuple[str, str]:
    return plain(row["PollName"].text), plain(row["EmissionUnit"].text)


def _flag(rows: Rows) -> Cell | None:
    """ADL, DLL or BDL: all, some or none of the sample's fractions were detected."""
    labs = [*rows["tblRunLab"], *rows["qryEFMass"]]
    for row in labs:
        if (mass := row["Mass" if "Mass" in row else "MassA"]).text.startswith("<"):
            return Cell("<", mass.place)
    return next((row["Flag"] for row in labs if row["Flag"].text), None)


def _flagged(taker: Taker, cell: Cell, flag: Cell | None) -> Number | None:
    try:
        text = with_flag(cell.text, flag.text) if flag and cell.text else cell.text
    except Unreadable as error:
        assert flag
        taker.desk.refuse(flag, error.cause, "ERT's flags are ADL, DLL and BDL.")
        return None
    if flag and flag.place.endswith("Flag"):
        taker.desk.note(flag, "applied", "ERT detection flag")
    return taker.desk.number(cell, text)


def _computed(taker: Taker, cell: Cell, flag: Cell | None) -> Number | None:
    """ERT writes 0 for what it could not compute."""
    number = _flagged(taker, cell, flag)
    if number and not number.value:
        taker.desk.note(cell, "harmless", "ERT could not compute it")
        return None
    return number


def _unit(taker: Taker, cell: Cell, substance: Substance) -> Unit | None:
    said = taker.desk.meaning(cell.text)
    if said.lower() == IGNORE or (not said and _OF_NO_USE.search(cell.text)):
        taker.desk.note(cell, "ignored" if said else "harmless", "a unit that gives no factor")
        return None
    try:
        unit = parse_unit(said or cell.text)
        if not unit.kind:
            raise Unreadable(
                f'"{cell.text}" is no unit' if cell.text else "the unit is missing", ""
            )
    except Unreadable as error:
        offers = (
            means("It means", cell.text, needs="unit"),
            means("Leave it out", cell.text, IGNORE),
        )
        taker.ask("unit", cell, cell.text, f"{error.cause}, so its values are not read", *offers)
        taker.desk.note(cell, "unknown", "ERT unit")
        return None
    taker.desk.note(cell, "unit", "ERT unit")
    return unit._replace(expressed_as=unit.expressed_as or substance.expressed_as)


def _factor_unit(row: Record) -> Unit | None:
    """ERT's ton is the short one."""
    mass = {"lb": "lb", "lbs": "lb"}.get(row["POLL_UNIT"].text.lower(), row["POLL_UNIT"].text)
    per = re.sub(
        r"(?i)\b(ton|tonne|pound|megagram)s\b", lambda m: m[1].lower(), row["MEASURE"].text
    )
    try:
        unit = parse_unit(f"{mass}/{per}")
    except Unreadable:
        return None
    return unit._replace(doubt="") if unit.kind == "factor" else None


def _take_catch(taker: Taker, substance: Substance, rows: Rows, flag: Cell | None) -> None:
    name = substance.name
    copy = next(iter(rows["qryEFMass"]), None)
    if copy and taker.desk.amount(copy["MassB"]):
        words = f"{name} of {taker.train}, second mass {copy['MassB'].text}"
        message = (
            f"{taker.train}: {name} has a second mass, {copy['MassB'].text}, which is not used"
        )
        taker.ask("second_mass", copy["MassB"], words, message)
    cells = [(row["Mass"], row["Units"]) for row in rows["tblRunLab"] if row["Mass"].text]
    if cells and copy and plain(cells[0][1].text) == plain(copy["MassUnits"].text):
        taker.twins(f"{name} catch of {taker.train}", cells[0][0], copy["MassA"])
    if not cells and copy and copy["MassA"].text:
        cells = [(copy["MassA"], copy["MassUnits"])]
    for cell, unit_cell in cells:
        number, unit = _flagged(taker, cell, flag), _unit(taker, unit_cell, substance)
        if number and unit and size(unit, "milligram"):
            taker.add(RESULT, cell, unit, number._replace(step=0.0), name)
        elif number and number.value and unit and unit.kind in RESULT_KINDS:
            taker.add(RESULT, cell, unit, number, name)  # a direct reading, as by FTIR
