"""What to practise, the drills, and the statistics."""
