"""Ids that come from content, so that one new report renames nothing else."""

import hashlib


def content_id(prefix: str, *content: object) -> str:
    """`prefix` says where to look, usually the reference; the digest makes it unique."""
    digest = hashlib.sha256("\x1f".join(map(str, content)).encode()).hexdigest()
    return f"{prefix}:{digest[:8]}"


def report_record_id(reference: str, pollutant: str, location: str, condition: str) -> str:
    """The id of a test in a new report."""
    return content_id(reference, pollutant, location, condition)
