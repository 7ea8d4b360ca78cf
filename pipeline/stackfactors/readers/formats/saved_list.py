"""A list in raw/ as cells, however a spreadsheet has saved it.

Where the decimal mark is a comma, Excel parts cells by semicolons. Opened by a double click, our
file lands in its first column, cut at each semicolon, and is saved that way. Imported column by
column, it is saved with semicolons, decimal commas, and true and false in the user's language.
"""

import csv
import io
import re
from collections.abc import Iterable
from typing import NamedTuple

from stackfactors.domain.errors import refuse

_TRUE = "true wahr vrai verdadero verdadeiro vero waar sant sand sann tosi prawda pravda igaz"
_FALSE = "false falsch faux falso onwaar falskt falsk usann epätosi fałsz nepravda hamis"
BOOLEANS = dict.fromkeys(_TRUE.split(), True) | dict.fromkeys(_FALSE.split(), False)
_DECIMAL_COMMA = re.compile(r"-?\d+,\d+(?:E[-+]?\d+)?", re.I)
_THOUSANDS = re.compile(r"-?[1-9]\d{0,2}[.,]\d{3}")
_INSIDE_A_NAME = re.compile(r"\0 |(?:\d|\b\w)'?\0(?:\d|\w\b)")  # \0 stands for the comma
_DATE_OR_POWER = re.compile(
    r"\d(?:[.,]\d+)?E\+\d\d"  # 5.01E+07
    r"|\d\d?([./-])\d\d?\1\d{4}|\d{4}([./-])\d\d\2\d\d|\d\d?/\d\d?/\d\d|0\d\.\d\d\.\d\d"
    r"|\d\d-\d\d-\d\d|\d\d?(?:-|\. ?)[^\W\d_]{3,4}\.?(?:-\d+)?|[^\W\d_]{3,4}\.?[ -]\d\d"
)


class SavedList(NamedTuple):
    rows: list[tuple[int, list[str]]]  # each with its line; the header is the first
    comments: list[tuple[int, str]]
    resaved: bool  # by a spreadsheet that parts cells with semicolons or tabs
    in_columns: bool  # and it had them in columns, so it may have rewritten their numbers


def read_list(text: str, name: str) -> SavedList:
    lines = re.sub(r'(?i)\A"?sep=."?[;,]*(?=\n)', "", text).split("\n")
    comments = [(n, line) for n, line in enumerate(lines, 1) if line.startswith(("#", '"#'))]
    for number, _ in comments:
        lines[number - 1] = ""
    header = next((line for line in lines if line.strip(",;\t")), "")
    separator = max(",;\t", key=header.rstrip(",;\t").count)
    rows = _split(lines, separator, name)
    in_one_column = separator == "," and (
        header.endswith(";") or any(_wrapped(lines[number - 1], cells) for number, cells in rows)
    )
    if in_one_column:
        lines = [_unwrapped(line) for line in lines]
        comments = [(number, _unwrapped(line)) for number, line in comments]
        rows = _split(lines, ",", name)
        rows = [(number, _name_rejoined(cells, len(rows[0][1]))) for number, cells in rows]
    return SavedList(rows, comments, in_one_column or separator != ",", separator != ",")


def _split(lines: list[str], separator: str, name: str) -> list[tuple[int, list[str]]]:
    reader = csv.reader(io.StringIO("\n".join(lines)), delimiter=separator)
    try:
        return [(reader.line_num, row) for row in reader if "".join(row).strip()]
    except csv.Error as error:
        raise refuse(name, f"line {reader.line_num}", str(error), "Check the quotes.") from None


def _wrapped(line: str, cells: list[str]) -> bool:
    return line.startswith('"') and len(cells) == 1 and "," in cells[0]


def _unwrapped(line: str) -> str:
    line = ";".join(next(csv.reader([line], delimiter=";"), [])).rstrip(";")
    # LibreOffice drops the outer pair from a line that begins and ends with a quote.
    return f'"{line}"' if re.match(r'[^"#]*[^",]",', line) else line


def _name_rejoined(cells: list[str], width: int) -> list[str]:
    """Excel drops the quotes that open a line, as around 1,1,1-trichloroethane."""
    while len(cells) > width and _INSIDE_A_NAME.search(f"{cells[0]}\0{cells[1]}"):
        cells = [f"{cells[0]},{cells[1]}", *cells[2:]]
    return cells


def has_decimal_commas(cells: Iterable[str]) -> bool:
    return any(_DECIMAL_COMMA.fullmatch(cell) and not _THOUSANDS.fullmatch(cell) for cell in cells)


def with_point(cell: str) -> str:
    return cell.replace(",", ".") if _DECIMAL_COMMA.fullmatch(cell) else cell


def may_be_thousands(cell: str) -> bool:
    return "." in cell and bool(_THOUSANDS.fullmatch(cell))


def is_mangled(code: str) -> bool:
    """Whether a spreadsheet has made a date or a rounded number of a code."""
    return bool(_DATE_OR_POWER.fullmatch(code.removesuffix(" 00:00:00").removesuffix(" 00:00")))


def is_mangled_cas(code: str) -> bool:
    """Also a date's serial number. Digits alone pass if the last is their check digit."""
    if not (code.isascii() and code.isdecimal()):
        return is_mangled(code)
    return sum(n * int(digit) for n, digit in enumerate(reversed(code))) % 10 != int(code[-1])
