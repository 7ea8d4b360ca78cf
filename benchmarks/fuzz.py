"""Damage invented files at random, and see that each gets a result or a clear refusal.

    python benchmarks/fuzz.py [--seconds 180] [--seed 1] [--only xlsx,pdf] [--keep FOLDER]

A fault is a traceback, an exit code other than 0 and 2, or more than 10 s of processor time. Each
kind of fault is printed once, and its file is kept. Needs the dev extra, and Linux or macOS.
"""

import argparse
import contextlib
import faulthandler
import io
import os
import shlex
import shutil
import signal
import sys
import tempfile
import time
import traceback
from collections import Counter
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

import damage
from damage import EXAMPLES, Draw

from stackfactors.cli import main as command_line

ROOT = Path(__file__).resolve().parents[1]
HANG_SECONDS = 10
ANSWERS = b"""
results: summary.csv
labels: {Pb: lead}
answers:
  - {file: summary.csv, at: "column C", of: column, means: Run 1}
values:
  - {label: CO2, unit: "%", runs: {1: 6.5, 2: 6.1}, source: the plant's log}
"""
Damage = Callable[[bytes, Draw], bytes]
Save = Callable[[list[list[str]], Draw], bytes]


class Hang(BaseException):
    """Not an Exception, so that no reader takes it for a damaged file."""


class Target(NamedTuple):
    name: str
    file: str
    make: Callable[[Draw], bytes]
    command: str = "check {}"  # {} is the file


def changed(data: bytes, how: Damage = damage.text_damaged) -> Callable[[Draw], bytes]:
    return lambda draw: how(data, draw)


def saved(save: Save, *damages: Damage, source: Path | None = None) -> Callable[[Draw], bytes]:
    """A damaged table in a file that is sound, or that is damaged too."""

    def make(draw: Draw) -> bytes:
        data, how = save(damage.table(draw, source), draw), draw.choice((None, *damages))
        return how(data, draw) if how else data

    return make


def targets() -> Iterator[Target]:
    def file(name: str) -> bytes:
        return (ROOT / name).read_bytes()

    raw, text, part = damage.bytes_damaged, damage.text_damaged, damage.part_damaged
    yield Target("csv", "a.csv", saved(damage.as_csv))
    yield Target("text", "a.csv", saved(damage.as_csv, text, raw))
    yield Target("xlsx", "a.xlsx", saved(damage.as_workbook, part, raw))
    yield Target("xls", "a.xls", changed(file("tests/readers/formats/invented.xls"), raw))
    yield Target("ods", "a.ods", changed(file("tests/readers/formats/invented.ods"), part))
    yield Target("pdf", "a.pdf", saved(damage.as_pdf, damage.drawing_damaged, raw))
    yield Target("picture", "a.tif", changed(damage.blank_scan("TIFF"), raw))
    yield Target("scan", "scan.png.ocr.json", saved(damage.as_recognised, text), "check scan.png")
    filing = changed(file("examples/invented-filing/filing.xml"), damage.fields_damaged)
    yield Target("filing", "a.xml", filing)
    yield Target("recompute", "a.xml", filing, "recompute {}")
    report = changed(file("examples/invented-report/report.yaml") + ANSWERS)
    yield Target("report.yaml", "report/report.yaml", report, "check report --cells")
    yield Target("params.yaml", "params.yaml", changed(file("params.yaml")), "check report")
    yield Target("plant", "a.yaml", changed(file("examples/estimates/sludge.yaml")), "estimate {}")
    plants = saved(damage.as_csv, source=EXAMPLES / "estimates/invented-plants.csv")
    yield Target("plant list", "a.csv", plants, "estimate {}")
    yield Target("furnace", "a.yaml", changed(file("examples/furnace/run1.yaml")), "furnace {}")
    points = saved(damage.as_csv, source=EXAMPLES / "invented-campaign/points.csv")
    fit = "fit {} --x 'hearth temperature' --y 'lead enrichment' --form power"
    yield Target("points", "a.csv", points, fit)


def outcome(target: Target) -> tuple[str, str]:
    """Either "read" or "refused", or else where it went wrong and the traceback."""
    sink = io.StringIO()
    signal.setitimer(signal.ITIMER_PROF, HANG_SECONDS)
    try:
        with contextlib.redirect_stdout(sink), contextlib.redirect_stderr(sink):
            command_line(shlex.split(target.command.format(target.file)))
    except SystemExit as stop:
        return {0: "read", 2: "refused"}.get(
            int(stop.code or 0), f"exit {stop.code}"
        ), sink.getvalue()
    except (Exception, Hang) as error:
        ours = [
            f for f in traceback.extract_tb(error.__traceback__) if "stackfactors" in f.filename
        ]
        return f"{type(error).__name__} in {ours[-1].name}", traceback.format_exc(-4)
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)
    return "no exit", ""


def hang(*_: object) -> None:
    raise Hang


def fuzz(chosen: list[Target], seconds: float, seed: int, keep: Path) -> int:
    counts = {target.name: Counter[str]() for target in chosen}
    spent, faults = dict.fromkeys(counts, 0.0), set()
    while sum(spent.values()) < seconds:
        target = min(chosen, key=lambda target: spent[target.name])
        case, start = f"{seed}-{target.name}-{counts[target.name].total()}", time.perf_counter()
        data, path = target.make(Draw(case)), Path(target.file)
        sound = path.read_bytes() if path.exists() else b""
        path.write_bytes(data)
        result, details = outcome(target)
        path.write_bytes(sound)
        spent[target.name] += time.perf_counter() - start
        counts[target.name][result if result in ("read", "refused") else "faults"] += 1
        if result not in ("read", "refused", *faults):
            faults.add(result)
            keep.mkdir(parents=True, exist_ok=True)
            (kept := keep / f"{case}{path.suffix}").write_bytes(data)
            print(f"{result}: {kept}\n{details}", flush=True)
    print(f"{'':12} {'read':>7} {'refused':>7} {'faults':>7}")
    for name, count in (*counts.items(), ("all", sum(counts.values(), Counter[str]()))):
        print(f"{name:12} {count['read']:7} {count['refused']:7} {count['faults']:7}")
    return len(faults)


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("--seconds", type=float, default=180)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--only", default="", help="kinds of file, with commas between")
    parser.add_argument("--keep", type=Path, default=ROOT / "build/fuzz")
    options = parser.parse_args()
    chosen = [t for t in targets() if not options.only or t.name in options.only.split(",")]
    keep = options.keep.resolve()
    faulthandler.enable()
    signal.signal(signal.SIGPROF, hang)
    with tempfile.TemporaryDirectory() as folder:
        for part in ("raw", "curated"):
            shutil.copytree(ROOT / part, Path(folder, part))
        shutil.copy(ROOT / "params.yaml", folder)
        shutil.copytree(EXAMPLES / "invented-report", Path(folder, "report"))
        Path(folder, "scan.png").write_bytes(damage.blank_scan())
        os.chdir(folder)
        sys.exit(1 if fuzz(chosen, options.seconds, options.seed, keep) else 0)


if __name__ == "__main__":
    main()
