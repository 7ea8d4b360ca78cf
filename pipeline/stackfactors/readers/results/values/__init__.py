"""The last pass: numbers with their units and places, or a question that says why not."""
