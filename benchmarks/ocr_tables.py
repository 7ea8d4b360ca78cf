"""Score `stackfactors tables` on scans of ICDAR 2013 documents: 200 dpi, skewed and speckled.

    python benchmarks/ocr_tables.py FOLDER [--misses] [--seed 0]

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
    options = parser.parse_args()
    score = runpy.run_path(str(options.folder / "score.py"))
    scores = []
    with tempfile.TemporaryDirectory() as scratch:
        for at, truth in enumerate(sorted(options.folder.glob("*-str.xml"))):
            printed = truth.with_name(truth.name.replace("-str.xml", ".pdf"))
            scan = Scanner().scan(printed, Path(scratch, printed.name), 1000 * options.seed + at)
            stackfactors.ocr(scan, all_pages=True)
            expected, found = score["truth"](truth), score["pairs"](our_rows(scan))
            scores.append(score["f1"](expected, found))
            print(f"{printed.stem:8}  {scores[-1]:.3f}", flush=True)
            if options.misses:
                print("  missed:", *(expected - found), "\n  surplus:", *(found - expected))
    print(f"mean F1   {mean(scores):.3f}")


if __name__ == "__main__":
    main()
