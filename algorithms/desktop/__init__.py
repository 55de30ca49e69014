"""The menu, the dialogs and the language."""
