"""Names and constants of the published tables that annual estimates use."""
