"""Turns a run's layers into what the core works on."""
