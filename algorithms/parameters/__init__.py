"""Declares parameters, and reads a run's values."""
