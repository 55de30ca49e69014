"""Looks for the best lists of jobs. Whatever it proposes is judged by the playback."""
