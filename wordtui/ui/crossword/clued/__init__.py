"""The screens for crosswords with clues: dealt minis, and puzzles from files."""
