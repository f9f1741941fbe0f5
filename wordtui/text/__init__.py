"""Text from users and their files: decoding it, normalising its case and accents, and quoting it in messages."""
