"""Spreadsheets that someone has already compiled: test averages, and published factors."""
