"""The search for the ways to fill a grid with words."""
