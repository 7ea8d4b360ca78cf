"""Invented tables in which nothing is unknown, and yet something does not fit."""

import pytest

from readers.results.invented import FEED, FLOW, HEAD, LEAD, OXYGEN, ROWS, TOP, expected
from readers.results.test_ordinary import RIGHT

GAS = HEAD + FLOW + LEAD
LOG = "Stack results for April 12 2022\n" + GAS + "\nControl room log for {}\n" + HEAD + FEED
LABORATORY = "Outlet\nPollutant,Run,Result,MDL,Units\nLead,1,10,10,g/Mg\nLead,2,12,10,g/Mg\n"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (LOG.format("March 12 2022"), "March 12 2022"),
        (TOP + "Scrubber water flow,gpm,300,0,300\n" + LEAD, "Scrubber water flow"),
        (TOP + "Scrubber pressure drop,in. H2O,30,0,30\n" + LEAD, "may have been off"),
        (TOP + LEAD + "Detection limit,mg/dscm,10.0,10.0,10.0\n", "its detection limit"),
        (LABORATORY, "its detection limit"),
        (TOP.replace("Run 3", "Run 2R") + LEAD, "runs 2 and 2R"),
        (TOP.replace("Run 3", "Run 3 (lab)") + LEAD, "lab"),
        (TOP + LEAD + "2019 results\nZinc,mg/dscm,1,2,3\n", "2019"),
        (TOP + LEAD.replace("Lead", "Organic lead"), "Organic lead"),
        (TOP + LEAD.replace("Lead", "Lead in"), "Lead in"),
        (TOP + "Particulate,mg/dscm,1,2,3\nSampled by Method 202.\n", "202"),
        ("Stack\nRun,Sample,Particulate (g/Mg)\n1,PM10,1\n2,PM10,2\n", "PM10"),
        (f"Control sample\n{HEAD}{ROWS}", "Control"),
        (f"Furnace outlet\n{HEAD}{ROWS}", "inlet of the controls"),
        (f"Incinerator 1 stack\n{GAS}\nTable 2. Incinerator 2\n{HEAD}{FEED}", "incinerator 2"),
        (f'Outlet\n{GAS}"Total sludge feed per run, dry tons",,4,4,4\n', "feed per run"),
        (f"Outlet\n{GAS}Sludge feed,gpm,40,40,40\n", '"Sludge feed (gpm)" is in a unit'),
        (f"Outlet\n{HEAD}{FEED}{LEAD}\nCalibration\n{HEAD}{FLOW}", 'under "Calibration"'),
        (f"Outlet\nSludge feed (dry Mg/hr),2,Bypass (%),25\n\n{GAS}", "Bypass"),
        (TOP.replace("2.00,2.00,2.00", "2.00,do.,2.00") + LEAD, '"do." is not a number'),
        (f"{TOP}{LEAD}\nAnalyzer,Span,Read as\nTHC,100 ppm,methane\n", "methane"),
        (
            "Stack\nResults (g/Mg),,,,,Gases\nMetal,Run 1,Run 2,Run 3,,Item,Run 1,Run 2,Run 3\n"
            "Lead,75,90,105,,CO,1,1,1\n",
            "carbon monoxide has no unit",
        ),
        (f"Standard temperature: 32 °F\n{TOP}{LEAD}", "Standard temperature"),
        (f"Outlet\n{GAS}\nRun,Dry feed (tonnes)\n1,4\n2,4\n3,4\n", "Dry feed (tonnes)"),
        (f"Run 2 voided leak rate: 0.5 cfm\n{TOP}{LEAD}", "voided"),
        (f"Metals\n{HEAD}Lead,mg/kg,40,41,42\n", "may be in the feed"),
    ],
)
def test_the_message_names_it(read, text, words):
    report = read(text)
    assert words in report.warnings + report.errors


@pytest.mark.parametrize(
    "text",
    [
        LOG.format("April 13 2022"),
        TOP + "Scrubber water flow,gpm,300,310,300\n" + LEAD,
        TOP + "Control device,,Scrubber,Scrubber,Scrubber\n" + LEAD,
        TOP + LEAD + "Detection limit,mg/dscm,0.1,0.1,0.1\n",
        TOP.replace("Sludge feed,dry Mg", "Sludge feed (dry matter),tonnes") + LEAD,
        "Zinc test\n" + TOP.replace("Parameter", "Sample") + LEAD,
        "Target analytes\n" + TOP + LEAD,
        TOP.replace("Flow", "Dry gas flow at stack oxygen") + LEAD,
        "Outlet\nSludge feed (held constant for all runs),2.00 dry Mg/hr\n" + GAS,
        TOP.replace("Flow", "Dry gas flow at measured oxygen") + LEAD,
        TOP.replace("Parameter,Units,Run 1,Run 2,Run 3", "Test run,,One,Two,Three") + LEAD,
        TOP.replace("Parameter,Units,Run 1,Run 2,Run 3", "Measurement no.,,1,2,3") + LEAD,
        "".join(
            f"Stack\nRun number,{n}\n\nParameter,Value,Units\nLead,{60 + 15 * n},g/Mg\n\n"
            for n in (1, 2, 3)
        ),
        f"Outlet\nSludge feed (dry Mg/hr),2,Flow (dscm/min),250\n\n{HEAD}{LEAD}",
        "Outlet\nRun,Period,Lead\n,hh:mm,g/Mg\n1,07:48-08:48,75\n2,09:00-10:00,90\n3,11:00-12:00,105\n",
        "Outlet\nEmissions (g/h),,,,,Operating conditions\n"
        "Pollutant,Run 1,Run 2,Run 3,,Parameter,Run 1,Run 2,Run 3\n"
        "Lead,150,180,210,,Bed temperature (°F),1400,1410,1420\n,,,,,Feed (dry Mg/h),2,2,2\n",
        "Outlet\nElement,1 (g/Mg),2 (g/Mg),3 (g/Mg)\nLead,75,90,105\n",
        "Outlet\nParameter,Run 1,Run 2,Run 3\nLead\n"
        "kg/Mg (lb/ton) dry sludge,0.075 (0.15),0.090 (0.18),0.105 (0.21)\n",
        TOP + LEAD.replace("Lead", "Lead (CARB 436)"),
        TOP + "Gas temperature,(DEG-F),140,141,142\n" + LEAD,
        TOP.replace("Parameter,Units,Run 1,Run 2,Run 3", "Run I.D.,,1,2,3") + LEAD,
        TOP.replace("Sludge feed", "Sludge feed (FR)") + LEAD,
        "Outlet\nRun No.,,1,2,3\nRP,Feed (dry Mg/h),2,2,2\nLead\nEg/hr,Rate (g/h),150,180,210\n",
        f"Outlet\n{GAS}\nTest run,Date,Dry tonnes/hour\n1,,2\n2,,2\n3,,2\n",
        "Outlet\nTest No.,1,,2,,3\nFeed (dry Mg/h),2,,2,,2\nSpecies,g/h,g/Mg,g/h,g/Mg,g/h,g/Mg\n"
        "Lead,150,75,180,90,210,105\n",
        "Stack\n"
        + "".join(
            f"\nRun {n}\nSludge feed,2,dry Mg/h\nPollutant,g/h\nLead,{120 + 30 * n}\n"
            for n in (1, 2, 3)
        ),
        f"Outlet\n{GAS}\nOperating condition,Run 1,Run 2,Run 3\nFeed (dry Mg/h),2,2,2\n",
        "Outlet\nPollutant,Units,Test run results\n,,1,2,3\nLead,g/Mg,75,90,105\n",
        f"Outlet\nEmission Unit,{HEAD}EU 003,Lead,g/Mg,75,90,105\n",
        f"{TOP}Lead\nCsd Concentration,mg/dscm,10,12,14\n",
        "Outlet\nRun,Date,Lead (g/Mg)\n1,10/8/24,75\n2,10/8/24,90\n3,10/8/24,105\n,Average,90\n",
        f"{TOP}{OXYGEN}Concentrations in dry gas at 7 vol% O2\nLead,mg/dscm,20.0,24.0,28.0\n",
        f"Location: stack Flow: 250 dscm/min Sludge feed: 2 dry Mg/hr\n{HEAD}{LEAD}",
        f"{TOP}2 Lead\nConcentration,mg/dscm,10,12,14\nPermitted mass flow,g/h,600,600,600\n",
        f"{TOP}Lead\nMass flow,g/h,150,180,210\n",
        f"{TOP}Lead\nLoading,mg/dscm,10,12,14\n",
        "Outlet\nSludge feed,8,wet Mg/hr\nSludge solids,25,%\n" + GAS,
        "".join(f",{line}\n" for line in (TOP.replace("Parameter", "Process") + LEAD).splitlines()),
        f"Outlet\n{HEAD}{FEED}{LEAD}\nVelocity traverse\n{HEAD}{FLOW}",
        f"{TOP}{LEAD}\nTable 2. Removal efficiency (%)\nMetal,Run 1,Run 2,Run 3\nLead,97,98,97\n",
        f"{TOP}{LEAD}\nAcme Laboratories - Sludge analysis (mg/kg dry)\n"
        "Metal,Run 1,Run 2,Run 3\nZinc,700,710,720\n",
        TOP
        + "".join(f"\nRun {n}\nAnalyte,Result (mg/dscm)\nLead,{8 + 2 * n}\n" for n in (1, 2, 3)),
    ],
)
def test_its_ordinary_twin_raises_nothing(read, text):
    report = read(text)
    assert (report.errors, report.warnings, report.values) == ("", "", RIGHT)


def test_a_reference_cubic_metre_is_no_method(read):
    flow = "Dry reference flow (Rm3/min),,250,250,250\n"
    report = read(f"Outlet\n{HEAD}{FEED}{flow}{LEAD.replace('dscm', 'Rm3')}")
    assert (report.errors, report.values) == ("", RIGHT)


def test_a_header_may_come_again_under_other_words(read):
    runs = "M29-1,M29-2,M29-3"
    text = f"Outlet\nMetal,{runs}\nLead (g/h),150,180,210\n\nTest conditions,{runs}\n"
    report = read(text + "Feed (dry Mg/h),2,2,2\n")
    assert (report.warnings, [*report.values.values()]) == ("", pytest.approx([0.075, 0.09, 0.105]))


def test_a_catch_may_be_in_total_micrograms(read):
    report = read(f"{TOP}Sample volume,dscm,2,2,2\nLead,Total µg,20000,24000,28000\n")
    assert (report.errors, report.values) == ("", RIGHT)


@pytest.mark.parametrize("heading", ["MEAS_SGN", "Rel."])
def test_signs_before_the_numbers_need_no_known_heading(read, heading):
    report = read(
        f"Outlet\nAnalyte,Run,{heading},Result,Units\nLead,1,<,75,g/Mg\nLead,2,=,90,g/Mg\n"
    )
    assert (report.warnings, [run["qualifier"] for run in report.runs]) == ("", ["<", ""])


def test_the_feed_is_not_left_out_with_the_place_above_it(read):
    text = "Parameter,Location,Run 1,Run 2,Run 3\nLead (g/h),Outlet,150,180,210\n"
    report = read(text + "Lead (g/h),Silo,1,1,1\nFeed (dry Mg/h),,2,2,2\n", "ignore: [Silo]")
    assert (report.errors, report.values) == ("", RIGHT)


def test_a_run_may_be_named_by_a_method_with_a_letter(read):
    report = read("Wet chemistry stack results\nParameter,M26A-1,M26A-2\nHCl (g/Mg),75,90\n")
    assert (report.warnings, [run["run"] for run in report.runs]) == ("", ["M26A-1", "M26A-2"])


def test_incinerators_may_be_named_by_the_compass(read):
    text = "".join(f"{side} Furnace stack\n{HEAD}{ROWS}\n" for side in ("North", "South"))
    assert "north incinerator and south incinerator" in read(text).errors
    assert read(text, "stack: north incinerator").values == RIGHT


@pytest.mark.parametrize(("wet", "questions"), [("8.0", 0), ("6.0", 1)])
def test_a_wet_feed_elsewhere_is_held_against_the_dry_one(read, wet, questions):
    log = f"Sludge feed,wet Mg/hr,{wet},{wet},{wet}\nSludge solids,%,25,25,25\n"
    report = read({"a.csv": TOP + LEAD, "b.csv": HEAD + log})
    assert ([q.code for q in report.questions], report.values) == (
        ["second_feed"] * questions,
        RIGHT,
    )


def test_a_mapped_label_does_not_lose_a_percentage(read):
    label = "Blei bezogen auf 11 Vol.-% Sauerstoff"
    (question,) = read(TOP + LEAD.replace("Lead", label), f"labels: {{{label}: lead}}").questions
    assert "11 Vol.-% Sauerstoff" in question.message


def test_a_run_in_the_future_is_asked_about_with_no_other_date(read, example):
    lines = (example / "report.yaml").read_text().splitlines(keepends=True)
    undated = "".join(line for line in lines if not line.startswith("date:"))
    report = read("Outlet\nRun,Date,Lead (g/Mg)\n1,2203-04-11,75\n", yaml=undated)
    assert "2203-04-11" in report.warnings


def test_the_last_pollutant_may_span_two_places(read):
    report = read("Run,Lead (g/Mg),\n,Inlet,Outlet\n1,750,75\n")
    assert report.values == {("lead", "inlet", "1"): 0.75, ("lead", "outlet", "1"): 0.075}


def test_runs_may_be_lettered(read):
    report = read("Outlet\nRun,A,B,C\nLead (g/Mg),75,90,105\n")
    assert (report.warnings, report.values[("lead", "outlet", "C")]) == ("", pytest.approx(0.105))


def test_a_name_may_be_followed_by_any_other_of_its_names(read):
    report = read(TOP + LEAD.replace("Lead", "Hexavalent chromium (Cr+6)"))
    assert (report.warnings, report.values) == ("", pytest.approx(expected("hexavalent chromium")))


@pytest.mark.parametrize(("run", "questions"), [(1, 0), (2, 1)])
def test_a_title_may_repeat_the_run_of_its_header(read, run, questions):
    report = read(f"Stack - Run {run}\nParameter,Units,Run 1\nLead,g/Mg,75\n")
    assert (len(report.questions), report.values) == (questions, {("lead", "outlet", "1"): 0.075})


@pytest.mark.parametrize(("meaning", "place"), [("accepted", "inlet"), ("outlet", "outlet")])
def test_the_outlet_of_the_furnace_is_where_the_analyst_says(read, meaning, place):
    answer = f"answers: [{{words: Furnace outlet, means: {meaning}}}]"
    report = read(f"Furnace outlet\n{HEAD}{ROWS}", answer)
    assert (report.warnings, report.values) == ("", pytest.approx(expected(location=place)))


def test_a_result_at_its_limit_can_be_made_a_non_detect(read):
    (question,) = read(LABORATORY).questions
    report = read(LABORATORY, f"answers: {question.offers[1].data['answers']}")
    assert [run["qualifier"] for run in report.runs] == ["<", ""]
    assert not report.questions
