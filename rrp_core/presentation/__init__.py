"""Every summary, legend, colour, chart and page."""
