"""Table 4-2: for each test, a list of cut sizes with the mass below each."""

from stackfactors.domain import schema
from stackfactors.domain.quantities.units import LB_PER_TON_PER_KG_PER_MG
from stackfactors.domain.vocabulary import Vocabulary
from stackfactors.readers.scan.layout import Row, Sheet
from stackfactors.readers.scan.lines import provenance
from stackfactors.readers.scan.stubs import Stub, Stubs
from stackfactors.readers.scan.values import NUMBERS, one_each, read_cell

SIZE_COLUMNS = 6  # cut; percent and lb/ton at the inlet, then at the outlet; efficiency


def read_sizes(sheet: Sheet, vocabulary: Vocabulary) -> list[schema.Row]:
    stubs = Stubs(vocabulary)
    points: list[schema.Row] = []

    def read(row: Row) -> None:
        named = stubs.read(row)
        if len(named) > 1:
            raise row.line.error("two size distributions share a line")
        for stub in named:
            points.extend(_points(row, stub))

    sheet.read_rows(read)
    stubs.finish()
    return points


def _points(row: Row, stub: Stub) -> list[schema.Row]:
    cuts = [cut for cut in read_cell(row.cells[0], NUMBERS) if cut]
    sizes = [cut.number for cut in cuts]
    if sizes != sorted(set(sizes)) or 0 in sizes:
        raise row.line.error("the cut sizes do not rise from above zero")
    *columns, efficiencies = (one_each(cell, NUMBERS, len(cuts)) for cell in row.cells[1:])
    points = []
    for location, (percents, masses) in (("inlet", columns[:2]), ("outlet", columns[2:])):
        for cut, percent, mass, efficiency in zip(
            cuts, percents, masses, efficiencies, strict=True
        ):
            if not (percent or mass):
                continue
            if not (percent and mass):
                raise row.line.error(f"the {location} at {cut.text} µm lacks one of its two values")
            points.append(
                {
                    "reference": stub.reference,
                    "furnace": stub.furnace,
                    "control": stub.control,
                    "location": location,
                    "cut_um": cut.number,
                    "percent_below": percent.number,
                    "kg_per_Mg": mass.number / LB_PER_TON_PER_KG_PER_MG,
                    "percent": percent.text,
                    "english": mass.text,
                    "efficiency": efficiency.text if efficiency and location == "outlet" else "",
                    **provenance(mass.piece, (cut.piece, percent.piece, *stub.pieces)),
                }
            )
    return points
