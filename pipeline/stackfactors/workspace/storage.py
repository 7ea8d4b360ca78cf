"""Writes that leave the old file or the new one, never a part."""

import json
import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any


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


def write_json(path: Path, data: Mapping[str, Any]) -> None:
    write_files({path: json.dumps(data, indent=1) + "\n"})


def read_json(path: Path) -> dict[str, Any]:
    """One of our own records. It is empty if the file is absent or damaged."""
    try:
        data = json.loads(path.read_bytes())
    except (OSError, ValueError):
        return {}
    return data if isinstance(data, dict) else {}
