"""Invented filings: the example's, with a change. Its generator works out the right answers."""

import runpy
from types import SimpleNamespace

import pytest

from stackfactors.domain.params import Params
from stackfactors.readers.formats.yaml_file import Document
from stackfactors.sources.report_folder import read_lone_file


class Rows(list):
    def where(self, table, **cells):
        found = [r for t, r in self if t == table and all(r.get(k) == v for k, v in cells.items())]
        assert found, (table, cells)
        return found

    def set(self, table, cells, **where):
        for row in self.where(table, **where):
            row.update(cells)
        return self

    def without(self, *tables):
        return Rows(pair for pair in self if pair[0] not in tables)

    def replaced(self, old, new):
        return Rows((t, {k: new if v == old else v for k, v in r.items()}) for t, r in self)


@pytest.fixture(scope="session")
def invented(root):
    return SimpleNamespace(**runpy.run_path(root / "examples/invented-filing/generate.py"))


@pytest.fixture
def rows(invented):
    return Rows((table, dict(row)) for table, row in invented.filing())


@pytest.fixture
def write(tmp_path, invented):
    def run(rows, name="filing.xml"):
        (tmp_path / name).write_text(invented.xml(rows), "utf-8")
        return tmp_path / name

    return run


@pytest.fixture
def read(write, vocabulary):
    def run(rows, params=None, **report):
        document = Document("report.yaml", report)
        found = read_lone_file(write(rows), vocabulary, params or Params(), document=document)
        return SimpleNamespace(
            runs={(r["pollutant"], r["run"]): r for r in found.runs if r["location"] == "outlet"},
            problems=[str(problem) for problem in found.remarks.problems],
            asked=[question.message for question in found.questions],
            warnings=[f.message for f in found.remarks.findings if f.severity == "warning"],
            reading=found,
        )

    return run


@pytest.fixture(scope="session")
def kg_per_Mg(invented):
    names = {"Lead": "lead", "Cadmium": "cadmium", "Nitrogen oxides (NOx)": "nitrogen oxides"}
    return {
        (names[name], run): rate / invented.RUNS[run]["feed"] / 2
        for run in invented.RUNS
        for name, rate in invented.worked(run)["lb/hr"].items()
    }
