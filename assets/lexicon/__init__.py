"""The build of the bundled lexicon, and the figures that measure it. docs/words.md says how to run them."""
