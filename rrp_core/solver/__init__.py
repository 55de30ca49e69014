"""Finds the best selection: reductions, heuristics, bounds, and a MILP for what is left."""
