"""A known word that can change a meaning changes the numbers, or raises a question.

The tables are invented, and model-labelled as ordinary or as traps.
"""

import random

import pytest

from readers.results.invented import FEED, FLOW, HEAD, LEAD, OXYGEN, TOP, expected
from readers.results.test_ordinary import RIGHT, workbook

RATE = "Lead,g/hr,150,180,210\n"  # the same emission as LEAD
GAS = "Carbon monoxide,kg/hr,5,6,7\n"
FACTOR = "Lead,g/Mg,75,90,105\n"
CORRECTED = "Lead,mg/dscm @ 7% O2,20,24,28\n"

# Words for each meaning, and a row whose number they would change.
MEANINGS = {
    "limit": (RATE, ["Allowable emissions", "Permit limits", "Permitted rates", "Standards"]),
    "threshold": (RATE, ["Detection limit results", "Reporting limits"]),
    "content": (RATE, ["Sludge feed analysis", "Sludge metals", "Emissions in the sludge"]),
    "stream": (RATE, ["Scrubber water", "Bottom ash emissions", "Final effluent"]),
    "quality": (RATE, ["Field blank emissions", "Audit results", "Calibration"]),
    "capacity": (RATE, ["Incinerator design capacity", "Rated capacity"]),
    "aside": (FACTOR, ["Dry volatile solids", "Natural gas", "Fugitive emissions"]),
    "removal": (RATE, ["Mass removal", "Collected by scrubber"]),
    "water": (FACTOR, ["Wet basis", "Factors per Mg of wet sludge"]),
    "correction": (LEAD, ["Corrected to 7% O2", "Corrected concentrations"]),
    "inlet": (RATE, ["Scrubber inlet", "Uncontrolled", "Furnace exit"]),
    "part": (RATE, ["Back half", "Dissolved", "Impingers"]),
    "statistic": (RATE, ["Standard deviation", "Maximum"]),
    "several": (RATE, ["Both incinerators", "Unit 1 and Unit 2", "Plant total"]),
}
ROWS = FEED + FLOW + OXYGEN
POSITIONS = {
    "title": lambda words, row: f"{words}\n{HEAD}{ROWS}{row}",
    "section": lambda words, row: f"{HEAD}{ROWS}{GAS}{words}\n{row}",
    "column heading": lambda words, row: f",,{words}\n{HEAD}{ROWS}{row}",
    "fact": lambda words, row: f"Basis: {words}\n{HEAD}{ROWS}{row}",
    "label": lambda words, row: HEAD + ROWS + GAS + row.replace("Lead", f"Lead ({words})"),
    "note": lambda words, row: f"{HEAD}{ROWS}{row}Note: {words}",
    "sheet name": lambda words, row: f"{HEAD}{ROWS}{row}",
}


@pytest.mark.parametrize("position", POSITIONS)
@pytest.mark.parametrize("meaning", MEANINGS)
def test_each_meaning_in_each_position(read, meaning, position):
    row, choices = MEANINGS[meaning]
    rng = random.Random(meaning + position)
    for words in rng.sample(choices, 2):
        words = rng.choice([str, str.upper, str.title])(words)
        text = "Stack test\n" + POSITIONS[position](words, row)
        report = read(workbook({words[:31]: text}) if position == "sheet name" else text)
        lead = {key: value for key, value in report.values.items() if key[0] == "lead"}
        quoted = [q for q in report.questions if words[:31].lower() in q.message.lower()]
        assert quoted or report.errors or lead != RIGHT, text


@pytest.mark.parametrize("row", [RATE, FACTOR, LEAD, CORRECTED])
def test_without_those_words_the_tables_raise_nothing(read, row):
    report = read(f"Stack test\n{HEAD}{ROWS}{row}")
    assert (report.errors, report.warnings, report.values) == ("", "", RIGHT)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (f"Outlet\n{HEAD}Incinerator design capacity\n{FEED}Test results\n{RATE}", "capacity"),
        (f"Outlet\n{HEAD}Polymer\nFeed rate,dry kg/hr,2,2,2\nResults\n{RATE}", "Polymer"),
        (f"Outlet\n{HEAD}{FEED.replace('feed', 'feed (design capacity)')}{RATE}", "capacity"),
        (f"{TOP}{GAS}Feed to incinerator\n{RATE}", "Feed to"),
        (f"{TOP}{GAS}Furnace\n{RATE}", "Furnace"),
        (f"{TOP}{GAS}Permit limits for lead and mercury\n{RATE}", "limits"),
        (f"{TOP}{GAS}Compliance limits\n{RATE}", "limits"),
        (f"{TOP}{GAS}Subpart MMMM\n{RATE}", "Subpart"),
        (f"{TOP}{GAS}Rates (kg/hr)\n{RATE}", "kg/hr"),
        (f"{TOP}Particulate including condensables\nPM,kg/hr,1,2,3", "condensables"),
        (f"Sludge Dryer\n{TOP}{RATE}", "Dryer"),
        (f"As received\n{TOP}{OXYGEN}{RATE}", "As received"),
        (f"Feed basis: wet\n{TOP}{RATE}", "wet"),
        (f"Scrubber inlet\n{TOP}{RATE}", "Scrubber inlet"),
        (f"Results at 11% O2\n{TOP}{OXYGEN}{CORRECTED}", "11% O2"),
        (f"NOx as NO\n{TOP}NOx,kg/hr,1,2,3", "as NO"),
        (f"Alder WWTP\n{TOP}{RATE}\nBirch WWTP\n{HEAD}{GAS}", "Birch"),
        (f"{TOP}Sample ID,,IN-1,IN-2,IN-3\n{RATE}", "IN-1"),
        (f"{TOP}{RATE}Results were provided by the client.", "client"),
        (f"{TOP}{RATE}Feed rate is the plant rate.", "plant rate"),
        (f"{TOP}{OXYGEN}{LEAD}Oxygen and flow are on a wet basis.", "wet basis"),
        (f"{TOP}{LEAD}Reference conditions: 20 °C and 1 atm and 11% O2", "11% O2"),
        (f"{TOP}Lead,mg/Rm³,10,12,14", "25 °C"),
        (f"{TOP}Feed basis,,Wet,Wet,Wet\n{RATE}", "wet"),
        (f"{TOP}Matrix,,Water,Water,Water\n{RATE}", "Water"),
        (f"{TOP}Reference conditions\nO2,%,11,11,11\nResults\n{CORRECTED}", "Reference"),
        (f"{TOP}{GAS}{RATE}CO and lead are in kg/hr.", "CO and lead"),
        (f"{TOP}{RATE.replace('Lead', 'Lead*')}* Permit limit", "Permit limit"),
        (f"Unit 1\n{TOP}{RATE}Testing was performed on Incinerator 2.", "Incinerator 2"),
    ],
)
def test_traps_of_familiar_words(read, text, words):
    assert any(words in question.message for question in read(text).questions)


@pytest.mark.parametrize(
    "text",
    [
        f"Measured and Allowable Emissions\n{TOP}{RATE}",
        f"Cold Spring Harbor Road WPCP\nBrandt-Kessler Testing Laboratories\n{TOP}{RATE}",
        f"Emission point A1\nFuel: sewage sludge\nOur ref: AB/1234/24\n{HEAD}{FEED}{RATE}",
        f"Outlet\n{HEAD}Sludge analysis\nSolids,%,25,25,25\n{FEED}Stack emissions\n{RATE}",
        f"{TOP}{RATE}Please call if you have any questions.\nYours faithfully",
        "Outlet\nDeterminand,Standard,Units,Run 1,Run 2,Run 3,Licence limit\n"
        "Feed (dry),,t/h,2,2,2\nLead,BS EN 14385,g/h,150,180,210,900",
        f"Outlet\n{HEAD}{FEED}Flow,Rm³/min,250,250,250\nLead,mg/Rm³,10,12,14",
        TOP + RATE.replace("Lead", "Total Pb (FH+BH)"),
        "Outlet\npollutant,run,value,unit,Mean\n"
        + "".join(f"lead,{n},{60 + 15 * n},g/Mg,90\n" for n in (1, 2, 3)),
        f"Outlet\n{HEAD}Feed data\n{FEED}Results\n{RATE}",
        "Outlet\n,Feed,Lead,\nRun,dry Mg/h,g/h,g/Mg\n1,2,150,75\n2,2,180,90\n3,2,210,105",
        "Outlet\nPollutant,Run,Category,Value,Unit,Feed (dry Mg/h)\n"
        + "".join(f"Lead,{n},Metals,0.{12 + 3 * n},kg/h,2\n" for n in (1, 2, 3)),
        f"Outlet\n{HEAD}{RATE}\nProcess,Run 1,Run 2,Run 3\nFeed (dry Mg/h),2,2,2",
        # Both are corrected, so their product is the mass rate: 20 mg/dscm × 125 dscm/min.
        f"{TOP.replace('250', '125')}{OXYGEN}{CORRECTED}Flow and concentration corrected to 7% O2.",
        # 11.16 % of wet gas with 20 % of water is 13.95 % of dry gas.
        f"{TOP}Wet basis\nMoisture,%,20,20,20\nO2,%,11.16,11.16,11.16\nDry basis\n{CORRECTED}",
    ],
)
def test_ordinary_tables_of_familiar_words(read, text):
    report = read(text)
    assert (report.errors, report.warnings, report.values) == ("", "", RIGHT)


def test_a_note_gives_the_reference_cubic_metre_its_temperature(read):
    report = read(f"{TOP}Lead,mg/Rm³,10,12,14\nReference conditions: 0 °C and 1 atm (dry)")
    assert report.warnings == ""
    assert report.values == pytest.approx(expected(times=273.15 / 293.15))


def test_dioxins_and_furans_together_are_never_the_dioxins(read):
    report = read(f"{TOP}{RATE}Total dioxins plus furans,ug/hr,1,2,3\nTotal aldehydes,g/hr,1,2,3")
    assert (report.errors, report.values, len(report.questions)) == ("", RIGHT, 2)


def test_both_halves_of_the_particulate_are_not_its_filterable_catch(read):
    report = read(f"{TOP}{RATE}Particulate (front half and back half),kg/hr,1,2,3")
    assert report.questions
    assert {pollutant for pollutant, _, _ in report.values} <= {"lead"}


def test_a_column_after_the_runs_is_a_question_and_no_error(read):
    report = read(f"Outlet\n{HEAD[:-1]},Design\n{FEED[:-1]},3\n{RATE}")
    assert (report.errors, report.values, "Design" in report.warnings) == ("", RIGHT, True)


def test_an_answer_that_is_not_understood_says_so(read):
    answer = "answers: [{words: The probe fell., means: void}]"
    assert 'your answer "void"' in read(f"{TOP}{RATE}The probe fell.", answer).warnings


def test_an_answer_settles_a_known_word(read):
    text = f"{TOP}{GAS}Sludge feed analysis\n{RATE}"
    answer = "answers:\n  - {words: Sludge feed analysis, means: %s}\n"
    accepted, fed = read(text, answer % "accepted"), read(text, answer % "metals feed rates")
    assert accepted.warnings == ""
    assert [("lead", "outlet", "1") in r.values for r in (accepted, fed)] == [True, False]


@pytest.mark.parametrize(
    ("label", "method", "asked"),
    [
        ("Particulate matter", "EPA 202", "condensable"),
        ("Particulate matter", "Method 5/202", "condensable"),
        ("Chromium", "Method 0061", "hexavalent"),
        ("Filterable particulate", "Method 5/202", ""),
        ("Particulate matter", "Method 5", ""),
    ],
)
def test_a_method_that_measures_another_form_is_a_question(read, label, method, asked):
    rows = f"Sludge feed,,dry Mg/hr,2,2\n{label},{method},g/hr,150,180\n"
    warnings = read(f"Outlet\nParameter,Method,Units,Run 1,Run 2\n{rows}").warnings
    assert asked in warnings if asked else not warnings


WET = f"Outlet\n{HEAD}Wet feed,Mg/hr,8,8,8\nSludge moisture,%,75,75,75\n"


def test_the_solids_of_the_scrubber_water_are_not_the_feed_s(read):
    report = read(f"{WET}Scrubber water\nTotal solids,%,0.1,0.1,0.1\nOutlet emissions\n{RATE}")
    assert (report.values, report.warnings) == (pytest.approx(expected()), "")


@pytest.mark.parametrize(("solids", "is_doubted"), [("25.4", False), ("12", True)])
def test_solids_and_moisture_must_make_up_the_feed(read, solids, is_doubted):
    warnings = read(f"{WET}Total solids,%,25,{solids},25\n{RATE}").warnings
    assert ("do not add up to 100 %" in warnings) == is_doubted
