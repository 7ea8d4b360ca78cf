"""Writes an invented test twice: as an ERT filing, and as the run averages that a firm prints.

The results are worked out here in English units, with the constants that EPA's methods print, and
with no code of stackfactors. So the tests can use them as expected values.
"""

import csv
from math import pi, sqrt
from pathlib import Path
from statistics import fmean
from xml.sax.saxutils import escape

STACK, DUCT_IN, NOZZLE_IN, Y, CP, BAROMETER, STATIC = (
    "Stack 1",
    30.0,
    0.25,
    0.991,
    0.84,
    29.62,
    -0.4,
)
HEADS = (0.52, 0.61, 0.66, 0.58, 0.55, 0.63, 0.68, 0.57)  # in. H2O, four points at each port
MINUTES, LEAK_CHECK_FT3, SPAN_PPM = 15, 0.25, 201.4
# In in. Hg, from steam tables.
VAPOR_PRESSURE = {100: 1.9349, 102: 2.0549, 104: 2.1813}
RUNS = {
    "1": {"ts": 100, "tm": 71, "water": 110.4, "o2": 11.2, "co2": 8.1, "feed": 2.10, "heads": 1.0,
          "Lead": 182.4, "Cadmium": 31.6, "nox": 141.8},
    "2": {"ts": 102, "tm": 76, "water": 121.7, "o2": 11.6, "co2": 7.8, "feed": 2.04, "heads": 1.06,
          "Lead": 215.9, "Cadmium": 27.3, "nox": 155.3},
    # Droplets from the scrubber make this run seem wetter than gas can be.
    "3": {"ts": 104, "tm": 79, "water": 236.5, "o2": 10.9, "co2": 8.4, "feed": 2.15, "heads": 0.95,
          "Lead": 168.2, "Cadmium": 35.8, "nox": 137.1},
}  # fmt: skip
ZEROS, UPSCALES = (0.4, 0.8), (198.6, 197.2)  # the analyzer's responses before and after a run
ACTIVITY = {"SCC": "50100802", "MEASURE": "Tons", "MATERIAL": "Dry Sludge", "ACTION": "Fed"}
Rows = list[tuple[str, dict[str, object]]]


def worked(run: str) -> dict:
    """One run's field data, with every figure that follows from them."""
    r = dict(RUNS[run])
    r["dp"] = [round(head * r["heads"], 2) for head in HEADS]
    r["dh"] = [round(head * 3.6, 2) for head in r["dp"]]
    r["drawn"] = [round(0.555 * sqrt(dh) * MINUTES, 3) for dh in r["dh"]]
    r["vm"], r["root"] = sum(r["drawn"]), fmean(map(sqrt, r["dp"]))
    ts, ps = r["ts"] + 460, BAROMETER + STATIC / 13.6
    r["vs"] = 17.64 * Y * r["vm"] * (BAROMETER + fmean(r["dh"]) / 13.6) / (r["tm"] + 460)
    vapor = 0.04706 * r["water"]
    wet = r["wet"] = min(vapor / (vapor + r["vs"]), VAPOR_PRESSURE[r["ts"]] / ps)
    dry_weight = 0.44 * r["co2"] + 0.32 * r["o2"] + 0.28 * (100 - r["co2"] - r["o2"])
    r["v"] = 85.49 * CP * r["root"] * sqrt(ts / ps / (dry_weight * (1 - wet) + 18 * wet))
    r["qa"] = 60 * r["v"] * pi * (DUCT_IN / 24) ** 2
    r["qsd"] = r["qa"] * (1 - wet) * 528 / ts * ps / 29.92
    nozzle = pi * (NOZZLE_IN / 24) ** 2
    r["iso"] = 0.0945 * ts * r["vs"] / (ps * r["v"] * nozzle * MINUTES * len(HEADS) * (1 - wet))
    r["ppm"] = (r["nox"] - fmean(ZEROS)) * SPAN_PPM / (fmean(UPSCALES) - fmean(ZEROS))
    r["lb/hr"] = {"Nitrogen oxides (NOx)": r["ppm"] * 46.01 / 385.3e6 * r["qsd"] * 60}
    r["ug/dscm"] = {}
    for metal in ("Lead", "Cadmium"):
        r["ug/dscm"][metal] = r[metal] / r["vs"] * 35.3147
        r["lb/hr"][metal] = r[metal] / 453.592e6 / r["vs"] * r["qsd"] * 60
    return r


def filing() -> Rows:
    at = {"Location": STACK}
    rows: Rows = [
        ("tblTestPlan", {"FacName": "Invented Valley Treatment Works", "FacPOC": "[NAME]"}),
        ("qryEFFacility", {"Facility": "Invented Valley Treatment Works", "FacSCC": "50100802"}),
        ("tblLocation", at | {"DuctDiam": DUCT_IN, "InletOutlet": "Outlet", "Controlled": 0}),
        ("qryEFLocation", at | {"DuctDiameter": DUCT_IN}),
        (
            "qryEFControls",
            {"location": STACK, "ControlCode": "053", "APCDName": "VENTURI SCRUBBER"},
        ),
        ("qryEFControls", {"location": STACK, "ControlCode": 115, "APCDName": "Tray tower"}),
        ("tblCylInv", {"CylID": "NO mid", "CertValue": SPAN_PPM}),
    ]
    rows += [("tblQAQAns", {"QID": n, "Answer": "Yes"}) for n in (9, 13, 23, 34, 48, 66, 73, 83)]
    for run in RUNS:
        rows += _run(run, worked(run))
    return rows


def _run(run: str, r: dict) -> Rows:
    logged = int(run) + 3  # the plant numbers its own runs
    day = {"RunDate": f"2025-06-{16 + int(run)}T00:00:00"}
    metals = {"Location": STACK, "Method": "Method 29", "RunNumber": run}
    nox = metals | {"Method": "Method 7E"}
    rows: Rows = [
        ("tblRunHeader", metals | day | {
            "PbHDR": BAROMETER, "PgHDR": STATIC, "VlcHDR": r["water"], "YHDR": Y, "CpHDR": CP,
            "DnHDR": NOZZLE_IN, "PercO2HDR": r["o2"], "PercCO2HDR": r["co2"], "InitDGM": 0,
            "FinalDGM": LEAK_CHECK_FT3, "LeakRtPost": 0.003, "tstdHDR": 68, "ProcRunID": logged}),
        *(("tblRunPoints", metals | point) for point in _traverse(r, 100.0 * int(run))),
        ("qryEFCalcs", {k.lower(): v for k, v in metals.items()}
         | {"ts": r["ts"], "qaw": f"{r['qa']:,.1f}"}),
        ("tblRunDataITM", {"Location": STACK, "Method": "Method 7E", "Run": run} | day | {
            "Qsd": f"{r['qsd']:.1f}", "PercO2": r["o2"], "CalPreZRV": ZEROS[0],
            "CalPostZRV": ZEROS[1], "CalPreHRV": UPSCALES[0], "CalPostHRV": UPSCALES[1],
            "CalPreHCylID": "NO mid", "CalPostHCylID": "NO mid", "Cavg": r["nox"],
            "CavgUnits": "ppmvd", "Cgas": f"{r['ppm']:.4f}", "CgasUnits": "ppmvd",
            "ProcRunID": logged, "Exclude": 0}),
        ("qryEFProcessParams", ACTIVITY | {
            "ProcessRunNumber": logged, "Process_Parameter": "Dry Sludge Fed",
            "Process_Parameter_Rate": "Tons/hr", "Process_Parameter_Value": r["feed"]}),
    ]  # fmt: skip
    for name, rate in r["lb/hr"].items():
        of = (metals if name in r else nox) | {"PollName": name}
        rows.append(("qryEFEmis", of | {"EmissionValue": f"{rate:.3g}", "EmissionUnit": "lb/hr"}))
        factor = {"ProcessRunNumber": logged, "EF": f"{rate / r['feed']:.2E}", "POLL_UNIT": "Lb"}
        rows.append(("qryEFFactor", of | day | ACTIVITY | factor))
        if name in r:
            corrected = r["ug/dscm"][name] / 1000 * 13.9 / (20.9 - r["o2"])
            emitted = {"EmissionValue": f"{corrected:.3g}", "EmissionUnit": "mg/dscm@7%O2"}
            rows.append(("qryEFEmis", of | emitted))
            rows.append(("tblRunLab", metals | {"Compound": name, "Mass": r[name], "Units": "ug"}))
            rows.append(("qryEFMass", of | {"MassA": r[name], "MassB": " ", "MassUnits": "ug"}))
    return rows


def _traverse(r: dict, meter: float) -> list[dict[str, object]]:
    points: list[dict[str, object]] = []
    for n, (dp, dh, drawn) in enumerate(zip(r["dp"], r["dh"], r["drawn"], strict=True)):
        points.append({
            "BeginTime": n * MINUTES, "EndTime": (n + 1) * MINUTES, "GasMeter": f"{meter:.3f}",
            "Velocity": dp, "StackTemp": r["ts"], "DryGasInlet": r["tm"] + 2,
            "DryGasOutlet": r["tm"] - 2, "OrificePresActual": dh})  # fmt: skip
        meter += drawn
        if n % 4 == 3:
            points.append({"BeginTime": (n + 1) * MINUTES, "GasMeter": f"{meter:.3f}"})
            meter += LEAK_CHECK_FT3
    return points


def xml(rows: Rows) -> str:
    lines = ['<?xml version="1.0" encoding="UTF-8"?>', "<dataroot>"]
    lines.append("<!-- Invented: no such plant or test exists. -->")
    for table, row in rows:
        cells = "".join(f"<{k}>{escape(str(v))}</{k}>" for k, v in row.items())
        lines.append(f"<{table}>{cells}</{table}>")
    return "\n".join([*lines, "</dataroot>", ""])


def averages() -> list[list[str]]:
    lines = (
        ("Dry sludge feed rate", "ton/hr", ".2f", lambda r: r["feed"]),
        ("Stack diameter", "in", ".1f", lambda r: DUCT_IN),
        ("Nozzle diameter", "in", ".3f", lambda r: NOZZLE_IN),
        ("Sampling time", "min", "d", lambda r: MINUTES * len(HEADS)),
        ("Barometric pressure", "in. Hg", ".2f", lambda r: BAROMETER),
        ("Static pressure", "in. H2O", ".2f", lambda r: STATIC),
        ("Meter volume", "ft3", ".3f", lambda r: r["vm"]),
        ("Meter calibration factor (Y)", "", ".3f", lambda r: Y),
        ("Meter temperature", "°F", ".1f", lambda r: r["tm"]),
        ("Orifice pressure (ΔH)", "in. H2O", ".2f", lambda r: fmean(r["dh"])),
        ("Water collected", "mL", ".1f", lambda r: r["water"]),
        ("Pitot coefficient (Cp)", "", ".2f", lambda r: CP),
        ("Average √Δp", "√in. H2O", ".4f", lambda r: r["root"]),
        ("Stack temperature", "°F", ".1f", lambda r: r["ts"]),
        ("Oxygen", "%", ".1f", lambda r: r["o2"]),
        ("Carbon dioxide", "%", ".1f", lambda r: r["co2"]),
        ("Post-test leak rate", "cfm", ".3f", lambda r: 0.003),
        ("Sample volume", "dscf", ".3f", lambda r: r["vs"]),
        ("Moisture", "%", ".2f", lambda r: 100 * r["wet"]),
        ("Stack gas velocity", "ft/s", ".2f", lambda r: r["v"]),
        ("Stack gas flow", "acfm", ".0f", lambda r: r["qa"]),
        ("Stack gas flow", "dscfm", ".0f", lambda r: r["qsd"]),
        ("Isokinetic rate", "%", ".1f", lambda r: r["iso"]),
        ("Lead catch", "ug", ".1f", lambda r: r["Lead"]),
        ("Lead", "ug/dscm", ".1f", lambda r: r["ug/dscm"]["Lead"]),
        ("Lead", "lb/hr", ".2E", lambda r: r["lb/hr"]["Lead"]),
    )
    runs = list(map(worked, RUNS))
    rows = [[name, unit, *(format(of(r), form) for r in runs)] for name, unit, form, of in lines]
    title = ["Table 1. Invented results at the scrubber outlet", "", "", "", ""]
    return [title, ["Parameter", "Units", *(f"Run {run}" for run in RUNS)], *rows]


if __name__ == "__main__":
    Path(__file__).with_name("filing.xml").write_text(xml(filing()), "utf-8", newline="\n")
    with Path(__file__).with_name("averages.csv").open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows(averages())
