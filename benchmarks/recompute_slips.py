"""How often recomputing raises a false alarm, and how often it finds a changed digit.

    python benchmarks/recompute_slips.py [TABLES]

Each invented Method 5 summary has three runs, worked out here with the methods' own constants and
printed to a random number of digits. Half of the firms round between steps. Exits 1 on a false
alarm, or if a slip of 5 % or more in a table of the usual digits is missed.
"""

import math
import random
import sys
import tempfile
from collections import Counter
from pathlib import Path

from stackfactors.domain.params import Params
from stackfactors.sources.report_folder import read_lone_file
from stackfactors.workspace.folder import Workspace

# The label, the unit, and the decimals that a terse and a usual firm print.
ROWS = {
    "feed": ("Dry sludge feed", "ton/hr", 1, 2),
    "duct": ("Stack diameter", "in", 0, 1),
    "nozzle": ("Nozzle diameter", "in", 3, 3),
    "minutes": ("Sampling time", "min", 0, 0),
    "pbar": ("Barometric pressure", "in. Hg", 1, 2),
    "static": ("Static pressure", "in. H2O", 1, 2),
    "vm": ("Meter volume", "dcf", 1, 3),
    "y": ("Meter factor", "", 3, 3),
    "tm": ("Meter temperature", "°F", 0, 1),
    "dh": ("Orifice pressure", "in. H2O", 1, 2),
    "water": ("Water collected", "mL", 0, 1),
    "cp": ("Pitot coefficient", "", 2, 2),
    "root": ("Average √Δp", "in. H2O", 2, 4),
    "ts": ("Stack temperature", "°F", 0, 1),
    "o2": ("Oxygen", "%", 1, 1),
    "co2": ("Carbon dioxide", "%", 1, 1),
    "vs": ("Sample volume", "dscf", 1, 3),
    "wet": ("Moisture", "%", 1, 2),
    "v": ("Velocity", "ft/s", 1, 2),
    "qa": ("Gas flow", "acfm", -2, 0),
    "qsd": ("Gas flow", "dscfm", -2, 0),
    "iso": ("Isokinetic rate", "%", 0, 1),
    "catch": ("Particulate catch", "mg", 1, 1),
    "grains": ("Particulate", "gr/dscf", 4, 5),
    "rate": ("Particulate", "lb/hr", 2, 3),
}
SLIPS = {"catch": "catch", "vm": "meter volume", "duct": "stack diameter"}


def run(draw: random.Random, duct: int, is_terse: bool, rounds: bool) -> dict[str, str]:
    shown: dict[str, str] = {}

    def put(key: str, amount: float, is_input: bool = False) -> float:
        digits = ROWS[key][2 if is_terse else 3]
        shown[key] = f"{round(amount, digits):.{max(digits, 0)}f}"
        return float(shown[key]) if rounds and not is_input else amount

    def given(key: str, low: float, high: float) -> float:
        return put(key, draw.uniform(low, high), True)

    put("duct", duct), given("feed", 1, 3)
    y, cp, minutes = put("y", draw.randint(975, 1025) / 1000), put("cp", 0.84), put("minutes", 120)
    pbar, static, dh = given("pbar", 28, 30), given("static", -1, 1), given("dh", 1, 2.5)
    tm, ts, root = given("tm", 60, 100) + 460, given("ts", 150, 320) + 460, given("root", 0.5, 1)
    o2, co2, vm = given("o2", 7, 14), given("co2", 5, 10), given("vm", 70, 100)
    vs = put("vs", 17.64 * y * vm * (pbar + dh / 13.6) / tm)
    vapor, ps = 0.04706 * given("water", 60, 300), pbar + static / 13.6
    dry = 1 - put("wet", 100 * vapor / (vapor + vs)) / 100
    weight = (0.44 * co2 + 0.32 * o2 + 0.28 * (100 - co2 - o2)) * dry + 18 * (1 - dry)
    v = put("v", 85.49 * cp * root * math.sqrt(ts / ps / weight))
    qa = put("qa", 60 * v * math.pi * (duct / 24) ** 2)
    qsd = put("qsd", qa * dry * 528 / ts * ps / 29.92)
    area = 0.0945 * ts * vs / (ps * v * minutes * dry) / draw.uniform(94, 106)
    nozzle = put("nozzle", round(24 * math.sqrt(area / math.pi), 3))
    put("iso", 0.0945 * ts * vs / (ps * v * math.pi * (nozzle / 24) ** 2 * minutes * dry))
    put("rate", put("grains", 0.01543 * given("catch", 10, 90) / vs) * qsd * 60 / 7000)
    return shown


def with_a_digit_changed(draw: random.Random, text: str) -> str:
    at = draw.choice([n for n, character in enumerate(text) if character.isdigit()])
    others = [digit for digit in "0123456789"[not at :] if digit != text[at]]
    return text[:at] + draw.choice(others) + text[at + 1 :]


def main(tables: int) -> int:
    draw, vocabulary = random.Random(1), Workspace(Path(__file__).parents[1]).vocabulary
    path, counts = Path(tempfile.mkdtemp()) / "outlet.csv", Counter()

    def asked(runs: list[dict[str, str]]) -> list[str]:
        rows = (",".join((*ROWS[key][:2], *(r[key] for r in runs))) for key in ROWS)
        path.write_text("\n".join(("Parameter,Units,Run 1,Run 2,Run 3", *rows)), "utf-8")
        found = read_lone_file(path, vocabulary, Params())
        assert len(found.runs) == 3
        return [question.message for question in found.questions if question.code == "recompute"]

    for number in range(tables):
        is_terse, duct = number % 2 == 1, draw.randint(24, 60)
        runs = [run(draw, duct, is_terse, number % 4 > 1) for _ in range(3)]
        counts["false"] += bool(asked(runs))
        changes = {key: with_a_digit_changed(draw, runs[n][key]) for n, key in enumerate(SLIPS)}
        messages = asked([r | {key: changes[key]} for r, key in zip(runs, SLIPS, strict=True)])
        for n, (key, name) in enumerate(SLIPS.items()):
            gap = abs(float(changes[key]) / float(runs[n][key]) - 1)
            size = "5 % or more" if gap >= 0.05 else "1 to 5 %" if gap >= 0.01 else "under 1 %"
            own = [message for message in messages if message.startswith(f"run {n + 1}")]
            group = "terse" if is_terse else "usual", size
            counts[*group, "made"] += 1
            counts[*group, "noticed"] += bool(own)
            counts[*group, "named"] += any(f"the {name} were" in message for message in own)
    print(f"False alarms: {counts['false']} of {tables} correct tables")
    for digits in ("usual", "terse"):
        for size in ("5 % or more", "1 to 5 %", "under 1 %"):
            made, noticed, named = (counts[digits, size, k] for k in ("made", "noticed", "named"))
            print(f"{digits} digits, {size}: {made} slips, {noticed} noticed, {named} named")
    large = "usual", "5 % or more"
    return int(bool(counts["false"]) or counts[*large, "named"] < counts[*large, "made"])


if __name__ == "__main__":
    sys.exit(main(int(sys.argv[1]) if len(sys.argv) > 1 else 200))
