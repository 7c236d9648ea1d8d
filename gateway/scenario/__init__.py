"""Scenarios: short files of orders, clock moves and expectations, played over real FIX connections."""
