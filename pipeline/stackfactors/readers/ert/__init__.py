"""Filings of EPA's Electronic Reporting Tool (ERT): their tables as values and facts."""
