"""An Excel workbook as a person sees it: a grid for each sheet."""

from stackfactors.readers.formats.workbook.reading import read_workbook

__all__ = ["read_workbook"]
