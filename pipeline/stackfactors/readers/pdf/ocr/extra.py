"""Whether the libraries for OCR are installed, and what to type if they are not."""

import json
import re
import sys
from importlib.metadata import PackageNotFoundError, distribution
from importlib.util import find_spec
from urllib.parse import urlparse
from urllib.request import url2pathname

from stackfactors.domain.errors import refuse

_MODULES = ("rapidocr", "onnxruntime", "cv2")


def is_installed() -> bool:
    return all(find_spec(module) for module in _MODULES)


def versions() -> str:
    return ", ".join(f"{name} {distribution(name).version}" for name in _MODULES[:2])


def require(name: str) -> None:
    if not is_installed():
        cause = "reading a scan needs the OCR extra, which is not installed"
        raise refuse(name, "", cause, f"Install it with `{install_command()}`.", "no_ocr_extra")


def how_to_recognise(name: str, options: str = "") -> str:
    command = f"`stackfactors ocr {shell_word(name)}{options}`"
    if is_installed():
        return f"Run {command}."
    return f"Install the OCR extra with `{install_command()}`, then run {command}."


def install_command() -> str:
    """For the Python that is running, and from wherever stackfactors itself was installed."""
    try:
        origin = json.loads(distribution("stackfactors").read_text("direct_url.json") or "{}")
    except PackageNotFoundError:
        origin = {}
    wanted = '"stackfactors[ocr]"'  # pip finds the installed package, and adds what it lacks
    if origin.get("dir_info", {}).get("editable"):  # whose list of extras may be out of date
        wanted = f'-e "{url2pathname(urlparse(origin["url"]).path)}[ocr]"'
    python = shell_word(sys.executable)
    installer = f"{python} -m pip install" if find_spec("pip") else f"uv pip install -p {python}"
    return f"{installer} {wanted}"


def shell_word(text: str) -> str:
    """Quoted, if need be, in the one way that every shell takes."""
    return text if re.fullmatch(r"[\w./\\:-]+", text) else f'"{text}"'
