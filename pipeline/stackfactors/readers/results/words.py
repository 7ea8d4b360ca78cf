"""The words by which tables name places, runs, conditions and process values."""

import re
from functools import lru_cache

from stackfactors.domain.measurements import AVERAGE, UnitKind
from stackfactors.domain.quantities.basis import tidy

_DEVICE = r"(?:(?:wet |dry |venturi )?(?:scrubber|w?esp)|venturi|baghouse|apcd?|control device)"
_INLET = re.compile(
    rf"\b(?:(?:{_DEVICE} )?inlet|uncontrolled|furnace (?:outlet|exit|exhaust)"
    rf"|(?:before|upstream of|pre)[ -](?:the )?(?:{_DEVICE}|controls?))\b",
    re.I,
)
_OUTLET = re.compile(
    rf"\b(?:(?:{_DEVICE} )?outlet|{_DEVICE} (?:exit|exhaust|stack)|controlled"
    rf"|(?:after|downstream of|post)[ -](?:the )?(?:{_DEVICE}|controls?))\b",
    re.I,
)
# "Stack gas flow" is printed for inlets too, so the stack is a place only where a phrase ends.
_STACK = re.compile(r"\b(?:stack|exhaust)(?: (?:results|emissions|\d))?\s*(?:$|[),:;-])", re.I)
BOTH = "both"

_NUMBERED = r"(?:no\.?|number|num|nr\.?|id|#)"
_RUN = re.compile(
    rf"(?:(?:test |sample )?run|test|r)[ .:-]*{_NUMBERED}?[ .:-]*"
    r"((?:[a-z]{1,3}\d{0,3}-)?\d{1,3}(?:-?[a-z]|-\d{1,2})?|(?<= )(?:[a-z]|[ivx]+|one|two|three))"
    r"(?:\.0)?(?![\w/]|[.:,]\d)",
    re.I,
)
_RUN_HEADING = re.compile(
    rf"(?:(?:test |sample |sampling )?runs?|test|replicate) ?(?:{_NUMBERED}|name)?s?[.:]?", re.I
)
_AVERAGE = re.compile(r"\b(?:averages?|avg|ave|mean)\b", re.I)
_SPELT = {"ONE": "1", "TWO": "2", "THREE": "3"}
_CONDITION = re.compile(
    r"\bcondition(?: ?[:=] ?([^,;()]+)| (\d+|[a-z])\b)|\b(low[ -]co|high[ -]thc)\b", re.I
)
_CAPITALS = re.compile(r"\b(?:co2?|thc|o2|so2|w?esp|[b-z]|a$)\b")

# Each process value: the kind of its unit, words of which a label needs one, and words it may add.
_GAS = "stack gas flue exhaust duct effluent"
_HEARTH = "hearth combustion furnace burning"
_SLUDGE = "sludge feed cake biosolids sewage"
_PROCESS: tuple[tuple[str, UnitKind, tuple[str, ...], str], ...] = (
    ("O2", "percent", ("o2 oxygen",), _GAS),
    ("CO2", "percent", ("co2",), _GAS),
    ("isokinetic", "percent", ("isokinetic isokinetics isokineticity iso isokinesis",),
     "sampling variation ratio sample"),
    ("sludge moisture", "percent", ("moisture water", _SLUDGE), ""),
    ("moisture", "percent", ("moisture h2o water bws",), f"{_GAS} vapor vapour"),
    ("ash", "percent", ("ash",), f"{_SLUDGE} solids total ts"),
    ("solids", "percent", ("solids ts matter",), f"{_SLUDGE} total"),
    ("feed", "rate", (f"{_SLUDGE} feedrate charge charging throughput solids process production",),
     "incinerator furnace total input burned incinerated fed flow firing burn loading"),
    ("hearth temperature", "temperature", ("temperature temp", _HEARTH),
     "zone no maximum max peak chamber hottest"),
    ("gas temperature", "temperature", ("temperature temp ts",), _GAS),
    ("furnace flow", "flow", ("flow flowrate", "furnace"), f"{_GAS} volumetric exit"),
    ("flow", "flow", ("flow flowrate airflow volumetric qs qsd qstd qa",), f"{_GAS} air"),
    ("barometric pressure", "pressure", ("barometric pbar ambient atmospheric",), "pressure press"),
    ("static pressure", "pressure", ("static",), f"{_GAS} pressure press"),
    ("gas pressure", "pressure", ("pressure press ps",), f"{_GAS} absolute abs"),
)  # fmt: skip
PROCESS_KINDS = {name: kind for name, kind, _, _ in _PROCESS}
_ANY = (
    "rate content concentration conc average avg mean of in the by at on basis volume vol v w wt"
    " weight mass conditions percent level"
)
_RULES = [
    (name, kind, [set(n.split()) for n in needed], set(" ".join((*needed, extra, _ANY)).split()))
    for name, kind, needed, extra in _PROCESS
]

# Rows and columns that reports print beside their results, and that no factor needs.
ASIDE = re.compile(
    r"\b(?:limits?|permit(?:ted)?|allowable|compliance|removal|efficiency|reduction|opacity|dates?"
    r"|times?|duration|start|stop|end|velocity|diameter|area|nozzle|pitot|meter(?:ed)?|molecular"
    r"|(?:sampled?|sampling|gas) volume|volume (?:of gas )?(?:sampled|collected)|catch|drop|ph"
    r"|collected|n2|nitrogen$|visible|design|rated|^ *(?:total|sum) *$"
    r"|polymer|caustic|lime|urea|sorbent|reagent"
    r"|fuel|natural gas|liquor|(?:scrubber|quench) water|volatiles?(?! organic)|excess air|blank"
    r"|heating value|heat input|f-?factor|recovery|points|m?dl|lod|loq|capacity|page"
    r"|other (?:t|pe|hx|hp)cd[df]s?)\b",
    re.I,
)
NOTE = re.compile(
    r"(?:notes?|footnotes?|sources?|key|legend|remarks?|comments?)\b|[*†#]|\(?[a-z]\) "
    r"|(?:prepared|checked|reviewed|approved) by\b",
    re.I,
)


@lru_cache(maxsize=4096)
def split_location(text: str) -> tuple[str, str]:
    """The text without the words for a place, and inlet, outlet, BOTH or ""."""
    text, inlets = _INLET.subn(" ", tidy(text))
    text, outlets = _OUTLET.subn(" ", text)
    return text, BOTH if inlets and outlets else "inlet" if inlets else "outlet" if outlets else ""


def location_in(text: str) -> str:
    """The place that a title or a heading names."""
    return split_location(text)[1] or ("outlet" if _STACK.search(text) else "")


@lru_cache(maxsize=256)
def location_named(text: str) -> str:
    """The place in a cell that holds nothing else."""
    found = {"in": "inlet", "out": "outlet"}.get(text.lower()) or location_in(text)
    return "" if found == BOTH else found


def is_run_heading(text: str) -> bool:
    return bool(_RUN_HEADING.fullmatch(tidy(text)))


def is_void(text: str) -> bool:
    return bool(re.search(r"(?i)\b(?:void|invalid|abort|discard|excluded|not used)", text))


def is_average(text: str) -> bool:
    return bool(_AVERAGE.search(text))


@lru_cache(maxsize=4096)
def split_run(text: str) -> tuple[str, str]:
    """What else a heading such as "Inlet Run 2 (6/17)" says, and its run; "" if it has none."""
    text = tidy(text)
    for match in re.finditer(r"(?<![^\W_])[rt]", text, re.I):
        if found := _RUN.match(text, match.start()):
            return f"{text[: found.start()]} {text[found.end() :]}".strip(), _run(found[1])
    return text, ""


@lru_cache(maxsize=4096)
def run_named(text: str) -> str:
    """The run in a cell that holds nothing else."""
    if is_average(text):
        return AVERAGE
    rest, run = split_run(text)
    return run if run and re.fullmatch(r"(\(.*\))?", rest) else _run(tidy(text).lstrip("#' "))


def _run(name: str) -> str:
    name = re.sub(r"^0*(\d+)(?:[.,]0+)?$", r"\1", name.upper())
    return _SPELT.get(name, name)


@lru_cache(maxsize=256)
def condition_named(text: str) -> str:
    """One spelling, whatever the letter case: low CO."""
    text = re.sub(r"^condition:? ", "", tidy(text).lower())
    return "" if text in ("-", "--", "n/a", "na") else _CAPITALS.sub(lambda m: m[0].upper(), text)


def condition_in(text: str) -> str:
    match = _CONDITION.search(text)
    return condition_named(match[1] or match[2] or match[3].replace("-", " ")) if match else ""


def process_named(name: str, kind: UnitKind) -> str:
    """The process value that a label without its unit names, or ""."""
    text = re.sub(r"carbon dioxide", "co2", name.lower())
    words = set(re.findall(r"[^\W_]+", re.sub(r"(?<=hearth) ?(?:no\.?|#)? ?\d+", "", text)))
    fitting = [
        (quantity, wanted)
        for quantity, wanted, needed, allowed in _RULES
        if words <= allowed and all(words & group for group in needed)
    ]
    return next((q for q, wanted in fitting if wanted == kind), fitting[0][0] if fitting else "")
