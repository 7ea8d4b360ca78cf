"""Invented tables, typeset by two unrelated PDF writers. Cells may hold <sup> and <sub>."""

import re
from dataclasses import dataclass, replace
from html import escape

import pypdfium2 as pdfium
from fpdf import FPDF, FontFace
from reportlab.lib.pagesizes import landscape, letter
from reportlab.lib.styles import ParagraphStyle
from reportlab.platypus import PageBreak, Paragraph, SimpleDocTemplate, Spacer, Table

from stackfactors.readers.pdf import read_pdf

BREAK = object()
PROSE = (
    "This report is invented, and no such plant or test exists. The crew sampled the stack on "
    "two days while the furnace burned sludge at its usual rate, and sent the filters to a "
    "laboratory, which weighed them and analyzed them for metals by the usual methods."
)


@dataclass(frozen=True)
class Style:
    rules: str = "grid"  # grid, rows, header or none
    wide: bool = False
    turn: int = 0
    size: float = 8
    font: str = "Helvetica"
    align: str = "RIGHT"
    valign: str = "TOP"
    padding: float = 3
    first_width: float | None = None  # narrow, to make labels wrap


def split(rows, at, repeat=True):
    return [rows[:at], BREAK, (rows[:1] if repeat else []) + rows[at:]]


def plain(rows):
    return [[re.sub("</?su[bp]>", "", cell) for cell in row] for row in rows]


def _markup(text):
    return re.sub(r"&lt;(/?su[bp])&gt;", r"<\1>", escape(text, quote=False))


def _widths(rows, style):
    """Each column as wide as its longest word or body cell, so that long headings wrap."""
    widths = []
    for heading, *cells in zip(*plain(rows), strict=True):
        longest = max(map(len, [*heading.split(), *cells, "12345"]))
        widths.append((0.6 if style.font == "Courier" else 0.54) * style.size * longest + 17)
    return [style.first_width or widths[0], *widths[1:]]


def _table_widths(items, style):
    """Tables that only a page break parts get the same columns."""
    tables = [item for item in items if isinstance(item, list)]
    same = len({len(table[0]) for table in tables}) == 1
    every = [row for table in tables for row in table]
    return lambda rows: _widths(every if same else rows, style)


def with_reportlab(path, items, style):
    font = {"Times": "Times-Roman"}.get(style.font, style.font)
    text = ParagraphStyle("text", fontName=font, fontSize=style.size, leading=1.2 * style.size)
    value = text.clone("value", alignment=["LEFT", "CENTER", "RIGHT"].index(style.align))
    commands = [("VALIGN", (0, 0), (-1, -1), style.valign)]
    commands += [(f"{side}PADDING", (0, 0), (-1, -1), style.padding) for side in ("TOP", "BOTTOM")]
    commands += {
        "grid": [("GRID", (0, 0), (-1, -1), 0.5, "black")],
        "rows": [("LINEBELOW", (0, 0), (-1, -1), 0.5, "black")],
        "header": [("LINEBELOW", (0, 0), (-1, 0), 0.5, "black")],
        "none": [],
    }[style.rules]
    widths, story = _table_widths(items, style), []
    for item in items:
        if item is BREAK:
            story.append(PageBreak())
        elif isinstance(item, str):
            story += [Paragraph(_markup(item), text), Spacer(1, 8)]
        else:
            cells = [
                [Paragraph(_markup(cell), value if at else text) for at, cell in enumerate(row)]
                for row in item
            ]
            story += [Table(cells, widths(item), style=commands, hAlign="LEFT"), Spacer(1, 14)]

    def furniture(canvas, _):
        canvas.setFont("Helvetica", 8)
        canvas.drawString(30, size[1] - 30, "Example Testing, project 25-114")
        canvas.drawRightString(size[0] - 30, size[1] - 30, f"Page {canvas.getPageNumber()}")

    size = landscape(letter) if style.wide else letter
    document = SimpleDocTemplate(str(path), pagesize=size, leftMargin=20, rightMargin=20)
    document.build(story, onFirstPage=furniture, onLaterPages=furniture)
    return _turned(path, style.turn)


class _Report(FPDF):
    def footer(self):
        self.set_y(-30)
        self.cell(0, 10, f"Example Testing - {self.page_no()}", align="C")


def with_fpdf2(path, items, style):
    pdf = _Report("L" if style.wide else "P", "pt", "letter")
    pdf.set_margins(20, 50)
    pdf.set_font(style.font, size=style.size)
    pdf.add_page()
    widths = _table_widths(items, style)
    for item in items:
        if item is BREAK:
            pdf.add_page()
        elif isinstance(item, str):
            _write_with_scripts(pdf, item, 1.2 * style.size)
            pdf.ln(2.2 * style.size)
        elif item == plain(item):
            _fpdf2_table(pdf, item, widths(item), style)
        else:
            _fpdf2_cells(pdf, item, widths(item), style)
    pdf.output(str(path))
    return _turned(path, style.turn)


def _fpdf2_table(pdf, rows, widths, style):
    borders = {"grid": "ALL", "rows": "HORIZONTAL_LINES", "header": "SINGLE_TOP_LINE"}
    with pdf.table(
        rows,
        width=sum(widths),
        col_widths=widths,
        align="LEFT",
        borders_layout=borders.get(style.rules, "NONE"),
        text_align=["LEFT", *[style.align] * (len(widths) - 1)],
        v_align=style.valign,
        line_height=1.2 * style.size,
        padding=(style.padding, 4),
        headings_style=FontFace(),
        repeat_headings=0,
    ):
        pass
    pdf.ln(14)


def _fpdf2_cells(pdf, rows, widths, style):
    """fpdf2's own tables take no raised text."""
    height = 1.2 * style.size + 2 * style.padding
    for row in rows:
        x, y = pdf.l_margin, pdf.y
        for cell, width in zip(row, widths, strict=True):
            if style.rules == "grid":
                pdf.rect(x, y, width, height)
            pdf.set_xy(x, y)
            _write_with_scripts(pdf, cell, height)
            x += width
        pdf.set_xy(pdf.l_margin, y + height)
    pdf.ln(14)


def _write_with_scripts(pdf, text, height):
    for part in re.split("(</?su[bp]>)", text):
        if re.fullmatch("</?su[bp]>", part):
            pdf.char_vpos = "LINE" if "/" in part else part[1:4].upper()
        elif part:
            pdf.write(height, part)


def _turned(path, degrees):
    if degrees:
        pdf = pdfium.PdfDocument(path.read_bytes())
        for page in pdf:
            page.set_rotation(degrees)
        pdf.save(path)
        pdf.close()
    return path


WRITERS = {"reportlab": with_reportlab, "fpdf2": with_fpdf2}


def typeset(path, items, writer="reportlab", **style):
    """`items` are paragraphs (text), tables (lists of rows) and BREAK."""
    return WRITERS[writer](path, items, replace(Style(), **style))


def texts(path, **options):
    return [grid.texts() for grid in read_pdf(path, path.name, **options)]
