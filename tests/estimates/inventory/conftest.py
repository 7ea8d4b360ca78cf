import csv
import io
import json
import shutil

import pytest


@pytest.fixture(scope="session")
def shipped(root, tmp_path_factory):
    """Without build/, which would warn if the checkout was last run with other libraries."""
    folder = tmp_path_factory.mktemp("shipped")
    for name in ("raw", "curated", "examples"):
        shutil.copytree(root / name, folder / name)
    shutil.copy(root / "params.yaml", folder)
    return folder


@pytest.fixture
def run(cli, root, shipped, tmp_path, monkeypatch):
    """Estimate an example by name, a file, or a plant (invented) given as keywords."""
    monkeypatch.chdir(shipped)

    def estimate(file=None, **plant):
        if file is None:
            file = tmp_path / "plant.yaml"
            file.write_text(json.dumps(plant, indent=1, ensure_ascii=False), encoding="utf-8")
        result = cli("estimate", root / "examples/estimates" / file, "--format", "csv")
        result.rows = list(csv.DictReader(io.StringIO(result.out)))
        result.lines = {row["pollutant"]: row for row in result.rows}
        result.per_Mg, result.per_year = (
            {row["pollutant"]: float(row[name]) for row in result.rows if row[name]}
            for name in ("kg_per_Mg", "kg_per_year")
        )
        return result

    return estimate
