"""The codes are those of US EPA's National Emissions Inventory."""

import pytest

from stackfactors.domain.inventory.names import InventoryNames
from stackfactors.domain.vocabulary import Vocabulary


@pytest.mark.parametrize(
    ("text", "name", "code"),
    [
        ("Condensible PM", "condensable particulate matter", "PM-CON"),
        ("PM-10", "PM10", "PM10-FIL"),
        ("Filterable PM₂.₅", "PM2.5", "PM25-FIL"),
        ("Cr+6", "hexavalent chromium", "18540299"),
        ("NH₃", "ammonia", "NH3"),
        ("N2O", "nitrous oxide", "N2O"),
        ("PCBs", "total PCB", "1336363"),
        ("Total PAHs", "total PAH", "130498292"),
        ("Total PCDD/PCDF", "total CDD/CDF", ""),
        ("WHO 2005 TEQ", "dioxin TEQ", "628"),
    ],
)
def test_the_pollutants_of_a_modern_test(curated, text, name, code):
    pollutants = Vocabulary(curated).pollutants
    assert (pollutants.resolve(text), pollutants.rows[name]["nei_code"]) == (name, code)


def test_the_devices_of_a_modern_plant(curated):
    vocabulary = Vocabulary(curated)
    train = vocabulary.control(
        "selective non-catalytic reduction, ACI, packed tower, SPC, carbon bed, "
        "regenerative thermal oxidizer, SCR"
    )
    assert train == (
        "SNCR/carbon injection/packed bed scrubber/sorbent polymer composite/"
        "carbon adsorber/RTO/SCR"
    )
    codes = [vocabulary.devices.rows[name]["nei_code"] for name in train.split("/")]
    assert codes == ["107", "207", "117", "", "48", "131", "139"]


def test_an_estimate_keeps_the_manuals_name_for_a_listed_pollutant(curated):
    pollutants = InventoryNames(curated).pollutants
    assert pollutants.resolve("hexavalent chromium") == "chromium (VI)"
    assert pollutants.resolve("total PAH") == "polycyclic aromatic hydrocarbons"


def test_a_cut_size_of_one_is_not_one_of_ten(curated):
    pollutants = Vocabulary(curated).pollutants
    assert (pollutants.find("PM1.0"), pollutants.find("PM 10.0")) == (None, "PM10")
