"""The screens of crossword fills."""
