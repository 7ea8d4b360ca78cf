"""Merging a list in raw/ row by row and cell by cell, whichever way the user's was saved."""

import csv
import io
from contextlib import suppress

from stackfactors.readers.formats import saved_list
from stackfactors.workspace.folder import VOCABULARY
from stackfactors.workspace.upgrade.lines import Merged
from stackfactors.workspace.upgrade.names import without_clashes

Row = dict[str, str]
Key = tuple[str, ...]
_LISTS = ("synonyms",)  # cells of several values, to which both sides may add


class _List:
    def __init__(self, text: str, name: str) -> None:
        listed = saved_list.read_list(text, name)
        (self.top, header), *body = listed.rows or [(0, [])]
        self.header = [cell.strip() for cell in header if cell.strip()]
        if not self.header or any("".join(c[len(self.header) :]).strip() for _, c in body):
            raise ValueError("its rows do not fit its header")
        commas = listed.in_columns and saved_list.has_decimal_commas(c for _, r in body for c in r)
        self.rows = {
            line: {
                heading.casefold(): saved_list.with_point(cell.strip()) if commas else cell.strip()
                for heading, cell in zip(self.header, cells, strict=False)
            }
            for line, cells in body
        }
        self.comments = [(line, words.rstrip(";,")) for line, words in listed.comments]

    def keyed(self, columns: list[str]) -> dict[Key, Row]:
        return {_key(row, columns): row for row in self.rows.values()}


def merge_rows(old: str, new: str, yours: str, name: str) -> Merged:
    """A cell that the user changed, and a row that they added or removed, stay so."""
    lists = [_List(text, name) for text in (old, new, yours)]
    columns = _key_columns(lists)
    before, shipped, own = (listed.keyed(columns) for listed in lists)
    details: list[str] = []
    lines: list[tuple[int, Row | str]] = list(lists[2].comments)
    for line, row in lists[2].rows.items():
        key = _key(row, columns)
        if key in shipped:
            lines.append((line, _merge_cells(before.get(key), shipped[key], row, key, details)))
        elif key in before and all(_same(row.get(c, ""), v) for c, v in before[key].items()):
            details.append(f"removed {' '.join(key)}")
        else:
            lines.append((line, row))
    added = {key: row for key, row in shipped.items() if key not in own and key not in before}
    if name.startswith(VOCABULARY):
        mine = [row for _, row in lines if isinstance(row, dict) and row.get("name")]
        added = without_clashes(added, mine, {key[0] for key in shipped}, details)
    if added:
        details.append(f"added {', '.join(' '.join(key) for key in added)}")
    known = {heading.casefold() for heading in (*lists[0].header, *lists[2].header)}
    header = [*lists[2].header, *(h for h in lists[1].header if h.casefold() not in known)]
    if fresh := header[len(lists[2].header) :]:
        details.append(f"added the column {', '.join(fresh)}")
    lines.append((lists[2].top, {heading.casefold(): heading for heading in header}))
    ordered = [content for _, content in sorted(lines, key=lambda line: line[0])]
    return Merged(_text([*ordered, *added.values()], header) if details else yours, details)


def _key_columns(lists: list[_List]) -> list[str]:
    """The fewest leading columns that tell all rows apart."""
    shared = [h.casefold() for h in lists[0].header]
    shared = [h for h in shared if all(h in map(str.casefold, x.header) for x in lists)]
    for count in range(1, len(shared) + 1):
        if all(len(listed.keyed(shared[:count])) == len(listed.rows) for listed in lists):
            return shared[:count]
    raise ValueError("two of its rows are the same")


def _key(row: Row, columns: list[str]) -> Key:
    return tuple(row.get(column, "") for column in columns)


def _merge_cells(before: Row | None, shipped: Row, own: Row, key: Key, said: list[str]) -> Row:
    merged, name = dict(own), " ".join(key)
    for column, now in shipped.items():
        was, mine = (before or {}).get(column, ""), own.get(column, "")
        if _same(now, was) or _same(now, mine):
            continue
        if _same(mine, was):
            merged[column] = now
            said.append(f"{'changed' if was else 'filled in'} the {column} of {name}")
        elif column in _LISTS:
            old, new, yours = ([p.strip() for p in cell.split(";")] for cell in (was, now, mine))
            parts = [p for p in yours if p in new or p not in old]
            parts += [p for p in new if p not in (*old, *yours)]
            merged[column] = ";".join(filter(None, parts))
            said.append(f"joined the {column} of {name} with yours")
        else:
            said.append(f'kept your {column} of {name}, "{mine}"; we now ship "{now}"')
    return merged


def _same(one: str, other: str) -> bool:
    """A spreadsheet rewrites 1.50 as 1.5, and true as TRUE or WAHR."""
    with suppress(ValueError):
        return one == other or float(one) == float(other)
    truths = [saved_list.BOOLEANS.get(text.lower()) for text in (one, other)]
    return truths[0] is not None and truths[0] == truths[1]


def _text(lines: list[Row | str], header: list[str]) -> str:
    out = io.StringIO()
    writer = csv.writer(out, lineterminator="\n")
    for line in lines:
        if isinstance(line, str):
            out.write(f"{line}\n")
        else:
            writer.writerow(line.get(heading.casefold(), "") for heading in header)
    return out.getvalue()
