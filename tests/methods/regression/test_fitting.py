"""The fitter against NIST's certified values, SciPy's own routines and plain refits."""

import math

import numpy as np
import pytest
from scipy import optimize, stats

from stackfactors.domain.forms import CURVES, coefficients_of
from stackfactors.methods.regression.fitting import Method, fit_points
from stackfactors.methods.regression.trust import (
    assess,
    published_scores,
    ranked_forms,
    without_each_plant,
)

# Invented curves, on the scale of hearth temperatures.
KNOWN = {
    "linear": (900, -0.4, 0),
    "quadratic": (2000, -2.5, 0.001),
    "reciprocal": (2e-4, 3e-7, 0),
    "power": (3e-4, 1.6, 0),
    "exponential": (400, -0.005, 0),
    "shifted_linear": (1250, 40, 0),
    "shifted_exponential": (1300, 150, 0),
    "hinge": (1500, 0.02, 0),
    "linear_inverse": (14, -0.0045, -9000),
    "constant": (0.7, 0, 0),
}
X = np.linspace(1350, 1750, 24)
NOISE = 1 + 0.04 * np.random.default_rng(1).standard_normal(len(X))


def method(form, scale="fitted"):
    return Method(form, scale, knot=1500 if form == "hinge" else math.nan)


def noisy(form):
    return CURVES[form](X, *KNOWN[form]) * NOISE


def fit(form, x, y, scale="fitted"):
    return fit_points(method(form, scale), np.array(x, float), np.array(y, float))


@pytest.mark.parametrize("scale", ["fitted", "original"])
@pytest.mark.parametrize("form", CURVES)
def test_exact_points_give_their_curve_back(form, scale):
    found = fit(form, X, CURVES[form](X, *KNOWN[form]), scale)
    expected = dict(zip(coefficients_of(form), KNOWN[form], strict=False))
    assert {k: e.value for k, e in found.estimates.items()} == pytest.approx(expected, rel=1e-9)


def test_danwood_on_the_original_scale():
    """Points and certified values: NIST Statistical Reference Datasets, DanWood."""
    x = [1.309, 1.471, 1.490, 1.565, 1.611, 1.680]
    row = fit("power", x, [2.138, 3.421, 3.597, 4.340, 4.882, 5.660], "original").row()
    certified = {"a": 0.76886226176, "b": 3.8604055871, "a_se": 0.018281973860}
    certified |= {"b_se": 0.051726610913, "residual_sd": 0.032853114039}
    assert {name: row[name] for name in certified} == pytest.approx(certified, rel=1e-8)


def test_a_quadratic_as_badly_scaled_as_pontius_keeps_nine_digits():
    """The residuals are a multiple of the cubic that is orthogonal on 20 equal steps."""
    step = np.arange(20) - 9.5
    x = 150_000.0 * np.arange(1, 21)
    y = 6.7e-4 + 7.3e-7 * x - 3.2e-15 * x**2 + 1e-6 * (step**3 - step * (3 * 400 - 7) / 20)
    expected = {"a": 6.7e-4, "b": 7.3e-7, "c": -3.2e-15}
    assert fit("quadratic", x, y).coefficients == pytest.approx(expected, rel=1e-10, abs=0)


@pytest.mark.parametrize(
    ("form", "of_x", "of_y", "of_a"),
    [
        ("linear", np.array, np.array, float),
        ("reciprocal", np.array, np.reciprocal, float),
        ("exponential", np.array, np.log, np.exp),
        ("power", np.log, np.log, np.exp),
    ],
)
def test_statistics_agree_with_linregress(form, of_x, of_y, of_a):
    y = noisy(form)
    line, t = stats.linregress(of_x(X), of_y(y)), stats.t.ppf(0.975, len(X) - 2)
    misses = y - CURVES[form](X, of_a(line.intercept), line.slope, 0)
    expected = {
        "a": of_a(line.intercept),
        "a_ci_low": of_a(line.intercept - t * line.intercept_stderr),
        "b": line.slope,
        "b_se": line.stderr,
        "b_ci_high": line.slope + t * line.stderr,
        "r2": line.rvalue**2,
        "p_value": line.pvalue,
        "r2_original": 1 - np.mean(misses**2) / y.var(),
    }
    row = fit(form, X, y).row()
    assert {name: row[name] for name in expected} == pytest.approx(expected, rel=1e-7, abs=0)


@pytest.mark.parametrize("form", [form for form in CURVES if form != "hinge"])
def test_the_original_scale_agrees_with_curve_fit(form):
    names = coefficients_of(form)
    known, y = np.array(KNOWN[form]), noisy(form)

    def curve(x, *shares):
        return CURVES[form](x, *(known * [*shares, 0, 0][:3]))

    shares, covariance = optimize.curve_fit(
        curve, X, y, np.ones(len(names)), ftol=1e-14, xtol=1e-14
    )
    found = fit(form, X, y, "original").estimates
    for i, name in enumerate(names):
        assert found[name].value == pytest.approx(shares[i] * known[i], rel=1e-4)
        assert found[name].se == pytest.approx(covariance[i, i] ** 0.5 * abs(known[i]), rel=1e-3)


def test_the_hinge_fits_its_slope_alone():
    # Above the knot by 10, 20 and 30, and above 1 by 1, 2 and 4: b = 170/1400.
    found = fit("hinge", [1400, 1510, 1520, 1530], [1.1, 2, 3, 5])
    squares = 0.01 + 21 - 170**2 / 1400
    se = math.sqrt(squares / 3 / 1400)
    assert found.estimates["a"].value == 1500
    assert found.estimates["b"][:2] == pytest.approx((170 / 1400, se))
    assert found.p_value == pytest.approx(2 * stats.t.sf(170 / 1400 / se, 3))


def test_a_constant_is_a_mean_with_a_t_interval():
    found = fit("constant", [math.nan] * 3, [1, 2, 6])
    assert found.estimates["a"][2:] == pytest.approx(stats.t.interval(0.95, 2, 3, (7 / 3) ** 0.5))
    assert math.isnan(found.r2)


def test_the_ends_of_a_shift_are_where_the_lines_band_meets_zero():
    y = noisy("shifted_linear")
    line, shift = stats.linregress(X, y), fit("shifted_linear", X, y).estimates["a"]
    for end in (shift.low, shift.high):
        band = stats.t.ppf(0.975, 22) * line.stderr * math.sqrt(X.var() + (end - X.mean()) ** 2)
        assert abs(line.intercept + line.slope * end) == pytest.approx(band)
    assert shift.low < shift.value < shift.high


def test_a_slope_that_may_be_zero_gives_a_shifted_form_no_interval():
    found = fit("shifted_linear", [1, 2, 3, 4], [1, 3, 1, 2]).estimates
    assert found["b"].value == pytest.approx(10)
    assert np.isnan([found[name][2:] for name in "ab"]).all()


@pytest.mark.parametrize(
    ("form", "x", "y", "note"),
    [
        ("linear", [1, 2, 3], [1, 2, 4], "needs 4 points and has 3"),
        ("linear", [5, 5, 5, 5], [1, 2, 3, 4], "x is constant at 5"),
        ("linear", [5, 5, 5, 5 + 1e-14], [1, 2, 3, 4], "varies too little"),
        ("quadratic", [1, 1, 2, 2, 2], [1, 2, 3, 4, 5], "needs 3 values of x"),
        ("hinge", [1400, 1450, 1500, 1600], [1, 1, 1, 2], "3 points above its knot and has 1"),
        ("shifted_linear", [1, 2, 3, 4], [0.1] * 4, "no finite coefficients"),
        ("shifted_linear", [1, 2, 3, 4], [1, 2, 2, 1], "no finite coefficients"),
        ("exponential", [2001, 2002, 2003, 2004], [1, 3, 9, 27], "no finite coefficients"),
        ("exponential", [2001, 2002, 2003, 2004], [27, 9, 3, 1], "no finite coefficients"),
    ],
)
def test_points_that_settle_nothing_give_a_status_and_no_fit(form, x, y, note):
    found = fit(form, x, y)
    assert (found.status, found.n, found.estimates) == ("too_few_points", len(x), {})
    assert note in found.note


def test_a_point_that_a_logarithm_cannot_take_is_named():
    x, y = np.array([0.0, 1, 2, 3, 4]), np.array([1.0, 0, 4, 9, 16])
    assert {i: axis for i, (axis, _) in method("power").unusable(x, y).items()} == {0: "x", 1: "y"}
    assert list(method("power", "original").unusable(x, y)) == [0]
    with pytest.raises(ValueError, match="cannot take"):
        fit("power", x, y)


def test_a_pole_among_the_points_is_noted():
    assert "infinity" in fit("reciprocal", [1, 2, 3, 4], [1, 100, 100, 100]).note


@pytest.mark.parametrize("scale", ["fitted", "original"])
@pytest.mark.parametrize("form", CURVES)
def test_leaving_out_a_plant_equals_a_refit_without_it(form, scale):
    y = noisy(form)
    y[3] *= 3 if scale == "original" else 1e4  # one plant holds nearly all of the spread
    plants = np.array([f"plant {min(i // 2, 8)}" for i in range(len(X))])
    rows = without_each_plant(fit(form, X, y, scale), X, y, plants.tolist())
    assert [row["n_left_out"] for row in rows] == [2] * 8 + [8]
    for row in rows:
        rest = fit(form, X[plants != row["facility"]], y[plants != row["facility"]], scale)
        expected = pytest.approx([*rest.coefficients.values(), rest.r2], rel=1e-7, nan_ok=True)
        assert [row[name] for name in ("a", "b", "c", "r2")] == expected


def test_one_plant_leaves_nothing_to_fit():
    result = assess(method("linear"), X, noisy("linear"), ["only"] * len(X))
    assert result.summary["n_facilities"] == 1
    assert math.isnan(result.plants[0]["r2"])
    assert math.isnan(result.summary["r2_without_plant_min"])


def test_forms_are_ranked_on_y_and_twins_tie():
    x = np.arange(1.0, 13)
    ranks = {r["form"]: r["rank"] for r in ranked_forms(method("linear"), x, 2 * np.exp(0.3 * x))}
    assert (ranks["exponential"], ranks["shifted_exponential"], ranks["quadratic"]) == (1, 1, 3)
    assert ranks["linear"] == ranks["shifted_linear"]
    assert "hinge" not in ranks


def test_a_form_that_cannot_take_every_point_is_not_ranked_on_the_rest():
    rows = ranked_forms(method("linear"), np.arange(1.0, 6), np.array([0.0, 1, 2, 3, 5]))
    power = next(row for row in rows if row["form"] == "power")
    assert (power["rank"], power["note"]) == (None, "the form power cannot take y = 0")


def test_a_published_curve_is_scored_on_the_same_points():
    x = np.array([1.0, 2, 3, 4])
    scores = published_scores(method("linear"), {"a": 1, "b": 1, "c": math.nan}, x, x)
    assert scores == pytest.approx(
        {"published_bias": 1, "published_rmse": 1}
        | dict.fromkeys(("published_r2_here", "published_r2_original"), 1 - 4 / 5)
    )
