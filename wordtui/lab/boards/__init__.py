"""The search for the highest-scoring Boggle board, and fast scoring of boards."""
