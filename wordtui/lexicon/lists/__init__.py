"""Reading a user's word list from a file."""
