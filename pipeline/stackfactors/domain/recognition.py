"""How far text that was recognised from a picture can be trusted."""

TEXT_SUFFIX = ".ocr.json"  # added to the name of a scan, for the file of its text
UNRATED = 0.0  # the confidence of a PDF's own OCR layer, which states none
SURE = 0.9  # below this, a character may well be another
