"""Seeing and answering. The tables are invented; at 2 ton/hr, 1 lb/hr is 0.25 kg/Mg."""

import io

import pytest
from PIL import Image

from stackfactors.intake import source_view
from stackfactors.readers.pdf import document
from stackfactors.readers.pdf.picture import page_picture

MARKUP = "<img src=x onerror=alert(1)><b>bold</b>"
LEAD = {"lead, outlet": ["0.01", "0.012", "0.014"]}


def lit(analyst, kind):
    return [cell.text for cell in analyst.page.all("button", kind)]


def test_a_cell_shows_its_role_and_lights_up_what_is_behind_it(analyst, results):
    analyst.drop("a.csv", results.replace("2.0,2.0,2.0", "1.0,2.0,4.0"))
    assert "Run 2" in lit(analyst, "heading") and "Lead" in lit(analyst, "label")
    analyst.choose("0.056")
    assert (lit(analyst, "own"), lit(analyst, "behind")) == (["0.056"], ["4.0"])
    assert analyst.page.all("div", "arithmetic")[0].text.endswith("= 0.007 kg/Mg")


def test_a_table_in_unknown_words_is_taught_by_its_rows_and_columns(analyst):
    table = "Grandeur,Mesure,Premier,Second\nBoues,ton/hr,2,2\nPlomb,lb/hr,0.04,0.08\n"
    analyst.drop("a.csv", table)
    assert (analyst.values, bool(analyst.errors or analyst.questions)) == ({}, True)
    for text, extent, meaning in (
        ("Grandeur", "column", "parameter"),
        ("Mesure", "column", "units"),
        ("Premier", "column", "Run 1"),
        ("Second", "column", "Run 2"),
        ("Boues", "row", "dry feed"),
        ("Plomb", "row", "zinc"),
        ("Plomb", "row", "lead"),  # a second thought takes the place of the first
        ("Plomb", "table", "outlet"),
    ):
        analyst.choose(text)
        analyst.press("Set the role", of=extent, means=meaning)
    assert (analyst.values, analyst.errors, analyst.questions) == (
        {"lead, outlet": ["0.01", "0.02"]},
        [],
        [],
    )


def test_a_correction_can_be_corrected_undone_and_removed(analyst, results):
    analyst.drop("a.csv", results)
    for old, new in (("0.048", "0.4"), ("0.4", "0.08")):
        analyst.choose(old)
        analyst.press("correct it to", now=new, reason="see the laboratory's sheet")
    assert analyst.values["lead, outlet"][1] == "0.02"
    (entry,) = analyst.desk.draft("109").data()["corrections"]
    assert (entry["was"], entry["now"]) == ("0.048", "0.08")
    analyst.press("Undo")
    assert analyst.values["lead, outlet"][1] == "0.1"
    analyst.press("Remove", given=analyst.page.all("button", name="given")[0].attributes["value"])
    assert analyst.values == LEAD


def test_a_feed_from_the_plant_s_log_completes_a_report(analyst, results):
    analyst.drop("a.csv", results.replace("Dry sludge feed rate,tons/hr,2.0,2.0,2.0\n", ""))
    assert analyst.values == {}
    given = {
        "label": "dry feed",
        "unit": "ton/hr",
        "source": "the log",
        "run": ["1", "2", "3", "4"],
    }
    analyst.post("value", given | {"number": ["2", "1", "4", ""], "value": "2"})
    assert analyst.status == 400  # one for all runs, and one for each
    analyst.post("value", given | {"number": ["2", "1", "4", ""]})
    assert (analyst.values, analyst.errors) == ({"lead, outlet": ["0.01", "0.024", "0.007"]}, [])
    assert "Feed 1 ton/hr" in analyst.choose("0.048").all("div", "arithmetic")[0].text


def test_an_answer_that_means_nothing_settles_nothing(analyst, results):
    analyst.drop("a.csv", results + "Note: The platform was repainted.\n")
    analyst.press("It means", typed="blue paint")
    assert analyst.errors or analyst.questions


def test_a_mistyped_answer_is_replaced_by_the_next(analyst, results):
    analyst.drop("a.csv", results.replace("Lead", "Plomb") + "Note: The platform was repainted.\n")
    for words, typed in (
        ("It is", "laed"),
        ("It is", "lead"),
        ("It means", "blue"),
        ("no value", ""),
    ):
        analyst.press(words, analyst.questions[0], typed=typed)
    assert (analyst.values, analyst.errors, analyst.questions) == (LEAD, [], [])
    answers = analyst.desk.draft("109").data()["answers"]
    assert [entry["means"] for entry in answers] == ["lead", "harmless"]


def test_a_filing_is_shown_renamed_and_corrected(analyst, root):
    analyst.drop("filing.xml", (root / "examples/invented-filing/filing.xml").read_bytes())
    analyst.go("read", file="raw/reports/109/filing.xml", at="qryEFEmis 7, EmissionValue")
    assert (lit(analyst, "own"), lit(analyst, "behind")) == (["0.00349"], ["0.117"])
    analyst.press("correct it to", now="0.0349", reason="a slip")
    analyst.press("Correct", analyst.questions[0], typed="0.003488")
    (entry,) = analyst.desk.draft("109").data()["corrections"]
    assert (entry["was"], entry["now"], analyst.errors) == ("0.00349", "0.003488", [])
    assert analyst.questions == []
    analyst.go("read", file="raw/reports/109/filing.xml", at="qryEFEmis 7, PollName")
    analyst.press("Set the role", means="zinc")
    assert "zinc, outlet" in analyst.values and "lead, outlet" not in analyst.values


def test_a_damaged_pdf_has_an_error_and_no_picture(analyst):
    analyst.drop("a.pdf", b"%PDF-1.4 and no more")
    assert (len(analyst.errors), analyst.page.all("img")) == (1, [])


def test_an_answer_from_an_old_page_is_refused(analyst, results):
    page = analyst.drop("a.csv", results + "Note: The platform was repainted.\n")
    analyst.press("no value")
    analyst.press("no value", page)
    assert (analyst.status, len(analyst.desk.draft("109").data()["answers"])) == (400, 1)


def test_a_file_can_be_left_out_and_a_new_one_is_read_all_the_same(analyst, results):
    analyst.drop("a.csv", results)
    analyst.drop("old.csv", results.replace("Lead", "Zinc"))
    analyst.post("files/options", {"results": ["", "a.csv"]})
    analyst.drop("b.csv", results.replace("Lead", "Copper"))
    assert sorted(analyst.values) == ["copper, outlet", "lead, outlet"]


def test_a_long_sheet_is_shown_in_parts_and_a_value_leads_to_its_own(analyst, monkeypatch):
    monkeypatch.setattr(source_view, "CELLS_IN_SIGHT", 60)
    rows = [f"lead,{run},outlet,{run}.5,lb/hr,2" for run in range(1, 25)]
    analyst.drop("a.csv", "\n".join(["pollutant,run,location,value,unit,feed (dry ton/hr)", *rows]))
    assert len(analyst.page.all("nav", "tabs")[0].all("a")) == 3
    analyst.go(analyst.page.all("div", "runs")[0].all("a")[22].attributes["href"])
    assert lit(analyst, "own") == ["23.5"]
    assert analyst.page.all("form", "sheet")[0].all("th")[0].text == "21"


@pytest.fixture
def practice(analyst, root):
    analyst.drop("report.pdf", (root / "examples/practice/report.pdf").read_bytes())
    return analyst


def test_an_answer_does_not_open_the_pdf_again(practice, monkeypatch):
    monkeypatch.delattr(document.pdfium, "PdfDocument")
    practice.press("It is", typed="lead")
    assert practice.values["lead, outlet"] == ["0.01", "0.0125", "0.01"]


def test_any_page_can_be_seen_and_a_cell_close_up(practice):
    file = "raw/reports/109/report.pdf"
    assert "Nothing was read on this page" in practice.go("read", file=file, page=1).text
    assert practice.go("read", file=file, page=99).all("img", alt="Page 2 of report.pdf")

    def ink(**query):
        picture = practice.client.get("/reports/109/picture", query_string={"file": file} | query)
        image = Image.open(io.BytesIO(picture.data)).convert("L")
        return image.size, sum(image.histogram()[:128]) / (image.width * image.height)

    (width, height), sparse = ink(page=2)
    assert width / height == pytest.approx(8.5 / 11, rel=0.01)
    (width, height), dense = ink(at="page 2, table 1, row 8, column 4")
    assert width > 2 * height and dense > 3 * sparse


def test_a_scan_is_recognised_and_each_doubted_value_shows_its_picture(analyst, root):
    page = page_picture(root / "examples/practice/report.pdf", "report.pdf", 2, pixels=1700)
    page.crop((0, 0, page.width, page.height // 2)).save(png := io.BytesIO(), "PNG")
    analyst.drop("scan.png", png.getvalue())
    (lead,) = (question for question in analyst.questions if '"Plomb"' in question.text)
    analyst.press("It is", lead, typed="lead")
    (row,) = (question for question in analyst.questions if "OCR read lead" in question.text)
    figures = row.all("figure")
    assert [figure.all("b")[0].text for figure in figures] == ["0.042", "0.051", "0.043"]
    addresses = [figure.all("img")[0].attributes["data-src"] for figure in figures]
    pictures = [analyst.client.get(address) for address in addresses]
    assert {picture.mimetype for picture in pictures} == {"image/png"}
    assert len({picture.data for picture in pictures}) == 3
    analyst.press("0.051", row, typed="0.102")  # at 2.04 ton/hr
    assert analyst.values["lead, outlet"] == ["0.01", "0.025", "0.01"]


def test_markup_in_a_cell_or_a_field_is_shown_as_text(analyst, results):
    page = analyst.drop("a.csv", results + f'"{MARKUP}",lb/hr,1,2,3\n"x"" autofocus=""",,,,\n')
    assert MARKUP in [cell.text for cell in page.all("button", "cell")]
    assert any(MARKUP in question.text for question in analyst.questions)
    pages = [page, analyst.choose(MARKUP), analyst.describe(facility=MARKUP, title=MARKUP)]
    analyst.press("Leave it out", analyst.go("read"))
    pages += [analyst.go(step) for step in ("save", "/")]
    for page in pages:
        assert MARKUP in page.text or page.all("input", value=MARKUP)
        assert page.all("img") == page.all(autofocus="") == []
        assert "bold" not in [element.text for element in page.all("b")]
