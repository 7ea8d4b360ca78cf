"""What a filing says about the gas of one run: its header, its duct and its flow."""

from stackfactors.domain.quantities import gas
from stackfactors.readers.ert.filing import Filing
from stackfactors.readers.ert.taking import Taker
from stackfactors.readers.ert.traverse import take_traverse

_HEADER = (
    ("barometric pressure", "PbHDR", "in. Hg"),
    ("meter factor", "YHDR", ""),
    ("pitot coefficient", "CpHDR", ""),
    ("nozzle diameter", "DnHDR", "in"),
    ("leak rate", "LeakRtMid", "cfm"),
    ("leak rate", "LeakRtPost", "cfm"),
)
_DUCT = (
    ("stack diameter", "DuctDiam"),
    ("stack length", "DuctLength"),
    ("stack width", "DuctWidth"),
)
_BOTTLES = (*((f"Impinit{n}", f"Impfin{n}") for n in range(1, 7)), ("Silicainit", "Silicafin"))
_STANDARD_IN_HG = 29.92
_LIKE_AIR = 20.9  # percent of O2
_TRACE = 0.25  # percent of CO2


def take_standard(taker: Taker) -> None:
    """Before anything else, since it is part of every dscf."""
    train, desk = taker.train, taker.desk
    if fahrenheit := desk.amount(train.cell("tblRunHeader", "tstdHDR")):
        taker.standard_K = round(gas.to_kelvin(fahrenheit), 6)
    cell = train.cell("tblRunHeader", "PstdHDR")
    if cell and (pressure := desk.amount(cell)) and abs(pressure - _STANDARD_IN_HG) > 0.1:
        message = (
            f"a standard pressure of {cell.text} in. Hg is filed, and {_STANDARD_IN_HG} is used"
        )
        taker.ask("standard_pressure", cell, f"standard pressure {cell.text}", message)


def take_field_data(taker: Taker, filing: Filing) -> None:
    train = taker.train
    if train.tables["tblRunHeader"]:
        _take_header(taker)
        _take_duct(taker, filing)
    take_traverse(taker)
    taken = {value.quantity for value in taker.values}
    for quantity, column, unit in (("flow", "qaw", "acfm"), ("gas temperature", "ts", "°F")):
        cell = train.cell("qryEFCalcs", column)
        if cell and quantity not in taken and (number := taker.desk.number(cell)) and number.value:
            taker.add(quantity, cell, unit, number)
    if train.tables["tblRunDataITM"]:
        taker.typed("flow", train.cell("tblRunDataITM", "Qsd"), "dscfm")
        taker.typed("moisture", train.cell("tblRunDataITM", "MoisturePerc"), "%")
        _take_diluents(taker, "tblRunDataITM", "PercO2", "PercCO2")


def _take_header(taker: Taker) -> None:
    train, desk = taker.train, taker.desk
    for quantity, column, unit in _HEADER:
        taker.typed(quantity, train.cell("tblRunHeader", column), unit)
    taker.typed("static pressure", train.cell("tblRunHeader", "PgHDR"), "in. H2O", zero=True)
    _take_diluents(taker, "tblRunHeader", "PercO2HDR", "PercCO2HDR")
    header = train.tables["tblRunHeader"][0]
    gained = sum((desk.amount(header[b]) or 0) - (desk.amount(header[a]) or 0) for a, b in _BOTTLES)
    if desk.amount(header["VlcHDR"]):
        taker.typed("water collected", header["VlcHDR"], "mL")
    elif gained > 0:
        place = header["Silicafin"].place.replace("Silicafin", "Impinit1 to Silicafin")
        taker.summed("water collected", place, "mL", gained)
    if (cell := header["PitotCkPost"]).text.lower() in ("no", "fail", "failed"):
        message = f"{train}: the pitot tube did not pass a leak check, so the flow may be wrong"
        taker.ask("leak_check", cell, f"{train}, pitot leak check: {cell.text}", message)


def _take_diluents(taker: Taker, table: str, *columns: str) -> None:
    """A gas that is all but air has no level to correct from, and only its weight is of use."""
    cells = [taker.train.cell(table, column) for column in columns]
    oxygen, dioxide = (taker.desk.amount(cell) or 0 for cell in cells)
    is_air = _LIKE_AIR <= oxygen <= 21
    taken = {value.quantity for value in taker.values}
    if not is_air and "O2" not in taken:
        taker.typed("O2", cells[0], "%")
    if not 0 <= dioxide < _TRACE and "CO2" not in taken:
        taker.typed("CO2", cells[1], "%")
    if cells[0] and table == "tblRunHeader" and oxygen and (is_air or dioxide < _TRACE):
        weight = gas.dry_molecular_weight(oxygen, dioxide)
        taker.summed("dry molecular weight", f"{cells[0].place} and {columns[1]}", "", weight)


def _take_duct(taker: Taker, filing: Filing) -> None:
    stack = taker.train.stack
    copies = [row["DuctDiameter"] for row in filing.rows_at("qryEFLocation", stack)]
    for row in filing.rows_at("tblLocation", stack)[:1]:
        for quantity, column in _DUCT:
            taker.typed(quantity, row[column], "in")
        taker.twins(f"duct diameter of {stack}", row["DuctDiam"], next(iter(copies), None))
        return
    taker.typed("stack diameter", next(iter(copies), None), "in")
