"""From lines and points, in metres, to islands and jobs."""
