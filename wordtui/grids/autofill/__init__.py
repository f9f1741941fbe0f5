"""Autofill: the search for ways to fill a crossword grid with words."""
