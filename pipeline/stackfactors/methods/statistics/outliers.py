"""Two-sided outlier tests at 5 %: Dixon's for small samples, Rosner's from 25 values."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy.special import stdtrit

ALPHA = 0.05
ROSNER_FROM = 25
ROSNER_SUSPECTS = 10

# Critical ratios at 2.5 % for each end, for n = 3 to 24 (Dixon 1950, Rorabacher 1991).
DIXON_CRITICAL = dict(
    enumerate(
        (
            *(0.970, 0.829, 0.710, 0.625, 0.568),  # r10
            *(0.615, 0.570, 0.534),  # r11
            *(0.625, 0.592, 0.565),  # r21
            *(0.590, 0.568, 0.548, 0.531, 0.516, 0.503, 0.491, 0.480, 0.470, 0.461, 0.452),  # r22
        ),
        start=3,
    )
)


class Suspect(NamedTuple):
    position: int
    test: str
    statistic: float
    critical: float


def log_outliers(values: Sequence[float]) -> list[Suspect]:
    """Emissions are skewed, so the test is on logs. A zero has no log and is never flagged."""
    positions = [i for i, value in enumerate(values) if value > 0]
    logs = [math.log(values[i]) for i in positions]
    found = rosner(logs, ROSNER_SUSPECTS) if len(logs) >= ROSNER_FROM else dixon(logs)
    return [suspect._replace(position=positions[suspect.position]) for suspect in found]


def dixon(values: Sequence[float]) -> list[Suspect]:
    n = len(values)
    # Rounding makes ties, and beside tied values any third one has a ratio of 1.
    if n not in DIXON_CRITICAL or len(set(values)) < 3:
        return []
    gap, trim = (1, 0) if n <= 7 else (1, 1) if n <= 10 else (2, 1) if n <= 13 else (2, 2)
    rising = sorted(range(n), key=lambda i: values[i])
    suspects = []
    for order in (rising, rising[::-1]):
        x = [values[i] for i in order]
        span = x[n - 1 - trim] - x[0]
        if span and (ratio := (x[gap] - x[0]) / span) > DIXON_CRITICAL[n]:
            suspects.append(Suspect(order[0], "Dixon", ratio, DIXON_CRITICAL[n]))
    return suspects


def rosner(values: Sequence[float], most: int) -> list[Suspect]:
    steps = rosner_steps(values, most)
    last = max((i for i, step in enumerate(steps) if step.statistic > step.critical), default=-1)
    return steps[: last + 1]


def rosner_steps(values: Sequence[float], most: int) -> list[Suspect]:
    """The generalized extreme studentized deviate test: R and λ as each extreme is removed."""
    x, positions = np.asarray(values, dtype=float), list(range(len(values)))
    steps: list[Suspect] = []
    while len(steps) < most and len(np.unique(x)) >= 3:
        n, deviations = len(x), np.abs(x - x.mean())
        worst = int(deviations.argmax())
        t = float(stdtrit(n - 2, 1 - ALPHA / (2 * n)))
        critical = (n - 1) * t / math.sqrt((n - 2 + t * t) * n)
        statistic = float(deviations[worst] / x.std(ddof=1))
        steps.append(Suspect(positions.pop(worst), "Rosner", statistic, critical))
        x = np.delete(x, worst)
    return steps
