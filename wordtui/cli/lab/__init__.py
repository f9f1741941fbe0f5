"""The lab's commands. None imports Numba until it runs, so that their help needs no extra."""
