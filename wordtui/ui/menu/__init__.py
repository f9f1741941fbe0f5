"""The main menu, and the small screens that it opens to choose a puzzle."""
