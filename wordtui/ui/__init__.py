"""The Textual app. It draws state and turns keys into moves, and holds no rules."""
