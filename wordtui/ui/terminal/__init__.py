"""Running the app in a real terminal, which may be closed, suspended, or unable to show Unicode."""
