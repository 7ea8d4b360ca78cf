import pytest

from analyst import Analyst

# Invented. At 2 dry tons an hour, 1 lb/hr is 0.5 lb/ton, which is 0.25 kg/Mg.
RESULTS = """\
Results at the scrubber outlet
Parameter,Units,Run 1,Run 2,Run 3
Dry sludge feed rate,tons/hr,2.0,2.0,2.0
Lead,lb/hr,0.040,0.048,0.056
"""


@pytest.fixture
def results():
    return RESULTS


@pytest.fixture
def analyst(workspace):
    """At the page of the new report 109, which has no files yet."""
    return Analyst(workspace)


@pytest.fixture
def saved(workspace):
    """The folder of a report 109 that is already there, with comments in its report.yaml."""
    folder = workspace / "raw/reports/109"
    folder.mkdir(parents=True)
    (folder / "results.csv").write_text(RESULTS)
    (folder / "report.yaml").write_text(
        "# Received by post.\n"
        "facility: Invented Works  # as on the permit\n"
        "unit: 02\n"
        "furnace: multiple hearth\n"
        "control: [venturi, impingement]\n"
        "evidence:\n"
        "  primary_source: yes\n"
        "  method: sound\n"
        "  # Appendix C was sent later.\n"
        "  raw_data_sheets: yes\n"
        "  process_data: yes\n"
    )
    return folder
