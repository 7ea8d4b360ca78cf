"""What EPA's sampling methods catch, as far as the rules depend on it.

A train is the probe, filter and impingers of one method. An isokinetic one draws gas at the stack's
own velocity, which matters only for what particles or droplets can carry.
"""

import re

from stackfactors.domain.schema import Row

_PARTICLES, _METALS, _SEMIVOLATILES = {"particulate"}, {"metal"}, {"dioxin", "organic"}
_HALIDES = {"hydrogen chloride", "hydrogen fluoride"}
# For each isokinetic method, the groups and the pollutants that it can give.
_ISOKINETIC = {
    method: catches
    for methods, catches in (
        ("5 5A 5B 5D 5E 5F 5G 5H 5I 17 201 201A 202", _PARTICLES),
        ("29 0060 12 101 101A 102 103 104 108 306 0061", _METALS | _PARTICLES),
        ("23 0023A 0010 0011 316 428 429", _SEMIVOLATILES),
        ("26A 0050 13A 13B", _HALIDES | _PARTICLES | {"ammonia"}),
        ("8", {"sulfuric acid", "sulfur trioxide", "sulfur dioxide"} | _PARTICLES),
        ("027", {"ammonia"} | _PARTICLES),  # a conditional test method, CTM-027
    )
    for method in methods.split()
}
# Analyzers, sorbent tubes, canisters, and impingers that draw at a steady rate.
_STEADY = re.compile(
    r"3[AB]?|6[A-C]?|7[A-E]?|10[AB]?|18|25[AB]?|26|30[AB]|308|32[013]|003[01]|0051"
)
# What is sampled at a steady rate unless the report names another method.
_GASES = frozenset(
    ("nitrogen oxides", "nitrous oxide", "sulfur dioxide", "carbon monoxide", "methane VOC",
     "nonmethane VOC", "total hydrocarbons", "1,1,1-trichloroethane", "1,1-dichloroethane",
     "1,2-dichloroethane", "trans-1,2-dichloroethene", "acetone", "acetonitrile", "acrylonitrile",
     "benzene", "bromodichloromethane", "carbon tetrachloride", "chlorobenzene", "chloroform",
     "chloromethane", "ethylbenzene", "methyl ethyl ketone", "methyl isobutyl ketone",
     "methylene chloride", "perchloroethylene", "tetrachloroethane", "toluene", "trichloroethene",
     "vinyl chloride", "m,p-xylene", "total xylenes")
)  # fmt: skip
_OTHER_FORMS = {
    ("202", "particulate matter"): "condensable particulate matter",
    ("0061", "chromium"): "hexavalent chromium",
}
_FILTERABLE = re.compile(r"particulate matter|PM ?[\d.]+")


def is_filterable(pollutant: str) -> bool:
    """Whether it is particulate as the filter catches it, of all sizes or below one."""
    return bool(_FILTERABLE.fullmatch(pollutant))


def other_catch(method: str, pollutant: str) -> tuple[str, str] | None:
    """The one of these methods that measures another form of the pollutant, and that form."""
    found = ((own, _OTHER_FORMS.get((own, pollutant))) for own in sorted(_methods(method)))
    return next(((own, form) for own, form in found if form), None)


def kinship(rate_method: str, result_method: str, pollutant: Row) -> int:
    """How surely an isokinetic rate is that of the train which gave a result. 0 is surely not.

    Either method may be "", or that of a joint train, such as "5/29".
    """
    of_rate, of_result = _methods(rate_method), _methods(result_method)
    own = {method for method in of_result if _catches(method, pollutant)}
    if not own and (any(map(_STEADY.fullmatch, of_result)) or pollutant["name"] in _GASES):
        return 0
    if not of_rate & _ISOKINETIC.keys():
        return 1
    if of_rate & of_result:
        return 4
    catching = [_ISOKINETIC[method] for method in of_rate if _catches(method, pollutant)]
    if own and pollutant["group"] != "particulate":
        return 0
    if not catching:  # metals are often analyzed from the train that is named for its particulate
        return int(pollutant["group"] == "metal" and "5" in of_rate)
    # Particulate can be weighed from another method's train, but a train of its own comes first.
    return 3 if _PARTICLES in catching else 2


def _methods(text: str) -> set[str]:
    return set(re.findall(r"\d+[A-I]?", text.upper()))


def _catches(method: str, pollutant: Row) -> bool:
    return bool(_ISOKINETIC.get(method, set()) & {pollutant["group"], pollutant["name"]})
