"""Taking in a dropped file: its name must be plain, its kind known and its size within limits."""

import re
from pathlib import Path
from typing import IO

from stackfactors.domain.errors import InputError, refuse
from stackfactors.domain.limits import MAX_OCR_BYTES, MAX_YAML_BYTES, MB
from stackfactors.domain.recognition import TEXT_SUFFIX
from stackfactors.domain.report import REPORT_FILE, is_report_id
from stackfactors.readers.formats.dispatch import SUFFIXES, format_named
from stackfactors.readers.results.files import is_clutter

ACCEPTED = (*SUFFIXES, ".yaml", ".json")
TOO_LARGE = "too_large"
# What leads to another folder, and what a colleague's Windows could not check out.
_UNFIT = re.compile(r'[\x00-\x1f\x7f/\\:*?"<>|]')
_MAX_NAME_BYTES = 200


def size_limit(name: str) -> int:
    """The most bytes that a file of this name may have. Refuses a name that cannot be used."""
    first = name.partition(".")[0]
    is_device = first.isascii() and first.isalnum() and len(first) < 5 and not is_report_id(first)
    if _UNFIT.search(name) or is_clutter(name) or is_device or len(name.encode()) > _MAX_NAME_BYTES:
        remedy = (
            'Give it a short name that starts with a letter or digit, without / \\ : * ? " < > |.'
        )
        raise refuse(name, "", "a file of a report cannot have this name", remedy)
    if name == REPORT_FILE:
        return MAX_YAML_BYTES
    if name.endswith(TEXT_SUFFIX):
        return MAX_OCR_BYTES
    if kind := format_named(name):
        return kind.max_bytes
    remedy = f"Drop a file that ends in {', '.join(SUFFIXES)}, or a {REPORT_FILE}."
    raise refuse(name, "", "this kind of file is not read", remedy)


def receive(name: str, stream: IO[bytes], size: int, target: Path) -> None:
    """Write the `size` bytes of `stream` to `target`: all of them, or nothing."""
    if size > (limit := size_limit(name)):
        raise _too_large(name, size, limit)
    partial = target.with_name(f".{target.name}.partial")
    try:
        with partial.open("wb") as file:
            while chunk := stream.read(min(MB, size - file.tell())):
                file.write(chunk)
            if not size or file.tell() < size:
                cause = "the file did not arrive whole" if size else "the file is empty"
                raise refuse(name, "", cause, "Check it, and drop it again.")
        partial.replace(target)
    finally:
        partial.unlink(missing_ok=True)


def _too_large(name: str, size: int, limit: int) -> InputError:
    cause = f"the file has {size / MB:.1f} MB, and the limit is {limit // MB} MB"
    return refuse(name, "", cause, "Keep only the part that is needed.", TOO_LARGE)
