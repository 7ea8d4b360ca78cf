"""A mark stands where the axes say that its value is."""

import math
from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from stackfactors.review.chart import BLUE, Axis, Series, chart


def drawn(points, log=False, title="x"):
    series = [Series(points, "dots", BLUE), Series(points, "solid", BLUE)]
    return ElementTree.fromstring(chart(series, Axis(title, log), Axis("y"), title, (300, 200)))


@pytest.mark.parametrize(("log", "xs"), [(False, (0, 20, 40)), (True, (1e-9, 1e-7, 1e-5))])
def test_a_dot_is_in_line_with_the_ticks_of_its_value(log, xs):
    points = list(zip(xs, (1, 5, 3), strict=True))
    svg = drawn(points, log)
    across = {t.text: float(t.get("x")) for t in svg.iter("text") if t.get("text-anchor") != "end"}
    up = {t.text: float(t.get("y")) - 3 for t in svg.iter("text") if t.get("text-anchor") == "end"}
    places = [(float(dot.get("cx")), float(dot.get("cy"))) for dot in svg.iter("circle")]
    assert places == [(across[f"{x:g}"], pytest.approx(up[f"{y:g}"])) for x, y in points]
    assert places[1][0] == pytest.approx((places[0][0] + places[2][0]) / 2, abs=0.1)
    assert up["5"] < up["1"]


VALUES = st.one_of(st.floats(1e-30, 1e30), st.floats(-1e6, -1e-6), st.sampled_from([0, math.nan]))


@settings(max_examples=60)
@given(st.lists(st.tuples(VALUES, VALUES), max_size=4), st.booleans())
def test_any_points_fall_inside_the_picture(points, log):
    dots = list(drawn(points, log).iter("circle"))
    assert len(dots) == sum(x == x and y == y and (x > 0 or not log) for x, y in points)
    assert all(0 < float(d.get("cx")) < 300 and 0 < float(d.get("cy")) < 200 for d in dots)


def test_a_name_is_text():
    title = '"><script>{x}</script>'
    svg = drawn([(1, 1)], title=title)
    assert svg.get("aria-label") == title and title in [text.text for text in svg.iter("text")]
