"""Invented files, and ways to damage them, for fuzz.py."""

import contextlib
import csv
import hashlib
import io
import json
import random
import re
import zipfile
from functools import cache
from pathlib import Path

import xlsxwriter
from PIL import Image
from reportlab.lib.styles import getSampleStyleSheet
from reportlab.platypus import Flowable, PageBreak, Paragraph, SimpleDocTemplate, Table

EXAMPLES = Path(__file__).resolve().parents[1] / "examples"
WORDS = (
    "", " ", "0", "-1", "1e999", "1e-999", "nan", "inf", "9" * 400, "1,234", "1.234,5", "<", "<0",
    "ND", "<ND", "(", ")", '"', "%", "*", "±", "1 ± 2", "×10", "10^", "²", "½", "٣", "µ", "\0",
    "\n", "/", "0.3", "120", "Moisture", "Isokinetic", "O2", "Mercury", "ton/hr", "dscfm", "Date",
    "\ufeff", "\u202e", "Run", "Run 1", "Run 0", "Average", "Units", "Inlet", "Outlet", "void",
    "Lead", "Front half", "Back half", "Total", "Method 29", "lb/hr", "mg/dscm @ 21% O2", "ppm",
    "kg/Mg/Mg", "@ 0% CO2", "wet", "Feed", "Limit", "2025-13-45", "6/17/25", "Note: see below",
    "[", "{", "&a", "*a", ":", "- ", "#", "~", "true", "=A1", "A" * 3000, "XFD1048576", "A0",
)  # fmt: skip
FORMAT_PARTS = ("0", "#", "?", ".", ",", ";", "%", "E+", '"', '"<"', "\\", "[", "]", "[<1]", "[=0]",
                "[Red]", "@", "_", "*", "/", "General", "yy", "[h]", "(", "-")  # fmt: skip
FORMULA_PARTS = (
    "C4", "$D$5", "C4:E6", "A:A", "S!B2", "+", "-", "/", "^", "&", "<", "=", "%", "(", ")", ",",
    '"x"', "0", "1e308", "IF(", "SUM(", "LEFT(", "MOD(", "ISERROR(",
)  # fmt: skip
_TOKEN = re.compile(r"\d[\d.]*|\w+|\s+|.", re.S)
_HOW_MANY = (1, 1, 1, 2, 2, 3, 6)  # a file with few faults gets further into the product
Draw = random.Random


def bytes_damaged(data: bytes, draw: Draw) -> bytes:
    damaged = bytearray(data)
    for _ in range(draw.randint(1, 6)):
        at, size = draw.randrange(len(damaged)), draw.choice((1, 1, 2, 4))
        damaged[at : at + size] = draw.choice((draw.randbytes(size), b"\xff" * size, bytes(size)))
    return bytes(damaged[: draw.randrange(len(damaged))] if draw.random() < 0.05 else damaged)


def text_damaged(data: bytes, draw: Draw) -> bytes:
    tokens = _TOKEN.findall(data.decode("utf-8", "surrogateescape")) or [""]
    for _ in range(draw.choice(_HOW_MANY)):
        at = draw.randrange(len(tokens))
        tokens[at] = draw.choice((draw.choice(WORDS), draw.choice(tokens), tokens[at] * 2))
    return "".join(tokens).encode("utf-8", "surrogateescape")


def fields_damaged(data: bytes, draw: Draw) -> bytes:
    """XML that stays well formed: its texts and attributes change, and elements go or repeat."""
    text = data.decode()
    for _ in range(draw.choice(_HOW_MANY)):
        pattern = draw.choice(
            (r'(?<==")[^"]*(?=")|(?<=>)[^<>\n]+(?=</)', r"<([\w:]+)[^>]*(/>|>[^<]*</\1>)")
        )
        if found := list(re.finditer(pattern, text)):
            old = draw.choice(found)
            word = re.sub('[<&"\0]', "", draw.choice(WORDS))
            new = draw.choice(
                (word if "<" not in old[0] else "", draw.choice(found)[0], old[0] * 2)
            )
            text = text[: old.start()] + new + text[old.end() :]
    return text.encode()


def part_damaged(data: bytes, draw: Draw) -> bytes:
    file = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(file, "w") as new:
        names = [name for name in old.namelist() if name.endswith((".xml", ".rels"))]
        chosen = draw.choices(names, [8 if re.search("sheet1|content", n) else 1 for n in names])
        for name in old.namelist():
            part = old.read(name)
            new.writestr(name, fields_damaged(part, draw) if name in chosen else part)
    return file.getvalue()


def table(draw: Draw, source: Path | None = None) -> list[list[str]]:
    """An example's table, with cells changed and with rows and columns lost, repeated or moved."""
    reports = (
        "invented-report/summary.csv",
        "invented-report/long.csv",
        "invented-filing/averages.csv",
    )
    source = source or EXAMPLES / draw.choice(reports)
    rows = list(csv.reader(io.StringIO(source.read_text("utf-8"))))
    rows = [row + [""] * (max(map(len, rows)) - len(row)) for row in rows]
    for _ in range(draw.choice(_HOW_MANY)):
        row, chance = draw.choice(rows), draw.random()
        at, word = (
            draw.randrange(len(row)),
            draw.choice((draw.choice(WORDS), *draw.sample(draw.choice(rows), 1))),
        )
        if chance < 0.7:
            row[at] = draw.choice((word, f"{row[at]} {word}", word + row[at]))
        elif chance < 0.8:
            rows.insert(
                draw.randrange(len(rows)), draw.choice((list(row), [word] + [""] * (len(row) - 1)))
            )
        elif chance < 0.9 and len(rows) > 1:
            rows.remove(row)
        elif chance < 0.97 and len(row) > 1:
            rows = [[*row[:at], *row[at + 1 :]] for row in rows]
        else:
            rows = [list(column) for column in zip(*rows, strict=True)]
    return rows


def as_csv(rows: list[list[str]], draw: Draw) -> bytes:
    text = io.StringIO()
    csv.writer(text, delimiter=draw.choice(",,,;\t"), escapechar="\\").writerows(rows)
    return text.getvalue().encode(draw.choice(("utf-8", "utf-8", "utf-16", "cp1252")), "replace")


def as_workbook(rows: list[list[str]], draw: Draw) -> bytes:
    def joined(parts: tuple[str, ...]) -> str:
        return "".join(draw.choices(parts, k=draw.randint(1, 7)))

    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True, "strings_to_numbers": True}) as book:
        sheet = book.add_worksheet("S")
        for number, row in enumerate(rows):
            sheet.write_row(number, 0, [re.sub("^(=|nan|inf|1e999|9{99}).*", "x", c) for c in row])
        looks = ({"font_script": 1}, {"font_name": "Symbol"}, {"font_strikeout": True})
        for _ in range(draw.choice(_HOW_MANY)):
            at = draw.randrange(len(rows)), draw.randrange(len(rows[0]))
            look = book.add_format(
                draw.choice((*looks, *[{"num_format": joined(FORMAT_PARTS)}] * 3))
            )
            rule = {"type": "formula", "criteria": joined(FORMULA_PARTS), "format": look}
            method, *arguments = draw.choice((
                (sheet.write_number, draw.choice((0, -2.5, 96.5, 1e300)), look),
                (sheet.write_rich_string, "118", look, draw.choice(WORDS) or "a"),
                (sheet.write_formula, joined(FORMULA_PARTS), None, draw.choice((0, 5))),
                (sheet.write_comment, draw.choice(WORDS)),
                (sheet.insert_textbox, draw.choice(WORDS)),
                (sheet.conditional_format, at[0] + 3, at[1] + 3, rule),
                (sheet.merge_range, at[0] + 1, at[1] + 1, "Lead", look),
            ))  # fmt: skip
            with contextlib.suppress(xlsxwriter.exceptions.OverlappingRange):
                method(*at, *arguments)
    return file.getvalue()


def as_pdf(rows: list[list[str]], draw: Draw) -> bytes:
    cells = [[cell[:30] for cell in row] for row in rows]
    style = [
        ("FONTSIZE", (0, 0), (-1, -1), 6),
        (draw.choice(("GRID", "LINEBELOW")), (0, 0), (-1, draw.choice((0, -1))), 0.5, "black"),
    ]
    cut = draw.randint(1, 2 * len(cells))
    story: list[Flowable] = [Table(cells[:cut], style=style)]
    if cells[cut:]:
        story += [PageBreak(), Table(cells[: draw.randint(0, 1)] + cells[cut:], style=style)]
    for at in (0, len(story) + 1):
        line = draw.choice(("Table 1. Outlet", "<sup>a</sup> Not detected", "Run 2 leaked."))
        story.insert(at, Paragraph(line, getSampleStyleSheet()["BodyText"]))
    file = io.BytesIO()
    SimpleDocTemplate(file, pagesize=(842, 595), pageCompression=0, invariant=1).build(story)
    return file.getvalue()


def drawing_damaged(data: bytes, draw: Draw) -> bytes:
    """Numbers of the same length, so that the PDF's index of its objects stays true."""
    start = data.index(b"stream")
    numbers = list(
        re.compile(rb"(?<= )[\d.]+(?= )").finditer(data, start, data.rindex(b"endstream"))
    )
    for old in draw.sample(numbers, min(len(numbers), draw.randint(1, 8))):
        new = draw.choice((b"0", b"9", b"-9", b".0", b"1")) * len(old[0])
        data = data[: old.start()] + new[: len(old[0])] + data[old.end() :]
    return data


def as_recognised(rows: list[list[str]], draw: Draw) -> bytes:
    """The text file that `stackfactors ocr` leaves beside a scan, here one of a blank page."""
    words = [
        [text[:20], draw.choice((0.99, 0.99, 0.5)), x, x + 3.5 * len(text[:20]), y, 7, False, False]
        for y, row in zip(range(60, 10_000, 14), rows, strict=False)
        for x, text in zip(range(20, 10_000, 80), row, strict=False)
        if text
    ]
    page = {"width": 842, "height": 595, "turns": 0, "skew": 0, "words": words}
    page |= {lines: [] for lines in ("horizontals", "verticals", "shades", "drawings")}
    digest = hashlib.sha256(blank_scan()).hexdigest()
    return json.dumps({"sha256": digest, "searched": {1: "results"}, "pages": {1: page}}).encode()


@cache
def blank_scan(kind: str = "PNG") -> bytes:
    file = io.BytesIO()
    Image.new("L", (842, 595), 255).save(file, kind, compression="tiff_deflate")
    return file.getvalue()
