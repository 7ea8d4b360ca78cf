"""Work spread over all cores, with a progress bar on a terminal."""

import gc
import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager
from types import ModuleType
from typing import TextIO, TypeVar

Job = TypeVar("Job")
Result = TypeVar("Result")
_MOST_WORKERS = 61  # Windows can wait on no more


def cores() -> int:
    usable = getattr(os, "sched_getaffinity", None)
    return min(len(usable(0)) if usable else os.cpu_count() or 1, _MOST_WORKERS)


def terminal() -> TextIO:
    """stderr, for a progress bar: during a command, `sys.stderr` lets no escape code through."""
    return getattr(sys.stderr, "unfiltered", sys.stderr)


def work_through(
    work: Callable[[Job], Result], jobs: Sequence[Job], workers: int, label: str
) -> Iterator[Result]:
    """The results, in the order of the jobs. `work` is a module's function, or a partial of one."""
    results = _in_processes(work, jobs, workers) if workers > 1 else map(work, jobs)
    if len(jobs) > 1 and sys.stderr.isatty():
        from rich.console import Console
        from rich.progress import track

        console = Console(file=terminal())
        yield from track(results, label, len(jobs), console=console, transient=True)
    else:
        yield from results


def _in_processes(
    work: Callable[[Job], Result], jobs: Sequence[Job], workers: int
) -> Iterable[Result]:
    # Spawned, as on Windows: a forked worker would share the lock on the workspace.
    pool = ProcessPoolExecutor(workers, multiprocessing.get_context("spawn"), _start_worker)
    done = 0
    try:
        with _without_main():  # the workers start here
            results = pool.map(work, jobs, chunksize=max(1, min(16, len(jobs) // workers // 8)))
        for result in results:
            done += 1
            yield result
    except BrokenProcessPool:  # a worker was killed, or could not start
        yield from map(work, jobs[done:])
    finally:
        pool.shutdown(cancel_futures=True)


@contextmanager
def _without_main() -> Iterator[None]:
    """A spawned worker would first run the user's script again. Ours need nothing from it."""
    script = sys.modules["__main__"]
    sys.modules["__main__"] = ModuleType("__main__")
    try:
        yield
    finally:
        sys.modules["__main__"] = script


def _start_worker() -> None:
    gc.set_threshold(200_000)  # as cli.py does
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent answers Ctrl-C
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
