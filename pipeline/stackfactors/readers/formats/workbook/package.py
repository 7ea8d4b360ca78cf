"""The XML parts inside a workbook, and the links between them."""

import posixpath
import re
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import IO, cast
from urllib.parse import unquote
from xml.etree.ElementTree import Element, XMLPullParser, fromstring

from stackfactors.domain import limits
from stackfactors.domain.errors import InputError, refuse

_CHUNK = 1 << 18
# A cell or row that holds nothing can go if the next one states its own position.
_EMPTY = (
    rb'<Xc r="[^<>]*+(?:(?<=/)>|></Xc>)(?:<Xc r="[^<>]*+(?:(?<=/)>|></Xc>))*(?=<Xc r="|</Xrow>)',
    rb'<Xrow r="[^<>]*+(?:(?<=/)>|></Xrow>)(?=<Xrow r=")',
)


class Package:
    def __init__(self, path: Path, name: str) -> None:
        self._parts: dict[str, bytes] = {}
        room = limits.MAX_UNPACKED_WORKBOOK_BYTES
        with zipfile.ZipFile(path) as archive:
            members = [m for m in archive.infolist() if m.filename.endswith((".xml", ".rels"))]
            # zipfile stops at the size that a member states, so a false one gains nothing.
            if sum(member.file_size for member in members) > limits.MAX_PADDED_WORKBOOK_BYTES:
                raise _too_big(name, limits.MAX_PADDED_WORKBOOK_BYTES)
            for member in members:
                chunks = []
                with archive.open(member) as file:
                    for chunk in _without_empty_cells(file):
                        if (room := room - len(chunk)) < 0:
                            raise _too_big(name, limits.MAX_UNPACKED_WORKBOOK_BYTES)
                        chunks.append(chunk)
                self._parts[member.filename.replace("\\", "/").lower()] = b"".join(chunks)

    def xml(self, part: str) -> bytes:
        data = self._parts[part]
        if any("<!DOCTYPE".encode(encoding) in data for encoding in ("utf-8", "utf-16-le")):
            raise ValueError("entities could unpack to any size")
        return data

    def tree(self, part: str) -> Element:
        return fromstring(self.xml(part))

    def elements(self, part: str) -> Iterator[tuple[str, Element]]:
        """Each element with its name, as it ends. Clear the ones that would fill the memory."""
        data = self.xml(part)
        parser: XMLPullParser[Element] = XMLPullParser()
        for start in range(0, len(data), _CHUNK):
            parser.feed(data[start : start + _CHUNK])
            for _, element in cast(Iterator[tuple[str, Element]], parser.read_events()):
                yield tag(element), element
        parser.close()

    def links(self, part: str) -> dict[str, tuple[str, str]]:
        """By id, the kind of each part that this one links to, and its name."""
        folder, file = posixpath.split(part)
        listing = posixpath.join(folder, "_rels", f"{file}.rels")
        links = {}
        for link in self.tree(listing) if listing in self._parts else ():
            target = unquote(link.get("Target", "")).replace("\\", "/")
            target = posixpath.normpath(posixpath.join(folder, target)).lstrip("/").lower()
            links[link.get("Id", "")] = link.get("Type", "").rpartition("/")[2], target
        return links

    def linked(self, part: str, kind: str) -> list[str]:
        found = self.links(part).values()
        return [name for its_kind, name in found if its_kind == kind and name in self._parts]


def tag(element: Element) -> str:
    """Without its namespace, which differs between editions of the format."""
    return element.tag.rpartition("}")[2]


def is_on(setting: str | None) -> bool:
    return setting in ("1", "true")


def _without_empty_cells(file: IO[bytes]) -> Iterator[bytes]:
    """Formatting a whole sheet stores millions of them, and parsing those would take minutes."""
    chunk = file.read(_CHUNK)
    sheet = re.search(rb"<(\w+:)?worksheet\b", chunk[:2000])
    patterns = [re.compile(empty.replace(b"X", sheet[1] or b"")) for empty in _EMPTY if sheet]
    while chunk:
        for pattern in patterns:
            chunk = pattern.sub(b"", chunk)
        yield chunk
        chunk = file.read(_CHUNK)


def _too_big(name: str, limit: int) -> InputError:
    cause = f"it unpacks to more than the limit of {limit // limits.MB:,} MB"
    return refuse(name, "", cause, "Copy the results into a new workbook.")
