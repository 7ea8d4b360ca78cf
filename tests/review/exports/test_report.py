"""The report in headless Chromium. Printed values are from EPA's Tables 4-1, 4-4 and 4-56."""

import math
import re

import pytest
from playwright.sync_api import expect

from stackfactors.review.display import short
from stackfactors.review.report.page import link

LEAD = {"pollutant": "lead", "furnace": "multiple hearth", "control": "venturi/impingement"}
ROWS = "#factors tbody tr"


def test_search_open_and_reach_the_source_cell_by_keyboard(visit, published, root):
    page = visit(published)
    page.get_by_label("Search factors").press_sequentially("Pb hearth venturi")
    opener = page.locator(ROWS).get_by_label(
        "lead, multiple hearth, venturi/impingement", exact=True
    )
    opener.press("Enter")

    expect(page.locator("#factor h2")).to_be_focused()
    assert page.url.endswith("#factor/lead/multiple+hearth/venturi/impingement")
    test = page.locator("#factor .test", has_text="Reference 88")
    expect(test.locator(".printed")).to_have_text("0.037 (0.074)")
    file, line = re.search(r"(raw/\S+):(\d+)", test.locator(".source").inner_text()).groups()
    assert "0.037 (0.074)" in (root / file).read_text("utf-8").split("\n")[int(line) - 1]
    expect(page.locator("#factor .test", has_text="Reference 102")).to_contain_text("Left out:")

    page.get_by_text("Back to the report").press("Enter")
    expect(opener).to_be_focused()
    expect(page.get_by_label("Search factors")).to_have_value("Pb hearth venturi")

    opener.press("Enter")
    test.get_by_role("link").press("Enter")
    expect(page.locator("#references tbody td:first-child")).to_have_text(["88"])


def test_the_plot_puts_each_mark_where_its_value_belongs(visit, published):
    page = visit(published, link(LEAD))
    ticks = {
        text.text_content(): float(text.get_attribute("x"))
        for text in page.locator(".strip text").all()
    }

    def value(element, attribute):
        decades = (float(element.get_attribute(attribute)) - ticks["0.01"]) / (
            ticks["0.01"] - ticks["0.001"]
        )
        return 0.01 * 10**decades

    tests = [0.04, 0.037, 0.03, 0.02, 0.018, 0.017, 0.011, 0.003]
    marks = page.locator(".strip .used").all()
    assert [value(mark, "cx") for mark in marks] == pytest.approx(tests)
    assert value(page.locator(".strip .mean"), "x1") == pytest.approx(sum(tests) / 8)
    assert value(page.locator(".strip .published"), "x1") == pytest.approx(0.03)
    assert 0.003 < value(page.locator(".strip .interval"), "x") < sum(tests) / 8

    page.get_by_label("English").check()
    expect(page.locator(".headline")).to_contain_text("0.044 lb/ton")
    expect(page.locator(".headline")).to_contain_text("0.06 lb/ton")


def test_search_filters_sorting_and_units(visit, published, curated):
    page, factors = visit(published), curated["factors"]
    first = page.locator(ROWS).first
    # Table 4-1's inlets without reference 98 and the slipstream:
    # (23.1 + 15.9 + 178 + 13.4 + 7.7 + 12.4 + 6.5 + 97.8 + 13.2) / 9 = 40.89
    expect(first.locator(".strong")).to_have_text("40.9", use_inner_text=True)
    page.get_by_label("English").check()
    expect(first.locator(".strong")).to_have_text("81.8", use_inner_text=True)

    for text, name in (("benzene", "benzene"), ("SO₂", "sulfur dioxide"), ("7439-97-6", "mercury")):
        page.get_by_label("Search factors").fill(text)
        expect(first.get_by_role("link")).to_have_text(name)
    page.get_by_label("Search factors").fill("no such thing")
    expect(page.locator("#factors").get_by_role("status")).to_contain_text("None of")
    page.locator("#factors").get_by_text("Clear the filters").click()

    page.locator("#factors select[name=furnace]").select_option("fluidized bed")
    page.locator("#factors th button", has_text="Factor,").click()
    shown = page.locator(f"{ROWS} .strong .english").all_text_contents()
    expected = sorted(factors.loc[factors["furnace"] == "fluidized bed", "lb_per_ton"])
    assert [float(text.replace(",", "")) for text in shown] == pytest.approx(
        expected, rel=6e-3, abs=0
    )

    page.locator("#overview").get_by_role("link", name="carried").click()
    expect(page.locator(ROWS)).to_have_count(sum(factors["origin"] == "carried"))
    first.locator(".strong").click()
    expect(page.locator("#factor .caution")).to_contain_text("Carried")


def test_every_link_opens_its_factor_with_the_number_of_the_table(visit, published, curated):
    page = visit(published)
    shown = page.evaluate(
        """() => Object.fromEntries([
            ...new Set([...document.querySelectorAll('a[href^="#factor/"]')].map(a => a.hash))
        ].map(href => {
            history.replaceState(null, "", href);
            dispatchEvent(new Event("hashchange"));
            return [href, document.querySelector("#factor").textContent];
        }))"""
    )
    for factor in curated["factors"].to_dict("records"):
        assert f"{short(factor['kg_per_Mg'])} kg/Mg" in shown[link(factor)]
        assert factor["caution"] in shown[link(factor)]
    assert not [text for text in shown.values() if re.search("undefined|NaN|null|no such", text)]


def test_a_link_cut_short_says_so(visit, published):
    expect(visit(published, "#factor/lead/%E0").locator(".caution")).to_contain_text("no such")


def test_a_phone_needs_no_sideways_scrolling_and_print_shows_every_row(visit, published, curated):
    page = visit(published, width=375)
    too_wide = "[document.documentElement, ...document.querySelectorAll('.scroll')]"
    too_wide += ".filter(e => e.scrollWidth > e.clientWidth).length"
    assert page.evaluate(too_wide) == 0
    expect(page.locator(ROWS).last).to_be_hidden()
    page.emulate_media(media="print")
    expect(page.locator(f"{ROWS}:visible")).to_have_count(len(curated["factors"]))
    page.emulate_media(media="screen")
    page.locator(f"{ROWS} a").first.click()
    expect(page.locator(".strip")).to_be_visible()
    assert page.evaluate(too_wide) == 0


def test_the_tables_show_without_scripts(visit, published):
    page = visit(published, scripts=False)
    expect(page.locator(ROWS).last).to_be_visible()
    assert "not a permit limit. This is not an EPA publication" in page.inner_text("header")


def test_awkward_names_stay_text(visit, awkward):
    folder, names = awkward
    page = visit(folder)
    key = ", ".join((names["script"], names["furnace"], names["control"]))
    page.get_by_label("Search factors").fill("<script>")
    page.get_by_label(key, exact=True).click()
    expect(page.locator("#factor h2")).to_contain_text(names["script"])
    expect(page.locator("#factor .printed").first).to_have_text("<2")
    expect(page.locator("#factor .test", has_text="weight")).to_contain_text(names["script"])
    page.get_by_text("1 run").click()
    expect(page.locator(".runs .number")).to_have_text("< 0.002 kg/Mg")
    assert page.locator("script").count() == 2
    assert page.locator("img").count() == 0


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (52.46, "52.5"),
        (230.5, "231"),
        (1.005e-3, "0.00101"),
        (9.996e-4, "0.001"),
        (3.1e-10, "3.1E-10"),
        (1234, "1,230"),
        (0.0, "0"),
        (math.nan, ""),
    ],
)
def test_short_numbers(value, text):
    assert short(value) == text
