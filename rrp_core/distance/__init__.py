"""The roads as a graph with lengths, and the limit on detours."""
