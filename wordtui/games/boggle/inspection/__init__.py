"""The search explained: each step in words, why a word was found or not, and the whole in figures."""
