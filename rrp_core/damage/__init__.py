"""From hazards, classes and rates to blocked stretches of road."""
