"""The screens of addagram rounds."""
