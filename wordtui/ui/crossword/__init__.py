"""The crossword grid, and the screens for crosswords with clues."""
