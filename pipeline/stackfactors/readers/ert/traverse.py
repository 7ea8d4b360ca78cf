"""A traverse, the readings at each point across the duct, as the averages of its run."""

import math
from itertools import pairwise
from statistics import fmean, median

from stackfactors.readers.ert.filing import Record
from stackfactors.readers.ert.taking import Taker

# A point's volume against that which its orifice reading gives. Sound runs show 0.5 to 1.3.
_LIKELY_VOLUME = (0.25, 2.0)
_SAME_FT3 = 0.05


def take_traverse(taker: Taker) -> None:
    rows = _in_order(taker, taker.train.tables["tblRunPoints"])
    points = list(filter(_is_point, rows))
    if not points:
        return
    heads = _column(taker, points, "Velocity")
    if heads and min(heads) < 0:
        cell = points[heads.index(min(heads))]["Velocity"]
        message = f"{taker.train}: a velocity head is negative, so the flow is not recomputed"
        taker.ask("traverse", cell, f"{taker.train}, velocity head {cell.text}", message)
    elif heads:
        root = fmean(map(math.sqrt, heads))
        taker.summed("root velocity head", _span(points, "Velocity"), "√in. H2O", root)
    if orifice := _column(taker, points, "OrificePresActual"):
        taker.summed(
            "orifice pressure", _span(points, "OrificePresActual"), "in. H2O", fmean(orifice)
        )
    sides = {c: t for c in ("DryGasInlet", "DryGasOutlet") if (t := _column(taker, points, c))}
    if sides:
        mean = fmean(map(fmean, sides.values()))
        taker.summed("meter temperature", _span(points, " and ".join(sides)), "°F", mean)
    if heat := _column(taker, points, "StackTemp"):
        _take_temperature(taker, _span(points, "StackTemp"), fmean(heat))
    minutes = [_minutes(taker, row) for row in points]
    if min(minutes) > 0:
        taker.summed("sampling time", _span(points, "BeginTime and EndTime"), "min", sum(minutes))
    _take_volume(taker, rows)


def _is_point(row: Record) -> bool:
    """A row with only a meter reading closes a port."""
    return any(row[c].text.strip("0.") for c in ("Velocity", "StackTemp", "OrificePresActual"))


def _clock(taker: Taker, row: Record, column: str) -> float:
    return math.nan if ":" in row[column].text else _or_nan(taker.desk.amount(row[column]))


def _or_nan(amount: float | None) -> float:
    return math.nan if amount is None else amount


def _minutes(taker: Taker, row: Record) -> float:
    minutes = _clock(taker, row, "EndTime") - _clock(taker, row, "BeginTime")
    return minutes if minutes > 0 else 0.0


def _in_order(taker: Taker, rows: list[Record]) -> list[Record]:
    """By the clock, unless it starts again at each port or is not given."""
    keys = [(_clock(taker, row, "BeginTime"), _is_point(row)) for row in rows]
    if len(set(keys)) < len(keys) or any(math.isnan(time) for time, _ in keys):
        return rows
    return [row for _, row in sorted(zip(keys, rows, strict=True), key=lambda pair: pair[0])]


def _span(rows: list[Record], column: str) -> str:
    first, last = (row["GasMeter"].place.partition(",")[0] for row in (rows[0], rows[-1]))
    return f"{first} to {last.split()[-1]}, {column}"


def _column(taker: Taker, points: list[Record], column: str) -> list[float]:
    """The reading of every point. None at all, if the column was not used or has a gap."""
    amounts = [taker.desk.amount(row[column]) for row in points]
    if any(amounts) and None in amounts:
        cell = points[amounts.index(None)][column]
        message = f"{taker.train}: a point has no {column}, so what needs it is not recomputed"
        taker.ask("traverse", cell, f"{taker.train}, no {column}", message)
        return []
    return [amount for amount in amounts if amount is not None] if any(amounts) else []


def _take_temperature(taker: Taker, place: str, mean: float) -> None:
    taker.summed("gas temperature", place, "°F", mean)
    cell = taker.train.cell("qryEFCalcs", "ts")
    if cell and (ts := taker.desk.number(cell)) and abs(ts.value - mean) > max(ts.step, 0.5):
        words = f"{taker.train}, stack temperature: {cell.text} and {mean:.5g}"
        message = (
            f"{taker.train}: the stack temperature is reported as {cell.text} °F, but the points "
            f"of its traverse give {mean:.5g} °F ({place})"
        )
        taker.ask("two_values", cell, words, message)


def _take_volume(taker: Taker, rows: list[Record]) -> None:
    """The last reading less the first, and less what went through the meter between ports."""
    desk, train = taker.desk, taker.train
    read = [(row, amount) for row in rows if (amount := desk.amount(row["GasMeter"])) is not None]
    if not any(amount for _, amount in read):
        return
    if _is_point(rows[-1]) or read[0][0] is not rows[0] or read[-1][0] is not rows[-1]:
        message = f"{train} lacks its first or last meter reading, so its volume is not recomputed"
        taker.ask("meter_reading", rows[-1]["GasMeter"], f"{train}, no meter reading", message)
        return
    start, end = (desk.amount(train.cell("tblRunHeader", c)) or 0 for c in ("InitDGM", "FinalDGM"))
    between = sum(b - a for (row, a), (_, b) in pairwise(read) if not _is_point(row))
    place = _span(rows, "GasMeter")
    in_step = len(read) < len(rows) or _check_readings(taker, read)
    if in_step and not all(map(_is_point, rows[:-1])) and abs(between - (end - start)) > _SAME_FT3:
        cell = train.cell("tblRunHeader", "FinalDGM") or rows[-1]["GasMeter"]
        words = f"{train}, between ports: {between:.5g} and {end - start:.5g}"
        message = (
            f"{train}: the meter readings move by {between:.5g} ft³ between ports ({place}), but "
            f"{end - start:.5g} ft³ is taken off for leak checks"
        )
        taker.ask("meter_reading", cell, words, message)
    if (volume := read[-1][1] - read[0][1] - (end - start)) > 0:
        taker.summed("meter volume", place, "ft3", volume)
    elif in_step:
        message = f"{train}: the meter readings, less the leak checks, leave no volume"
        taker.ask("meter_reading", rows[-1]["GasMeter"], f"{train}, {volume:.5g} ft3", message)


def _check_readings(taker: Taker, read: list[tuple[Record, float]]) -> bool:
    """The flow through the meter goes with the square root of the orifice's pressure."""
    rates: dict[int, float] = {}
    for at, ((row, start), (_, end)) in enumerate(pairwise(read)):
        orifice = taker.desk.amount(row["OrificePresActual"]) or 0
        if orifice > 0:
            rates[at] = (end - start) / math.sqrt(orifice) / (_minutes(taker, row) or 1)
    usual = median(rates.values()) if rates else 0
    low, high = (usual * share for share in _LIKELY_VOLUME)
    odd = [at for at, rate in rates.items() if usual > 0 and not low <= rate <= high]
    if not odd:
        return True
    # A wrong reading spoils the points on both sides of it, unless it is a port's first or last.
    at = odd[0]
    opens_port = not at or not _is_point(read[at - 1][0])
    culprit = at if opens_port and at + 1 not in odd else at + 1
    cell, start, end = read[culprit][0]["GasMeter"], read[at][1], read[at + 1][1]
    message = (
        f"{taker.train}: the meter reading {cell.text} does not fit the others. The meter moves by "
        f"{end - start:.4g} ft³ at that point, where its orifice reading gives about "
        f"{usual * (end - start) / rates[at] if rates[at] else usual:.2g} ft³"
    )
    taker.ask("meter_reading", cell, f"{taker.train}, meter reading {cell.text}", message)
    return False
