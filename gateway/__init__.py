"""Joins the engine to FIX: sessions, the journal, the servers and the tools around them."""
