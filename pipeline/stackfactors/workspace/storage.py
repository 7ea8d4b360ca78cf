"""Writes that leave the old file or the new one, never a part."""

import os
from collections.abc import Mapping
from pathlib import Path


def write_files(contents: Mapping[Path, str | bytes]) -> None:
    """All are written aside first, so that a full disk replaces none of them."""
    partials: dict[Path, Path] = {}
    try:
        for path, content in contents.items():
            data = content.encode() if isinstance(content, str) else content
            partial = path.with_name(f".{path.name}.partial")
            if path.is_file() and path.read_bytes() == data:
                partial.unlink(missing_ok=True)  # a killed run may have left one
                continue
            path.parent.mkdir(parents=True, exist_ok=True)
            partials[path] = partial
            with partial.open("wb") as file:
                file.write(data)
                file.flush()
                os.fsync(file.fileno())
        for path, partial in partials.items():
            partial.replace(path)
    finally:
        for partial in partials.values():
            partial.unlink(missing_ok=True)
