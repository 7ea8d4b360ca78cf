import pytest

from stackfactors.domain.report import iso_date

HEAD = "Outlet\nParameter,Units,Run 1,Run 2,Run 3\n"
FEED = "Feed,dry Mg/h,2.00,2.00,2.00\n"
TOP = HEAD + FEED + "Flow,dscm/min,250,250,250\n"
LEAD = "Lead,mg/dscm,10.0,12.0,14.0\n"
LONG = "pollutant,run,location,value,unit,feed (dry Mg/h)\n"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (TOP + "Lead,furlongs,1,2,3", 'row 5, column B: unknown unit "furlongs"'),
        (TOP + "Lead (mg/furlong),,1,2,3", 'unknown unit "mg/furlong"'),
        (TOP + "Lead,12 lb/hr,1,2,3", "unknown unit"),
        (TOP + "Lead (?g/dscm),,1,2,3", "may have been µ"),
        (TOP + "Lead,\ufffdg/dscm,1,2,3", "may have been µ"),
        (TOP + "Lead,,1,2,3", "lead has no unit"),
        (TOP + "Lead,mg/m3,1,2,3", "standard, normal or actual"),
        (TOP + "Lead,lb/MMBtu,1,2,3", "cannot be put per Mg"),
        (TOP + "Lead,%,1,2,3", "cannot be put per Mg"),
        (TOP + "Lead,ppm,1,2,3", "no molecular weight"),
        (TOP + "Lead (lb/hr),g/s,1,2,3", 'the label says "lb/hr"'),
        (TOP + "Lead (corrected),mg/dscm,1,2,3", "but not to what"),
        (TOP + "Nickle,mg/dscm,1,2,3", 'unknown pollutant "Nickle". Nearest names: nickel'),
        (TOP + "Chromium oxide,mg/dscm,1,2,3", "raw/vocabulary/pollutants.csv"),
        (TOP + "Condensable PM,g/h,1,2,3\nTotal PM,mg/dscm,1,2,3", "the condensable catch"),
        (TOP.removeprefix("Outlet\n") + LEAD + "Note: taken at the inlet", "inlet or the outlet"),
        (TOP + "PM4,mg/dscm,1,2,3", 'unknown pollutant "PM4"'),
        (TOP + LEAD + "Radon\nEmission rate,g/h,1,2,3", 'unknown pollutant "Radon"'),
        (TOP + LEAD + "Radon,mg/dscm,1,2,3\n,g/h,1,2,3", "row 6, column A: unknown pollutant"),
        (TOP + "CO,ug/dscm,1,2,3", "carbon monoxide or cobalt"),
        (TOP + "Concentration,mg/dscm,1,2,3", "names no pollutant"),
        (TOP + "Lead,mg/dscm,1,-2,3", 'row 5, column D: lead "-2" is negative'),
        (TOP + "Lead,mg/dscm,1,2..5,3", '"2..5" is not a number'),
        (TOP + "Lead,mg/dscm,x,y,z", '"z" is not a number'),
        (TOP + "Lead,mg/dscm,1,(2),3", "brackets"),
        (TOP + "Lead,mg/dscm,1,#DIV/0!,3", "is not a number"),
        (TOP + "Lead,mg/dscm,1,2,500,3", "stands under no heading"),
        (TOP + 'Lead,mg/dscm,1.5,"2,5","3,500"', '"3,500" may mean 3500 or 3.500'),
        (TOP + 'Lead,"mg/dscm,1,2,3\nZinc,mg/dscm,1,2,3\n', "never closed"),
        (TOP + LEAD + LEAD, "lead, run 1 at the outlet, is repeated"),
        (TOP + LEAD + TOP + LEAD.replace("12.0", "12.1"), 'disagrees with "12.0"'),
        (TOP + LEAD + TOP.replace("2.00", "2.01") + LEAD, "the feed of run 1"),
        (TOP + "Flow,dscm/min,300,300,300\n" + LEAD, "two values of flow"),
        (TOP + "O2,%,12,21.5,12\n" + LEAD, 'row 5, column D: O2 "21.5 %" is too high'),
        (TOP + "O2,%,12,20.9,12\n" + LEAD, "is not below that of air"),
        (TOP + "O2,%,0.12,0.12,0.12\n" + LEAD, "not as a fraction"),
        (TOP + "Lead,mg/dscm @ 7% O2,1,2,3", "run 1 at the outlet has no O2"),
        (TOP + "Lead,mg/dscm @ 25% O2,1,2,3\nO2,%,9,9,9", "corrected to 25 % O2"),
        (TOP + LEAD + "Note: some are corrected to 7% O2", "names a correction that no unit has"),
        (TOP + LEAD + "Reference O2,%,7,7,7", "names a correction that no unit has"),
        (HEAD + FEED + "Flow @ 7% O2,dscfm,9,9,9\n" + LEAD, "is a corrected one"),
        (HEAD.replace("Outlet", "Inlet") + "Stack emissions\nPb,g/Mg,1,2,3", "inlet or the outlet"),
        (HEAD + FEED + LEAD, "run 1 at the outlet has no flow"),
        (HEAD + FEED + "Flow,acfm,9,9,9\n" + LEAD, "has no gas temperature"),
        (HEAD + "Feed,ton/hr,2,2,2\nLead,g/h,1,2,3", "not said to be dry or wet"),
        (HEAD + "Feed,wet ton/hr,2,2,2\nLead,g/h,1,2,3", "has no solids"),
        (HEAD.replace("Outlet", "Inlet and outlet") + "Lead,g/Mg,1,2,3", "the inlet or the outlet"),
        (HEAD.replace("Run 3", "Again") + "Lead,g/Mg,1,2,3", '"Again" has numbers, but is no run'),
        (HEAD.replace("Run 3", "Run 2") + "Lead,g/Mg,1,2,3", "is repeated"),
        ("Outlet\nParameter;Units;Run 1;Run 2\nLead;g/Mg;1.234;2.345", "decimal mark is unclear"),
        (LONG + "lead,1,outlet,1,g/h,0", 'row 2, column F: feed "0" is zero'),
        (LONG + "lead,1,outlet,1,g/h,2\n" * 2, "is repeated"),
        (LONG + "lead,,outlet,1,g/h,2", "the run is missing"),
        (LONG + "lead,1,roof,1,g/h,2", 'unknown place "roof"'),
        (LONG + "lead,1,outlet,abc,g/h,", '"abc" is not a number'),
        (LONG + "lead,1,outlet,1,g/h,2,500", "stands under no heading"),
        (LONG.replace("Mg/h", "sacks") + "lead,1,outlet,1,g/h,2", "unknown unit"),
        ("run,value,unit,O2\n1,2,g/Mg,9", "the pollutant is missing"),
        (LONG, "there are no results"),
        ("", "no table of results"),
        (b"\x00\x01\x02\xff" * 9 + b"\0" * 9, "results.csv"),
        ({"results.xls": b"old"}, "save it as .xlsx or CSV"),
        ({"results.ods": b"PK"}, "save it as .xlsx or CSV"),
        ({"results.xlsx": b"PK\x03\x04cut"}, "is damaged"),
        ({}, "holds no results"),
    ],
)
def test_refused(read, text, message):
    assert message in read(text).errors


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (TOP + LEAD + "Lead,g/h,150,1800,210", "lead, run 2: 12.0 mg/dscm gives 0.09 kg/Mg"),
        (TOP + LEAD + "Lead,g/h,150,<180,210", "disagree on detection"),
        (TOP + "Flow,dscfm,8830,8830,883\n" + LEAD, "flow of run 3 differs between units"),
        (
            HEAD + FEED + "Flow,dscm/min,250,15000,250\n" + LEAD,
            "run 2, 15000 dscm/min, is 60 times",
        ),
        (HEAD.replace("3", "3,Avg") + "Lead,g/Mg,10.0,12.0,14.0,12.5", "its runs give 12"),
        (HEAD.replace("3", "3,Avg") + "Lead,g/Mg,1,2,3,2\nZinc,g/Mg,,,,5", "but no runs"),
        (TOP + LEAD + "Isokinetik,%,99,99,99", '"Isokinetik" is not used'),
        (TOP.removeprefix("Outlet\n") + LEAD, "it is taken as the outlet"),
        (TOP + "Total particulate,g/h,1,2,3", "taken as the filterable catch"),
        (HEAD.replace("2", "2 (void)") + "Lead,g/Mg,1,2,3", "it is set aside"),
        ("At 7% O2\n" + TOP + LEAD + "O2,%,9,9,9\nZn,mg/dscm@7% O2,1,2,3", "taken as uncorrected"),
        (HEAD + "Lead,g/ton,1,2,3", "the short ton"),
        (LONG.replace("\n", ",wind\n") + "lead,1,outlet,1,g/h,2,5", '"wind" is not used'),
    ],
)
def test_warned(read, text, message):
    report = read(text)
    assert report.errors == ""
    assert message in report.warnings


def test_rounding_is_no_disagreement_and_the_finer_value_is_used(read):
    report = read(TOP + "Lead,g/dscm,0.01,0.01,0.01\nLead,g/h,150,180,210\n")
    assert report.warnings == ""
    assert list(report.values.values()) == pytest.approx([0.075, 0.09, 0.105])


def test_every_problem_is_listed_at_once(read, example):
    yaml = (example / "report.yaml").read_text()
    yaml = yaml.replace("facility", "facilty").replace("venturi", "ventury")
    text = LONG + "lead,1,outlet,-1,g/h,0\nzinc,1,outlet,1,bags,0\nradon,2,outlet,1,g/h,2\n"
    errors = read(text, yaml=yaml).errors.splitlines()
    assert [error.split(":")[0].removeprefix("r/") for error in errors] == [
        "report.yaml, facility",
        "report.yaml, line 3, facilty",
        "report.yaml, line 6, control",
        "results.csv, row 2, column D",
        "results.csv, row 2, column F",
        "results.csv, row 3, column E",
        "results.csv, row 3, column F",
        "results.csv, row 4, column A",
    ]


@pytest.mark.parametrize(
    "path", ["../x.csv", "/etc/hosts", "C:\\x.csv", "a/../../x.csv", "..\\x.csv"]
)
def test_a_path_cannot_leave_the_folder(read, path):
    assert "leads out of the report's folder" in read(TOP + LEAD, f"results: '{path}'").errors


def test_a_link_cannot_leave_the_folder(read, example):
    report = read({"results.csv": lambda path: path.symlink_to(example / "long.csv")})
    assert "leads out of the report's folder" in report.errors
    assert report.runs == []


def test_a_plant_keeps_its_name_or_the_encoding_is_refused(read, example):
    def facility(name):
        yaml = (example / "report.yaml").read_bytes().replace(b"Invented Valley", name)
        return read({"report.yaml": yaml, "results.csv": TOP + LEAD})

    assert facility("Sör ".encode("cp1252") + "Åby".encode()).evidence["facility"][:7] == "Sör Åby"
    assert facility("So\u0308r".encode()).evidence["facility"][:3] == "Sör"
    assert "Save it as UTF-8" in facility("Долина".encode("cp1251")).errors


def test_no_is_no_ground_for_rejection(read):
    evidence = read(TOP + LEAD, "  test_problem: no\n  duplicate_of: none\n").evidence
    assert (evidence["test_problem"], evidence["duplicate_of"]) == ("", "")


def test_an_assigned_rating_needs_its_reason(read):
    assert "assigned_reason" in read(TOP + LEAD, "assigned_rating: b\n").errors


@pytest.mark.parametrize(
    "text",
    ["2025-06-17", "2025/6/17", "6/17/2025", "17.06.2025", "6/17/25", "17-Jun-25", "June 17, 2025",
     "17th June 2025", "Tuesday, June 17, 2025", "2025-06-17T08:00:00", "June 17-19, 2025",
     "20250617", "2025-06-17 to 2025-06-19"],
)  # fmt: skip
def test_date_spellings(text):
    assert iso_date(text) == "2025-06-17"


@pytest.mark.parametrize(
    ("text", "cause"), [("01/02/2025", "may mean"), ("2025-02-30", "year-month")]
)
def test_unclear_dates(text, cause):
    with pytest.raises(ValueError, match=cause):
        iso_date(text)
