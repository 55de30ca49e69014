"""The QGIS that the plugin runs in: its version, settings and paths."""
