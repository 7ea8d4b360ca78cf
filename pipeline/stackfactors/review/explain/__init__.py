"""The arithmetic of a factor or a regression, as text."""

from stackfactors.moved import forwarded

__getattr__ = forwarded(__name__)
