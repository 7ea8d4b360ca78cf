"""The second pass: a sheet's tables, each with its titles, header, body and notes."""
