"""How often the two 95 % intervals hold what they should, and how wide they are.

python benchmarks/interval_coverage.py [WORKSPACE]

First on invented lognormal plants, then on the workspace's real ones, each left out in turn.
A width is the median of the high end over the low end.
"""

import math
import sys
from collections import defaultdict
from pathlib import Path
from statistics import fmean, median

import numpy as np

from stackfactors.domain.params import GENERAL_PRIOR, Params
from stackfactors.methods.factors.priors import fit_priors, tested_factors
from stackfactors.methods.statistics.intervals import fit_prior, intervals
from stackfactors.methods.statistics.uncertainty import Sample
from stackfactors.workspace.folder import Workspace

TRIALS = 4000
PLANTS = (1, 2, 3, 5, 10, 20)
SPREADS = (0.7, 1.6)  # of the logs; each trial draws its own from this range


def draw(counts, seed):
    """For each count: that many plants, the true mean, and one more plant."""
    random = np.random.default_rng(seed)
    for count in counts:
        spread = random.uniform(*SPREADS)
        *plants, untested = random.lognormal(0, spread, count + 1).tolist()
        yield plants, math.exp(spread**2 / 2), untested


def summary(cases):
    """Of (span, value) pairs."""
    held = fmean(low <= value <= high for (low, high), value in cases)
    return f"{held:.1%}\t{median(high / low for (low, high), _ in cases):,.0f}"


def simulated(trials, prior):
    found = [(intervals(plants, fmean(plants), prior), *rest) for plants, *rest in trials]
    of_mean = summary([(spans.mean, truth) for spans, truth, _ in found])
    return f"{of_mean}\t{summary([(spans.plant, plant) for spans, _, plant in found])}"


def bootstrapped(trials):
    draws = Params().uncertainty.bootstrap_draws
    samples = [(Sample(p, list(map(str, range(len(p))))), truth) for p, truth, _ in trials[:500]]
    return summary([(s.interval(draws, str(i)), truth) for i, (s, truth) in enumerate(samples)])


def simulation(priors):
    every_count = list(range(1, 21)) * (TRIALS // 10)
    fitted = fit_prior(plants for plants, *_ in draw(every_count[:200], seed=100))
    print(f"Invented plants, with the prior fitted to 200 other invented factors ({fitted})")
    print("plants\tmean\twidth\tplant\twidth\ta bootstrap of the mean, and its width")
    for count in PLANTS:
        trials = list(draw([count] * TRIALS, seed=count))
        print(count, simulated(trials, fitted), bootstrapped(trials) if count > 2 else "", sep="\t")
    trials = list(draw(every_count, seed=0))
    print(f"1 to 20\t{simulated(trials, fitted)}\n\n1 to 20 invented plants, with other priors")
    for name, prior in {"general": GENERAL_PRIOR, **priors}.items():
        print(f"{name:12}", simulated(trials, prior), sep="\t")


def left_out(factors, priors_without):
    """By group: each test of each plant, beside the range that the other plants give."""
    cases = defaultdict(list)
    for factor in factors:
        for plant, values in factor.by_plant.items():
            others = [v for name, own in factor.by_plant.items() if name != plant for v in own]
            prior = priors_without(plant)[factor.group]
            if others and (spans := intervals(factor.means(plant), fmean(others), prior)):
                cases[factor.group] += [(spans.plant, value) for value in values]
    return {"all": [case for group in cases.values() for case in group], **cases}


def real_plants(factors, priors):
    plants = {plant for factor in factors for plant in factor.by_plant}
    refitted = {plant: priors | fit_priors(factors, without=plant) for plant in plants}
    general = dict.fromkeys(priors, GENERAL_PRIOR)
    ways = [left_out(factors, way) for way in (lambda _: priors, refitted.get, lambda _: general)]
    print("\nReal plants, each left out: the share of its tests in the range, and the width")
    print("group\t\ttests\tparams.yaml\trefitted without it\tgeneral prior")
    for group, cases in ways[0].items():
        print(f"{group:12}", len(cases), *(summary(way[group]) for way in ways), sep="\t")


if __name__ == "__main__":
    workspace = Workspace(Path(*sys.argv[1:]))
    simulation(workspace.params.uncertainty.priors)
    real_plants(list(tested_factors(workspace.curated)), workspace.params.uncertainty.priors)
