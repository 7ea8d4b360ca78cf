"""The year of a test."""

import re

# Not the middle of a contract or project number, such as 68-02-2015 or No. 1988.
_YEAR = re.compile(r"(?<![\w#/.-])(?<!No\. )(?:19[5-9]\d|20[0-4]\d)(?![\w/]|-\d{3}|\.\d)")


def year_of(date: str, citation: str) -> int | None:
    """`date` is like 2025-06-17. Without it, the earliest year cited: a report follows its test."""
    if date[:4].isdecimal():
        return int(date[:4])
    return min(map(int, _YEAR.findall(citation)), default=None)
