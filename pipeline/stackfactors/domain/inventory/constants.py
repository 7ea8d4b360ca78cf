"""The published constants of the NPI manual and of AP-42 Section 2.1."""

from dataclasses import dataclass

from stackfactors.domain.errors import refuse
from stackfactors.domain.schema import Row

DOCUMENTS = {"npi": "NPI manual (1999)", "refuse": "AP-42 2.1", "sludge": "AP-42 2.2 background"}

_BTU_J, _POUND_MG, _FOOT_M = 1055.056, 0.45359237e-3, 0.3048
# The units that a constant may be given in, by kind. Building pint's registry for these few
# would slow the curate stage.
_UNITS = (
    {"m^3/J": 1.0, "m^3/MJ": 1e-6, "ft^3/MBtu": _FOOT_M**3 / (1e6 * _BTU_J)},
    {"J/Mg": 1.0, "J/g": 1e6, "MJ/kg": 1e9, "Btu/lb": _BTU_J / _POUND_MG},
    {"Pa": 1.0, "kPa": 1e3, "atm": 101_325.0},
)
# What monitoring data need, for a workspace without the documents' own tables.
PHYSICAL = [
    {"name": name, "subject": "", "value": value, "unit": unit, "method": "npi", "place": place}
    for name, value, unit, place in (
        ("normal temperature", 273.15, "K", "section 7.0"),
        ("normal pressure", 1.0, "atm", "section 7.0"),
        ("oxygen in air", 20.9, "percent", ""),
    )
]


def citation(row: Row) -> str:
    return f"{DOCUMENTS[row['method']]}, {row['place']}"


@dataclass(frozen=True)
class Constant:
    value: float
    citation: str
    doubt: str


class Constants:
    def __init__(self, rows: list[Row]) -> None:
        self._rows = {(row["name"], row["subject"]): row for row in rows}

    def subjects(self, name: str) -> list[str]:
        return [subject for known, subject in self._rows if known == name]

    def get(self, name: str, unit: str, subject: str = "") -> Constant:
        row = self._rows.get((name, subject))
        if row is None:
            cause = f"the constant {name} {subject}".strip() + " is missing"
            remedy = "Restore it in constants.csv, then run `stackfactors run`."
            raise refuse("raw/npi or raw/refuse", "", cause, remedy)
        sizes = next((sizes for sizes in _UNITS if unit in sizes), {unit: 1.0})
        if row["unit"] not in sizes:
            cause = f'the unit "{row["unit"]}" does not convert to {unit}'
            raise refuse(row["source"], "unit", cause, f"Choose from: {', '.join(sizes)}.")
        scale = sizes[row["unit"]] / sizes[unit]
        return Constant(row["value"] * scale, citation(row), row.get("doubt", ""))
