"""Every number in these tests is invented, unless a comment credits it."""

from types import SimpleNamespace

import pytest

from stackfactors.domain.params import Params
from stackfactors.sources.report_folder import read_folder


@pytest.fixture(scope="session")
def example(root):
    return root / "examples" / "invented-report"


@pytest.fixture(scope="session")
def read(tmp_path_factory, vocabulary, example):
    """Read a report whose results are this text, or these files by name."""

    def run(files, more_yaml="", yaml=None):
        folder = tmp_path_factory.mktemp("report")
        files = {"results.csv": files} if isinstance(files, str | bytes) else files
        files = {"report.yaml": (yaml or (example / "report.yaml").read_text()) + more_yaml} | files
        for name, content in files.items():
            if callable(content):
                content(folder / name)
            else:
                (folder / name).write_bytes(
                    content.encode() if isinstance(content, str) else content
                )
        report = read_folder(folder, "r", vocabulary, Params())
        said = {
            severity: "\n".join(
                dict.fromkeys(
                    f"{f.source}: {f.message}"
                    for f in report.remarks.findings
                    if f.severity == severity
                )
            )
            for severity in ("warning", "note")
        }
        return SimpleNamespace(
            runs=report.runs,
            questions=report.questions,
            cells=report.cells,
            evidence=report.evidence,
            values={(r["pollutant"], r["location"], r["run"]): r["kg_per_Mg"] for r in report.runs},
            errors="\n".join(dict.fromkeys(map(str, report.remarks.problems))),
            warnings=said["warning"],
            notes=said["note"],
        )

    return run
