"""`stackfactors ocr` on a long invented scan with three pages of results, against --all-pages.

    python benchmarks/ocr_speed.py [--pages 100] [--sample N]

The other pages are prose, logs of readings and laboratory sheets. With --sample, only N evenly
spread pages are recognised for the comparison, and their time is scaled up. Needs Linux.
"""

import argparse
import json
import random
import resource
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

import psutil
from pdf_speed import BODY, PROSE, SUMMARY, page, table
from reportlab.platypus import Flowable, PageBreak, Paragraph, SimpleDocTemplate
from scanner import Scanner

METALS = ["Arsenic", "Cadmium", "Chromium", "Mercury", "Nickel", "Zinc"]


def story(pages: int, results: list[int]) -> Iterator[Flowable]:
    draw = random.Random(0)

    def figures(count: int) -> list[str]:
        return [f"{draw.uniform(10, 99):.1f}" for _ in range(count)]

    metals = [SUMMARY[0], *([name, "µg/dscm", *figures(3)] for name in METALS)]
    gases = [["Run", "SO2 (ppmvd)", "NOx (ppmvd)"], *([run, *figures(2)] for run in "123")]
    tables = dict(zip(results, (SUMMARY, metals, gases), strict=True))
    for number in range(1, pages + 1):
        if number in tables:
            yield from (Paragraph("Results at the scrubber outlet", BODY), table(tables[number]))
            yield from (Paragraph(PROSE, BODY), PageBreak())
        elif number > pages // 5 and number % 8 == 0:
            rows = [[f"Filter {number}-{at}", *figures(3)] for at in range(1, 25)]
            yield Paragraph("Appendix D. Laboratory weighings", BODY)
            yield from (table([["Sample", "Tare (mg)", "Gross (mg)", "Check"], *rows]), PageBreak())
        else:
            yield from page(number, pages, draw)


def measure(scan: Path, *options: str) -> tuple[float, float, float, list[int]]:
    """Seconds on the clock and on the processor, MB of all processes at once, and the pages."""
    text_file = Path(f"{scan}.ocr.json")
    text_file.unlink(missing_ok=True)
    start, used, peak = time.perf_counter(), resource.getrusage(resource.RUSAGE_CHILDREN), 0
    command = [sys.executable, "-m", "stackfactors", "ocr", str(scan), *options]
    process = psutil.Popen(command, stdout=subprocess.DEVNULL)
    while process.poll() is None:
        with suppress(psutil.Error):
            family = [process, *process.children(recursive=True)]
            peak = max(peak, sum(member.memory_info().rss for member in family))
        time.sleep(0.1)
    if process.returncode:
        sys.exit(f"failed: {command}")
    now = resource.getrusage(resource.RUSAGE_CHILDREN)
    pages = list(map(int, json.loads(text_file.read_bytes())["pages"]))
    return time.perf_counter() - start, sum(now[:2]) - sum(used[:2]), peak / 1e6, pages


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--pages", type=int, default=100)
    parser.add_argument("--sample", type=int)
    options = parser.parse_args()
    pages, count = options.pages, options.sample or options.pages
    results = [5, pages // 2, pages * 7 // 8]
    sample = ",".join(str(1 + int((at + 0.5) * pages / count)) for at in range(count))
    with tempfile.TemporaryDirectory() as folder:
        printed = Path(folder, "printed.pdf")
        SimpleDocTemplate(str(printed)).build(list(story(pages, results)))
        scan = Scanner().scan(printed, Path(folder, "scan.pdf"))
        clock, processor, peak, found = measure(scan)
        every = measure(scan, *(["--pages", sample] if options.sample else ["--all-pages"]))
    all_clock, all_processor = (seconds * pages / count for seconds in every[:2])
    print(f"results are on pages {results}; recognised: {found}")
    print(f"search     {clock:6.1f} s  {processor:6.1f} s CPU  {peak:4.0f} MB")
    print(f"every page {all_clock:6.1f} s  {all_processor:6.1f} s CPU  {every[2]:4.0f} MB")
    print(f"{all_clock / clock:.1f} times faster ({all_processor / processor:.1f} by CPU)")
    if not set(results) <= set(found):
        sys.exit("a page of results was missed")


if __name__ == "__main__":
    main()
