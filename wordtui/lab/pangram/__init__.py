"""The search for the shortest palindromic pangram: words that read the same backwards and hold every letter."""
