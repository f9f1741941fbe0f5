"""The coach: a model of the player, and the ratings, reviews, cards, drills, courses and statistics built on it."""
