"""The best Boggle board."""
