"""The crossword grid and what both grid games do with it: grid files, the cursor, block patterns and autofill."""
