"""Long work, done in the background so that the page can show how far it has come."""

from collections.abc import Callable
from threading import Event, Lock, Thread
from typing import Any, Generic, TypeVar

T = TypeVar("T")
# The PDF library may be used by one thread at a time, so jobs take turns.
_TURN = Lock()


class Busy(Exception):
    """What the page needs is not ready yet."""

    def __init__(self, job: "Job[Any]") -> None:
        super().__init__(job.doing)
        self.job = job


class Stopped(Exception):
    """The analyst does not want to wait."""


class Job(Generic[T]):
    """Starts at once. `work` is given the job, to tell it of its progress."""

    def __init__(self, doing: str, work: Callable[["Job[T]"], T]) -> None:
        self.doing, self.done, self.total = doing, 0, 0
        self.skippable = False  # whether the work can do without its present part
        self.stopping = False
        self._ended = Event()
        self._outcome: T | Exception
        Thread(target=self._run, args=(work,), daemon=True).start()

    def tell(self, doing: str, done: int = 0, total: int = 0) -> None:
        if self.skippable and self.stopping:
            raise Stopped
        self.doing, self.done, self.total = doing, done, total

    def wait(self, patience: float | None) -> bool:
        """Whether it has ended, after at most `patience` seconds."""
        return self._ended.wait(patience)

    @property
    def failed(self) -> bool:
        return self.wait(0) and isinstance(self._outcome, Exception)

    def result(self, patience: float | None = 1.0) -> T:
        """What the work returned or raised. Raises Busy if it is still going on."""
        if not self.wait(patience):
            raise Busy(self)
        if isinstance(self._outcome, Exception):
            raise self._outcome
        return self._outcome

    def _run(self, work: Callable[["Job[T]"], T]) -> None:
        with _TURN:
            try:
                self._outcome = work(self)
            except Exception as error:  # raised again in the request that asks for the result
                self._outcome = error
        self._ended.set()
