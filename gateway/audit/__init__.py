"""Reads a journal back: its messages for people, its exports, and the proof that it is sound."""
