"""How often the 95 % bootstrap interval holds the true mean, on invented lognormal plants."""

import math

import numpy as np

from stackfactors.domain.params import Params
from stackfactors.methods.statistics.uncertainty import Sample

TRIALS = 2000
PLANTS = (3, 5, 10, 20)
SIGMAS = (0.5, 1.0, 1.5)


def coverage(n_plants: int, sigma: float) -> float:
    random = np.random.default_rng(n_plants)
    plants, truth = [str(i) for i in range(n_plants)], math.exp(sigma**2 / 2)
    hits = 0
    for trial in range(TRIALS):
        sample = Sample(random.lognormal(0, sigma, n_plants).tolist(), plants)
        low, high = sample.interval(Params().uncertainty.bootstrap_draws, str(trial))
        hits += low <= truth <= high
    return hits / TRIALS


if __name__ == "__main__":
    print("plants", *(f"sd of logs {sigma}" for sigma in SIGMAS), sep="\t")
    for n in PLANTS:
        print(n, *(f"{coverage(n, sigma):.0%}" for sigma in SIGMAS), sep="\t")
