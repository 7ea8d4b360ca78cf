"""Do scans of the example report give its runs?

    python benchmarks/ocr_example.py [--seed 0] [--keep FOLDER]

It is typeset in three faces, ruled and unruled, and scanned at 150, 200 and 300 dpi with a skew of
1° to 2°. Needs reportlab and the OCR extra.
"""

import argparse
import csv
import math
import sys
import tempfile
from itertools import product
from pathlib import Path

from reportlab.lib.pagesizes import letter
from reportlab.lib.styles import ParagraphStyle
from reportlab.platypus import Paragraph, SimpleDocTemplate, Spacer, Table
from scanner import Scanner

import stackfactors
from stackfactors.sources.report_folder import read_lone_file
from stackfactors.workspace.folder import Workspace, shipped

EXAMPLE = Path(__file__).resolve().parents[1] / "examples" / "invented-report"
FACES = ("Helvetica", "Times-Roman", "Courier")


def typeset(path: Path, face: str = "Helvetica", ruled: bool = True) -> Path:
    title, *rows = csv.reader((EXAMPLE / "summary.csv").read_text("utf-8").splitlines())
    style = [("FONT", (0, 0), (-1, -1), face, 10), ("ALIGN", (2, 0), (-1, -1), "RIGHT")]
    style += [("GRID", (0, 0), (-1, -1), 0.5, "black")] if ruled else []
    heading = Paragraph(title[0], ParagraphStyle("", fontName=face))
    story = [heading, Spacer(1, 10), Table(rows, style=style)]
    SimpleDocTemplate(str(path), pagesize=letter, invariant=True).build(story)
    return path


def are_expected(runs: list[dict]) -> bool:
    expected = list(csv.DictReader((EXAMPLE / "expected.csv").read_text("utf-8").splitlines()))
    return len(runs) == len(expected) and all(
        all(run[key] == row[key] for key in ("pollutant", "run", "location", "qualifier"))
        and math.isclose(run["kg_per_Mg"], float(row["kg_per_Mg"]), rel_tol=1e-3)
        for run, row in zip(runs, expected, strict=True)
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--keep", type=Path, help="a folder for the scans and their text")
    options = parser.parse_args()
    workspace, right = Workspace(shipped()), []
    with tempfile.TemporaryDirectory() as scratch:
        folder = options.keep or Path(scratch)
        folder.mkdir(parents=True, exist_ok=True)
        for at, (dpi, face, ruled) in enumerate(product((150, 200, 300), FACES, (True, False))):
            scan = folder / f"{dpi}-{face}-{'ruled' if ruled else 'unruled'}-{options.seed}.pdf"
            if not scan.exists():
                printed = typeset(folder / "printed.pdf", face, ruled)
                Scanner(dpi=dpi).scan(printed, scan, 1000 * options.seed + at)
            stackfactors.ocr(scan)
            reading = read_lone_file(scan, workspace.vocabulary, workspace.params)
            right.append(are_expected(reading.runs) and not reading.remarks.problems)
            said = [q.message for q in reading.questions] + list(map(str, reading.remarks.problems))
            print(f"{scan.stem:28} {'right' if right[-1] else 'WRONG'}", *said, sep="\n    ")
    print(f"{sum(right)} of {len(right)} scans give the example's runs")
    sys.exit(not all(right))


if __name__ == "__main__":
    main()
