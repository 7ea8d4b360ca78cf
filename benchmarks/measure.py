"""Time and peak memory of a command."""

import os
import subprocess
import sys
import time
from pathlib import Path

# With --cpu, a benchmark counts processor time, which a busy machine disturbs less.
BY_CPU = "--cpu" in sys.argv


def measure(
    command: list[str], folder: Path, environment: dict[str, str] | None = None
) -> tuple[float, float]:
    """Seconds, and MB held by its largest process. POSIX only."""
    start = time.perf_counter()
    process = subprocess.Popen(
        command, cwd=folder, env=environment, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE
    )
    said = process.stderr.read().decode(errors="replace")
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"{said}failed: {command}")
    seconds = usage.ru_utime + usage.ru_stime if BY_CPU else time.perf_counter() - start
    return seconds, usage.ru_maxrss / 1024
