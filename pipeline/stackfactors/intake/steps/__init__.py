"""The steps of taking in a report, each with its own routes."""
