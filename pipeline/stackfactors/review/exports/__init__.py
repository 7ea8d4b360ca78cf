"""The factors in the forms that other programs read."""
