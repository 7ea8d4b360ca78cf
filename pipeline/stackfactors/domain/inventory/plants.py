"""How the plants of a list are told apart when they share a name."""

LIST_ROW = "list_row"  # a column of the estimate, there only if a name is repeated


def label(plant: str, row: str) -> str:
    return f"{plant} ({row})" if row else plant
