"""The screens of a room: hosting or joining one, its lobby, and its rounds."""
