"""Each game's screens, in a folder named as the game is.

The folder has the modules `round` and `results`, and may have `inspector`. Each names its screen's class SCREEN.
"""
