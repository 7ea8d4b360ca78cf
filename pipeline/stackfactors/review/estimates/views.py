"""An estimate for reading: in a terminal, or as an Excel workbook."""

import io
import textwrap
from collections.abc import Sequence

import pandas as pd
import xlsxwriter

from stackfactors.domain.inventory.plants import LIST_ROW, label
from stackfactors.domain.schema import Row, rows_of
from stackfactors.review.display import short
from stackfactors.review.estimates.messages import merged
from stackfactors.review.exports.workbook import put
from stackfactors.review.text_table import text_table

_DIGITS = 4
_WIDTH = 100


def estimate_text(table: pd.DataFrame, notes: pd.DataFrame) -> str:
    """A table for each plant. Long texts go beneath it, numbered, so that it fits a screen."""
    plants: dict[str, tuple[list[Row], list[str]]] = {}
    for line in rows_of(table):
        plants.setdefault(label(line["plant"], line.get(LIST_ROW, "")), ([], []))[0].append(line)
    of_the_list: list[str] = []
    for note in rows_of(notes[notes["kind"] == "note"]):
        (plants[note["plant"]][1] if note["plant"] in plants else of_the_list).append(
            note["message"]
        )
    texts = [_plant_text(name, *parts) for name, parts in plants.items()]
    return "\n\n".join(filter(None, (*texts, _wrapped(of_the_list)))) + "\n"


def _plant_text(plant: str, lines: list[Row], notes: Sequence[str]) -> str:
    footnotes: dict[str, int] = {}
    shown: list[Row] = []
    bare: list[str] = []
    for line in lines:
        if not (line["source"] or line["reportable"]):
            bare.append(line["pollutant"])
            continue
        texts = {
            "source": line["source"].split("; "),
            "notes": [
                line["notation"] if line["method"] else "",  # a gap shows it in place of a number
                line["note"],
                line["warning"] and f"WARNING: {line['warning']}",
            ],
        }
        shown.append(_shown(line) | {name: _marks(texts[name], footnotes) for name in texts})
    filled = [name for name in (shown[0] if shown else ()) if any(row[name] for row in shown)]
    table = text_table(pd.DataFrame(shown, columns=filled))
    beneath = [f"[{mark}] {text}" for text, mark in footnotes.items()]
    beneath += [f"No factor: {'; '.join(bare)}."] if bare else []
    return "\n\n".join(filter(None, (plant, table, _wrapped(beneath), _wrapped(notes))))


def _marks(texts: Sequence[str], footnotes: dict[str, int]) -> str:
    return "".join(f"[{footnotes.setdefault(text, len(footnotes) + 1)}]" for text in texts if text)


def _wrapped(texts: Sequence[str]) -> str:
    return "\n".join(textwrap.fill(text, _WIDTH, subsequent_indent="    ") for text in texts)


def _shown(line: Row) -> Row:
    def number(name: str) -> str:
        return short(line[name], _DIGITS)

    span = f"{number('low_kg_per_year')} to {number('high_kg_per_year')}"
    return {
        "pollutant": line["pollutant"],
        f"kg/{line['per']}": number("kg_per_Mg"),
        "kg/year": number("kg_per_year") or line["notation"],
        "range, kg/year": span if line["range"] else "",
        "concentration": f"{number('concentration')} {line['concentration_unit']}".strip(),
        "reportable": line["reportable"],
        "rating": line["rating"],
        "method": f"offer: {line['offer']}" if line["offer"] else line["method"],
    }


def estimate_workbook(table: pd.DataFrame, notes: pd.DataFrame) -> bytes:
    out = io.BytesIO()
    # Written row by row, a long list's cells need not all be held at once.
    with xlsxwriter.Workbook(out, {"constant_memory": True}) as book:
        head = book.add_format({"bold": True, "bg_color": "#E8EDF2"})
        for name, frame, widest in (("Estimate", table, 50), ("Notes", merged(notes), 150)):
            sheet = book.add_worksheet(name)
            for column, heading in enumerate(frame.columns):
                longest = max(len(v) for v in (heading, *frame[heading]) if isinstance(v, str))
                sheet.set_column(column, column, min(longest + 4, widest))
                put(sheet, 0, column, heading, head)
            for row, values in enumerate(frame.itertuples(index=False, name=None), start=1):
                for column, value in enumerate(values):
                    put(sheet, row, column, value)
            sheet.freeze_panes(1, 1)
            sheet.autofilter(0, 0, len(frame), len(frame.columns) - 1)
    return out.getvalue()
