"""The screens for training and statistics."""
