"""The crossword grid, and what every round on one shares."""
