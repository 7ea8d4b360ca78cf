"""A file's bytes, and its text in whichever encoding it was saved."""

import codecs
import re
from pathlib import Path

from stackfactors.domain.errors import refuse
from stackfactors.domain.limits import MAX_TABLE_FILE_BYTES, MB

_HIGH_BYTES = range(0x80, 0x100)
# UTF-32's little-endian mark starts with UTF-16's, so it comes first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Bytes that are no UTF-8, as surrogateescape shows them, apart from quotes, dashes and spaces.
_STRAY = "[\udc80-\udc84\udc86-\udc90\udc98-\udc9f\udca1-\udcff]"
_OTHER_CODE_PAGE = re.compile(
    f"{_STRAY}{{3}}"  # a word of Cyrillic, Greek or East Asian letters
    f"|[\udc81\udc83\udc8d\udc8f\udc90\udc9d\udca1-\udca8]{_STRAY}"  # a symbol of two bytes
    f"|(?![\udcb5\udce6]){_STRAY}g?g ?/"  # a µ that is not that of Windows or DOS
)


def check_size(path: Path, name: str, limit: int) -> None:
    """`name` is the file as messages show it."""
    if not path.is_file():
        raise refuse(name, "", "there is no such file", "Check the name and the folder.")
    if (size := path.stat().st_size) > limit:
        cause = f"the file has {size / MB:.0f} MB, and the limit is {limit // MB} MB"
        raise refuse(name, "", cause, "Keep only the part that is needed.")


def read_text(path: Path, name: str, limit: int = MAX_TABLE_FILE_BYTES) -> str:
    """The text, with LF line ends."""
    check_size(path, name, limit)
    data = path.read_bytes()
    text: str | None
    try:
        text = data.decode(_encoding(data))
    except UnicodeDecodeError:
        text = _as_windows(data, name) if _encoding(data) == "utf-8" else None
    if text is None or "\0" in text:
        raise refuse(name, "", "this is not text in a known encoding", "Save it as UTF-8.")
    return text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n")


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:400]
    if head.count(0) > len(head) / 4:
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    return "utf-8"


def _as_windows(data: bytes, name: str) -> str:
    """Windows-1252, around any stretches of UTF-8 that were pasted in."""
    text = data.decode("utf-8", "surrogateescape")
    if foreign := _OTHER_CODE_PAGE.search(text):
        line = len(re.findall(r"\r\n?|\n", text[: foreign.start()])) + 1
        cause = "the text is neither UTF-8 nor Windows-1252, so its letters and any µ would change"
        raise refuse(name, f"line {line}", cause, "Save it as UTF-8.")
    return text.translate({0xDC00 + b: bytes([b]).decode("cp1252", "replace") for b in _HIGH_BYTES})
