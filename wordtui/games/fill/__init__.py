"""The crossword-fill game, in which the player completes a grid that has no clues: its dealer, round and hints."""
