"""What every game shares: the clock, the move log, codes and the result."""
