"""The first pass: the text of each cell as a person sees it."""
