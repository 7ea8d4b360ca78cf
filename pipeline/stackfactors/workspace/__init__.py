"""A workspace on disk: its files, locks and caches, dvc.yaml, and running its stages."""
