"""A number printed in a test report, with everything needed to convert it."""

from collections.abc import Hashable
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from stackfactors.domain.cells import Cell, Grid
from stackfactors.domain.errors import Problem
from stackfactors.domain.findings import Finding, Severity
from stackfactors.domain.questions import Account, Key, Question

RESULT = "result"
AVERAGE = "(average)"  # stands in place of a run's name
GIVEN = "given"  # in place of a table's name, for a value from report.yaml
# These describe the furnace and its feed, so they hold at every sampling place.
PLANT_WIDE = frozenset(
    ("feed", "solids", "feed moisture", "ash", "feed content", "hearth temperature",
     "furnace flow", "barometric pressure")
)  # fmt: skip

UnitKind = Literal[
    "",  # none was printed
    "factor",  # scaled to kg/Mg
    "rate",  # kg/h
    "concentration",  # mg/m³
    "ppm",
    "flow",  # m³/min
    "percent",
    "temperature",  # K
    "pressure",  # kPa
    "unusable",  # an amount of pollutant that gives no factor, such as µg or lb/MMBtu
    "other",  # minutes, feet and so on
]
RESULT_KINDS = ("concentration", "ppm", "rate", "factor")


class Number(NamedTuple):
    value: float  # the limit of a non-detect; NaN if it has none
    qualifier: str = ""
    step: float = 0.0  # one unit of the last significant digit

    @property
    def rounding(self) -> float:
        """How far rounding may have moved it, as a share."""
        return self.step / 2 / abs(self.value) if self.value else 0.0

    def agrees(self, other: "Number") -> bool:
        """Whether both are one number, perhaps printed to more digits."""
        if "ND" in (self.qualifier, other.qualifier):
            return bool(self.qualifier and other.qualifier)
        close = abs(self.value - other.value) <= max(self.step, other.step) * 0.500001
        return close and self.qualifier == other.qualifier


class Unit(NamedTuple):
    kind: UnitKind = ""
    scale: float = 1.0
    offset: float = 0.0  # of a temperature scale
    water: str = ""  # dry or wet, of gas or of sludge
    state: str = ""  # standard, normal, reference (Canada's Rm³) or actual
    reference_K: float = 0.0  # where the unit states its own standard temperature
    diluent: str = ""  # O2 or CO2; "none" if said to be uncorrected; "?" if corrected, to what?
    level: float = 0.0  # the percentage of diluent that it is corrected to
    expressed_as: str = ""
    text: str = ""
    doubt: str = ""
    measure: str = ""  # in pint's words, such as "pound/hour"; without its power of ten
    power: int = 0

    @property
    def is_dry_gas(self) -> bool:
        """By custom scf and actual volumes hold their water, and Nm³ and Rm³ are dry."""
        return self.water == "dry" if self.water else self.state in ("normal", "reference", "")

    @property
    def own_K(self) -> float:
        """The temperature that it states, or that of Canada's Rm³; else 0."""
        return self.reference_K or (298.15 if self.state == "reference" else 0.0)

    @property
    def meaning(self) -> Hashable:
        """The same for every spelling of one unit."""
        diluent = "" if self.diluent == "none" else self.diluent
        return (*self[:6], diluent, self.level, self.expressed_as)


class Scope(NamedTuple):
    """Where a value stands. A result takes the process values that share most of its scope."""

    file: str
    table: str
    block: int  # the rows under one header
    section: int


@dataclass(slots=True)
class Value:
    quantity: str  # RESULT, or the name of a process value
    pollutant: str
    unit: Unit
    run: str
    location: str
    condition: str
    printed: str
    place: str
    scope: Scope
    series: Hashable  # shared by the runs that one printed average covers
    in_row: bool = False  # a process value printed in a result's own row
    number: Number = Number(float("nan"))  # noqa: RUF009
    cell: Cell | None = None  # with its region on the page, and its confidence if it was scanned
    governed: tuple[Key, ...] = ()  # its label, unit, run heading, titles and notes
    method: str = ""  # the sampling method, such as 5 or 25A
    date: str = ""  # of its run, as printed
    stack: str = ""  # the incinerator that its title names
    flue: str = ""
    load: str = ""  # such as "high load"; a condition only in a report that has several
    title: str = ""  # of its table
    title_date: str = ""  # of the whole test, where `date` is of the run
    only_for: tuple[str, ...] = ()  # the pollutants that a process value is said to be for
    made_from: tuple["Value", ...] = ()  # the field data or halves, if it was worked out
    fraction: str = ""  # front or back, if it is one half of a metal's catch

    @property
    def key(self) -> Key:
        return self.scope.file, self.place

    @property
    def amount(self) -> float:
        """In the base unit of its kind."""
        return self.number.value * self.unit.scale + self.unit.offset

    @property
    def shown(self) -> str:
        unit = "" if self.printed.endswith(self.unit.text) else self.unit.text
        return f"{self.printed} {unit}".strip()

    @property
    def source(self) -> str:
        return f"{self.scope.file}, {self.place}"


@dataclass
class Remarks:
    """What is wrong with a report, and what is doubtful."""

    problems: list[Problem] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    refused: set[str] = field(default_factory=set)  # quantities with a problem already listed
    questions: list[Question] = field(default_factory=list)
    cells: list[Account] = field(default_factory=list)
    grids: list[Grid] = field(default_factory=list)
    stacks: list[str] = field(default_factory=list)
    # By pollutant, place, condition and run: the result that was used, then all that it rests on.
    inputs: dict[tuple[str, str, str, str], tuple[Value, ...]] = field(default_factory=dict)
    unfit: dict[str, str] = field(default_factory=dict)  # by quantity, why its row was not used

    def ask(self, question: Question) -> None:
        self.questions.append(question)

    def refuse(self, file: str, place: str, cause: str, remedy: str) -> None:
        self.problems.append(Problem(file, place, cause, remedy))

    def doubt(self, check: str, source: str, message: str, severity: Severity = "warning") -> None:
        self.findings.append(Finding(check, severity, source, message))

    def add(self, other: "Remarks") -> None:
        self.problems += other.problems
        self.findings += other.findings
        self.refused |= other.refused
        self.unfit |= other.unfit
        self.questions += other.questions
        self.cells += other.cells
        self.grids += other.grids
        self.stacks += other.stacks


class Unreadable(ValueError):
    """Text that a parser refuses. The caller knows the file and the place."""

    def __init__(self, cause: str, remedy: str) -> None:
        super().__init__(cause, remedy)
        self.cause, self.remedy = cause, remedy
