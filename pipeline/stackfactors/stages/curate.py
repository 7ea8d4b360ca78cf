"""Curate: the vocabulary and the published coefficients and tables become tidy drafts."""

from stackfactors.sources import documents, furnace, niessen, npi, refuse, vocabulary
from stackfactors.sources.source import reading_stage

SOURCES = tuple(part.SOURCE for part in (documents, vocabulary, niessen, furnace, npi, refuse))
STAGE = reading_stage(SOURCES)
