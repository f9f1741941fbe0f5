"""The mid end: it runs a round from its start to its results, or a run of drills, with no screen."""
