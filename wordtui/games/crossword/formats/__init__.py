"""Reading and writing crossword files."""
