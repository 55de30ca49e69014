"""Finds and installs the Python packages that are missing."""
