"""The model of the player: the chance that they find a given word on a given Boggle board."""
