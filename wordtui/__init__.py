"""A word game and trainer for the terminal. Programs use it through wordtui.api."""

__version__ = "0.3.0"
