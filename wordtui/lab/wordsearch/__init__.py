"""Words Search: the most words in a grid of letters."""
