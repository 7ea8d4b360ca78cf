"""Commands on the shipped data, as ratios to the time that their libraries take to import.

python benchmarks/speed.py [--cpu] [--once]
"""

import shutil
import statistics
import sys
import tempfile
from itertools import count
from pathlib import Path

from measure import measure
from scale import write_report

from stackfactors.commands.init import init

ROUNDS = 1 if "--once" in sys.argv else 5
LIBRARIES = [sys.executable, "-c", "import pandas, scipy.stats, pdfplumber, great_expectations"]
PANDAS = [sys.executable, "-c", "import pandas"]
_numbers = count()


def from_nothing(folder: Path) -> None:
    for name in ("build", "curated"):
        shutil.rmtree(folder / name, ignore_errors=True)


def after_one_new_report(folder: Path) -> None:
    number = next(_numbers)
    write_report(folder / f"raw/reports/invented-{number}", number)


def with_nothing_new(folder: Path) -> None:
    pass


CASES = (
    ("stackfactors run", from_nothing, LIBRARIES, 2.5),
    ("dvc repro --force", with_nothing_new, LIBRARIES, 6),
    ("dvc repro", after_one_new_report, LIBRARIES, 3.5),
    ("stackfactors run", after_one_new_report, LIBRARIES, 1.5),
    ("stackfactors run", with_nothing_new, LIBRARIES, 0.3),
    ("stackfactors explain lead", with_nothing_new, PANDAS, 3),
)


def main(folder: Path) -> None:
    init(folder)
    for command, prepare, yardstick, target in CASES:
        pairs = []
        for _ in range(ROUNDS):
            prepare(folder)
            pairs.append((measure(command.split(), folder)[0], measure(yardstick, folder)[0]))
        ours, base = map(statistics.median, zip(*pairs, strict=True))
        ratio = f"{ours:.1f} s / {base:.2f} s = {ours / base:.2f}"
        print(f"{command} {prepare.__name__.replace('_', ' ')}: {ratio} (target {target})")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        main(Path(temporary))
