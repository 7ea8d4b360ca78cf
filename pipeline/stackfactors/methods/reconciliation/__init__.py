"""Published figures against their own data."""
