"""A factor's letter, A to E."""

from collections.abc import Collection

from stackfactors.domain.params import Letter, Params

# Section 3.5: the test ratings that each letter allows.
_ALLOWED: dict[Letter, set[str]] = {"A": {"A"}, "B": {"A"}, "C": {"A", "B"}, "D": {"A", "B"}}


def rate_factor(ratings: Collection[str], n_plants: int, params: Params) -> tuple[str, str]:
    """The letter and the rule behind it, from the ratings of the tests used."""
    if params.method == "as-published":
        have, noun, needs = len(ratings), "tests", params.factors.min_tests
        facts = f"tests: {have}"
    else:
        have, noun = n_plants, "plants"
        needs = {
            k: n for k, n in params.factors.min_facilities.items() if _ALLOWED[k] >= {*ratings}
        }
        facts = f"plants: {have}; test ratings: {', '.join(sorted({*ratings}))}"
    for letter in sorted(needs):
        if have >= needs[letter]:
            return letter, f"{params.method}; {facts}; {letter} needs {needs[letter]} {noun}"
    why = f"D needs {needs['D']} {noun}" if needs else "these allow only E"
    return "E", f"{params.method}; {facts}; {why}"
