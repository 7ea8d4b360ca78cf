"""The shipped doubts and their actions. Expected values are copied from EPA's tables."""

import math
import re
from statistics import fmean

import pytest

from stackfactors.domain.schema import rows_of
from stackfactors.domain.tables.common import FACTOR_KEY, key_of

MH, FB, VI = "multiple hearth", "fluidized bed", "venturi/impingement"


@pytest.fixture(scope="module")
def factors(curated):
    return {key_of(row): row for row in rows_of(curated["factors"])}


@pytest.mark.parametrize(
    ("key", "tests"),
    [
        (("sulfur dioxide", MH, "uncontrolled"), [8.34, 19.7, 25.1, 9.98, 14.4, 4.686]),
        (("sulfur dioxide", MH, "cyclone"), [1.77]),
        (("zinc", MH, "uncontrolled"), [0.145, 0.0534, 0.102, 0.0907]),
        (("lead", FB, VI), [0.005, 0.002, 0.001, 0.00002]),
        (("lead", MH, "fabric filter"), [0.000005]),
        (("lead", FB, "uncontrolled"), [0.03]),
        (("hydrogen chloride", MH, "venturi"), [0.014]),
        (("2,3,7,8-TCDD", MH, f"{VI}/afterburner"), [1.63e-9]),
        (("2,3,7,8-TCDD", MH, VI), [2.4e-9]),
        (("arsenic", MH, f"{VI}/WESP"), [1.21e-3]),
        (("arsenic", MH, "venturi/WESP"), [0.013e-3]),
        (("arsenic", MH, "uncontrolled"), [14.7e-3, 1.03e-3, 0.30e-3, 1.80e-3, 1.31e-3]),
        (("particulate matter", FB, f"{VI}/WESP"), [0.01]),
        (("gold", MH, VI), [0.001e-3]),
        (("2,3,7,8-TCDD", FB, VI), [0.3e-9]),  # carried
    ],
)
def test_the_factor_is_the_mean_of_the_tests_that_remain(factors, key, tests):
    assert factors[key]["kg_per_Mg"] == pytest.approx(fmean(tests), rel=1e-5, abs=0)


def test_no_factor_is_zero(factors):
    assert min(factor["kg_per_Mg"] for factor in factors.values()) > 0
    assert ("naphthalene", MH, VI) not in factors


def test_every_filter_factor_names_the_slipstream(factors):
    filters = [f for key, f in factors.items() if key[2] == "fabric filter"]
    assert len(filters) == 25  # with the carried cadmium
    assert all("slipstream" in factor["caution"] for factor in filters)


def test_the_filter_keeps_its_efficiency(curated):
    efficiencies = curated["efficiencies"].set_index(list(FACTOR_KEY))["efficiency_percent"]
    assert efficiencies["particulate matter", MH, "fabric filter"] == 100 * (1 - 0.002 / 0.20)


def test_records_stay_as_printed_and_the_lineage_gives_the_doubt(curated):
    arsenic = curated["records"].query("pollutant == 'arsenic' and kg_per_Mg == 0.00121")
    (row,) = rows_of(arsenic.merge(curated["lineage"], on="record_id"))
    assert (row["control_x"], row["control_y"]) == ("venturi/WESP", f"{VI}/WESP")
    assert (row["code"], "107-arsenic-train" in row["reason"]) == ("doubt", True)


def test_none_that_a_doubt_could_move_twofold_lacks_a_caution(curated, factors):
    warnings = curated["findings"].query("severity == 'warning'")
    used = curated["lineage"].query("used")
    values = curated["records"].set_index("record_id")["kg_per_Mg"]
    groups = [*(set(same["record_id"]) for _, same in warnings.groupby("message"))]
    groups.append(set(warnings["record_id"]))
    serious = set()
    for key, tests in used.groupby(list(FACTOR_KEY)):
        own = set(tests["record_id"])
        for rest in (own - doubted for doubted in groups if doubted & own):
            ratio = values[list(rest)].mean() / factors[key]["kg_per_Mg"] if rest else math.inf
            if not 0.5 < ratio < 2:
                serious.add(key)
    assert len(serious) > 50
    assert [key for key in serious if not factors[key]["caution"]] == []


def test_most_factors_have_no_caution(factors):
    derived = [factor for factor in factors.values() if factor["origin"] == "derived"]
    assert sum(bool(factor["caution"]) for factor in derived) < 0.4 * len(derived)
    dust = factors["particulate matter", MH, "uncontrolled"]
    assert not dust["caution"] and "slipstream" in dust["notes"]


@pytest.mark.parametrize("setting", [{"apply_doubts": False}, {"method": "as-published"}])
def test_switched_off_the_actions_become_cautions(shipped, setting):
    off, without = shipped(**setting), shipped(doubts=False, method=setting.get("method", "ap42"))
    assert {k: f["kg_per_Mg"] for k, f in off.factors.items()} == {
        k: f["kg_per_Mg"] for k, f in without.factors.items()
    }
    chloride = off.factors["hydrogen chloride", MH, "venturi"]
    assert chloride["kg_per_Mg"] == pytest.approx((0.014 + 0.910) / 2)
    assert "would be 0.014 kg/Mg, 33 times lower" in chloride["caution"]
    assert "slipstream" in off.factors["zinc", MH, "uncontrolled"]["caution"]


def test_the_checks_find_the_listed_doubts_unaided(shipped, curated):
    found = shipped(doubts=False).found
    repeats = sorted(found("constant_ratio"))
    assert len(repeats) == 2
    assert "reference 98 shares with reference 5r are 2.19 to 2.23 times" in repeats[0]
    assert "reference 90 shares with reference 39" in repeats[1]
    slipstream = curated["records"].query("reference == '91' and control == 'fabric filter'")
    inlets = found("inlet_far_from_furnace")
    (message,) = (text for text in inlets if "reference 91" in text)
    assert re.search(r"is (39|4\d) times below", message)
    assert inlets[message] == set(slipstream.query("furnace == @MH")["record_id"])
    assert any(m.startswith(f"lead, {FB}, {VI}:") for m in found("controlled_above_uncontrolled"))
    assert any("reference 87 (0.46 kg/Mg)" in m for m in found("far_from_sisters"))
    assert any(m.startswith(f"total TCDF, {MH}, {VI}/afterb") for m in found("part_above_total"))


def test_rule_4_cautions_only_beyond_twofold(factors):
    assert (
        "0.0118 kg/Mg, 5.4 times higher" in factors["tetrachloroethane", MH, "venturi"]["caution"]
    )
    toluene = factors["toluene", MH, "venturi"]  # 16.2, or (16.2 + 14.9) / 2
    assert "Rule 4" in toluene["notes"] and not toluene["caution"]


def test_the_page_of_differences_has_every_factor_that_is_twofold_from_epas(root, curated):
    both = curated["factors"].merge(curated["published"], on=list(FACTOR_KEY))
    ratios = both["kg_per_Mg_x"] / both["kg_per_Mg_y"]
    far = {
        key_of(row): (row["kg_per_Mg_y"], row["kg_per_Mg_x"])
        for row in rows_of(both[(ratios > 2) | (ratios < 0.5)])
    }
    page = (root / "docs/method/differences.md").read_text("utf-8")
    rows = [line.strip("| ").split(" | ") for line in page.splitlines() if line.startswith("| ")]
    listed = {tuple(row[:3]): row[3:5] for row in rows if len(row) > 5 and row[3][0].isdigit()}
    assert listed.keys() == far.keys()
    for key, grams in listed.items():
        assert [float(g) / 1000 for g in grams] == pytest.approx(far[key], rel=0.006, abs=0), key


def test_a_factor_made_by_a_move_has_a_caution_if_the_move_or_the_test_is_in_doubt(factors):
    assert "which we moved here" in factors["copper", MH, "venturi/WESP"]["caution"]
    assert f"{1.21 / 0.013:.0f} times" in factors["arsenic", MH, f"{VI}/WESP"]["caution"]
    assert not factors["toluene", FB, VI]["caution"]  # EPA's text gives its train
