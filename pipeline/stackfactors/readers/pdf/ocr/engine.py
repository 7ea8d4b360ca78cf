"""RapidOCR's recognition model, run on onnxruntime: a strip of print in, its characters out.

The model is called directly. RapidOCR's own wrapper gives only the mean confidence of a line, in
which one doubtful digit is lost; pads each short cell to thrice its width; and may download files.
"""

import os
import string
import unicodedata
from functools import cache
from importlib.metadata import distribution
from typing import Any, NamedTuple

import cv2
import numpy as np

from stackfactors.readers.pdf.ocr.pixels import Pixels

_MODEL = "rapidocr/models/PP-OCRv6_rec_small.onnx"
_HEIGHT, _STRIDE = 48, 8  # the model reads strips 48 pixels high, and answers for every 8
# The model knows 18,000 characters, and would take a dash for a Chinese numeral.
_ALPHABET = frozenset(
    string.digits
    + string.ascii_letters
    + string.punctuation
    + " "
    + "µμ°±×·²³¹⁰⁴⁵⁶⁷⁸⁹⁻₀₁₂₃₄₅₆₇₈₉≤≥–—−‘’“”†‡§•£€®©½¼¾ΔΣαβ"
)
_SAME = str.maketrans("μ−", "µ-")
# Print alone cannot tell these apart. The wrong one spoils a number, but makes no other number.
_KINDS = "0Oo 1lI| -–— µu '’‘ \"“” xX× cC sS vV wW zZ"
_KIND = {text: kind[0] for kind in _KINDS.split() for text in kind}


def kind_of(text: str) -> str:
    """The same for characters that look alike."""
    return _KIND.get(text) or unicodedata.normalize("NFKC", text).replace("−", "-")


class Character(NamedTuple):
    text: str
    x: float  # about its middle, in pixels of the strip
    confidence: float


class _Model(NamedTuple):
    session: Any
    kept: list[int]  # the outputs that are in the alphabet
    merge: Pixels  # adds up those that are one character
    characters: list[str]  # first the blank, which stands between characters, then the space


_threads = 1


def use_threads(count: int) -> None:
    global _threads
    _threads = count


@cache
def _model(threads: int) -> _Model:
    os.environ["ORT_DISABLE_TELEMETRY"] = "1"  # else onnxruntime reports its use to Microsoft
    import onnxruntime

    onnxruntime.disable_telemetry_events()
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads, options.inter_op_num_threads = threads, 1
    options.add_session_config_entry("session.intra_op.allow_spinning", "0")
    options.log_severity_level = 3
    path = str(distribution("rapidocr").locate_file(_MODEL))
    session = onnxruntime.InferenceSession(path, options, providers=["CPUExecutionProvider"])
    names = ["", *session.get_modelmeta().custom_metadata_map["character"].splitlines(), " "]
    names = list(map(_unaccented, names))
    kept = [at for at, name in enumerate(names) if not name or name in _ALPHABET]
    texts = [names[at].translate(_SAME) for at in kept]
    characters = sorted(set(texts))
    merge = np.array([[text == other for other in characters] for text in texts], np.float32)
    return _Model(session, kept, merge, characters)


def _unaccented(name: str) -> str:
    """In an English report, a dot over or under a letter is a speck."""
    base = unicodedata.normalize("NFD", name)[:1]
    return base if base.isascii() and base.isalpha() else name


def read(strip: Pixels, stretch: float = 1.0) -> list[Character]:
    """`strip` is grey, and dark on white. The time taken goes with `stretch`."""
    model = _model(_threads)
    steps = max(round(stretch * strip.shape[1] * _HEIGHT / strip.shape[0] / _STRIDE), 2)
    shrinks = strip.shape[0] > _HEIGHT
    sized = cv2.resize(
        strip,
        (steps * _STRIDE, _HEIGHT),
        interpolation=cv2.INTER_AREA if shrinks else cv2.INTER_CUBIC,
    )
    batch = np.repeat(sized[None, None].astype(np.float32) / 127.5 - 1, 3, axis=1)
    odds = model.session.run(None, {"x": batch})[0][0][:, model.kept] @ model.merge
    return decode(odds, model.characters, strip.shape[1] / steps)


def decode(odds: Pixels, characters: list[str], step: float) -> list[Character]:
    """`odds` holds, for each step along the strip, the probability of each character.

    A character is no surer than the steps beside it, where a point or a sign may have been missed.
    """
    kinds, of = _kinds(tuple(characters))
    alike = odds @ kinds
    best = alike.argmax(axis=1)
    # Two look-alikes that are each read clearly are two characters, as in "Illinois".
    clear = np.where(odds.max(axis=1) > 0.8, odds.argmax(axis=1), -1)
    changes = (np.diff(clear) != 0) & (clear[1:] >= 0) & (clear[:-1] >= 0)
    is_new = np.append(True, (np.diff(best) != 0) | changes)
    starts = np.flatnonzero(is_new & (best != 0)).tolist()
    found = []
    for order, start in enumerate(starts):
        end = start + 1
        while end < len(best) and not is_new[end]:
            end += 1
        before = starts[order - 1] if order else 0
        after = starts[order + 1] if order + 1 < len(starts) else len(best) - 1
        expected = list({0, 1, best[before], best[start], best[after]})
        around = alike[before + bool(order) : after + (order + 1 == len(starts)), expected]
        confidence = min(alike[start:end, best[start]].max(), around.sum(axis=1).min())
        text = characters[(odds[start:end].sum(axis=0) * (of == best[start])).argmax()]
        found.append(Character(text, step * (start + end) / 2, float(confidence)))
    return found


@cache
def _kinds(characters: tuple[str, ...]) -> tuple[Pixels, Pixels]:
    """A matrix that adds up look-alikes, and the kind of each character."""
    names = sorted({kind_of(text) for text in characters})
    of = np.array([names.index(kind_of(text)) for text in characters])
    return np.eye(len(names), dtype=np.float32)[of], of
