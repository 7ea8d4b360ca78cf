"""Extract: the scanned tables, references, new reports and spreadsheets become tidy drafts."""

from stackfactors.sources import compiled, doubts, references, reports, scan
from stackfactors.sources.source import reading_stage

SOURCES = (
    scan.SOURCE,
    references.SOURCE,
    reports.SOURCE,
    compiled.TESTS,
    compiled.PUBLISHED_FACTORS,
    doubts.SOURCE,
)
STAGE = reading_stage(SOURCES)
