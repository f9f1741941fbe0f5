"""Training for fills: what a word is worth in a grid, and the drill that asks for it in a slot."""
