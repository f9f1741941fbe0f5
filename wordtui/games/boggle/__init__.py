"""Boggle: the board, its solver, the dealer, the round and its hints."""
