"""Values and spreadsheets, as people type them."""
