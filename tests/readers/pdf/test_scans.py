"""Invented scans, from the picture to the runs. Few pages are recognised, since each takes time."""

import csv
import json
import shutil
import socket

import pypdfium2 as pdfium
import pytest
from PIL import Image
from reportlab.pdfgen.canvas import Canvas

import stackfactors
from readers.pdf.typeset import BREAK, PROSE, typeset
from stackfactors.readers.pdf.ocr import extra, needs, stored
from stackfactors.sources.report_folder import read_lone_file
from stackfactors.workspace.folder import Workspace


@pytest.fixture(scope="module", autouse=True)
def one_process_without_network():
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("stackfactors.workspace.parallel.cores", lambda: 1)
        patch.setattr(socket.socket, "connect", lambda *_: pytest.fail("the network was used"))
        yield


@pytest.fixture(scope="module")
def example(root):
    folder = root / "examples" / "invented-report"
    title, *rows = csv.reader((folder / "summary.csv").read_text("utf-8").splitlines())
    expected = list(csv.DictReader((folder / "expected.csv").read_text("utf-8").splitlines()))
    return [title[0], rows], [float(row["kg_per_Mg"]) for row in expected]


def pictures(pdf, dpi=150):
    for page in pdfium.PdfDocument(pdf.read_bytes()):
        image = page.render(scale=dpi / 72, grayscale=True).to_pil().convert("L")
        yield image.rotate(1.7, Image.Resampling.BICUBIC, fillcolor=255)


@pytest.fixture(scope="module")
def recognised(tmp_path_factory, example):
    """The example report, skewed and turned on its side."""
    folder = tmp_path_factory.mktemp("scan")
    picture = next(pictures(typeset(folder / "printed.pdf", example[0], size=10), 200))
    picture.rotate(90, expand=True).save(folder / "scan.png")
    stackfactors.ocr(folder / "scan.png")
    return folder / "scan.png"


@pytest.fixture
def scan(recognised, tmp_path):
    shutil.copy(stored.text_file(recognised), tmp_path)
    return tmp_path / shutil.copy(recognised, tmp_path)


def factors(result):
    return [float(row["kg_per_Mg"]) for row in csv.DictReader(result.out.splitlines())]


def misread(scan, word, instead):
    file = stored.text_file(scan)
    text = file.read_text("utf-8")
    assert f'["{word}",' in text
    file.write_text(text.replace(f'["{word}",', f'["{instead}",'), "utf-8")


def test_a_colleague_without_ocr_gets_the_runs(cli, scan, example, monkeypatch):
    monkeypatch.setattr(extra, "is_installed", lambda: False)
    assert factors(cli("check", scan, "--format", "csv")) == pytest.approx(example[1], rel=1e-3)


@pytest.mark.parametrize("command", ["check", "tables", "ocr"])
def test_without_the_extra_a_scan_gets_the_install_command(cli, scan, monkeypatch, command):
    stored.text_file(scan).unlink()
    monkeypatch.setattr(extra, "is_installed", lambda: False)
    result = cli(command, scan)
    assert result.code == 2
    assert "pip install" in result.err and "[ocr]" in result.err


def test_the_text_of_another_scan_is_refused(cli, scan):
    scan.write_bytes(scan.read_bytes() + b"\0")
    result = cli("check", scan)
    assert result.code == 2
    assert "checksum" in result.err


@pytest.mark.parametrize(("word", "instead"), [("11.6", "14.6"), ("0.0177", "0.0777")])
def test_a_confident_wrong_digit_is_a_question(cli, scan, word, instead):
    misread(scan, word, instead)
    result = cli("check", scan, "--strict")
    assert result.code == 2
    assert f'"{instead}"' in result.err and "does not confirm" in result.err


def test_cobalt_may_be_carbon_monoxide(cli, scan):
    misread(scan, "NOx", "Co")
    assert "CO, carbon monoxide, as Co" in cli("check", scan).err


@pytest.mark.parametrize("unit", ["pg/dscm", "ng/dscm", "µg/dacm"])
def test_a_unit_that_may_be_another_misread_is_a_question(cli, scan, unit):
    misread(scan, "µg/dscm", unit)
    assert "OCR may read" in cli("check", scan).err


def test_a_look_alike_is_mended_in_a_unit_and_not_in_a_number(cli, scan):
    misread(scan, "gr/dscf", "Ib/hr")
    misread(scan, "155", "I55")
    rows = json.loads(cli("tables", scan, "--format", "json").out)[0]["rows"]
    assert rows[6][1] == "lb/hr"
    assert rows[8][3] == "I55"
    assert '"I55"' in cli("check", scan).err


def test_the_steps_say_what_confirms_a_digit(scan, root):

    misread(scan, "155", "165")
    shipped = Workspace(root)
    runs = read_lone_file(scan, shipped.vocabulary, shipped.params).runs
    assert all(run["ocr"] for run in runs)
    assert "read by OCR: 0.0152, 12,400, 2.10 confirmed by the printed average" in runs[0]["steps"]
    assert "165 not confirmed by arithmetic" in runs[7]["steps"]


def with_hidden_text(path, rows):
    canvas = Canvas(str(path), pagesize=(612, 792))
    canvas.drawInlineImage(Image.new("L", (85, 110), 250), 0, 0, 612, 792)
    text = canvas.beginText()
    text.setTextRenderMode(3)
    text.setFont("Helvetica", 9)
    for down, row in enumerate(rows):
        for x, cell in zip((40, 160, 280, 340, 400, 460), row, strict=True):
            text.setTextOrigin(x, 700 - 18 * down)
            text.textOut(cell)
    canvas.drawText(text)
    canvas.save()
    return path


def test_another_programs_ocr_is_tested_too(cli, path, example):
    rows = [["14.2" if cell == "10.9" else cell for cell in row] for row in example[0][1]]
    result = cli("check", with_hidden_text(path, rows), "--strict")
    assert result.code == 2
    assert '"14.2"' in result.err and "another program's OCR" in result.err


def test_a_search_resumes_and_says_what_it_left(cli, tmp_path, example, monkeypatch):
    printed = typeset(tmp_path / "printed.pdf", [PROSE, BREAK, *example[0]], size=10, rules="none")
    prose, results = pictures(printed)
    scan = tmp_path / "scan.tif"
    prose.save(scan, save_all=True, append_images=[prose, results, prose, prose])
    searched, search = [], needs.search_page
    monkeypatch.setattr(needs, "search_page", lambda *a: searched.append(a[-1]) or search(*a))

    def interrupt(step, done, total):
        if done == 2:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        stackfactors.ocr(scan, progress=interrupt)
    assert "interrupted" in cli("check", scan).err
    assert "Left unread: pages 1-2, 4-5" in cli("ocr", scan).out
    assert searched == [1, 2, 3, 4, 5]
    assert factors(cli("check", scan, "--format", "csv")) == pytest.approx(example[1], rel=1e-3)
    assert stackfactors.ocr(scan, pages="4").recognised == [3, 4]


def test_only_the_scanned_pages_of_a_mixed_file_are_recognised(path, tmp_path):
    next(pictures(typeset(path, ["Invented"]))).save(tmp_path / "scanned.pdf", resolution=150)
    mixed = pdfium.PdfDocument(typeset(path, [PROSE]).read_bytes())
    mixed.import_pages(pdfium.PdfDocument((tmp_path / "scanned.pdf").read_bytes()))
    mixed.save(path)
    assert stackfactors.ocr(path).recognised == [2]
