"""Values below a detection limit, by censored lognormal maximum likelihood."""

import math
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from scipy.special import log_ndtr


def fit_lognormal(detected: Sequence[float], limits: Sequence[float]) -> tuple[float, float] | None:
    """Mean and standard deviation of the logs; None without two different values above zero."""
    if len(set(detected)) < 2 or min(detected) <= 0:
        return None
    from scipy import optimize, stats  # slow to import, and most runs have no non-detect test

    def to_six_digits(cost: Callable[..., float], start: Any, args: Any, disp: int) -> Any:
        return optimize.fmin(cost, start, args, xtol=1e-9, ftol=1e-12, maxfun=5000, disp=False)

    logs = np.log(detected)
    data = stats.CensoredData(uncensored=logs, left=np.log(limits))
    normal: Any = stats.norm  # its type stubs know neither censored data nor `optimizer`
    mean, sd = normal.fit(data, loc=logs.mean(), scale=logs.std(), optimizer=to_six_digits)
    return float(mean), float(sd)


def share_of_limit(limit: float, mean: float, sd: float) -> float:
    """The expected value of a lognormal, given that it is below `limit`, as a part of the limit."""
    z = (math.log(limit) - mean) / sd
    return math.exp(mean + sd * sd / 2 + float(log_ndtr(z - sd) - log_ndtr(z)) - math.log(limit))
