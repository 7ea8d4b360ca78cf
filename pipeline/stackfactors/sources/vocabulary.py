"""raw/vocabulary: the lists of pollutants, devices and furnaces."""

from stackfactors.domain.tables.vocabulary import TABLES
from stackfactors.sources.source import Reading, Source
from stackfactors.workspace.folder import VOCABULARY

SOURCE = Source(lambda workspace: Reading(workspace.vocabulary_tables), (VOCABULARY,), TABLES)
