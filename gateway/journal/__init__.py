"""The one log: all that a turn of the loop did, written before anything is sent."""
