"""Sizes past which a file is refused. All are far above real test reports."""

MB = 1_000_000

MAX_PDF_BYTES = 500 * MB
MAX_PDF_PAGES = 5_000
MAX_PAGE_CHARACTERS = 100_000  # a page of the smallest legible print has a third of this
MAX_PAGE_BYTES = 50 * MB  # of a PDF page's drawing instructions, unpacked
MAX_SCAN_PIXELS = 150_000_000  # of one picture; a letter sheet at 1,200 dpi has a tenth fewer
MAX_OCR_BYTES = 200 * MB  # of the text file beside a scan
MAX_TABLE_FILE_BYTES = 20 * MB  # CSV, TSV, .xls, .xlsb or .ods
MAX_WORKBOOK_BYTES = 200 * MB  # .xlsx, with its pictures and its empty formatted cells
MAX_UNPACKED_WORKBOOK_BYTES = 100 * MB  # without them
MAX_PADDED_WORKBOOK_BYTES = 2_000 * MB  # unpacked, with the empty cells
MAX_ROWS = 100_000
MAX_COLUMNS = 1_000
MAX_CELLS = 2_000_000
MAX_PLANTS = 10_000  # in one list for `estimate`
MAX_YAML_BYTES = 2 * MB
MAX_YAML_DEPTH = 20
MAX_YAML_ALIASES = 100
MAX_YAML_VALUES = 200_000  # with aliases expanded
