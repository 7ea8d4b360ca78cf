"""From rated tests to factors, sizes, metal bases and efficiencies."""
