"""A doubt for the reviewer. Unlike bad input, it does not stop the run."""

from collections.abc import Iterable
from typing import Any, Literal, NamedTuple, Self

Severity = Literal["warning", "note"]


class _Said(NamedTuple):
    check: str  # a code: programs decide by this and by record_id, never by the message
    severity: Severity  # warning: a number in use may be wrong; note: worth knowing
    source: str
    message: str


class Finding(_Said):
    """Users' programs unpack it as four values, so `record_id` rides beside the tuple."""

    record_id = ""

    def __new__(
        cls, check: str, severity: Severity, source: str, message: str, record_id: str = ""
    ) -> Self:
        finding = super().__new__(cls, check, severity, source, message)
        finding.record_id = record_id
        return finding

    def reaching(self, record_ids: Iterable[str]) -> list["Finding"]:
        """The finding once for each record that it bears on, or once alone if there is none."""
        return [self._replace(record_id=name) for name in dict.fromkeys(record_ids)] or [self]

    def _asdict(self) -> dict[str, Any]:
        return super()._asdict() | {"record_id": self.record_id}

    def _replace(self, **changes: Any) -> Self:
        return type(self)(**self._asdict() | changes)

    def __eq__(self, other: object) -> bool:
        same_record = self.record_id == getattr(other, "record_id", self.record_id)
        return super().__eq__(other) is True and same_record

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __hash__(self) -> int:
        return super().__hash__()
