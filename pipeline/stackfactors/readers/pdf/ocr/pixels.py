"""Small operations on pictures. A blot is a patch of ink that hangs together."""

from typing import Any

import cv2
import numpy as np
from numpy.typing import NDArray

Pixels = NDArray[Any]


def blots(mask: Pixels) -> tuple[Pixels, Pixels]:
    """The number of each pixel's blot, from 1; and left, top, width, height and area of each."""
    _, labels, stats, _ = cv2.connectedComponentsWithStats(mask, connectivity=8)
    return labels, stats[1:]


def only(labels: Pixels, chosen: Pixels) -> Pixels:
    """The mask of some of the blots."""
    return np.concatenate([[False], chosen]).astype(np.uint8).take(labels)


def morph(image: Pixels, operation: int, width: float, height: float) -> Pixels:
    kernel = np.ones((int(height) | 1, int(width) | 1), np.uint8)
    return cv2.morphologyEx(image, operation, kernel)


def runs(flags: Pixels, shortest: float) -> list[tuple[int, int]]:
    """Where each stretch of true flags starts and stops."""
    edges = np.flatnonzero(np.diff(flags, prepend=False, append=False)).reshape(-1, 2)
    return [(int(start), int(end)) for start, end in edges if end - start >= shortest]
