"""The optimiser for the Words Search contest: the grid of letters whose words score the most."""
