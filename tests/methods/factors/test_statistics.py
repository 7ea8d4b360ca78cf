"""Published answers, quoted with their sources, and separate calculations."""

import math
import statistics

import numpy as np
import pytest
from scipy import integrate, stats

from stackfactors.methods.factors.sizes import spline
from stackfactors.methods.statistics.censored import fit_lognormal, share_of_limit
from stackfactors.methods.statistics.outliers import dixon, log_outliers, rosner, rosner_steps
from stackfactors.methods.statistics.uncertainty import Sample, upper_prediction_limit


def numbers(text):
    return [float(word) for word in text.split()]


def test_rosner_meets_the_unified_guidance():
    # US EPA 2009, Unified Guidance, example 12-4: naphthalene, ppb.
    values = numbers(
        "3.34 5.39 5.74 6.88 5.85 5.59 5.96 1.47 2.57 5.39 1.91 1.74 23.23 1.82 2.02 "
        "6.12 6.05 5.18 4.43 1.0 8.64 5.34 5.53 4.42 35.45"
    )
    steps = rosner_steps(values, 2)
    assert [step.statistic for step in steps] == pytest.approx([3.930957, 4.160223], abs=1e-6)
    assert [step.critical for step in steps] == pytest.approx([2.821681, 2.801551], abs=1e-6)


def test_rosner_finds_outliers_that_mask_each_other():
    values = [*stats.norm.ppf((np.arange(24) + 0.5) / 24), 6.0, 6.1, 6.2]  # invented
    assert rosner_steps(values, 1)[0].statistic < rosner_steps(values, 1)[0].critical
    assert sorted(values[suspect.position] for suspect in rosner(values, 10)) == [6.0, 6.1, 6.2]


def test_censored_fit_meets_the_unified_guidance():
    # US EPA 2009, Unified Guidance, example 15-1: manganese, ppb.
    detected = numbers(
        "12.1 16.9 21.6 7.7 53.6 9.5 45.9 5.3 12.6 106.3 34.5 6.3 11.9 10 77.2 17.9 22.7 3.3 8.4"
    )
    fit = fit_lognormal(detected, [5, 2, 5, 5, 2, 2])
    assert fit == pytest.approx((2.215905, 1.356291), abs=1e-6)


def test_a_non_detect_counts_as_its_expected_value():
    law = stats.lognorm(s=1.3, scale=math.exp(2.2))
    expected = integrate.quad(lambda x: x * law.pdf(x), 0, 5)[0] / law.cdf(5)
    assert 5 * share_of_limit(5, 2.2, 1.3) == pytest.approx(expected)


def test_prediction_limit_meets_uplforoar():
    # The 21 runs in the tests of US EPA's UPLforOAR.
    runs = numbers("1 2 1.5 1.2 3 2.2 .2 .4 .7 .1 .2 .3 1.1 1.2 1.3 .1 .1 .15 .16 .19 1.8")
    assert upper_prediction_limit(runs, 3) == pytest.approx(2.207035, abs=1e-6)


@pytest.mark.parametrize("n", [3, 5, 7, 8, 10, 11, 13, 14, 24])
def test_dixon_raises_a_false_alarm_one_time_in_twenty(n):
    samples = np.random.default_rng(n).normal(size=(6000, n)).tolist()
    assert statistics.fmean(bool(dixon(sample)) for sample in samples) == pytest.approx(
        0.05, abs=0.011
    )


def test_outliers_are_judged_on_logs():
    assert log_outliers([1, 3, 10, 30, 100, 1000]) == []
    assert [suspect.position for suspect in log_outliers([0, 1, 1.2, 0.9, 1.1, 1e-4])] == [5]
    assert log_outliers([0.01, 0.01, 0.011]) == []


@pytest.mark.parametrize("by_plant", [False, True])
def test_the_influential_test_is_the_one_found_by_leaving_each_out(by_plant):
    values, plants = [1.0, 19.0, 2.0, 4.0, 3.0, 8.0], list("aaabcc")

    def mean(skip):
        kept = [(p, v) for i, (p, v) in enumerate(zip(plants, values, strict=True)) if i != skip]
        if not by_plant:
            return statistics.fmean(v for _, v in kept)
        return statistics.fmean(statistics.fmean(v for p, v in kept if p == q) for q in dict(kept))

    worst = max(range(6), key=lambda i: abs(mean(i) - mean(None)))
    assert Sample(values, plants, by_plant).most_influential() == (
        worst,
        pytest.approx(mean(worst)),
    )


def test_the_interval_resamples_plants_and_not_tests():
    values = np.random.default_rng(1).lognormal(size=30).tolist()
    plants = [f"plant {i}" for i in range(30)]
    expected = stats.bootstrap(
        (values,), np.mean, method="percentile", n_resamples=20000, random_state=1
    )
    interval = Sample(values, plants).interval(20000, "seed")
    assert interval == pytest.approx(tuple(expected.confidence_interval), rel=0.02)
    # Ten copies of each test at the same plant are no new evidence.
    assert Sample(values * 10, plants * 10).interval(20000, "seed") == pytest.approx(interval)


def test_the_size_spline_follows_a_power_law_and_never_falls():
    sizes = [0.625, 1, 2.5, 5, 10, 15]
    assert spline(sizes, [3 * size**0.8 for size in sizes], 4) == pytest.approx(3 * 4**0.8)
    curve = [spline(sizes, [1, 1.01, 9, 9.1, 9.1, 20], cut) for cut in np.linspace(0.625, 15, 60)]
    assert min(np.diff(curve)) > -1e-12
