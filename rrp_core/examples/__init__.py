"""Seeded, synthetic cases. Every name, place and time in them is invented."""
