"""Each game's screens, in a folder named as the game is.

For a game called fill, `round` has FillScreen, `results` has FillResults, and any `inspector` has FillInspector.
"""
