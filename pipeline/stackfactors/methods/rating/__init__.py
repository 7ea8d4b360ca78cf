"""Screening and rating reports, and averaging their runs into tests."""

from stackfactors.moved import forwarded

__getattr__ = forwarded(__name__)
