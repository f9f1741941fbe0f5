"""The shortest sequence of words that reads the same backwards and holds every letter."""
