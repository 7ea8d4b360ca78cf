"""Does a wrong value of a scanned report ever pass without a question?

    python benchmarks/ocr_values.py [--pages 49] [--seed 0] [--keep FOLDER]

Each page is an invented summary table of 60 run values, in one of several faces and sizes, on a
good, fair or poor scan. One pollutant in eight has no printed average.
Needs reportlab and the OCR extra.
"""

import argparse
import random
import tempfile
from collections import Counter, defaultdict
from pathlib import Path
from statistics import fmean

from reportlab.lib.pagesizes import letter
from reportlab.lib.styles import ParagraphStyle
from reportlab.platypus import Paragraph, SimpleDocTemplate, Spacer, Table
from scanner import Scanner

import stackfactors
from stackfactors.domain.measurements import Remarks
from stackfactors.sources.report_folder import read_lone_file, read_values
from stackfactors.workspace.folder import Workspace, shipped

SCANNERS = (
    ("good", Scanner(dpi=300, specks=100)),
    ("good", Scanner(dpi=200, specks=100)),
    ("fair", Scanner(dpi=150, noise=10, quality=60)),
    ("fair", Scanner(dpi=200, blur=0.8, noise=14, specks=1500, bilevel=True)),
    ("poor", Scanner(dpi=150, blur=1.0, noise=20, specks=2500, quality=30)),
    ("poor", Scanner(dpi=110, blur=0.7, noise=14, specks=800, quality=40)),
    ("poor", Scanner(dpi=150, blur=0.7, noise=22, specks=1500, bilevel=True)),
)
# A question about the title bears on every value, but would lead no one to a wrong digit.
ABOUT_DIGITS = ("ocr_unconfirmed", "format")
ONE_ROW = 4  # values
ABOUT_UNUSED_CELLS = ("ocr", "unknown_label", "unknown_column")
PROCESS = (
    ("Dry sludge feed rate", "tons/hr", 1.8, "{:.2f}"),
    ("Stack gas flow", "dscfm", 11_000, "{:,.0f}"),
    ("Oxygen", "%", 11.5, "{:.1f}"),
    ("Isokinetic rate", "%", 100, "{:.1f}"),
)
METALS = "Antimony Arsenic Barium Beryllium Cadmium Chromium Cobalt Copper Lead Manganese Mercury"
POLLUTANTS = (
    ("Filterable PM", ("gr/dscf", "mg/dscm", "lb/hr")),
    *((name, ("µg/dscm", "mg/dscm @ 7% O2", "lb/hr")) for name in [*METALS.split(), "Nickel"]),
    *((name, ("ppmvd", "ppmvd @ 7% O2", "lb/hr")) for name in ("NOx", "SO2", "CO")),
)


def invented_rows(draw: random.Random) -> list[list[str]]:
    rows = [["Parameter", "Units", "Run 1", "Run 2", "Run 3", "Average"]]
    for label, unit, usual, form in PROCESS:
        runs = [usual * draw.uniform(0.93, 1.07) for _ in range(3)]
        rows.append([label, unit, *map(form.format, [*runs, fmean(runs)])])
    for label, units in POLLUTANTS:
        power = draw.randint(-4, 2)
        runs = [10**power * draw.uniform(2, 9.9) for _ in range(3)]
        form = "{:.2E}" if power < -2 and draw.random() < 0.6 else f"{{:.{2 - power}f}}"
        texts = [form.format(number) for number in (*runs, fmean(runs))]
        for at in (draw.randrange(3), 3) if draw.random() < 0.2 else ():
            texts[at] = "<" + texts[at]
        texts[3] = texts[3] if draw.random() > 0.125 else ""
        rows.append([label, draw.choice(units), *texts])
    return rows


def typeset(path: Path, rows: list[list[str]], draw: random.Random) -> None:
    font, size = draw.choice(["Helvetica", "Times-Roman", "Courier"]), draw.choice([8, 9, 10, 11])
    style = [("FONT", (0, 0), (-1, -1), font, size), ("ALIGN", (2, 0), (-1, -1), "RIGHT")]
    style += [("LEFTPADDING", (1, 0), (-1, -1), 10)]
    style += draw.choice([[("GRID", (0, 0), (-1, -1), 0.5, "black")], []])
    title = Paragraph("Table 1. Invented results", ParagraphStyle("", fontName=font))
    story = [title, Spacer(1, 10), Table(rows, style=style)]
    SimpleDocTemplate(str(path), pagesize=letter, leftMargin=60, invariant=True).build(story)


def run_values(path: Path, workspace: Workspace):
    values, _ = read_values(path, workspace.vocabulary, "", Remarks())
    return {(v.quantity, v.pollutant, v.run): v for v in values if v.run.isdigit()}


def outcomes(printed: Path, scan: Path, rows: list[list[str]], workspace: Workspace):
    """The PDF's own text says what each cell means; the generated rows say what its digits are."""
    truth, values = run_values(printed, workspace), run_values(scan, workspace)
    assert sorted(v.printed for v in truth.values()) == sorted(t for r in rows[1:] for t in r[2:5])
    reading = read_lone_file(scan, workspace.vocabulary, workspace.params)
    pointed = (q for q in reading.questions if q.code in ABOUT_DIGITS or len(q.values) <= ONE_ROW)
    asked = {key for question in pointed for key in question.values}
    if reading.remarks.problems:
        unread = "not read, refused"
    elif any(q.code in ABOUT_UNUSED_CELLS for q in reading.questions):
        unread = "not read, questioned"
    else:
        unread = "LOST IN SILENCE"
    for name in truth.keys() | values.keys():
        value, right = values.get(name), truth.get(name)
        if value is None:
            yield unread, right.shown, ""
            continue
        same = right and all(
            (value.number[:2] == right.number[:2], value.unit.meaning == right.unit.meaning)
        )
        if value.key in asked:
            outcome = "right, questioned" if same else "wrong, questioned"
        else:
            outcome = "right, passed" if same else "WRONG, PASSED"
        yield outcome, right and right.shown, value.shown


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--pages", type=int, default=49)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--keep", type=Path, help="a folder for the scans and their text")
    options = parser.parse_args()
    workspace, counts = Workspace(shipped()), defaultdict(Counter)
    with tempfile.TemporaryDirectory() as scratch:
        folder = options.keep or Path(scratch)
        folder.mkdir(parents=True, exist_ok=True)
        for page in range(options.pages):
            draw = random.Random(f"{options.seed} {page}")
            grade, scanner = SCANNERS[page % len(SCANNERS)]
            printed, scan = (folder / f"{n}-{options.seed}-{page}.pdf" for n in ("text", "scan"))
            typeset(printed, rows := invented_rows(draw), draw)
            if not scan.exists():
                scanner.scan(printed, scan, 1000 * options.seed + page)
            stackfactors.ocr(scan)
            for outcome, right, found in outcomes(printed, scan, rows, workspace):
                counts[outcome].update([grade, "all"])
                if outcome.isupper():
                    print(f"{scan.name}: {outcome}: {right} was read as {found}")
    grades = ("good", "fair", "poor", "all")
    print(f"{'':22}", *(f"{grade:>6}" for grade in grades))
    for outcome in sorted({*counts, "WRONG, PASSED"}):
        print(f"{outcome:22}", *(f"{counts[outcome][grade]:6}" for grade in grades))


if __name__ == "__main__":
    main()
