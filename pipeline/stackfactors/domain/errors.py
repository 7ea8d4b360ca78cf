"""Bad input, reported with its file, place, cause and remedy."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches


@dataclass(frozen=True)
class Problem:
    file: str
    place: str
    cause: str
    remedy: str
    code: str = ""  # for a caller that must tell one kind of problem from another

    def __str__(self) -> str:
        where = ", ".join(part for part in (self.file, self.place) if part)
        return f"{where}{': ' if where else ''}{self.cause.rstrip('.')}. {self.remedy}".rstrip()


class InputError(Exception):
    """Every problem found in the input. The command line prints them and exits 2."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = tuple(dict.fromkeys(problems))

    def __str__(self) -> str:
        return "\n".join(str(problem) for problem in self.problems)


class StaleWarning(UserWarning):
    """The tables that are being read do not follow from the workspace as it is now."""


def refuse(file: object, place: str, cause: str, remedy: str, code: str = "") -> InputError:
    """The error for one problem: `raise refuse(...)`."""
    return InputError(Problem(str(file), place, cause, remedy, code))


def nearest(word: str, choices: Iterable[str]) -> list[str]:
    """The choices that a misspelt word most likely meant."""
    by_folded = {choice.casefold(): choice for choice in choices}
    return [by_folded[hit] for hit in get_close_matches(word.casefold(), by_folded, cutoff=0.6)]
