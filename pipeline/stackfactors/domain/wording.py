"""Phrases that several messages share."""

import re


def plural(number: int, noun: str) -> str:
    """Like "1 test" or "3 tests"."""
    return f"{number} {noun}{'s' * (number != 1)}"


def capital(name: str) -> str:
    """With a capital first letter, unless that is a chemical prefix such as m,p- or trans-."""
    return name if re.match(r"[a-z]{1,5}(-|,(?! ))", name) else name[:1].upper() + name[1:]
