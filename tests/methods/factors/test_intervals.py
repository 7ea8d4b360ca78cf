"""The two 95 % intervals, on invented plants and on the shipped factors."""

import math

import numpy as np
import pytest
import yaml
from scipy import stats

from stackfactors.domain.params import Params, Prior
from stackfactors.domain.tables.factors import INTERVALS
from stackfactors.methods.factors.priors import tested_factors as factors_of
from stackfactors.methods.statistics.intervals import fit_prior, intervals


def test_the_range_is_student_s_t_on_the_pooled_variance():
    # The logs are -1, 0 and 1, so the variance is (4 × 2² + 2) / (4 + 2) = 3.
    found = intervals([1 / math.e, 1, math.e], 1.36, Prior(spread=2, weight=4))
    expected = stats.t.interval(0.95, 6, scale=math.sqrt(3 * (1 + 1 / 3)))
    assert np.log(found.plant) == pytest.approx(expected)


def test_both_cover_95_percent_of_lognormal_plants():
    random, prior, held = np.random.default_rng(1), Params().uncertainty.prior("metal"), []
    for count in list(range(1, 21)) * 150:
        spread = random.uniform(0.7, 1.6)
        *plants, untested = random.lognormal(0, spread, count + 1)
        mean, plant = intervals(plants, np.mean(plants), prior)
        held.append(
            (mean.low < math.exp(spread**2 / 2) < mean.high, plant.low < untested < plant.high)
        )
    assert np.mean(held, axis=0) == pytest.approx([0.95, 0.95], abs=0.03)


def test_the_fit_finds_the_prior_that_made_the_data():
    random = np.random.default_rng(2)
    spreads = 1.4 * np.sqrt(6 / random.chisquare(6, 1500))
    prior = fit_prior(random.lognormal(3, spread, 6).tolist() for spread in spreads)
    assert prior.spread == pytest.approx(1.4, rel=0.05)
    assert abs(prior.weight - 6) <= 1
    assert fit_prior([[1, 2], [3], [0, 4]]) is None


def test_every_derived_factor_lies_in_both(curated):
    factors = curated["factors"].query("origin == 'derived' and kg_per_Mg > 0")
    for low, high in (INTERVALS[:2], INTERVALS[2:]):
        assert (factors[low] > 0).all()
        assert factors["kg_per_Mg"].between(factors[low], factors[high]).all()


def test_the_range_holds_the_real_plants_that_are_left_out(curated):
    held = {}
    for factor in factors_of(curated):
        prior = Params().uncertainty.prior(factor.group)
        for plant, values in factor.by_plant.items():
            if (others := factor.means(plant)) and max(others) > 0:
                low, high = intervals(others, np.mean(others), prior).plant
                held.setdefault(factor.group, []).extend(low <= v <= high for v in values)
    assert np.mean(np.concatenate(list(held.values()))) >= 0.92
    assert min(map(np.mean, held.values())) >= 0.85


def test_the_shipped_priors_are_the_fitted_ones(cli, root, monkeypatch):
    monkeypatch.chdir(root)
    shipped = yaml.safe_load((root / "params.yaml").read_text("utf-8"))["uncertainty"]["priors"]
    for group, fitted in yaml.safe_load(cli("priors").out).items():
        assert fitted["spread"] == pytest.approx(shipped[group]["spread"], rel=0.1), group
