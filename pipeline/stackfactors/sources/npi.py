"""raw/npi: the tables of the NPI incineration manual, checked against their AP-42 source."""

from stackfactors.domain.findings import Finding
from stackfactors.domain.inventory.names import AP42_FURNACE, choose
from stackfactors.domain.quantities.printed import number
from stackfactors.domain.schema import Row, rows_of
from stackfactors.domain.tables import estimates
from stackfactors.domain.tables.scan import PUBLISHED
from stackfactors.domain.vocabulary import UNCONTROLLED, WET_KINDS
from stackfactors.methods.reconciliation import slips
from stackfactors.sources.inventory import (
    CONSTANTS,
    FOLDERS,
    Folder,
    digits,
    parts,
    raw_list,
)
from stackfactors.sources.source import Reading, Source
from stackfactors.workspace.folder import Workspace

FACTORS = raw_list("factors", "place waste pollutant printed rating", "ap42 reading note slip")


def read(workspace: Workspace) -> Reading:
    folder = Folder(workspace, "npi")
    published: dict[str, dict[str, float]] = {}
    for row in rows_of(workspace.read(PUBLISHED.draft)):
        if row["furnace"] == AP42_FURNACE:
            published.setdefault(row["pollutant"], {})[row["control"]] = row["kg_per_Mg"]
    return folder.reading(
        folder.each(FACTORS, lambda row: _factors(row, folder, published)),
        folder.efficiencies() + _unscrubbed(workspace),
        folder.each(CONSTANTS, lambda row: [row | {"subject": s} for s in parts(row["subjects"])]),
    )


def _factors(row: Row, folder: Folder, published: dict[str, dict[str, float]]) -> list[Row]:
    text, resolve = digits(row, "printed", ("N/A", "zero")), folder.names.pollutants.resolve
    row |= {"pollutant": resolve(row["pollutant"]), "control": UNCONTROLLED}
    found: list[Finding] = []
    if text == "N/A":
        row["notation"] = estimates.NO_DATA
    elif text == "zero":
        row["kg_per_Mg"] = 0.0
    else:
        row["kg_per_Mg"] = number(text)
        if row["ap42"]:
            sources, params = list(map(resolve, parts(row["ap42"]))), folder.workspace.params
            found += slips.against_ap42(row | {"printed": text}, sources, published, params)
            theirs = slips.ap42_uncontrolled(sources, published)
            row["supported_kg_per_Mg"] = slips.supported(row["kg_per_Mg"], theirs, params)
    if row["slip"]:
        message = f"NPI {row['place']}, {row['pollutant']}: {row['slip']}"
        found.append(Finding("npi_source", "warning", row["source"], message))
    row["doubt"] = folder.doubt(found)
    return [row | {"combustor": choose(folder.names.wastes, w)} for w in parts(row["waste"])]


def _unscrubbed(workspace: Workspace) -> list[Row]:
    """Beside the manual's efficiencies, the zeros that our own factors were averaged under."""
    vocabulary = workspace.vocabulary
    rule = {"method": "sludge", "percent": 0.0, "place": "section 4.2.3.3", "source": "params.yaml"}
    pollutants = map(vocabulary.pollutants.find, workspace.params.factors.unscrubbed_pollutants)
    return [
        rule | {"pollutant": pollutant, "device": device}
        for pollutant in dict.fromkeys(filter(None, pollutants))
        for device, row in vocabulary.devices.rows.items()
        if row["kind"] in WET_KINDS
    ]


SOURCE = Source(
    read,
    (*FOLDERS, PUBLISHED.draft.path),
    estimates.TABLES,
    ("checks", "factors", "reconciliation"),
)
