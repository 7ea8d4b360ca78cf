"""Another category on real data: the 8,844 values of NEIVA v1.0, gases from fires.

python benchmarks/neiva.py FOLDER    # which holds NEIVA as tests.csv and published.csv

NEIVA is by Binte Shahid and others, Geosci. Model Dev. 17, 7679 (2024), under CC0.
"""

import os
import random
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import pandas as pd
from playwright.sync_api import sync_playwright

import stackfactors
from stackfactors.workspace.folder import Workspace

KEY = ["pollutant", "furnace"]


def run(folder: Path, tests: pd.DataFrame, published: Path) -> tuple[int, float, float]:
    """The count of tests, CPU seconds, and MB at the peak."""
    tests.to_csv(listed := folder.with_suffix(".csv"), index=False)
    stackfactors.init(folder, "biomass burning", "dry biomass burned", listed, published)
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    process = subprocess.Popen([sys.executable, "-m", "stackfactors", "run"], cwd=folder, **quiet)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"the run failed in {folder}")
    return len(tests), usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024


def invented_copies(tests: pd.DataFrame, count: int) -> pd.DataFrame:
    """The same factors with `count` times the plants, whose values are scattered at random."""
    draw = random.Random(0)
    copies = [
        tests.assign(
            reference=tests["reference"] + f"-{n}",
            facility=tests["facility"] + f" {n}",
            value=[f"{float(value) * draw.lognormvariate(0, 0.3):.4g}" for value in tests["value"]],
        )
        for n in range(1, count)
    ]
    return pd.concat([tests, *copies])


def check_factors(folder: Path, tests: pd.DataFrame, published: pd.DataFrame) -> None:
    """Against means that pandas takes from the file. g/kg is kg/Mg."""
    tables, listed_name = stackfactors.load(folder), Workspace(folder).vocabulary.pollutants.resolve

    def by_factor(rows: pd.DataFrame) -> pd.Series:
        values = rows["value"].astype(float)
        return values.groupby([rows["pollutant"].map(listed_name), rows["process"]]).mean()

    means, theirs = by_factor(tests), by_factor(published)
    ours = tables["factors"].set_index(KEY)["kg_per_Mg"]
    equal = np.isclose(ours.reindex(means.index), means, rtol=1e-5, atol=0).sum()
    print(f"{equal:,} of {len(ours):,} factors equal the plain mean of their tests")
    without = means[~means.index.isin(ours.index)]
    print(f"{len(without)} groups of tests give no factor; {(without == 0).sum()} are all zeros")
    within = (abs(means / theirs - 1) <= 0.01).sum()
    print(f"reconciliation: {tables['reconciliation']['status'].value_counts().to_dict()}")
    print(f"plain means within 1 % of the published value: {within:,}")
    findings = tables["findings"].drop_duplicates(["check", "source", "message"])
    print(f"findings: {findings.groupby(['severity', 'check']).size().to_dict()}")
    print(f"factors with a caution: {(tables['factors']['caution'] != '').sum():,}")


def check_report(path: Path) -> None:
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
        steps = {
            "load": lambda: page.goto(path.as_uri()),
            "search": lambda: page.fill("#factors input[name=search]", "carbon monoxide"),
            "open a factor": lambda: page.click("#factors tbody tr a"),
        }
        browser, spent = page.context.new_cdp_session(page), 0.0
        browser.send("Performance.enable", {"timeDomain": "threadTicks"})
        for name, step in steps.items():
            start = time.perf_counter()
            step()
            page.evaluate("new Promise(done => requestAnimationFrame(() => setTimeout(done)))")
            seconds, metrics = time.perf_counter() - start, browser.send("Performance.getMetrics")
            total = next(m["value"] for m in metrics["metrics"] if m["name"] == "TaskDuration")
            print(f"report, {name}: {seconds:.2f} s, with {total - spent:.2f} s of the page's CPU")
            spent = total
    print(f"report: {path.stat().st_size / 1e6:.1f} MB")


if __name__ == "__main__":
    source = Path(sys.argv[1])
    tests, published = (
        pd.read_csv(source / name, dtype=str, keep_default_na=False)
        for name in ("tests.csv", "published.csv")
    )
    sizes = {"quarter": tests[::4], "whole": tests, "fourfold": invented_copies(tests, 4)}
    with tempfile.TemporaryDirectory() as temporary:
        before = None
        for name, rows in sizes.items():
            count, seconds, MB = now = run(Path(temporary, name), rows, source / "published.csv")
            growth = ", ".join(f"× {a / b:.1f}" for a, b in zip(now, before or (), strict=False))
            print(f"{count:,} tests, {seconds:.1f} CPU seconds, {MB:.0f} MB  {growth}")
            before = now
        check_factors(Path(temporary, "whole"), tests, published)
        check_report(Path(temporary, "whole/build/report.html"))
