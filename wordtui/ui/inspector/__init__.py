"""What the inspectors of all solvers share."""
