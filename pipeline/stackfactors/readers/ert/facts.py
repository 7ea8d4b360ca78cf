"""What a filing says for report.yaml: the plant, the date, the controls and the evidence."""

import re
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from stackfactors.domain.errors import refuse
from stackfactors.domain.report import iso_date
from stackfactors.domain.vocabulary import UNCONTROLLED, Vocabulary
from stackfactors.readers.ert.checklist import Proposal, proposals
from stackfactors.readers.ert.filing import Filing, Record
from stackfactors.readers.formats.dispatch import read_grids

# The source classification codes of sludge incinerators until 2018, which plants still file.
_RENUMBERED = {"50100515": "50100802", "50100516": "50100803", "50100517": "50100804"}
_DATED = ("tblRunHeader", "tblRunDataITM", "qryEFFactor")


@dataclass
class Facts:
    data: dict[str, str] = field(default_factory=dict)  # by the keys of report.yaml
    notes: dict[str, str] = field(default_factory=dict)  # what to check, or why a key is missing
    evidence: dict[str, Proposal] = field(default_factory=dict)  # for the analyst to confirm
    stacks: list[str] = field(default_factory=list)  # if there is a choice


def filing_facts(path: Path, name: str, vocabulary: Vocabulary, stack: str = "") -> Facts:
    """Of several stacks, with none named, only what they have in common is given."""
    filing = Filing(read_grids(path, name), name)
    if not filing.stacks:
        raise filing.no_results()
    chosen = filing.chosen(stack)
    if stack and not chosen:
        raise refuse(name, "", *filing.unclear_stack(stack))
    facts = Facts(evidence=proposals(filing, chosen or filing.stacks))
    plant = filing.first("qryEFFacility", "Facility") or filing.first("tblTestPlan", "FacName")
    facts.data["facility"] = plant
    facts.data["title"] = ", ".join(filter(None, ("ERT filing", plant, " and ".join(chosen))))
    if not filing.chosen(""):
        facts.stacks = filing.stacks
        facts.data["stack"] = (chosen[0] if len(chosen) == 1 else stack) if chosen else ""
        facts.notes["stack"] = f"one of {'; '.join(filing.stacks)}. Each needs its own report"
    if chosen:
        facts.data["unit"] = max(chosen, key=lambda name: filing.place(name) == "outlet")
    _take_date(facts, filing, [chosen] if chosen else [[name] for name in filing.stacks])
    _take_furnace(facts, filing, vocabulary)
    _take_control(facts, filing, vocabulary, [facts.data["unit"]] if chosen else filing.stacks)
    facts.data = {key: text for key, text in facts.data.items() if text}
    return facts


def _take_date(facts: Facts, filing: Filing, groups: list[list[str]]) -> None:
    firsts = {}
    for stacks in groups:
        days = []
        for row in (row for s in stacks for table in _DATED for row in filing.rows_at(table, s)):
            with suppress(ValueError):
                days.append(iso_date(row["RunDate"].text))
        firsts[stacks[0]] = min((day for day in days if day > "1900"), default="")
    _take_common(facts, "date", firsts)


def _take_furnace(facts: Facts, filing: Filing, vocabulary: Vocabulary) -> None:
    filed = filing.first("qryEFFacility", "FacSCC") or filing.first("tblTestPlan", "SCC")
    code = re.sub(r"\D", "", filed)
    codes = {code, _RENUMBERED.get(code, code)} - {""}
    rows = vocabulary.furnaces.rows
    names = [name for name, row in rows.items() if str(row["scc"]) in codes]
    if len(names) == 1:
        facts.data["furnace"] = names[0]
        facts.notes["furnace"] = f"by the filing's source classification code, {code}"
    elif len(rows) == 1 and not (only := next(iter(rows.values())))["scc"]:
        facts.data["furnace"] = only["name"]
        facts.notes["furnace"] = (
            f"the only one listed. The filing's source code is {code or 'missing'}"
        )
    elif code:
        facts.notes["furnace"] = f"the filing's source classification code, {code}, is not listed"


def _take_control(facts: Facts, filing: Filing, vocabulary: Vocabulary, stacks: list[str]) -> None:
    trains: dict[str, str] = {}
    unknown: dict[str, None] = {}
    for stack in stacks:
        rows = filing.rows_at("qryEFControls", stack) or filing.rows_at("tblAPCDParams", stack)
        devices = {row["APCDName"].text: _device(row, vocabulary) for row in rows}
        unknown |= {name: None for name, device in devices.items() if not device}
        listed = [d for d in dict.fromkeys(devices.values()) if d != UNCONTROLLED]
        trains[stack] = "/".join(listed) or ("none" if devices else "")
    if unknown:
        filed = dict.fromkeys(
            r["APCDName"].text for s in stacks for r in filing.rows_at("qryEFControls", s)
        )
        facts.notes["control"] = (
            f"the filing lists {'; '.join(filed or unknown)}, and raw/vocabulary/devices.csv lacks "
            + "; ".join(unknown)
        )
        return
    _take_common(facts, "control", trains)
    if "/" in facts.data.get("control", ""):
        facts.notes["control"] = "in the filing's order: check that it is the order of the flow"


def _device(row: Record, vocabulary: Vocabulary) -> str:
    name = row["APCDName"].text
    code = row["ControlCode"].text.lstrip("0") if "ControlCode" in row else ""
    if name.lower() in (UNCONTROLLED, "none"):
        return UNCONTROLLED
    by_code = (
        device
        for device, known in vocabulary.devices.rows.items()
        if name.upper() == known["nei_name"] or (code and code == str(known["nei_code"]))
    )
    return vocabulary.devices.find(name) or next(by_code, "")


def _take_common(facts: Facts, key: str, by_stack: dict[str, str]) -> None:
    if len(set(by_stack.values())) == 1:
        facts.data[key] = next(iter(by_stack.values()))
    else:
        facts.notes[key] = "; ".join(
            f"{text or 'not filed'} for {s}" for s, text in by_stack.items()
        )
