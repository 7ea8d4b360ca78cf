"""Outliers, non-detects and intervals."""
