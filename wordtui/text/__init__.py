"""Text from users and their files: decoding it, folding its letters, and quoting it safely in messages."""
