"""The Markdown, HTML and SVG helpers keep users' text as text."""

import html
import re
from xml.etree import ElementTree

import matplotlib
import pytest
from hypothesis import given
from hypothesis import strategies as st
from markdown_it import MarkdownIt

from stackfactors.review import markdown, pages, svg

RENDERER = MarkdownIt("commonmark").enable(["table", "strikethrough"])
AWKWARD = st.text("ab1 _*`[]()<>|~&;#!\\-+=.:/\n", min_size=1).filter(str.strip)


def as_html(text):
    return html.escape(" ".join(text.split()), quote=False)


@given(AWKWARD)
def test_escaped_text_renders_as_written(text):
    assert RENDERER.render(markdown.escape(text)) == f"<p>{as_html(text)}</p>\n"


@given(AWKWARD)
def test_a_cell_stays_one_cell(text):
    page = RENDERER.render(markdown.table(["a", "b"], [[text, "1"]]))
    assert re.findall(r"<td>(.*)</td>", page) == [as_html(text), "1"]


def test_ordinary_text_is_left_readable():
    for text in ("kg_per_Mg", "1,1,1-trichloroethane", "bis(2-ethylhexyl)", "-3.5", "1.2e-05"):
        assert markdown.escape(text) == text


def test_a_page_escapes_values():
    template = pages.environment().from_string(
        '{% extends "base.html" %}{% block body %}{{ plant }}{% endblock %}'
    )
    assert "&lt;script&gt;" in template.render(plant="<script>")


def picture(label="a plant"):
    def draw(axes):
        axes.plot([1, 2], [1e-9, 1e-3], "o")
        axes.set_xlabel(label)
        svg.log_scale(axes, "y")

    return svg.plot(draw, label)


@pytest.mark.parametrize("label", ["<script>", r"$\frac{$", "$x^2$", '東京 id="a" url(#b)'])
def test_plot_text_is_text(label):
    root = ElementTree.fromstring(picture(label))
    texts = [element.text for element in root.iter("{http://www.w3.org/2000/svg}text")]
    assert label in texts
    assert "1e-09" in texts
    assert root.get("aria-label") == label


def test_a_plot_ignores_the_users_settings():
    first = picture()
    with matplotlib.rc_context({"font.size": 30, "text.usetex": True, "lines.markersize": 20}):
        assert picture() == first


def test_two_plots_on_a_page_share_no_id():
    first, second = (set(re.findall(r' id="([^"]+)"', picture(label))) for label in "ab")
    assert first
    assert not first & second
