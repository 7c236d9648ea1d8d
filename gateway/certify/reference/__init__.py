"""A small but right client, and variants of it that each have one fault."""
