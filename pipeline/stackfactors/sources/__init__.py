"""One module for each part of raw/. Each declares a `SOURCE`."""
