"""Crosswords: grids to fill, and puzzles with clues."""
