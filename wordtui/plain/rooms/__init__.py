"""A room in line mode: the lobby, its rounds, and the news from the host."""
