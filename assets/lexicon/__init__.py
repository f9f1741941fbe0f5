"""The build of the bundled lexicon. Run it from the project's root: python -m assets.lexicon.build"""
