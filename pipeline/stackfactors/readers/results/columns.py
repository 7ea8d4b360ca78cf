"""The headings of columns that hold something other than a measurement."""

import re
from functools import lru_cache

from stackfactors.domain.quantities.basis import tidy
from stackfactors.readers.results import words

_ROLES = {
    "cas": r"cas ?(?:no|number|rn|registry number)?",
    "pollutant": r"(?:test |target |air )?(?:pollutant|analyte|compound|parameter|constituent|metal"
    r"|substance|chemical|species|congener|contaminant|element|component|description)s?(?: name)?"
    r"|name",
    "unit": r"(?:(?:result|value|reported|concentration) )?(?:units?(?: of measure(?:ment)?)?|uom)",
    "location": r"(?:(?:sampl(?:e|ing)|test|measurement) )?(?:location|place|point|position)"
    r"|sampl(?:e|ing) site|inlet (?:or )?outlet",
    "qualifier": r"(?:(?:lab|data|result|nd|detect(?:ion)?) )?(?:qualifiers?|qual|flags?)|q",
    "non-detect": r"nd|non ?detect|bdl|below (?:detection(?: limit)?|m?dl)|censored",
    "detected": r"detect(?:ed)?",
    "limit": r"m?dl|edl|lod|rl|(?:method )?detection limit|reporting limit",
    "condition": r"(?:(?:test|operating) )?condition",
    "basis": r"(?:(?:unit|moisture|gas) )?basis|correction|corrected(?: to)?"
    r"|(?:expressed|reported) as",
    "O2 level": r"(?:o2|oxygen) (?:ref(?:erence)?|correction|basis)"
    r"|(?:ref(?:erence)?|corrected to) (?:o2|oxygen)",
    "CO2 level": r"co2 (?:ref(?:erence)?|correction|basis)|(?:ref(?:erence)?|corrected to) co2",
    "remark": r"(?:(?:test|epa|sampling|analytical|reference) )?methods?|notes?|comments?|remarks?"
    r"|no|item|row|index|id|line|category|group|class|type|symbol|formula|facility|plant|site"
    r"|lab(?:oratory)?(?: id)?|sample(?: (?:id|no|number))?|source|reference|page|analyst|tef|mw"
    r"|unnamed \d+|(?:(?:test|run|sample|sampling|start|end|stop) )?(?:date|time)",
}  # fmt: skip
_PATTERNS = {role: re.compile(pattern) for role, pattern in _ROLES.items()}
STATISTIC = re.compile(
    r"\b(?:std?|sd|rsd|dev(?:iation)?|cv|min(?:imum)?|max(?:imum)?|median|range|total|standard"
    r"|tefs?|uncertainty|pass|status|criteri(?:a|on)|design|rule|mact|nsps|cfr|guideline)\b|% of",
    re.I,
)


@lru_cache(maxsize=1024)
def role_of(heading: str) -> str:
    """A key of the table above, "run", or ""."""
    if words.is_run_heading(heading):
        return "run"
    plain = " ".join(re.findall(r"[^\W_]+", tidy(heading).lower().replace("(s)", "")))
    if not plain:
        return "qualifier" if "<" in heading else "remark" if "#" in heading else ""
    return next((role for role, pattern in _PATTERNS.items() if pattern.fullmatch(plain)), "")


def with_cas(label: str, cas: str) -> str:
    """A label with its CAS column, which may name a pollutant that the label does not."""
    if not label:
        return cas
    return f"{label} ({cas})" if re.fullmatch(r"\d{2,7}-\d\d-\d", cas) else label
