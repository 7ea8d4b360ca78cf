"""Values that cannot be right, whatever else the report says."""

from stackfactors.domain.measurements import RESULT, Unreadable, Value

_FRACTION = "Give it in percent, not as a fraction."
# The lowest and highest amount in the base unit of its kind, and the range as people would say it.
_RANGES = {
    "O2": (0.25, 21.0, f"Air has 20.9 %. {_FRACTION}"),
    "CO2": (0.25, 100.0, _FRACTION),
    "moisture": (0.0, 99.0, "Give the percentage of water in the gas."),
    "feed moisture": (1.0, 99.0, _FRACTION),
    "solids": (1.01, 100.0, _FRACTION),
    "ash": (1.0, 100.0, _FRACTION),
    "isokinetic": (5.0, 1000.0, _FRACTION),
    "gas temperature": (230.0, 2000.0, "Check the value and its unit."),
    "hearth temperature": (373.0, 2000.0, "Check the value and its unit."),
    "gas pressure": (50.0, 150.0, "Give the absolute pressure, or call it static pressure."),
    "barometric pressure": (50.0, 120.0, "Check the value and its unit."),
    "static pressure": (-30.0, 30.0, "Give the difference from the barometric pressure."),
}
_POSITIVE = ("feed", "flow", "furnace flow")


def check_range(value: Value) -> None:
    quantity, number = value.quantity, value.number
    if value.printed[-1] == "%" and value.unit.kind != "percent":
        cause = f'"{value.printed}" is a percentage, and the unit is {value.unit.text}'
        raise Unreadable(cause, "Check the cell's format.")
    if quantity in (RESULT, "feed content"):
        if number.value < 0:
            remedy = "If it is below the blank, write it as a non-detect with its limit, like <0.5."
            raise Unreadable(f'{value.pollutant} "{value.printed}" is negative', remedy)
        if number.qualifier and number.value == 0:
            cause = f'the detection limit in "{value.printed}" is zero'
            raise Unreadable(cause, "Give the limit, or write ND.")
    elif number.qualifier:
        cause = f'{quantity} "{value.printed}" is a non-detect'
        raise Unreadable(cause, "Give the value, or leave the cell empty.")
    elif quantity in _POSITIVE and number.value <= 0:
        cause = f'{quantity} "{value.printed}" is {"negative" if number.value else "zero"}'
        raise Unreadable(cause, f"Give the {quantity} during the run, which is above zero.")
    elif quantity in _RANGES:
        low, high, remedy = _RANGES[quantity]
        if not low <= value.amount <= high:
            side = "low" if value.amount < low else "high"
            if side == "high" and remedy.endswith(_FRACTION):
                remedy = remedy.replace(_FRACTION, "Check the value.")
            raise Unreadable(f'{quantity} "{value.shown}" is too {side} to be right', remedy)
