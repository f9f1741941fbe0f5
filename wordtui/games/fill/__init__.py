"""Fill rounds: any valid fill is right, and some are worth more."""
