"""What changed between two runs, and why."""

from stackfactors.moved import forwarded

__getattr__ = forwarded(__name__)
