"""`check` foretells screening and rating. The numbers are invented."""

import pytest

TABLE = """Outlet,Units,Run 1,Run 2,Run 3
Isokinetic rate,%,99,{},101
Lead,lb/ton,0.02,0.03,0.04
Nickel,lb/ton,<0.002,<0.002,<0.002
"""


@pytest.fixture
def check(cli, example, tmp_path):
    def run(rate, old="", new=""):
        (tmp_path / "results.csv").write_text(TABLE.format(rate))
        (tmp_path / "report.yaml").write_text(
            (example / "report.yaml").read_text().replace(old, new)
        )
        result = cli("check", tmp_path)
        assert result.code == 0
        assert "would be" not in cli("check", tmp_path / "results.csv").err
        return result.err.splitlines()[-1].removeprefix(f"note: {tmp_path.as_posix()}: ")

    return run


def test_an_accepted_report_has_its_letter_and_the_tests_left_out(check):
    line = check(100)
    assert line.startswith("would be accepted with rating A, by rule: ")
    assert "Left out with no detected run: nickel at the outlet. It lies outside" in line


def test_a_dropped_run_is_named_and_lowers_the_letter(check):
    line = check(120)
    assert line.startswith("would be accepted with rating B, by rule: ")
    assert "Run 2 is dropped (isokinetic rate of 120 % is outside 90 to 110 %) from lead" in line


def test_a_rejected_report_has_its_reason(check):
    line = check(100, "primary_source: true", "primary_source: false")
    assert line.startswith("would be rejected as ")
    assert "primary" in line
