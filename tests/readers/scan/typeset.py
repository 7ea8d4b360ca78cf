"""Typesets tables in the layout of EPA's Tables 4-x. The cadmium values are invented."""

from reportlab.lib.pagesizes import landscape, letter
from reportlab.lib.styles import ParagraphStyle
from reportlab.platypus import PageBreak, Paragraph, SimpleDocTemplate, Table

STYLE = ParagraphStyle("text", fontName="Times-Roman", fontSize=9, leading=11, spaceAfter=8)
UNIT = "g/Mg<br/>(10<super>-3</super> lb/ton)"
STUB = "Source category/<br/>reference/rating"
HEADS = [f"Uncontrolled<br/>{UNIT}", f"After control<br/>device, {UNIT}", "Efficiency,<br/>percent"]
CADMIUM_CAPTION = "TABLE 4-38. SUMMARY OF CADMIUM EMISSION FACTORS FROM SEWAGE SLUDGE INCINERATORS"
INVENTED_CADMIUM = [
    ["Multiple hearth", "", "", ""],
    ["Cyclone", "", "", ""],
    ["5r,b", "", "20.0 (40.0)", ""],
    ["98,a", "30.0 (60.0)", "14.0 (28.0)", "53.3"],
    ["Venturi/impingement/", "", "", ""],
    ["afterburner", "", "", ""],
    ["88,a", "10.0 (20.0)", "3.00 (6.00)", "70.0"],
    ["Venturi/impingement", "", "", ""],
    ["104,a", "90.0 (180)*", "9.00 (18.0)", "90.0"],
    ["104,a", "20.0 (40.0)", "1.00 (2.00)", "95.0"],
    ["Fluidized bed", "", "", ""],
    ["Impingement", "", "", ""],
    ["5q,b", "", "0.50 (1.00)", ""],
]
RULES = {
    "grid": [("GRID", (0, 0), (-1, -1), 0.5, "black")],
    "horizontal": [
        ("LINEABOVE", (0, 0), (-1, 0), 0.5, "black"),
        ("LINEBELOW", (0, 0), (-1, 0), 0.5, "black"),
        ("LINEBELOW", (0, -1), (-1, -1), 0.5, "black"),
    ],
    "none": [],
}


def table(caption, rows, rules="grid", heads=HEADS, names=(), footnote=""):
    """`names` are pollutants, each printed above its three columns."""
    header = [[Paragraph(text, STYLE) for text in (STUB, *heads * max(len(names), 1))]]
    if names:
        header.insert(0, ["", *(text for name in names for text in ("", name, ""))])
    style = [("FONT", (0, 0), (-1, -1), "Times-Roman", 9), *RULES[rules]]
    widths = [150] + [85] * (len(header[0]) - 1)
    body = Table(header + rows, widths, style=style, repeatRows=len(header), spaceAfter=8)
    return [Paragraph(caption, STYLE), body, Paragraph(footnote, STYLE)]


def cadmium(rules="grid", footnote="* Low CO.", **changes):
    given = {"caption": CADMIUM_CAPTION, "rows": INVENTED_CADMIUM} | changes
    return table(rules=rules, footnote=footnote, **given)


def write_pdf(path, *pages):
    story = [item for page in pages for item in (*page, PageBreak())]
    SimpleDocTemplate(str(path), pagesize=landscape(letter), leftMargin=30, rightMargin=30).build(
        story
    )
