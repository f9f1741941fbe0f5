"""The screens of crosswords with clues."""
