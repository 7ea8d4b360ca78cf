"""95 % intervals from the logs of plant means. See docs/method/uncertainty.md.

One or two plants say almost nothing about how much plants differ, so a factor's variance is
averaged with a prior: the spread that is usual in its group of pollutants.
"""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np
from scipy.special import chdtri, gammaln, ndtri, stdtrit

from stackfactors.domain.params import Prior

TAIL = 0.025
# More weight would let the prior drown a well-tested factor's own spread.
WEIGHTS = range(3, 11)
FEWEST_DEGREES = 10  # of freedom, to fit a prior
_SPREADS = np.arange(0.1, 6, 0.01)
_LARGEST_LOG = 700  # exp overflows soon after


class Span(NamedTuple):
    low: float
    high: float

    def holding(self, value: float) -> "Span":
        return Span(min(self.low, value), max(self.high, value))


class Intervals(NamedTuple):
    mean: Span  # for the mean of all plants
    plant: Span  # for one plant that was not tested


def intervals(plant_means: Sequence[float], factor: float, prior: Prior) -> Intervals | None:
    """None if no plant is above zero.

    The factor is a plain mean, which a very skewed sample can put outside a lognormal's interval,
    so both are stretched to hold it.
    """
    if not (logs := _logs(plant_means)):
        return None
    n, centre = len(logs), math.fsum(logs) / len(logs)
    degrees = prior.weight + n - 1
    variance = (prior.weight * prior.spread**2 + _squares(logs)) / degrees

    reach = float(stdtrit(degrees, 1 - TAIL)) * math.sqrt(variance * (1 + 1 / n))
    plant = _span(centre - reach, centre + reach)

    # The log of the mean is centre + variance / 2. Each part's error adds in quadrature.
    half = variance / 2
    of_centre = float(ndtri(1 - TAIL)) * math.sqrt(variance / n)
    down, up = (half * (degrees / float(chdtri(degrees, p)) - 1) for p in (TAIL, 1 - TAIL))
    mean = _span(
        centre + half - math.hypot(of_centre, down), centre + half + math.hypot(of_centre, up)
    )
    # With few plants that end runs away. A mean above 39 plants in 40 would need a spread of 3.9.
    mean = Span(mean.low, min(mean.high, plant.high))
    return Intervals(mean.holding(factor), plant.holding(factor))


def fit_prior(factors: Iterable[Sequence[float]]) -> Prior | None:
    """The prior under which these factors' plant means are most likely; None if they are too few.

    A factor's true variance is taken as drawn from a scaled inverse chi-squared distribution.
    """
    samples = [logs for logs in map(_logs, factors) if len(logs) > 1]
    own = np.array([len(logs) - 1 for logs in samples])
    if own.sum() < FEWEST_DEGREES:
        return None
    squares = np.array([_squares(logs) for logs in samples])
    candidates = []
    for weight in WEIGHTS:
        given = weight * _SPREADS[:, None] ** 2
        log_likelihood = (
            gammaln((weight + own) / 2)
            - gammaln(weight / 2)
            + weight / 2 * np.log(given)
            - (weight + own) / 2 * np.log(given + squares)
        ).sum(axis=1)
        candidates.append((log_likelihood.max(), _SPREADS[log_likelihood.argmax()], weight))
    _, spread, weight = max(candidates)
    return Prior(spread=round(float(spread), 2), weight=weight)


def _logs(means: Iterable[float]) -> list[float]:
    return [math.log(mean) for mean in means if mean > 0]


def _squares(logs: Sequence[float]) -> float:
    centre = math.fsum(logs) / len(logs)
    return math.fsum((log - centre) ** 2 for log in logs)


def _span(low: float, high: float) -> Span:
    return Span(math.exp(low), math.exp(min(high, _LARGEST_LOG)))
