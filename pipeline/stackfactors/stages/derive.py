"""Derive: factors with their lineage and uncertainty, sizes, metal bases and efficiencies."""

from stackfactors.domain.findings import Finding
from stackfactors.domain.params import Params
from stackfactors.domain.schema import rows_of
from stackfactors.domain.tables import factors as out
from stackfactors.domain.tables.doubts import DOUBTS
from stackfactors.domain.tables.findings import findings_of
from stackfactors.domain.tables.records import RECORDS, REFERENCES, RUNS
from stackfactors.domain.tables.scan import PUBLISHED, SIZE_POINTS
from stackfactors.methods.doubts.actions import amended, for_efficiencies
from stackfactors.methods.doubts.review import reviewed_factors
from stackfactors.methods.factors.efficiencies import control_efficiencies
from stackfactors.methods.factors.metal_bases import metal_bases, metal_fed, more_out_than_in
from stackfactors.methods.factors.pairs import sound_records
from stackfactors.methods.factors.sizes import STANDARD_CUTS_UM, measured_sizes, with_cuts
from stackfactors.workspace.folder import VOCABULARY, Workspace
from stackfactors.workspace.stage import Stage

READS = (RECORDS, REFERENCES, RUNS, PUBLISHED, SIZE_POINTS, DOUBTS)
EARLIER = tuple(map(findings_of, ("extract", "rate", "average")))


def run(workspace: Workspace) -> list[Finding]:
    params, vocabulary = workspace.params, workspace.vocabulary
    tables = {table.name: workspace.read(table) for table in READS}
    printed, references, runs, _, size_points, doubts = tables.values()
    earlier = [Finding(**row) for table in EARLIER for row in rows_of(workspace.read(table))]

    sound, fed = sound_records(amended(printed, doubts, params), references), metal_fed(runs)
    impossible = more_out_than_in(sound, fed)
    derived = reviewed_factors(tables, [*earlier, *impossible], params, vocabulary)
    paired = sound_records(for_efficiencies(printed, doubts, params), references)
    metals = {name for name in vocabulary.pollutants.rows if vocabulary.group(name) == "metal"}
    sizes = measured_sizes(size_points, sound, references)

    workspace.write(
        {
            out.FACTORS: derived.factors,
            out.LINEAGE: derived.lineage,
            out.SIZE_FACTORS: with_cuts(sizes, STANDARD_CUTS_UM),
            out.METAL_BASES: metal_bases(sound, derived.lineage, fed, metals, params.category),
            out.EFFICIENCIES: control_efficiencies(paired),
            out.PARAMETERS: out.PARAMETERS.frame(params.settings()),
        }
    )
    return [*derived.findings, *impossible]


# Every key, because parameters.csv records them all for `diff`. DVC needs each to be in the file.
KEYS = tuple(key for key in Params.model_fields if key != "category")
STAGE = Stage(run, (*READS, *EARLIER, VOCABULARY), out.TABLES, KEYS)
