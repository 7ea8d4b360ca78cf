"""Score `stackfactors tables` on scans of ICDAR 2013 documents: 200 dpi, skewed and speckled.

    python benchmarks/ocr_tables.py FOLDER [--misses] [--seed 0] [--keep FOLDER]

FOLDER holds NAME.pdf with NAME-str.xml, and the scorer, score.py. Needs the OCR extra.
"""

import argparse
import runpy
import tempfile
from pathlib import Path
from statistics import mean

from pdf_tables import our_rows
from scanner import Scanner

import stackfactors


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--misses", action="store_true", help="list the pairs that differ")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--keep", type=Path, help="a folder for the scans and their text")
    options = parser.parse_args()
    score = runpy.run_path(str(options.folder / "score.py"))
    scores = []
    with tempfile.TemporaryDirectory() as scratch:
        folder = options.keep or Path(scratch)
        folder.mkdir(parents=True, exist_ok=True)
        for at, truth in enumerate(sorted(options.folder.glob("*-str.xml"))):
            printed = truth.with_name(truth.name.replace("-str.xml", ".pdf"))
            scan = folder / f"{printed.stem}-{options.seed}.pdf"
            if not scan.exists():
                Scanner().scan(printed, scan, 1000 * options.seed + at)
            stackfactors.ocr(scan, all_pages=True)
            expected, found = score["truth"](truth), score["pairs"](our_rows(scan))
            scores.append(score["f1"](expected, found))
            print(f"{printed.stem:8}  {scores[-1]:.3f}", flush=True)
            if options.misses:
                print("  missed:", *(expected - found), "\n  surplus:", *(found - expected))
    print(f"mean F1   {mean(scores):.3f}")


if __name__ == "__main__":
    main()
