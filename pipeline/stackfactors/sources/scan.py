"""raw/ap42: EPA's tables of tests, particle sizes and published factors."""

from stackfactors.domain.tables.doubts import DOUBTS
from stackfactors.domain.tables.scan import PUBLISHED, SCAN_RECORDS, SCAN_TABLES, SIZE_POINTS
from stackfactors.methods.reconciliation.scan_findings import record_findings
from stackfactors.methods.reconciliation.size_findings import size_findings
from stackfactors.readers.scan.doubts import read_doubts
from stackfactors.readers.scan.folder import read_scan
from stackfactors.readers.scan.models import FOLDER
from stackfactors.sources.source import Reading, Source
from stackfactors.workspace.folder import Workspace


def read(workspace: Workspace) -> Reading:
    scan = read_scan(workspace.root, workspace.vocabulary)
    counts = ({"table": table, "n_records": count} for table, count in scan.counts.items())
    recorded = read_doubts(workspace.root, scan.records, scan.published, workspace.vocabulary)
    frames = {
        SCAN_TABLES: SCAN_TABLES.frame(counts),
        SCAN_RECORDS: SCAN_RECORDS.frame(scan.records),
        PUBLISHED: PUBLISHED.frame(scan.published),
        SIZE_POINTS: SIZE_POINTS.frame(scan.sizes),
        DOUBTS: DOUBTS.frame(recorded),
    }
    doubts = [
        *record_findings(scan.records, workspace.vocabulary),
        *size_findings(scan.sizes, scan.records),
    ]
    return Reading(frames, [*scan.findings, *doubts])


SOURCE = Source(read, (FOLDER,), (SCAN_TABLES, SCAN_RECORDS, PUBLISHED, SIZE_POINTS, DOUBTS))
