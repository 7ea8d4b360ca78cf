"""raw/doubts.yaml: doubts about the rows of raw/tests.csv. Those about EPA's are in raw/ap42."""

from stackfactors.domain.schema import rows_of
from stackfactors.domain.tables.compiled import COMPILED_TESTS
from stackfactors.domain.tables.doubts import DOUBTS
from stackfactors.readers.scan.doubts import read_doubts
from stackfactors.sources.compiled import read_tests
from stackfactors.sources.source import Reading, Source
from stackfactors.workspace.folder import Workspace

FILE = "raw/doubts.yaml"


def read(workspace: Workspace) -> Reading:
    if not (workspace.root / FILE).is_file():
        return Reading({DOUBTS: DOUBTS.frame()})
    tests = rows_of(read_tests(workspace).frames[COMPILED_TESTS])
    rows = read_doubts(workspace.root, tests, [], workspace.vocabulary, FILE)
    return Reading({DOUBTS: DOUBTS.frame(rows)})


SOURCE = Source(read, ("raw",), (DOUBTS,))
