"""Invented reports, put through the rate and average stages."""

import math
from types import SimpleNamespace

import pytest

from stackfactors.domain.schema import rows_of
from stackfactors.domain.tables.findings import findings_of
from stackfactors.domain.tables.records import EVIDENCE, PART_RATINGS, RECORDS, REFERENCES, RUNS
from stackfactors.domain.tables.reports import REPORT_RUNS
from stackfactors.domain.tables.scan import SCAN_RECORDS
from stackfactors.domain.tables.vocabulary import POLLUTANTS
from stackfactors.workspace.folder import Workspace
from stackfactors.workspace.runner import run_stage

UNIT = {"furnace": "multiple hearth", "control": "venturi/impingement"}
SOUND = {"primary_source": True, "method": "sound", "raw_data_sheets": True, "process_data": True}


class Bench:
    def __init__(self, folder, pollutants):
        self.folder, self.pollutants = folder, pollutants
        self.evidence, self.runs, self.scanned = [], [], []

    def report(self, reference="109", **evidence):
        row = {"reference": reference, "origin": "report", "facility": f"Plant {reference}"}
        row |= {"citation": "Invented", "source": f"{reference}/report.yaml"}
        self.evidence.append(row | SOUND | evidence)
        return self

    def test(self, *values, pollutant="lead", location="outlet", condition="", isokinetic=()):
        """Runs of the last report: numbers, "<0.5" or "ND"."""
        for n, value in enumerate(values):
            qualifier = "" if not isinstance(value, str) else "ND" if value == "ND" else "<"
            self.runs.append(
                UNIT
                | {
                    "reference": self.evidence[-1]["reference"],
                    "pollutant": pollutant,
                    "location": location,
                    "condition": condition,
                    "run": str(n + 1),
                    "kg_per_Mg": math.nan if value == "ND" else float(str(value).lstrip("<")),
                    "qualifier": qualifier,
                    "isokinetic_percent": isokinetic[n] if isokinetic else math.nan,
                    "source": f"results.csv, row {n + 2}",
                    "printed": str(value),
                }
            )
        return self

    def old(self, reference, facility="Old plant", **values):
        """One of EPA's references, with its values as printed in kg/Mg."""
        self.report(reference, origin="ap42", facility=facility)
        for pollutant, printed in values.items():
            row = {"record_id": f"{reference}:{pollutant}", "reference": reference, "table": "4-4"}
            row |= {"pollutant": pollutant, "location": "outlet", "kg_per_Mg": float(printed)}
            row |= {"metric": printed, "unit": "kg/Mg", "source": "scan:1", "printed": printed}
            self.scanned.append(UNIT | row)
        return self

    def run(self, rating="{}", factors="{}"):
        (self.folder / "params.yaml").write_text(
            f"format: 1\nrating: {rating}\nfactors: {factors}\n"
        )
        workspace = Workspace(self.folder)
        drafts = {EVIDENCE: self.evidence, REPORT_RUNS: self.runs, SCAN_RECORDS: self.scanned}
        drafts |= {PART_RATINGS: [], POLLUTANTS: self.pollutants}
        workspace.write({table: table.frame(rows) for table, rows in drafts.items()})
        run_stage(workspace, "rate")
        run_stage(workspace, "average")
        records = rows_of(workspace.read(RECORDS))
        findings = rows_of(workspace.read(findings_of("average")))
        return SimpleNamespace(
            references={row["reference"]: row for row in rows_of(workspace.read(REFERENCES))},
            records=records,
            record=records[0] if len(records) == 1 else None,
            runs=rows_of(workspace.read(RUNS)),
            findings=findings,
            checks=[finding["check"] for finding in findings],
            lines={
                line
                for table in (REFERENCES, RECORDS, RUNS)
                for line in (self.folder / table.path).read_text("utf-8").splitlines()
            },
        )


@pytest.fixture
def bench(tmp_path, vocabulary):
    return Bench(tmp_path, list(vocabulary.pollutants.rows.values()))
