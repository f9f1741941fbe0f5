"""The screens of Boggle."""
