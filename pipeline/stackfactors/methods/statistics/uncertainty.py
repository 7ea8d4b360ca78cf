"""The spread of a factor's tests, and how far its mean can be trusted."""

import hashlib
import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray
from scipy.special import stdtrit

Floats = NDArray[np.float64]
_DRAWS_AT_ONCE = 250  # keeps memory small with thousands of plants


@dataclass(frozen=True)
class Sample:
    """The tests of one factor. With `by_plant`, each plant is averaged first."""

    values: Sequence[float]
    plants: Sequence[str]
    by_plant: bool = False

    @cached_property
    def _plant_of(self) -> NDArray[np.intp]:
        number = {plant: i for i, plant in enumerate(sorted(set(self.plants)))}
        return np.array([number[plant] for plant in self.plants], dtype=np.intp)

    @cached_property
    def _counts(self) -> NDArray[np.intp]:
        return np.bincount(self._plant_of)

    @cached_property
    def _sums(self) -> Floats:
        return np.bincount(self._plant_of, self.values).astype(np.float64)

    @property
    def n_plants(self) -> int:
        return len(self._counts)

    @property
    def plant_means(self) -> list[float]:
        return [float(mean) for mean in self._sums / self._counts]

    @cached_property
    def weights(self) -> list[float]:
        if not self.by_plant:
            return [1 / len(self.values)] * len(self.values)
        return [1 / (self.n_plants * int(count)) for count in self._counts[self._plant_of]]

    @cached_property
    def mean(self) -> float:
        return math.fsum(w * value for w, value in zip(self.weights, self.values, strict=True))

    def interval(self, draws: int, seed: str) -> tuple[float, float]:
        """A percentile bootstrap of whole plants, to compare with. It covers less than 95 %."""
        random = np.random.default_rng(list(hashlib.sha256(seed.encode()).digest()))
        means = []
        for done in range(0, draws, _DRAWS_AT_ONCE):
            shape = (min(_DRAWS_AT_ONCE, draws - done), self.n_plants)
            picks = random.integers(self.n_plants, size=shape)
            if self.by_plant:
                means.append((self._sums / self._counts)[picks].mean(axis=1))
            else:
                means.append(self._sums[picks].sum(axis=1) / self._counts[picks].sum(axis=1))
        low, high = np.quantile(np.concatenate(means), [0.025, 0.975])
        return float(low), float(high)

    def most_influential(self) -> tuple[int, float]:
        """The test whose removal moves the mean most, and the mean without it."""
        x = np.asarray(self.values)
        if self.by_plant:
            sums, counts = self._sums[self._plant_of], self._counts[self._plant_of]
            others = self.mean * self.n_plants - sums / counts
            rest_of_plant = (sums - x) / np.maximum(counts - 1, 1)
            without = (others + rest_of_plant) / (self.n_plants - (counts == 1))
        else:
            without = (x.sum() - x) / (len(x) - 1)
        # Rounded, so that a tie goes to the first test on every machine.
        worst = int(np.round(np.abs(without - self.mean) / (self.mean or 1), 9).argmax())
        keep = [i for i in range(len(x)) if i != worst]
        rest = Sample([self.values[i] for i in keep], [self.plants[i] for i in keep], self.by_plant)
        return worst, rest.mean


def upper_prediction_limit(values: Sequence[float], future: int) -> float:
    """Normal 99 % limit for the mean of `future` further values."""
    x, n = np.asarray(values), len(values)
    spread = math.sqrt(x.var(ddof=1) * (1 / n + 1 / future))
    return float(x.mean() + stdtrit(n - 1, 0.99) * spread)
