"""One test in many layouts."""

import pytest

from readers.results.invented import FEED, FLOW, HEAD, LEAD, LONG, OXYGEN, ROWS, TOP, expected


def rows(pattern):
    return "".join(
        pattern.format(run=n, mg=8 + 2 * n, kg=(8 + 2 * n) * 0.015) + "\n" for n in (1, 2, 3)
    )


OUTLET = {
    "plain": TOP + LEAD,
    "bare run numbers": "Outlet\nParameter,Units,1,2,3\n" + ROWS,
    "run heading over numbers": "Outlet\n,,Run,,\n,,1,2,3\n" + ROWS,
    "run number row": "Outlet\nRun No.,,1,2,3\nDate,,6/17/25,6/17/25,6/18/25\n" + ROWS,
    "other run spellings": "Outlet\nParameter,Unit,Test #1,R2,Run No. 3 (6/18/25)\n" + ROWS,
    "place in run headings": "Parameter,Units,Outlet Run 1,Outlet Run 2,Outlet Run 3\n" + ROWS,
    "place in a row": HEAD + "Location,,Stack,Stack,Stack\n" + ROWS,
    "key and value above": "Plant:,Cook Inlet Works\nLocation:,Scrubber outlet\n\n" + HEAD + ROWS,
    "margin": "".join(f",,{line}\n" for line in (TOP + LEAD).splitlines()),
    "units in labels": """Stack test results - scrubber outlet
,Run 1,Run 2,Run 3,Avg.
"Dry sludge feed rate, kg/hr",2000,2000,2000,2000
Volumetric flow rate (dscm/hr),15000,15000,15000,15000
Lead (Pb) [ug/dscm],10000,12000,14000,12000
""",
    "unit column last": """Outlet
Parameter,Run 1,Run 2,Run 3,Units
Feed (dry),2,2,2,tonnes/h
Lead,0.150,0.180,0.210,kg/h
""",
    "unit column without heading": "Outlet\n,,Run 1,Run 2,Run 3\n" + ROWS,
    "pollutant as a heading": TOP
    + OXYGEN
    + """Lead (Pb)
  Concentration,mg/dscm,10.0,12.0,14.0
  Concentration @ 7% O2,mg/dscm,20.0,24.0,28.0
  Emission rate,kg/hr,0.150,0.180,0.210
  Emission factor,lb/ton dry sludge,0.150,0.180,0.210
  Permit limit,mg/dscm,30,30,30
""",
    "only units under a heading": """Outlet
Parameter,Run 1,Run 2,Run 3
Feed (dry Mg/h),2,2,2
Flow (dscmm),250,250,250
Oxygen (% dry),13.95,13.95,13.95
Lead emissions:
mg/dscm,10.0,12.0,14.0
@ 7% O2,20.0,24.0,28.0
g/hr,150,180,210
""",
    "label written once": TOP + LEAD + ",g/hr,150,180,210\n",
    "two label columns": """Outlet
Pollutant,Parameter,Units,Run 1,Run 2,Run 3
Process,Dry feed rate,Mg/h,2,2,2
,Gas flow,dscm/min,250,250,250
Lead,Concentration,mg/dscm,10.0,12.0,14.0
,Mass rate,g/h,150,180,210
""",
    "pollutant in the title": "Table 3. Summary of lead results, scrubber outlet\n"
    + HEAD
    + FEED
    + FLOW
    + "Concentration,mg/dscm,10.0,12.0,14.0\n",
    "unit in a heading": TOP + OXYGEN + "Metals (mg/dscm @ 7% O2)\nLead,,20.0,24.0,28.0\n",
    "correction in a heading": TOP + OXYGEN + "Corrected to 7% O2\nLead,mg/dscm,20.0,24.0,28.0\n",
    "correction in a note": TOP + OXYGEN + "Lead,mg/dscm,20.0,24.0,28.0\n"
    "Note: All concentrations are corrected to 7% O2.\n",
    "measured beside corrected": "Outlet results at 7% O2\n"
    + HEAD
    + ROWS
    + OXYGEN
    + "Lead,mg/dscm @ 7% O2,20.0,24.0,28.0\n",
    "group headings": "Outlet\n"
    + HEAD
    + "Process data\n"
    + FEED
    + "Stack conditions\n"
    + FLOW
    + "Sample volume,dscf,61.2,60.3,62.8\nSampling time,min,120,120,120\nMetals (Method 29)\n"
    + LEAD,
    "process headings": "Outlet\n"
    + HEAD
    + """Sludge feed rate
Wet,Mg/hr,8.00,8.00,8.00
Solids,%,25,25,25
Volumetric flow rate
Actual,acfm,14000,14000,14000
Dry standard,dscm/min,250,250,250
"""
    + LEAD,
    "limit and statistics": """Outlet
Parameter,Method,Units,Run 1,Run 2,Run 3,Mean,Std. Dev.,Permit Limit,% of Limit
Dry feed,,Mg/h,2,2,2,2,0,,
Lead,29,g/h,150,180,210,180,30,400,45
""",
    "units under the runs": """Outlet
Parameter,Run 1,Run 2,Run 3
Dry feed (Mg/h),2,2,2
Flow (dscm/min),250,250,250

Metal,Run 1,,Run 2,,Run 3,
,mg/dscm,g/hr,mg/dscm,g/hr,mg/dscm,g/hr
Lead,10.0,150,12.0,180,14.0,210
""",
    "units over the runs": TOP
    + """Table 2. Outlet metals
,Concentration (mg/dscm),,,Emission rate (g/hr),,
Metal,Run 1,Run 2,Run 3,Run 1,Run 2,Run 3
Lead,10.0,12.0,14.0,150,180,210
""",
    "each train has its flow": "Outlet\n" + HEAD + FEED + "Method 5\nFlow,dscm/min,300,300,300\n"
    "Method 29\n" + FLOW + "Lead\nConcentration,mg/dscm,10.0,12.0,14.0\n",
    "repeated in an appendix": TOP
    + LEAD
    + "\nTable B-1. Outlet\n"
    + HEAD
    + FEED
    + FLOW
    + "Lead,mg/dscm,10.00,12.00,14.00\n",
    "notes below": TOP + LEAD + "\nNotes:\nND = not detected, NA = not applicable\n"
    "a) Limits are from 40 CFR 60, Subpart MMMM\nPrepared by the test firm\n",
    "run over a second header row": "Outlet\nParameter,Units,Test Run,,\n,,1,2,3\n" + ROWS,
    "sample ids": TOP + "Lead\nSample ID,,R1,R2,R3\nMass collected,mg,4,5,6\nLimit,g/h,9,9,9\n"
    "mg/dscm,,10,12,14\n",
    "a correction ends with its heading": TOP
    + OXYGEN
    + "At 7% O2\nLead,ug/dscm,20000,24000,28000\n"
    "Concentrations\n" + LEAD,
    "only a correction as the unit": TOP + OXYGEN + LEAD + ",@ 7% O2,20.0,24.0,28.0\n",
    "another unit than the title's": "Outlet (ug/dscm @ 7% O2)\n"
    + HEAD
    + FEED
    + FLOW
    + OXYGEN
    + "Lead,mg/dscm,20,24,28\nLead,ug/dscm,20000,24000,28000\n",
    "units that give no factor": TOP + LEAD + ",tons/yr,1,1,1\n,lb/MMBtu,2,2,2\nTotal,,9,9,9\n",
    "limits under a heading": TOP + LEAD + "Permit limits\nLead,mg/dscm,30,30,30\nZinc,g/h,9,9,9\n",
    "cas number": TOP + "7439-92-1,mg/dscm,10.0,12.0,14.0\n",
    "footnotes": TOP + "Total Lead (a),mg/dscm,10.0*,12.0 b,14.0¹\n"
    "(a) Measured by EPA Method 29.\n* Analyzed twice.\nb Blank corrected.\n¹ Reanalyzed.\n",
    "long": LONG + "\n" + rows("Pb,{run},outlet,{mg},mg/dscm,2,250"),
    "long, other headings": "Title\n\nSample Date,Analyte,CAS No.,Run #,Sampling Location,"
    "Result,Units,dry_feed_Mg_per_h,flow_dscm_min,Method,Comments\n"
    + rows("2025-06-17,Lead,7439-92-1,Run {run},Scrubber Outlet,{mg},mg/dscm,2,250,29,ok"),
    "long, units in headings": "pollutant,run,location,Concentration (mg/dscm),"
    "Emission rate (kg/hr),feed (dry Mg/h),flow (dscm/min)\n"
    + rows("lead,{run},outlet,{mg},{kg:.3f},2,250"),
    "long, units in a row": "pollutant,run,location,value,unit,dry feed,flow\n,,,,,Mg/h,dscm/min\n"
    + rows("lead,{run},outlet,{mg},mg/dscm,2,250"),
    "long, unit columns": "pollutant,run,location,value,unit,feed,feed unit\n"
    + rows("lead,{run},outlet,{kg},kg/h,2,dry Mg/h"),
    "long, process values in rows": "parameter,run,location,value,unit\n"
    + rows(
        "dry feed,{run},,2,Mg/h\nflow,{run},outlet,250,dscm/min\nlead,{run},outlet,{mg},mg/dscm"
    ),
    "long, names written once": LONG + "\nlead,1,outlet,10,mg/dscm,2,250\n,2,,12,mg/dscm,2,250\n"
    ",3,,14,mg/dscm,2,250\n,Average,,12,mg/dscm,2,250\n",
    "long, basis column": LONG
    + ",O2 (%),O2 reference (%)\n"
    + "".join(f"lead,{n},outlet,{16 + 4 * n},mg/dscm,2,250,13.95,7\n" for n in (1, 2, 3)),
    "a row for each run": "Outlet\nRun,Dry feed (Mg/h),Flow (dscm/min),Lead (mg/dscm)\n"
    + rows("{run},2,250,{mg}")
    + "Average,2,250,12\n",
    "process values in another file": {
        "process.csv": "run,feed (dry Mg/h),flow (dscm/min)\n" + rows("{run},2,250"),
        "outlet.tsv": (HEAD + LEAD).replace(",", "\t"),
        "~$outlet.xlsx": b"lock",
        ".~lock.process.csv#": b"lock",
    },
}


@pytest.mark.parametrize("name", OUTLET)
def test_layout_gives_the_same_runs(read, name):
    report = read(OUTLET[name])
    assert (report.errors, report.warnings) == ("", "")
    assert report.values == pytest.approx(expected())


INLET_ROWS = "Stack gas flow,dscm/min,125,125,125\nLead,mg/dscm,200,240,280\n"
SIDE_BY_SIDE = """Feed,dry Mg/h,2,2,2,2,2,2,2,2
Flow,dscm/min,125,125,125,125,250,250,250,250
Lead,mg/dscm,200,240,280,240,10,12,14,12
"""
TWICE = "Parameter,Units" + ",Run 1,Run 2,Run 3,Average" * 2 + "\n"
BOTH = {
    "blocks": HEAD
    + FEED
    + "SCRUBBER INLET\n"
    + INLET_ROWS
    + "Scrubber Outlet (stack)\n"
    + FLOW
    + LEAD
    + "Removal efficiency,%,90,90,90\n",
    "feed last": "Inlet and outlet results\n"
    + HEAD
    + "Outlet\n"
    + FLOW
    + LEAD
    + "Inlet\n"
    + INLET_ROWS
    + FEED,
    "two tables": "Table 1. Inlet\n"
    + HEAD
    + FEED
    + INLET_ROWS
    + "\nTable 2. Outlet\n"
    + HEAD
    + FLOW
    + LEAD,
    "place heads the labels": HEAD.replace("Parameter", "Inlet")
    + FEED
    + INLET_ROWS
    + HEAD.replace("Parameter", "Outlet")
    + FLOW
    + LEAD,
    "marked headings": HEAD + FEED + "A) Inlet\n" + INLET_ROWS + "** Outlet **\n" + FLOW + LEAD,
    "side by side": ",,Inlet,,,,Outlet,,,\n" + TWICE + SIDE_BY_SIDE,
    "centred": ",,,Inlet,,,,Outlet,,\n" + TWICE + SIDE_BY_SIDE,
    "in the labels": HEAD
    + FEED
    + "Inlet flow,dscm/min,125,125,125\nOutlet flow,dscm/min,250,250,250\n"
    "Lead (inlet),mg/dscm,200,240,280\nLead - outlet,mg/dscm,10,12,14\n",
    "places under a pollutant": HEAD
    + FEED
    + "Lead\nInlet,kg/h,1.5,1.8,2.1\nOutlet,g/h,150,180,210\n",
    "in a column": "Location,"
    + HEAD
    + ","
    + FEED
    + "Inlet,Lead,kg/h,1.5,1.8,2.1\nOutlet,"
    + FLOW
    + ","
    + LEAD,
}


@pytest.mark.parametrize("name", BOTH)
def test_inlet_and_outlet_keep_their_own_flows(read, name):
    report = read(BOTH[name])
    assert (report.errors, report.warnings) == ("", "")
    assert report.values == pytest.approx(expected() | expected(location="inlet", times=10))


@pytest.mark.parametrize(
    "text",
    [
        "Outlet\nParameter,Units,,Run 1,,Run 2,,Run 3\nLead,kg/Mg,<,1,,2,<,3\n",
        "Outlet\nParameter,Units,Run 1,,Run 2,,Run 3,\nLead,kg/Mg,<,1,,2,<,3\n",
        "Outlet\nParameter,Units,Run 1,Q,Run 2,Q,Run 3,Q\nLead,kg/Mg,1,U,2,J,3,ND\n",
        "Outlet\nParameter,Units,Run 1,Run 2,Run 3\nLead,kg/Mg,ND (1),2,3 U\n",
        "Outlet\npollutant,run,value,unit,qualifier\nPb,1,1,kg/Mg,<\nPb,2,2,kg/Mg,\nPb,3,3,kg/Mg,U\n",
        "Outlet\nMetal,Units,MDL,Run 1,Run 2\nLead,kg/Mg,1,ND,2\nMetal,Units,Run 3\nLead,kg/Mg,ND\n"
        "Detection limit,kg/Mg,3\n",
        "Outlet\npollutant,run,value,unit,MDL\nPb,1,ND,kg/Mg,1\nPb,2,2,kg/Mg,1\nPb,3,ND,kg/Mg,3\n",
        "Outlet\npollutant,run,value,unit,detected\nPb,1,1,kg/Mg,N\nPb,2,2,kg/Mg,Y\nPb,3,3,kg/Mg,no\n",
    ],
)
def test_non_detects_wherever_they_are_marked(read, text):
    report = read(text)
    assert report.errors == ""
    assert [(r["kg_per_Mg"], r["qualifier"]) for r in report.runs] == [(1, "<"), (2, ""), (3, "<")]


def test_not_detected_not_measured_and_zero_are_three_things(read):
    runs = read(TOP + "Lead,mg/dscm,ND,--,0\n").runs
    assert [(r["run"], r["kg_per_Mg"], r["qualifier"]) for r in runs] == [
        ("1", None, "ND"),
        ("3", 0, ""),
    ]


def test_any_number_of_runs_and_conditions(read):
    report = read(
        "Outlet\nParameter,Units,Run 1,Run 2,Run 3,Run 4,Run 5A\n"
        "Condition,,Normal,Normal,LOW CO,LOW CO,LOW CO\nCO,kg/Mg,1,2,3,4,5\n"
    )
    assert [(r["run"], r["condition"]) for r in report.runs] == [
        ("1", "normal"), ("2", "normal"), ("3", "low CO"), ("4", "low CO"), ("5A", "low CO")
    ]  # fmt: skip
