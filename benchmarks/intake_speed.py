"""An answer on the intake page, against a cold `stackfactors check` of the same long PDF.

    python benchmarks/intake_speed.py [--pages 300]

The invented report is that of pdf_speed.py, with one row that the reader must ask about. An answer
is timed over HTTP, from the click's request to the end of the page that shows the new reading. The
target is a fifth of the time of `check`. Needs reportlab, and Linux or macOS.
"""

import argparse
import html
import random
import re
import statistics
import sys
import tempfile
import time
from pathlib import Path
from urllib.parse import urlencode
from urllib.request import ProxyHandler, Request, build_opener

import pdf_speed
from reportlab.platypus import SimpleDocTemplate

import stackfactors
from stackfactors.intake.server import serving

UNKNOWN_ROW = ["Plomb", "lb/hr", "0.0040", "0.0048", "0.0056"]
TARGET = 0.2


def fetch(address: str, data: bytes | None = None, method: str | None = None) -> str:
    """The page that a request ends at, after any page of progress."""
    with build_opener(ProxyHandler({})).open(Request(address, data, method=method)) as response:
        return fetch(response.url) if response.status == 202 else response.read().decode()


def answer(report: str, page: str, pollutant: str) -> tuple[float, float]:
    """Seconds on the clock and on the processor to say which pollutant the unknown row is."""
    form = next(form for form in page.split("<form") if 'list="pollutants"' in form)
    hidden = re.findall(r'type="hidden" name="(\w+)" value="([^"]*)"', form)
    fields = {name: html.unescape(value) for name, value in hidden} | {"typed": pollutant}
    clock, processor = time.perf_counter(), time.process_time()
    after = fetch(f"{report}/answer", urlencode(fields).encode())
    seconds = time.perf_counter() - clock, time.process_time() - processor
    if f'aria-label="{pollutant}, outlet"' not in after:
        sys.exit(f"the answer did not add {pollutant} to the reading")
    return seconds


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--pages", type=int, default=300)
    pages, draw = parser.parse_args().pages, random.Random(0)
    pdf_speed.SUMMARY.append(UNKNOWN_ROW)
    with tempfile.TemporaryDirectory() as scratch:
        path, workspace = Path(scratch, "report.pdf"), Path(scratch, "workspace")
        story = [part for n in range(1, pages + 1) for part in pdf_speed.page(n, pages, draw)]
        SimpleDocTemplate(str(path)).build(story)
        stackfactors.init(workspace)
        stackfactors.run(workspace)
        path.with_name("report.yaml").write_text("labels: {Plomb: nickel}\n")  # for `check` alone
        checks = [pdf_speed.measure("-m", "stackfactors", "check", str(path)) for _ in range(3)]
        with serving(workspace) as link:
            report, answers = f"{link}reports/109", []
            fetch(f"{link}new?id=109&name=report.pdf", path.read_bytes(), "PUT")
            page = fetch(f"{report}/read")
            for pollutant in ("nickel", "zinc", "copper", "cadmium", "arsenic"):
                answers.append(answer(report, page, pollutant))
                page = fetch(f"{report}/undo", b"")
    cold, warm = (
        [statistics.median(times[at] for times in timed) for at in (0, 1)]
        for timed in (checks, answers)
    )
    for name, (clock, processor) in (("cold check", cold), ("an answer", warm)):
        print(f"{name:10} {clock:6.3f} s  {processor:6.3f} s CPU  (median)")
    share = warm[0] / cold[0]
    print(f"{pages} pages: an answer takes {share:.1%} of a check ({warm[1] / cold[1]:.1%} by CPU)")
    sys.exit(share >= TARGET)


if __name__ == "__main__":
    main()
