"""Reading, projecting and writing layers."""
