"""The lab's commands. Each imports Numba only when it runs, so --help works without the `lab` extra."""
