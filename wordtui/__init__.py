"""A word game and trainer for the terminal."""

__version__ = "0.1.0"
