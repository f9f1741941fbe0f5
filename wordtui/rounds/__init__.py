"""What every game shares: the round and its moves, the clock, codes, the result, and the history of a search."""
