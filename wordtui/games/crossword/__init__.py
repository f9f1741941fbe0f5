"""Crosswords with clues: dealt minis, and puzzles from files."""
