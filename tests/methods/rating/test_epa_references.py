"""Expected values are from section 4.1 of EPA's background document."""

import re

import pytest

from stackfactors.domain.errors import InputError
from stackfactors.sources.references import PARTS_FILE, REFERENCES_FILE, read
from stackfactors.workspace.folder import Workspace

REJECTED = {
    "back_half_included": "8",
    "control_unspecified": "23 73",
    "insufficient_data": "31 37a 37b 52 56 57 58 62 63 64 65 66 82 94 103 105",
    "duplicate": "35b 38 46 55 83 100",
    "not_primary": "36 50",
    "single_run": "41a 41b 41c 41d 41e 41f 41g 41h 41i 41j 51 59 60 61",
    "units_not_convertible": "74",
    "test_problem": "76",
    "not_detected": "93",
}
RATED_B = "4 5q 5r 9 10 11 12 13 14 15 21 26 27 28 29 30 32 34n 34s 45 47 53 54 90 95 108"
RATED_C = "22a 22b 22c 22d 24 25 35a 35c 35d 35e 92 96 97 102"


@pytest.fixture(scope="module")
def references(curated):
    return curated["references"].query("origin == 'ap42'").set_index("reference")


def test_all_108_are_there(references):
    assert {int(re.match(r"\d+", name)[0]) for name in references.index} == set(range(1, 109))


def test_the_rules_give_epa_s_rejections(references):
    expected = {name: reason for reason, names in REJECTED.items() for name in names.split()}
    assert references.query("status == 'rejected'")["reason"].to_dict() == expected


def test_epa_s_letters_are_in_force(references):
    accepted = references.query("status == 'accepted'")["rating"]
    expected = dict.fromkeys(accepted.index, "A")
    expected |= dict.fromkeys(RATED_B.split(), "B") | dict.fromkeys(RATED_C.split(), "C")
    assert accepted.to_dict() == expected


def test_the_docs_state_the_agreement_and_name_each_miss(references, root):
    accepted = references.query("status == 'accepted'")
    missed = accepted.index[accepted["rule_rating"] != accepted["assigned_rating"]]
    page = (root / "docs/method/ratings.md").read_text("utf-8")
    assert f"{len(accepted) - len(missed)} of {len(accepted)}" in page
    named = re.findall(r"^\| ([\d, ]+) \| [A-D] \| [A-D] \|", page, re.M)
    assert set(", ".join(named).split(", ")) == set(missed)


def test_plants_are_merged_only_where_the_document_says_so(references):
    def plants(names):
        return references.loc[names.split(), "facility"].nunique()

    assert [plants(same) for same in ("6 7", "9 10 11 12 13 84", "89 90 91", "34n 34s")] == [1] * 4
    assert plants("5o 5p 5q 5r 35a 35c 39 40 85 86") == 10


@pytest.mark.parametrize(
    ("query", "letters"),
    [
        ("reference == '6' and pollutant == 'methane VOC'", {"D"}),
        ("reference in ('34n', '34s') and location == 'inlet'", {"D"}),
        ("reference in ('34n', '34s') and location == 'outlet'", {"B"}),
        ("reference == '85' and pollutant == 'lead'", {"A", "B"}),
        ("reference == '86' and pollutant == 'nickel'", {"A", "B"}),
        ("reference == '86' and pollutant == 'benzene'", {"A"}),
        ("reference == '90'", {"B"}),
    ],
)
def test_ratings_inside_a_report(curated, query, letters):
    assert set(curated["records"].query(query)["rating"]) == letters


def test_a_conflicting_letter_and_a_rejected_reference_are_findings(curated):
    messages = curated["findings"].groupby("check")["message"].agg(" ".join)
    assert "Table 4-36 prints C beside reference 101" in messages["rating_conflict"]
    tables = set(
        re.findall(r"Table (\S+) has \w+ from reference 100", messages["rejected_reference"])
    )
    assert tables == {"4-26", "4-27", "4-40"}


@pytest.mark.parametrize(
    ("file", "line", "cause"),
    [
        (REFERENCES_FILE, "200,A plant", "too little evidence"),
        (PARTS_FILE, "6,methan,,,,,D,why", 'unknown pollutant "methan"'),
        (PARTS_FILE, "6,,metals,,,,D,why", 'unknown group "metals"'),
    ],
)
def test_a_row_that_would_rate_wrongly_is_refused(workspace, file, line, cause):
    with (workspace / file).open("a") as out:
        out.write(line + "\n")
    with pytest.raises(InputError, match=cause):
        read(Workspace(workspace))
