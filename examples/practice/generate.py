"""Writes report.pdf, the tutorial's report. The plant, the firm and every number are invented.

    python examples/practice/generate.py

It needs reportlab. One label and one note are worded so that the reader must ask about them.
"""

from pathlib import Path

from reportlab.lib.pagesizes import letter
from reportlab.lib.styles import ParagraphStyle
from reportlab.platypus import PageBreak, Paragraph, SimpleDocTemplate, Spacer, Table

ROWS = [
    ["Parameter", "Units", "Run 1", "Run 2", "Run 3"],
    ["Date", "", "2024-10-08", "2024-10-08", "2024-10-09"],
    ["Dry sludge feed rate", "tons/hr", "2.10", "2.04", "2.15"],
    ["Stack gas flow", "dscfm", "12,400", "12,850", "12,150"],
    ["Oxygen", "%", "11.2", "11.6", "10.9"],
    ["Isokinetic rate", "%", "98.4", "101.2", "99.7"],
    ["Filterable PM", "gr/dscf", "0.0152", "0.0177", "0.0139"],
    ["Nickel", "µg/dscm @ 7% O2", "96.5", "104", "118"],
    ["Plomb", "lb/hr", "0.042", "0.051", "0.043"],
]
STYLE = [
    ("GRID", (0, 0), (-1, -1), 0.4, "grey"),
    ("FONTNAME", (0, 0), (-1, 0), "Helvetica-Bold"),
    ("ALIGN", (2, 0), (-1, -1), "CENTER"),
    ("VALIGN", (0, 0), (-1, -1), "MIDDLE"),
    ("LEFTPADDING", (0, 0), (1, -1), 12),
]


def text(words: str, size: int = 10, font: str = "Helvetica") -> Paragraph:
    style = ParagraphStyle("", fontName=font, fontSize=size, leading=1.4 * size, spaceAfter=10)
    return Paragraph(words, style)


def main() -> None:
    story = [
        Spacer(0, 160),
        text("Performance test of incinerator 1", 22, "Helvetica-Bold"),
        text("Invented Valley Treatment Works, 8 and 9 October 2024", 13),
        text("A multiple hearth furnace with a venturi and an impingement scrubber.", 13),
        text("This report is for practice. Nothing in it was measured."),
        PageBreak(),
        text("Table 2-1. Summary of results at the scrubber outlet", 11, "Helvetica-Bold"),
        Table(ROWS, (126, 108, 74, 74, 74), 27, STYLE),
        Spacer(0, 12),
        text("Note: The sampling platform was repainted between the runs.", 9),
    ]
    path = Path(__file__).with_name("report.pdf")
    SimpleDocTemplate(str(path), pagesize=letter, invariant=True).build(story)


if __name__ == "__main__":
    main()
