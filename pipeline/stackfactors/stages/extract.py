"""Extract: the scanned tables, the references and the new reports become tidy drafts."""

from stackfactors.sources import references, reports, scan
from stackfactors.sources.source import reading_stage

SOURCES = (scan.SOURCE, references.SOURCE, reports.SOURCE)
STAGE = reading_stage(SOURCES)
