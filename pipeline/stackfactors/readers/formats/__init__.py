"""File formats: bytes to text, grids and documents."""
