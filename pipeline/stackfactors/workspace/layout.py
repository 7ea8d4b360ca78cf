"""Where things lie in a workspace. It imports no library, so that `status` starts at once."""

from pathlib import Path

RAW = "raw"
PARAMS = "params.yaml"
DVC_YAML = "dvc.yaml"
DVC_LOCK = "dvc.lock"
CURATED = "curated"
PROVENANCE = f"{CURATED}/provenance.json"
BUILD = "build"
# Its bytes depend on Python's build of zlib, so dvc.lock must not record them.
WORKBOOK = f"{BUILD}/factors.xlsx"
TO_OPEN = (f"{BUILD}/report.html", WORKBOOK)
CACHE = f"{BUILD}/cache"
LOCK = f"{BUILD}/run.lock"
RECEIPTS = f"{BUILD}/receipts"
STAMP = f"{BUILD}/drafts/installed.json"
INPUTS = f"{BUILD}/drafts/inputs.json"

# The stages in their order, each with the words that show a run's progress.
STAGES = {
    "extract": "Reading the test reports",
    "curate": "Reading the lists and coefficients",
    "validate": "Checking what was read",
    "rate": "Rating the reports",
    "average": "Averaging runs into tests",
    "derive": "Deriving the factors",
    "regress": "Fitting the regressions",
    "reconcile": "Comparing with the published factors",
    "publish": "Writing the report and the workbook",
}
_ONLY_WITH = {"regress": f"{RAW}/niessen"}


def stages_in(root: Path) -> list[str]:
    """Those that have something to do in a workspace."""
    return [name for name in STAGES if name not in _ONLY_WITH or (root / _ONLY_WITH[name]).exists()]
