"""The labels of pollutants and process values."""

import pytest

from readers.results.invented import LONG, TOP, expected


@pytest.mark.parametrize(
    ("label", "unit", "name"),
    [
        ("Filterable PM", "lb/hr", "particulate matter"),
        ("Particulate Matter (PM), Method 5", "gr/dscf", "particulate matter"),
        ("PM (filterable)", "gr/dscf", "particulate matter"),
        ("Filterable Particulate Matter (FPM)", "gr/dscf", "particulate matter"),
        ("NICKEL (NI)", "UG/DSCM", "nickel"),
        ("COBALT (CO)", "UG/DSCM", "cobalt"),
        ("Co", "lb/hr", "cobalt"),
        ("co", "ppmvd", "carbon monoxide"),
        ("Carbon Monoxide (CO)", "ppmvd", "carbon monoxide"),
        ("As", "ug/dscm", "arsenic"),
        ("Tin", "ug/dscm", "tin"),
        ("Nitrogen Oxides (NOx as NO₂)", "lb/hr", "nitrogen oxides"),
        ("SO₂", "ppm", "sulfur dioxide"),
        ("Hydrogen chloride (HCl)", "ppmvd", "hydrogen chloride"),
        ("Total Hydrocarbons (THC) as propane", "ppmvd", "total hydrocarbons"),
        ("Chromium, total", "mg/dscm", "chromium"),
        ("1,1,1-Trichloroethane", "ppb", "1,1,1-trichloroethane"),
        ("Bis(2-ethylhexyl)phthalate", "ug/dscm", "bis(2-ethylhexyl) phthalate"),
        ("m/p-Xylene", "ug/dscm", "m,p-xylene"),
        ("2378-TCDD", "ng/dscm", "2,3,7,8-TCDD"),
        ("Total HxCDF", "ng/dscm", "total HxCDF"),
        ("HpCDD", "ng/dscm", "total HpCDD"),
        ("9/2/1975", "ug/dscm", "methylene chloride"),  # CAS 75-09-2, after Excel
        ("Ethene, tetrachloro- (CAS 127-18-4)", "ug/dscm", "perchloroethylene"),
    ],
)
def test_labels(read, label, unit, name):
    report = read(f'{TOP}"{label}",{unit},1,2,3\n')
    assert (report.errors, {run["pollutant"] for run in report.runs}) == ("", {name})


def test_report_yaml_maps_and_ignores_labels(read):
    text = (
        "Parameter,Units,Run 1,Run 2,Retest\nBurn,Mg/h,2,2,2\nBlei (g/h),,150,180,210\n"
        "Condensable PM\nConcentration,mg/dscm,1,1,1\nEmission rate,g/h,1,1,1\n"
    )
    more = (
        "location: inlet\nlabels: {Burn: dry feed, blei: lead, Retest: Run 3}\n"
        "ignore: [Condensable PM, Radon]\n"
    )
    report = read(text, more)
    assert report.errors == ""
    assert report.values == pytest.approx(expected(location="inlet"))
    assert "Condensable PM" in report.notes
    assert report.warnings == 'r/report.yaml: no row or column is labelled "Radon"'


PROCESS = {
    "o2_percent": 13.95,
    "co2_percent": 6,
    "moisture_percent": 8,
    "isokinetic_percent": 99,
    "hearth_temperature_F": 1472,
    "furnace_flow_acm_per_min": 900,
    "ash_percent": 30,
    "sludge_content_mg_per_kg": 250,
    "mg_per_dscm_at_7_o2": 20,
    "flow_dscm_per_min": 250,
    "feed_dry_Mg_per_h": 2,
    "kg_per_Mg": 0.075,
}
PROCESS_ROWS = (
    "Outlet\nParameter,Units,Run 1\nFeed,dry Mg/h,2\nFlow,dscm/min,250\nO2,%,13.95\nCO2,%,6\n"
    "Moisture,%,8\nIsokinetic,%,99\nHearth temperature,°C,800\nFurnace flow,m3/min,900\n"
    "Ash,% of dry solids,30\n"
)


@pytest.mark.parametrize(
    "text",
    [
        PROCESS_ROWS + "Lead,g/h,150\nLead in sludge,mg/kg dry,250\n",
        PROCESS_ROWS + "Lead\nSludge content,mg/kg,250\nEmission rate,g/h,150\n",
        PROCESS_ROWS + "Lead content,mg/kg dry,250\nLead,mg/kg dry sludge,75\n",
        PROCESS_ROWS + "Sludge analysis\nLead,mg/kg,250\nEmissions\nLead,g/Mg,75\n",
        LONG + ",O2 (%),CO2 (%),moisture (%),isokinetic (%),hearth temperature (F),"
        "furnace flow (acm/min),ash (%),sludge content (mg/kg)\n"
        "lead,1,outlet,150,g/h,2,250,13.95,6,8,99,1472,900,30,250\n",
    ],
)
def test_every_process_value_is_kept(read, text):
    report = read(text)
    assert (report.errors, report.warnings) == ("", "")
    (run,) = report.runs
    assert {name: run[name] for name in PROCESS} == pytest.approx(PROCESS)


def test_an_isokinetic_rate_stays_with_its_train(read):
    text = LONG + ",isokinetic (%)\nPM,1,outlet,1,g/h,2,250,120\nSO2,1,outlet,1,ppm,,,\n"
    report = read(text)
    assert [run["isokinetic_percent"] for run in report.runs] == [120, None]
    assert "this flow also serves rows of run 1" in report.notes
