"""The Processing provider and its algorithms: the only code that knows QGIS."""
