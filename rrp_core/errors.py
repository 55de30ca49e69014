class RestorationError(Exception):
    """A failure whose message is written for the user."""


class InputError(RestorationError, ValueError):
    """The input cannot be used. The message names the cause and the remedy."""


class CheckError(RestorationError):
    """A plan failed its independent check, and so was not returned."""


class Cancelled(RestorationError):
    """The user asked to stop."""
