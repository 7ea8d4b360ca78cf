"""Scanned pages. `stackfactors ocr` recognises them once, into a text file that all else reads.

`stored`, `page`, `mending`, `images` and `extra` work on the base install. The others do the
recognising and need the extra: `cleaning`, then `strips`, then `engine` and `spelling`.
"""
