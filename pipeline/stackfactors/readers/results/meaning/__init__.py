"""The third pass: what each cell and each word stands for, by the lexicon."""
