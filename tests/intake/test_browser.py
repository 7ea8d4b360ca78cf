"""The page in headless Chromium, on the steps of the tutorial. The report is invented."""

import base64
import csv
import io
import re
import shlex
import subprocess

import pytest
from playwright.sync_api import expect

from folders import contents
from stackfactors.intake.server import serving

# As examples/practice/report.pdf prints them.
FEED, FLOW, OXYGEN = (2.10, 2.04, 2.15), (12_400, 12_850, 12_150), (11.2, 11.6, 10.9)
PM, NICKEL, LEAD = (0.0152, 0.0177, 0.0139), (96.5, 104, 118), (0.042, 0.051, 0.043)
# A cubic foot is 0.0283168 m³, a ton 0.907185 Mg, a pound 7,000 grains, and 1 lb/ton is 0.5 kg/Mg.
EXPECTED = {
    "nickel": [
        c * (20.9 - o2) / 13.9 * q * 0.0283168 * 60e-9 / (feed * 0.907185)
        for c, o2, q, feed in zip(NICKEL, OXYGEN, FLOW, FEED, strict=True)
    ],
    "particulate matter": [
        0.5 * c / 7000 * q * 60 / feed for c, q, feed in zip(PM, FLOW, FEED, strict=True)
    ],
    "lead": [0.5 * rate / feed for rate, feed in zip(LEAD, FEED, strict=True)],
}
DROP = """async ([name, content]) => {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([Uint8Array.from(atob(content), (c) => c.charCodeAt(0))], name));
  const drop = new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true });
  document.querySelector(".dropzone").dispatchEvent(drop);
}"""
expect.set_options(timeout=60_000)


@pytest.fixture
def page(browser, workspace):
    """The test fails on any script error, breach of the policy, or request to another place."""
    faults = []
    with (
        serving(workspace) as link,
        browser.new_context(permissions=["clipboard-read", "clipboard-write"]) as context,
    ):
        page = context.new_page()
        page.set_default_timeout(60_000)
        page.on("console", lambda said: "status of 4" in said.text or faults.append(said.text))
        page.on("pageerror", lambda error: faults.append(error))
        page.on(
            "request", lambda request: request.url.startswith(link) or faults.append(request.url)
        )
        page.goto(link)
        yield page
    assert faults == []


def lit(page, kind):
    labels = page.locator(f".cell.{kind}").evaluate_all("all => all.map((one) => one.ariaLabel)")
    return {label.split(", ")[0] for label in labels}


def test_from_a_dropped_pdf_with_two_questions_to_the_diff(page, workspace, cli, root):
    git = ["git", "-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    for arguments in (["init", "-q"], ["add", "-A"], ["commit", "-qm", "Start"]):
        subprocess.run([*git, *arguments], check=True)
    before = contents(workspace / "raw")

    page.evaluate(
        DROP,
        [
            "Invented report.pdf",
            base64.b64encode((root / "examples/practice/report.pdf").read_bytes()).decode(),
        ],
    )
    expect(page.locator(".question")).to_have_count(2)
    expect(page.locator(".leaf img")).not_to_have_js_property("naturalWidth", 0)

    page.get_by_role("region", name="nickel, outlet").get_by_role("link", name="Run 2").click()
    expect(page.locator(".arithmetic")).to_contain_text("(20.9 − 11.6 % O2)/(20.9 − 7)")
    assert (lit(page, "own"), lit(page, "behind")) == ({"104"}, {"2.04", "12,850", "11.6"})

    row = page.locator(".question", has_text="Plomb")
    row.locator("[list=pollutants]").fill("lead")
    page.keyboard.press("Enter")
    expect(page.get_by_role("region", name="lead, outlet")).to_contain_text("0.0125")
    page.locator(".question", has_text="repainted").get_by_role("button").first.click()
    expect(page.locator(".question")).to_have_count(0)

    page.get_by_role("link", name="Next: describe").click()
    page.get_by_label("Plant", exact=True).fill("Invented Works")
    page.get_by_label("Furnace").select_option("multiple hearth")
    page.get_by_label("Device 1").select_option("venturi")
    page.get_by_label("Device 2").select_option("impingement")
    for group, choice in (
        ("itself", "Yes"),
        ("method", "Sound"),
        ("sheets", "No"),
        ("rates", "Yes"),
    ):
        page.get_by_role("group", name=group).get_by_label(choice, exact=True).check()
    expect(page.locator("#rating")).to_contain_text(re.compile("rating B.*no raw data sheets"))

    # AP-42's eight tests of lead behind this train average 0.022 kg/Mg.
    page.get_by_role("link", name="Next: preview").click()
    lead = page.get_by_role("region", name="lead, multiple hearth, venturi/impingement")
    mean = sum(EXPECTED["lead"]) / 3
    after = (8 * 0.022 + mean) / 9
    expect(lead.locator("dd b")).to_have_text(["0.022", f"{after:.3g}", f"{mean:.3g}"])
    previewed = page.locator(".effect dd:nth-of-type(2) b").all_inner_texts()

    page.get_by_role("link", name="Next: save").click()
    assert contents(workspace / "raw") == before
    page.get_by_role("button", name="Save and run").click()
    expect(page.get_by_role("row", name=re.compile("^lead multiple hearth")).first).to_be_visible()
    page.get_by_role("button", name="Copy the diff").click()
    expect(page.get_by_role("button", name="Copied")).to_be_visible()
    assert page.evaluate("navigator.clipboard.readText()") == cli("diff").out

    checked = cli("check", "raw/reports/109", "--strict", "--format", "csv")
    runs = list(csv.DictReader(io.StringIO(checked.out)))
    assert (checked.code, len(runs)) == (0, 9)
    for name, expected in EXPECTED.items():
        read = [float(run["kg_per_Mg"]) for run in runs if run["pollutant"] == name]
        assert read == pytest.approx(expected, rel=1e-4)
    with (workspace / "curated/factors.csv").open(encoding="utf-8") as file:
        factors = {tuple(row[:3]): row[3] for row in csv.reader(file)}
    written = [
        float(factors[name, "multiple hearth", "venturi/impingement"]) for name in sorted(EXPECTED)
    ]
    assert list(map(float, previewed)) == pytest.approx(written, rel=5e-3)

    tutorial = (root / "docs/tutorial.md").read_text("utf-8")
    (explain,) = re.findall("^stackfactors (explain .*)", tutorial, re.M)
    assert "report.pdf, page 2, table 1, row 9, column 3" in cli(*shlex.split(explain)).out


def test_a_role_is_changed_by_keyboard_and_markup_stays_text(page, results):
    markup = "<img src=x onerror=document.title='ran'>"
    table = f"{results}{markup},lb/hr,0.4,0.8,1.2\n".encode()
    chooser = page.locator("#files")
    chooser.set_input_files({"name": "a.exe", "mimeType": "text/plain", "buffer": b"x"})
    expect(page.get_by_role("alert")).to_contain_text("This kind of file is not read")
    chooser.set_input_files({"name": "a.csv", "mimeType": "text/csv", "buffer": table})
    expect(page.locator(".question")).to_contain_text(markup)

    page.locator(".cell[tabindex='0']").focus()  # the question's cell is the stop for Tab
    for key, text in (("ArrowUp", "Lead"), ("ArrowRight", "lb/hr"), ("ArrowLeft", "Lead")):
        page.keyboard.press(key)
        expect(page.locator(":focus")).to_have_text(text)
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    expect(page.locator(".chosen")).to_contain_text(f"“{markup}” is not understood")
    expect(page.locator(":focus")).to_have_text(markup)
    for _ in range(3):  # past Close and the choice of cell, row, column or table
        page.keyboard.press("Tab")
    page.keyboard.type("zinc\n")
    expect(page.get_by_role("region", name="zinc, outlet").locator("a span")).to_have_text(
        ["0.1", "0.2", "0.3"]
    )
    page.get_by_role("button", name="Undo").press("Enter")
    expect(page.locator(".question")).to_have_count(1)
    assert (page.locator("img").count(), "ran" in page.title()) == (0, False)
