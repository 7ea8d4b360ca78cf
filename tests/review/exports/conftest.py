import shutil

import pytest

from stackfactors.domain.tables.catalog import CURATED_TABLES
from stackfactors.stages import publish
from stackfactors.workspace.folder import Workspace

# Invented names that a careless export would run or render.
SCRIPT = "</script><script>document.title='ran'</script><img src=x>"
FORMULA = "=SUM(1)"
ODD_FURNACE = "history/[a]+b:%20#?"


def _copy(root, folder):
    """Nothing but what the stage may read."""
    for table in CURATED_TABLES.values():
        (folder / table.path).parent.mkdir(exist_ok=True)
        shutil.copy(root / table.path, folder / table.path)
    return Workspace(folder)


@pytest.fixture(scope="session")
def published(root, tmp_path_factory):
    """A folder in which the shipped tables have been published."""
    workspace = _copy(root, tmp_path_factory.mktemp("published"))
    publish.run(workspace)
    return workspace.root


@pytest.fixture(scope="session")
def awkward(root, tmp_path_factory):
    """The same with awkward names, an invented run, and the optional tables empty."""
    workspace = _copy(root, tmp_path_factory.mktemp("awkward"))
    names = {"lead": SCRIPT, "mercury": FORMULA, "fluidized bed": ODD_FURNACE}
    frames = {t: workspace.read(t).replace(names) for t in CURATED_TABLES.values()}
    tables = {table.name: frame for table, frame in frames.items()}
    tables["references"]["facility"] = FORMULA
    tables["references"]["citation"] = "<r>a & b</r>"
    tables["records"][["facility", "printed", "correction"]] = SCRIPT
    tables["factors"].loc[tables["factors"]["pollutant"] == SCRIPT, "caution"] = f"{FORMULA} | *a*"
    tables["findings"]["message"] = SCRIPT
    for name in ("size_factors", "efficiencies", "metal_bases", "regression_points"):
        frames[CURATED_TABLES[name]] = tables[name][:0]
    frames[CURATED_TABLES["regressions"]] = tables["regressions"].assign(y=SCRIPT, form="constant")
    test = tables["lineage"].query("pollutant == @SCRIPT and furnace == @ODD_FURNACE").iloc[0]
    run = {"run": "1", "kg_per_Mg": 0.002, "qualifier": "<", "used": True, "printed": "<2"}
    run |= {"record_id": test["record_id"], "source": "invented.csv:B2"}
    frames[CURATED_TABLES["runs"]] = CURATED_TABLES["runs"].frame([run])
    workspace.write(frames)
    publish.run(workspace)
    names = {"script": SCRIPT, "formula": FORMULA, "furnace": ODD_FURNACE}
    return workspace.root, names | {"control": test["control"]}


@pytest.fixture
def visit(browser):
    """Opens a report. The test then fails on any console message, error or second request."""
    faults, contexts = [], []

    def open_report(folder, address="", width=1366, scripts=True):
        url = (folder / "build/report.html").as_uri()
        size = {"width": width, "height": 800}
        contexts.append(browser.new_context(viewport=size, java_script_enabled=scripts))
        page = contexts[-1].new_page()
        page.on("console", lambda message: faults.append(message.text))
        page.on("pageerror", lambda error: faults.append(error))
        page.on("request", lambda r: r.url.startswith(url) or faults.append(r.url))
        page.goto(url + address)
        return page

    yield open_report
    for context in contexts:
        context.close()
    assert faults == []
