"""Certification: cases played against a broker's own FIX client, and judged by what it sent."""
