"""Order entry: requests become the engine's commands, and its events become reports."""
