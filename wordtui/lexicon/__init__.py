"""Words, tiers and definitions: the bundled ones, and users' lists."""
