"""Plans, checks and damage as styled layers and reports."""
