"""A report's files as values, in four passes.

cells.py    the text as a person sees it, with the analyst's corrections
layout.py   tables, with their titles, headers, bodies and notes
meaning     header.py, body.py, labels.py, context.py and sentences.py, by lexicon.yaml
values.py   the numbers, with what notes.py and bases.py add to them

Each pass tells the ledger what it made of a cell. Whatever is left over becomes a question.
"""
