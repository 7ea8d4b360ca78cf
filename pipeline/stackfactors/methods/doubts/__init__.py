"""Doubts about tests: finding them, acting on them, and weighing them for each factor."""
