"""A full run with 200 and with 2,000 invented reports of 102 run values each."""

import random
import tempfile
from pathlib import Path

from measure import measure

from stackfactors.commands.init import init
from stackfactors.workspace.folder import Workspace

HEADER = "pollutant,run,location,value,unit,feed (dry ton/hr),flow (dscfm),O2 (%),isokinetic (%)"
REPORT = """\
# Invented for a benchmark.
title: Invented test {number}
facility: Invented plant {plant}
furnace: multiple hearth
control: {control}
date: 2025-06-17
evidence: {{primary_source: true, method: sound, raw_data_sheets: true, process_data: true}}
"""
CONTROLS = ("venturi/impingement", "impingement", "venturi/impingement/WESP")
METALS = "As Be Cd Cr Cu Pb Mn Hg Ni Se Zn Sb Ba Co Sn Ag"


def write_report(folder: Path, number: int) -> None:
    draw = random.Random(number)
    lines = [HEADER]
    process = [f"{draw.uniform(1.4, 1.6):.2f},{draw.randint(9500, 10500)},12.1,99" for _ in "123"]
    for pollutant in ("PM", *METALS.split()):
        level = draw.lognormvariate(0, 0.7) * (20_000 if pollutant == "PM" else 50)
        for location, times in (("inlet", 20), ("outlet", 1)):
            for run, values in enumerate(process, 1):
                value = level * times * draw.uniform(0.8, 1.2)
                lines.append(f"{pollutant},{run},{location},{value:.2f},ug/dscm,{values}")
    folder.mkdir()
    (folder / "results.csv").write_text("\n".join(lines))
    facts = REPORT.format(number=number, plant=number // 2, control=CONTROLS[number % 3])
    (folder / "report.yaml").write_text(facts)


def timed_run(folder: Path, reports: int) -> float:
    init(folder)
    for number in range(reports):
        write_report(folder / f"raw/reports/invented-{number}", number)
    seconds, megabytes = measure(["stackfactors", "run"], folder)
    values = len(Workspace(folder).curated["runs"])
    print(f"{reports} reports, {values:,} run values: {seconds:.1f} s, {megabytes:.0f} MB")
    return seconds


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        small, large = (timed_run(Path(temporary) / str(n), n) for n in (200, 2000))
    print(f"time grows {large / small:.1f}-fold (target 12)")
