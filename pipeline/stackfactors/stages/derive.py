"""Derive: factors with their lineage and uncertainty, sizes, metal bases and efficiencies."""

from stackfactors.domain.findings import Finding
from stackfactors.domain.params import Params
from stackfactors.domain.tables import factors as out
from stackfactors.domain.tables.records import RECORDS, REFERENCES, RUNS
from stackfactors.domain.tables.scan import PUBLISHED, SIZE_POINTS
from stackfactors.methods.factors.carry import carry_published, far_results
from stackfactors.methods.factors.derive import derive_factors
from stackfactors.methods.factors.efficiencies import control_efficiencies
from stackfactors.methods.factors.metal_bases import metal_bases, metal_fed, more_out_than_in
from stackfactors.methods.factors.pairs import sound_records
from stackfactors.methods.factors.sizes import STANDARD_CUTS_UM, measured_sizes, with_cuts
from stackfactors.workspace.folder import VOCABULARY, Workspace
from stackfactors.workspace.stage import Stage

READS = (RECORDS, REFERENCES, RUNS, PUBLISHED, SIZE_POINTS)


def run(workspace: Workspace) -> list[Finding]:
    params, vocabulary = workspace.params, workspace.vocabulary
    records, references, runs, published, size_points = map(workspace.read, READS)

    derived = derive_factors(records, references, params, vocabulary)
    factors, replaced = carry_published(
        derived.factors, published[published["table"] != ""], records
    )
    far = far_results(records, derived.lineage, published, params.checks.far_from_factor_ratio)
    sound, fed = sound_records(records, references), metal_fed(runs)
    metals = {name for name in vocabulary.pollutants.rows if vocabulary.group(name) == "metal"}
    sizes = measured_sizes(size_points, sound, references)
    findings = [*derived.findings, *replaced, *far, *more_out_than_in(sound, fed)]

    workspace.write(
        {
            out.FACTORS: factors,
            out.LINEAGE: derived.lineage,
            out.SIZE_FACTORS: with_cuts(sizes, STANDARD_CUTS_UM),
            out.METAL_BASES: metal_bases(sound, derived.lineage, fed, metals, params.category),
            out.EFFICIENCIES: control_efficiencies(sound),
            out.PARAMETERS: out.PARAMETERS.frame(params.settings()),
        }
    )
    return findings


# Every key, because parameters.csv records them all for `diff`. DVC needs each to be in the file.
KEYS = tuple(key for key in Params.model_fields if key != "category")
STAGE = Stage(run, (*READS, VOCABULARY), out.TABLES, KEYS)
