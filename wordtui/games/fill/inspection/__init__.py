"""The search for fills, as the inspector tells it."""
