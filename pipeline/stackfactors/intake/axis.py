"""A logarithmic axis for the preview's plots."""

import math
from collections.abc import Iterable

_MOST_TICKS = 8


class LogAxis:
    """Whole decades around the values. Zero and missing values have no place on it."""

    def __init__(self, values: Iterable[float], left: float, right: float) -> None:
        logs = [math.log10(value) for value in values if value > 0] or [0.0]
        self.low = math.floor(min(logs))
        self.high = max(math.ceil(max(logs)), self.low + 1)
        self.left, self.right = left, right

    def __call__(self, value: float) -> float:
        share = (math.log10(value) - self.low) / (self.high - self.low)
        return round(self.left + share * (self.right - self.left), 2)

    @property
    def ticks(self) -> list[float]:
        step = math.ceil((self.high - self.low + 1) / _MOST_TICKS)
        return [10.0**power for power in range(self.low, self.high + 1, step)]
