"""What each crew takes with it, and the table that comes back."""
