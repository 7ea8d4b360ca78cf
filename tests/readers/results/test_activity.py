"""Which rate of a report is the activity of another category. The numbers are invented."""

import pytest

import stackfactors as sf

LEAD = "Lead,lb/hr,0.1"  # over 10 ton/hr, 0.01 lb/ton, which is 0.005 kg/Mg


@pytest.fixture
def read(tmp_path):
    def read(activity, *rows):
        sf.init(tmp_path, "glass melting", activity)
        table = "\n".join(["Glass melting furnace stack", "Parameter,Units,Run 1", *rows])
        (tmp_path / "a.csv").write_text(table, "utf-8")
        return sf.check(tmp_path / "a.csv")

    return read


@pytest.mark.parametrize(
    ("activity", "rows"),
    [
        ("glass produced", [LEAD, "Production rate,ton/hr,10", "Fuel rate,lb/hr,5"]),
        ("glass produced", [LEAD, "Feed rate,ton/hr,12", "Glass pull rate,ton/day,240"]),
        ("glass produced", [LEAD, "Glass,wet ton/hr,10", "Solids,%,50"]),
        ("glass produced", ["Lead,lb/ton of glass produced,0.01"]),
        ("lead produced", [LEAD, "Lead production rate,ton/hr,10"]),
        ("lead produced", ["Lead,lb/ton of lead,0.01"]),
        ("coal burned", [LEAD, "Fuel rate,ton/hr,10"]),
        ("dry wood burned", [LEAD, "Wood feed,wet ton/hr,20", "Wood moisture,%,50"]),
    ],
)
def test_the_activity_is_found_by_its_own_words(read, activity, rows):
    checked = read(activity, *rows)
    assert checked.runs["kg_per_Mg"].tolist() == pytest.approx([0.005])
    assert not [question for question in checked.questions if question.tests]


@pytest.mark.parametrize(
    ("activity", "rows"),
    [
        ("glass produced", [LEAD, "Batch feed rate,ton/hr,10"]),
        ("glass produced", ["Lead,lb/ton of feed,0.01"]),
        ("coal burned", [LEAD, "Production rate,ton/hr,10"]),
    ],
)
def test_feed_is_not_taken_for_product_without_a_question(read, activity, rows):
    (question,) = read(activity, *rows).questions
    assert f"meant {activity}, but it may be another mass" in question.message
    assert [test[0] for test in question.tests] == ["lead"]


@pytest.mark.parametrize(
    ("activity", "rows", "said"),
    [
        ("glass produced", [LEAD, "Fuel rate,lb/hr,5"], "Give the rate of glass produced"),
        ("coal burned", [LEAD, "Heat input,MMBtu/hr,10"], "only a mass of feed, fuel or product"),
        ("coal burned", ["Lead,lb/MMBtu,0.01"], "cannot be put per Mg of coal burned"),
        ("dry wood burned", [LEAD, "Wood burned,ton/hr,10"], "not said to be dry or wet wood"),
        ("dry wood burned", [LEAD, "Wood burned,wet ton/hr,10"], "solids content of the wood"),
        ("coal burned", [LEAD, "Coal,ton/hr,10", "Coal moisture,%,0.1"], "feed moisture"),
    ],
)
def test_a_refusal_speaks_of_the_category(read, activity, rows, said):
    with pytest.raises(sf.InputError, match=said) as refused:
        read(activity, *rows)
    assert "sludge" not in str(refused.value)
