"""Word squares: every row and column is a word, and no word comes twice."""
