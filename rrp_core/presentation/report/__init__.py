"""One self-contained HTML page that a coordinator can print and act on."""
