"""The evidence that the checklist in a filing suggests. The tester ticked it, so it is a claim."""

import re
from typing import NamedTuple

from stackfactors.readers.ert.filing import Filing, method_code


class Proposal(NamedTuple):
    value: bool | str | None  # None where the filing does not tell
    why: str


class Item(NamedTuple):
    number: str  # in versions 6 and 7 of ERT
    words: str  # by which it is found where the filing prints its questions
    name: str


_OF_TRAINS = (
    Item("34", "raw sampling data", "field sheets"),
    Item("48", "complete laboratory report", "laboratory report"),
    Item("23", r"dry gas meter \(dgm\) calibrations", "meter calibrations"),
)
_OF_ANALYZERS = (
    Item("83", "raw data for the instrumental", "analyzer data"),
    Item("66", "calibration gas cert", "calibration gas certificates"),
    Item("73", "calibration error tests included", "calibration tests"),
)
_OF_PROCESS = (
    Item("9", "full description of the process", "description of the process"),
    Item("13", "operating parameters for the tested process", "operating data"),
)
_TYPICAL = (Item("16", "operating within an appropriate range", "check of the operating range"),)


def proposals(filing: Filing, stacks: list[str]) -> dict[str, Proposal]:
    """By the keys under `evidence:` in report.yaml."""
    trains = [train for stack in stacks for train in filing.trains(stack)]
    manual = any(train.tables["tblRunHeader"] or train.tables["tblRunLab"] for train in trains)
    analyzers = any(train.tables["tblRunDataITM"] for train in trains)
    sheets = _OF_TRAINS * manual + _OF_ANALYZERS * analyzers
    methods = list(dict.fromkeys(train.method for train in trains if train.method))
    others = [m for m in methods if not re.match(r"\d|(?i:astm|sw.?846)", method_code(m))]
    return {
        "primary_source": Proposal(True, "a filing is the tester's own report"),
        "method": Proposal(None, f"it uses {', '.join(others) or 'no named method'}")
        if others or not methods
        else Proposal("sound", f"it uses {', '.join(methods)}"),
        "raw_data_sheets": _all_of(filing, sheets or _OF_TRAINS),
        "process_data": _all_of(filing, _OF_PROCESS),
        "typical_operation": _all_of(filing, _TYPICAL),
    }


def _all_of(filing: Filing, items: tuple[Item, ...]) -> Proposal:
    answers = {item.name: _answer(filing, item) for item in items}
    if missing := [name for name, answer in answers.items() if answer == "no"]:
        return Proposal(False, f"the checklist says no to: {', '.join(missing)}")
    if silent := [name for name, answer in answers.items() if answer != "yes"]:
        return Proposal(None, f"the checklist does not answer for: {', '.join(silent)}")
    return Proposal(True, f"the checklist says yes to: {', '.join(answers)}")


def _answer(filing: Filing, item: Item) -> str:
    questions = filing.tables["apptblQAQs"]
    numbers = [q["QID"].text for q in questions if re.search(item.words, q["Question"].text, re.I)]
    if not numbers and item.number not in (q["QID"].text for q in questions):
        numbers = [item.number]
    given = (row["Answer"].text for row in filing.tables["tblQAQAns"] if row["QID"].text in numbers)
    return next(filter(None, given), "").lower()
