"""Recomputes real ERT filings, and compares the figures with those that ERT itself computed.

    python benchmarks/ert_filings.py FOLDER

Every XML file in the folder is tried. Exits 1 if a figure is more than 0.5 % from ERT's.
"""

import sys
from pathlib import Path

import stackfactors

LIMIT_PERCENT = 0.5


def main(folder: Path) -> int:
    worst, compared = 0.0, 0
    for path in sorted(folder.glob("*.xml")):
        print(path.name)
        try:
            figures, findings = stackfactors.recompute(path)
        except stackfactors.InputError as error:
            print(f"  nothing to compare: {error.problems[0].cause}")
            continue
        figures = figures.dropna(subset="reported")
        figures["gap"] = (100 * (figures["recomputed"] / figures["reported"] - 1)).abs()
        for name, gaps in figures.groupby(["stack", "quantity", "unit"], sort=False)["gap"]:
            print(f"  {', '.join(map(str, name)):42} {len(gaps)} runs, within {gaps.max():.3f} %")
            worst, compared = max(worst, gaps.max()), compared + len(gaps)
        print(f"  questions: {sum(finding.severity == 'warning' for finding in findings)}")
    print(f"{compared} figures, the farthest {worst:.2f} % from ERT's (limit {LIMIT_PERCENT} %)")
    return int(not compared or worst > LIMIT_PERCENT)


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])) if len(sys.argv) == 2 else __doc__)
