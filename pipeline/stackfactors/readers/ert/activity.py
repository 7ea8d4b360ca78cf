"""Which of a filing's process rates is the workspace's activity, such as dry sludge burned."""

import re
from dataclasses import dataclass, field

from stackfactors.domain.answers import IGNORE, plain
from stackfactors.domain.category import COMING_OUT, GOING_IN, ONLY_A_MASS, Category
from stackfactors.domain.cells import Cell
from stackfactors.domain.measurements import Unit, Unreadable
from stackfactors.domain.quantities.grammar import parse_unit
from stackfactors.domain.questions import means
from stackfactors.domain.vocabulary import Vocabulary
from stackfactors.readers.ert.filing import Filing, Record, run_named
from stackfactors.readers.ert.taking import Desk, Taker

_FILLER = {"rate", "of", "the", "to", "total", "processed", "throughput", "dry", "dried", "wet",
           "basis", "material", "raw", "ton", "incinerator", "furnace"}  # fmt: skip
_SLUDGE = {"sludge", "sewage", "biosolid", "cake", "solid"}
_SOLIDS = re.compile(r"(?i)\bsolids?\b(?<!volatile solids)")
_SAID_TO_BE_FEED = re.compile(r"(?i)\b(?:feed|activity|production|throughput)\b")


@dataclass
class Parameter:
    """Something that the plant logged, with its value in each process run."""

    name: Cell
    unit: Cell
    scc: str  # only the one that ERT's factors are per has a source classification code
    material: str
    runs: dict[str, Cell] = field(default_factory=dict)
    copies: dict[str, Cell] = field(default_factory=dict)
    water: str = ""

    @property
    def words(self) -> str:
        return f"{self.name.text} {self.material}"

    @property
    def rate_unit(self) -> Unit | None:
        try:
            unit = parse_unit(self.unit.text, True)
        except Unreadable:
            return None
        return unit if unit.kind == "rate" else None


class Activity:
    """With no `category`, whatever ERT's factors are per is taken, as a recalculation needs."""

    def __init__(
        self, filing: Filing, desk: Desk, vocabulary: Vocabulary, category: Category | None
    ) -> None:
        self._desk, self._category = desk, category
        self._sccs = {str(row["scc"]) for row in vocabulary.furnaces.rows.values() if row["scc"]}
        found = [p for p in parameters(filing) if desk.meaning(p.name.text).lower() != IGNORE]
        self._rates = [p for p in found if p.rate_unit and any(map(desk.amount, p.runs.values()))]
        self._other = next((p for p in found if p.scc and not p.rate_unit), None)
        self.solids = next(filter(self._is_solids, found), None)
        for rate in self._rates:
            rate.water = _water(desk.meaning(rate.name.text)) or _water(
                f"{rate.words} {rate.unit.text}"
            )
        self.fitting = list(filter(self._fits, self._rates))
        self.fitting.sort(
            key=lambda p: (not desk.meaning(p.name.text), p.water != "dry", not p.scc)
        )
        if not category:
            self.fitting.sort(key=lambda p: not p.scc)
        needs_basis = category and category.dry_basis
        self.feed = next((p for p in self.fitting if p.water or not needs_basis), None)

    def _is_solids(self, parameter: Parameter) -> bool:
        words = self._desk.meaning(parameter.name.text) or parameter.name.text
        return bool(_SOLIDS.search(words) and re.search(r"(?i)%|percent", parameter.unit.text))

    def _fits(self, rate: Parameter) -> bool:
        if said := self._desk.meaning(rate.name.text):
            return bool(_SAID_TO_BE_FEED.search(said))
        if not (category := self._category):
            return bool(rate.scc)
        ours, theirs = _stems(category.activity), _stems(rate.words)
        things = theirs - GOING_IN - COMING_OUT - _FILLER
        if category.is_sludge:
            ours |= _SLUDGE | {"fed"}
        if any(ours & a and theirs & b and not theirs & a
               for a, b in ((GOING_IN, COMING_OUT), (COMING_OUT, GOING_IN))):  # fmt: skip
            return False
        if things:
            return things <= ours
        # "Material processed" is what the source's code says that it is.
        return bool(rate.scc) and (rate.scc in self._sccs or not self._sccs)

    def basis_of(self, factor: Record) -> str | None:
        """Dry, wet or "" for one of ERT's factors. None if it is per something else."""
        material = plain(f"{factor['MATERIAL'].text} {factor['ACTION'].text}")
        for rate in self.fitting:
            is_same = plain(rate.material) == material if material else rate.scc
            if is_same and (rate.water or rate is self.feed):
                return rate.water if self._is_dry_basis else ""
        return None

    @property
    def _is_dry_basis(self) -> bool:
        return bool(self._category and self._category.dry_basis)

    def take(self, taker: Taker) -> None:
        """The feed of a train's run, which is logged under a run number of the plant's own."""
        train = taker.train
        links = (("tblRunHeader", "ProcRunID"), ("tblRunDataITM", "ProcRunID"),
                 ("qryEFFactor", "ProcessRunNumber"))  # fmt: skip
        link = next((c for at in links if (c := train.cell(*at)) and c.text != "0"), None)
        run = run_named(link.text) if link else train.run
        if not self.feed or not (unit := self.feed.rate_unit) or run not in self.feed.runs:
            return
        cell = self.feed.runs[run]
        if link:
            self._desk.note(link, "applied", "ERT process run")
        else:
            message = f"{train} is tied to no process run, so that of the same number is taken"
            taker.ask("process_run", cell, f"{train}, process run {run}", message)
        water = self.feed.water if self._is_dry_basis else "dry"
        text = (
            unit.text
            if water in unit.text.lower() or not self._is_dry_basis
            else f"{water} {unit.text}"
        )
        taker.typed("feed", cell, unit._replace(water=water, text=text))
        taker.twins(f"{self.feed.name.text} of process run {run}", cell, self.feed.copies.get(run))
        if self.solids and self._is_dry_basis:
            taker.typed("solids", self.solids.runs.get(run), "%")

    def account(self, has_feed: bool) -> None:
        """Say which rate is used, or ask which one should be."""
        desk, category = self._desk, self._category
        if not category:
            return
        if self.feed:
            desk.note(self.feed.name, "applied", "the workspace's activity")
            if not desk.meaning(self.feed.name.text) and not category.is_sludge:
                message = f'"{self.feed.name.text}" is taken as the {category.rate}'
                desk.out.doubt("activity", f"{desk.file}, {self.feed.name.place}", message, "note")
            return
        if has_feed:
            return
        rate = next(iter((*self.fitting, *sorted(self._rates, key=lambda p: not p.scc))), None)
        give = f"give the {category.rate} under `values:` in report.yaml"
        if rate:
            name = rate.name.text
            kinds = ("dry feed", "wet feed") if category.dry_basis else ("feed",)
            cause = f'the process rate "{name}" is not known to be the {category.rate}'
            if self.fitting:
                cause = f'the feed "{name}" is not said to be dry or wet {category.material}'
            remedy = (
                f"If it is the {kinds[0]}, add `labels: {{{name}: {kinds[0]}}}`. If not, {give}."
            )
            offers = [means(f"It is the {kind}", name, kind) for kind in kinds]
            desk.stop("activity", rate.name, cause, remedy, offers)
        elif other := self._other:
            cause = (
                f'its process rate is "{other.name.text}" in {other.unit.text}, and {ONLY_A_MASS}'
            )
            desk.refuse(other.name, cause, f"If the plant logged it, {give}.")
        else:
            return
        desk.out.refused.add("feed")


def parameters(filing: Filing) -> list[Parameter]:
    found: dict[str, Parameter] = {}

    def entry(row: Record, name: str, unit: str) -> Parameter:
        material = f"{row['MATERIAL'].text} {row['ACTION'].text}"
        new = Parameter(row[name], row[unit], row["SCC"].text, material)
        return found.setdefault(plain(f"{row[name].text} {row[unit].text}"), new)

    by_id = {
        r["ProcessParamID"].text: entry(r, "Name", "UOM") for r in filing.tables["tblProcessParams"]
    }
    for row in filing.tables["tblProcessRunData"]:
        if row["ProcessParamID"].text in by_id and row["Value"].text:
            by_id[row["ProcessParamID"].text].runs[run_named(row["Run"].text)] = row["Value"]
    for row in filing.tables["qryEFProcessParams"]:
        parameter = entry(row, "Process_Parameter", "Process_Parameter_Rate")
        run, cell = run_named(row["ProcessRunNumber"].text), row["Process_Parameter_Value"]
        (parameter.copies if run in parameter.runs else parameter.runs)[run] = cell
    return list(found.values())


def _stems(text: str) -> set[str]:
    return {re.sub(r"(?<=[^s])s$", "", word) for word in re.findall(r"[^\W\d_]+", text.lower())}


def _water(text: str) -> str:
    stems = _stems(text)
    dry, wet = bool(stems & {"dry", "dried"}), "wet" in stems
    return "dry" if dry and not wet else "wet" if wet and not dry else ""
