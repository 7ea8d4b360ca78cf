"""A report's files as values, in four passes. tables.py runs them over each file.

cells/    the text as a person sees it, with the analyst's corrections
layout/   tables, with their titles, headers, bodies and notes
meaning/  what each cell and word stands for, by lexicon.yaml; each number becomes an entry
values/   the entries as values, with what the notes add to them

Each pass tells the ledger what it made of a cell. Whatever is left over becomes a question.
"""
