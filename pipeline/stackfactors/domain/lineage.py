"""Why a record is left out of a factor, is moved, or has another weight."""

from enum import StrEnum, auto

from stackfactors.domain.schema import Row


class Code(StrEnum):
    """The `code` of lineage.csv. Its `reason` says the same in words."""

    rejected_reference = auto()  # rule 1
    low_rating = auto()  # rule 2
    repeated_inlet = auto()  # rule 3
    footnoted = auto()  # rule 4
    pooled = auto()  # rule 5
    screened = auto()
    not_detected = auto()
    share_of_limit = auto()
    outlier = auto()
    doubt = auto()  # an action of doubts.yaml
    too_old = auto()  # by factors.tests_since
    ocr = auto()  # its numbers were recognised from a scan; this changes no weight


def codes_of(link: Row) -> set[str]:
    """The codes of a row of the lineage."""
    return set(filter(None, link["code"].split(";")))
