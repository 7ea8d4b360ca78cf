"""Merging a YAML file entry by entry, as text, so that the user's comments and layout stay."""

import re
from collections.abc import Hashable, Iterator
from typing import Any, NamedTuple

import yaml

from stackfactors.workspace.upgrade.lines import Merged


class _Entry(NamedTuple):
    """A key with its value, or an item of a list, with the comment lines right above it."""

    start: int
    end: int
    column: int
    node: Any
    label: str


class _Splice(NamedTuple):
    start: int
    end: int
    lines: list[str]


class _Text:
    def __init__(self, text: str) -> None:
        self.lines = [f"{line}\n" for line in text.removesuffix("\n").split("\n")]
        self.root = yaml.compose("".join(self.lines), yaml.BaseLoader)

    def entries(self, node: Any) -> dict[Hashable, _Entry]:
        """An item of a list is known by its `id`, or else by all that it says."""
        found: dict[Hashable, _Entry] = {}
        for item in node.value if node is not None else ():
            first, value = item if isinstance(item, tuple) else (item, item)
            start = first.start_mark.line
            column = len(self.lines[start]) - len(self.lines[start].lstrip())
            plain = _plain(value)
            named = isinstance(plain, dict) and plain.get("id")
            key = first.value if isinstance(item, tuple) else named or repr(plain)
            label = key if isinstance(item, tuple) or named else self.lines[start].strip(" -\n")
            while start and self.lines[start - 1].startswith(" " * column + "#"):
                start -= 1
            start = max([start, *(entry.end for entry in found.values())])
            start = first.start_mark.line if start == 0 else start  # the file's own heading stays
            found[key] = _Entry(start, _end(value), column, value, str(label)[:60])
        return found

    def block(self, entry: _Entry, column: int) -> list[str]:
        lines = self.lines[entry.start : entry.end]
        return [re.sub(f"^ {{0,{entry.column}}}(?=.)", " " * column, line) for line in lines]


def merge_entries(old: str, new: str, yours: str) -> Merged:
    """An entry that the user changed or removed stays so. Every other follows the new version."""
    texts = [_Text(text) for text in (old, new, yours)]
    details: list[str] = []
    roots = [text.root for text in texts]
    if not _alike(*roots):
        raise ValueError("the file is laid out in another way")
    splices, lines, done = list(_merge(texts, roots, "", details)), [], 0
    for splice in sorted(splices, key=lambda splice: splice[:2]):
        lines += [*texts[2].lines[done : splice.start], *splice.lines]
        done = max(done, splice.end)
    return Merged("".join([*lines, *texts[2].lines[done:]]), details)


def _merge(texts: list[_Text], nodes: list[Any], path: str, said: list[str]) -> Iterator[_Splice]:
    old, new, yours = (text.entries(node) for text, node in zip(texts, nodes, strict=True))
    last = list(yours.values())[-1]
    end = last.end
    for key, entry in new.items():
        name, before, own = path + entry.label, old.get(key), yours.get(key)
        was, now, mine = (_plain(e.node) if e else None for e in (before, entry, own))
        if own is None and before is None:
            said.append(f"added {name}")
            gap = ["\n"] if entry.start and not texts[1].lines[entry.start - 1].strip() else []
            yield _Splice(end, end, gap + texts[1].block(entry, last.column))
        elif now in (was, mine):
            continue
        elif own is None:
            said.append(f"left out {name}, as you did, though it has changed")
        elif _alike(before.node if before else None, entry.node, own.node):
            parts = [before.node if before else None, entry.node, own.node]
            yield from _merge(texts, parts, f"{name}.", said)
        elif mine == was:
            said.append(f"changed {name}" + (f" from {was} to {now}" if _short(was, now) else ""))
            yield _Splice(own.start, own.end, texts[1].block(entry, own.column))
        else:
            said.append(f"kept your {name}" + (f"; we now ship {now}" if _short(now) else ""))
    for key in [key for key in old if key in yours and key not in new]:
        if _plain(old[key].node) == _plain(yours[key].node):
            said.append(f"removed {path}{old[key].label}")
            yield _Splice(yours[key].start, yours[key].end, [])
        else:
            said.append(f"kept your {path}{old[key].label}, which this version no longer ships")


def _alike(*nodes: Any) -> bool:
    """All are mappings or all are lists, with each entry on lines of its own."""
    given = [node for node in nodes if node is not None]
    blocks = all(isinstance(node, yaml.CollectionNode) and not node.flow_style for node in given)
    return blocks and len({type(node) for node in given}) == 1 and nodes[-1] is not None


def _end(node: Any) -> int:
    """The line after a value. The parser's own mark would take in the comments that follow."""
    if isinstance(node, yaml.CollectionNode) and not node.flow_style:
        last = node.value[-1]
        return _end(last[1] if isinstance(last, tuple) else last)
    return int(node.end_mark.line + bool(node.end_mark.column))


def _plain(node: Any) -> Any:
    if isinstance(node, yaml.MappingNode):
        return dict(sorted((str(key.value), _plain(value)) for key, value in node.value))
    return [_plain(item) for item in node.value] if isinstance(node.value, list) else node.value


def _short(*values: Any) -> bool:
    return all(isinstance(value, str) and len(value) < 40 for value in values)
