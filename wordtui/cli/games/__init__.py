"""Each game's commands, in a module named as the game is.

A module's `play`, `deal`, `solve` and `inspect` become `wordtui GAME`, `wordtui deal GAME`, and so on. A game need have
none of them.
"""
