"""A number as it was printed, which also says how far rounding may have moved it."""

import math
from decimal import Decimal


def exact(printed: str) -> Decimal:
    """A number of one of the source documents, which all print 1,234.5."""
    return Decimal(printed.replace(",", ""))


def last_digit(printed: str) -> float:
    """One unit of the last printed digit: 0.01 for "1.20", 1e-05 for "1.2E-04"."""
    return 10.0 ** int(exact(printed).as_tuple().exponent)


def as_printed(value: float, step: float) -> str:
    """A number whose last digit is worth `step`, as text that `last_digit` reads back."""
    if not step:
        return ""
    power = round(math.log10(step))
    return str(Decimal(round(value / step)).scaleb(power))


def number(printed: str) -> float:
    return float(printed.replace(",", ""))


def twins_agree(metric: str, english: str, english_per_metric: float) -> bool:
    """Whether one true value could have been rounded to both printed numbers."""
    slack = (last_digit(metric) * english_per_metric + last_digit(english)) / 2
    return abs(number(metric) * english_per_metric - number(english)) <= slack * (1 + 1e-9)
