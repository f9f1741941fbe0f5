"""Line mode: the front end that reads lines and prints lines, for screen readers, pipes and scripts."""
