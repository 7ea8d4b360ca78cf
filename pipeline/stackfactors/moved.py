"""Modules that have moved keep their old import paths."""

import sys
from collections.abc import Callable
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any

_PREFIX = "stackfactors."
MOVED = {
    "domain.printed": "domain.quantities.printed",
    "domain.units": "domain.quantities.units",
    "estimates.inventory.f_factor": "domain.inventory.f_factor",
    "estimates.inventory.gas_units": "domain.quantities.gas_amounts",
    "estimates.inventory.names": "domain.inventory.names",
    "estimates.inventory.quantities": "domain.quantities.amounts",
    "estimates.inventory.slips": "methods.reconciliation.slips",
    "estimates.inventory.sludge": "estimates.inventory.own_factors",
    "methods.carry": "methods.factors.carry",
    "methods.causes": "methods.reconciliation.causes",
    "methods.censored": "methods.statistics.censored",
    "methods.derive": "methods.factors.derive",
    "methods.efficiencies": "methods.factors.efficiencies",
    "methods.factor_rating": "methods.factors.factor_rating",
    "methods.metal_bases": "methods.factors.metal_bases",
    "methods.metrics": "methods.reconciliation.metrics",
    "methods.outliers": "methods.statistics.outliers",
    "methods.pairs": "methods.factors.pairs",
    "methods.plausibility": "methods.factors.plausibility",
    "methods.rating": "methods.rating.rules",
    "methods.reconcile": "methods.reconciliation.reconcile",
    "methods.records": "methods.rating.records",
    "methods.references": "methods.rating.references",
    "methods.repeats": "methods.rating.repeats",
    "methods.run_findings": "methods.rating.run_findings",
    "methods.runs": "methods.rating.runs",
    "methods.scan_findings": "methods.reconciliation.scan_findings",
    "methods.selection": "methods.factors.selection",
    "methods.size_findings": "methods.reconciliation.size_findings",
    "methods.sizes": "methods.factors.sizes",
    "methods.uncertainty": "methods.statistics.uncertainty",
    "methods.validation": "workspace.validation",
    "readers.delimited": "readers.formats.delimited",
    "readers.pdf.scripts": "readers.formats.scripts",
    "readers.results.bases": "readers.results.values.bases",
    "readers.results.collector": "readers.results.values.subjects",
    "readers.results.columns": "readers.results.meaning.words",
    "readers.results.context": "readers.results.meaning.context",
    "readers.results.footnotes": "readers.results.values.notes",
    "readers.results.header": "readers.results.meaning.header",
    "readers.results.labels": "readers.results.meaning.labels",
    "readers.results.long": "readers.results.meaning.body",
    "readers.results.notes": "readers.results.values.notes",
    "readers.results.numbers": "domain.quantities.numbers",
    "readers.results.parents": "readers.results.meaning.parents",
    "readers.results.powers": "domain.quantities.powers",
    "readers.results.prose": "readers.results.meaning.sentences",
    "readers.results.ranges": "readers.results.values.ranges",
    "readers.results.shorthand": "readers.results.cells.printed",
    "readers.results.summary": "readers.results.meaning.body",
    "readers.results.unit_words": "domain.quantities.basis",
    "readers.results.units": "domain.quantities.grammar",
    "readers.results.words": "readers.results.meaning.words",
    "readers.sheets": "readers.formats.sheets",
    "readers.text": "readers.formats.text",
    "readers.workbook": "readers.formats.workbook",
    "readers.yaml_file": "readers.formats.yaml_file",
    "review.ap42_tables": "review.exports.ap42_tables",
    "review.datapackage": "review.exports.datapackage",
    "review.diff": "review.diff.changes",
    "review.diff_causes": "review.diff.causes",
    "review.diff_html": "review.diff.page",
    "review.diff_rows": "review.diff.rows",
    "review.diff_sections": "review.diff.sections",
    "review.dvc_plots": "review.exports.dvc_plots",
    "review.estimate_views": "review.estimates.views",
    "review.explain": "review.explain.factor",
    "review.explain_regression": "review.explain.regression",
    "review.sweep_plot": "review.estimates.sweep_plot",
    "review.webfire": "review.exports.webfire",
    "review.workbook": "review.exports.workbook",
    "stages.code": "workspace.code",
    "stages.dvc_file": "workspace.dvc_file",
    "stages.parallel": "workspace.parallel",
    "stages.report_cache": "workspace.report_cache",
    "stages.report_folder": "sources.report_folder",
    "stages.report_verdict": "sources.report_verdict",
    "stages.runner": "workspace.runner",
    "stages.sources": "sources",
    "stages.sources.documents": "sources.documents",
    "stages.sources.furnace": "sources.furnace",
    "stages.sources.inventory": "sources.inventory",
    "stages.sources.niessen": "sources.niessen",
    "stages.sources.npi": "sources.npi",
    "stages.sources.references": "sources.references",
    "stages.sources.refuse": "sources.refuse",
    "stages.sources.reports": "sources.reports",
    "stages.sources.scan": "sources.scan",
    "stages.sources.source": "sources.source",
    "stages.sources.vocabulary": "sources.vocabulary",
    "stages.stage": "workspace.stage",
    "stages.storage": "workspace.storage",
    "stages.workspace": "workspace.folder",
}


class OldPaths:
    """An import hook. An old path gives the very same module, so its classes stay the same."""

    def find_spec(self, name: str, path: Any = None, target: Any = None) -> ModuleSpec | None:
        old = name.removeprefix(_PREFIX)
        if old == name or old not in MOVED or MOVED[old].startswith(f"{old}."):
            return None
        return ModuleSpec(name, self)  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = _successor(module.__name__)


def forwarded(package: str) -> Callable[[str], Any]:
    """The `__getattr__` of a package that has taken the name of a module now inside it."""

    def find(name: str) -> Any:
        folder = sys.modules[package].__path__
        from pkgutil import iter_modules

        # `from package import module` asks here first, and must go on to import that module.
        if name.startswith("__") or any(m.name == name for m in iter_modules(folder)):
            raise AttributeError(f"module {package!r} has no attribute {name!r}")
        return getattr(_successor(package), name)

    return find


def _successor(name: str) -> ModuleType:
    return import_module(_PREFIX + MOVED[name.removeprefix(_PREFIX)])
