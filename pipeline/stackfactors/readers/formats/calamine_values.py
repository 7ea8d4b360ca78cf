"""A script that takes a workbook on its input, and prints the values of its sheets as JSON."""

import io
import json
import sys
from collections.abc import Iterator
from contextlib import suppress
from datetime import datetime, time
from typing import Any

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

_MEMORY = 1 << 30  # bytes; the library fills in every cell up to the farthest one


def sheets(data: bytes, room: int) -> Iterator[dict[str, Any]]:
    """A sheet for which there is no `room`, in cells, gives only its shape."""
    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    for entry in book.sheets_metadata:
        if entry.typ != SheetTypeEnum.WorkSheet:
            continue
        sheet = book.get_sheet_by_name(entry.name)
        height, width = (end + 1 for end in sheet.end or (-1, -1))
        room -= height * width
        rows = sheet.to_python(skip_empty_area=False) if room >= 0 else []
        yield {
            "name": entry.name,
            "hidden": entry.visible != SheetVisibleEnum.Visible,
            "height": height,
            "width": width,
            "merged": sheet.merged_cell_ranges or [],
            "shows_merged": sheet.merged_cell_ranges is not None,
            "cells": [
                (row, column, _plain(value))
                for row, values in enumerate(rows)
                for column, value in enumerate(values)
                if value != ""
            ],
        }


def _plain(value: object) -> float | str:
    if isinstance(value, int | float) and not isinstance(value, bool):
        return float(value)
    return str(value.date() if isinstance(value, datetime) and value.time() == time() else value)


if __name__ == "__main__":
    with suppress(ImportError, ValueError, OSError):  # not every system sets such limits
        import resource

        resource.setrlimit(resource.RLIMIT_DATA, (_MEMORY, _MEMORY))
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    json.dump(list(sheets(sys.stdin.buffer.read(), int(sys.argv[1]))), sys.stdout)
