"""Judges plans: worst cases, scenarios, comparisons and the propositions."""
