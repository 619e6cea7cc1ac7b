"""The exceptions of the public API. Each carries the exit status that it gives a command."""


class SbcError(Exception):
    """The base of every error that sarvate-beam raises on purpose."""

    status = 3


class InputError(SbcError, ValueError):
    """An argument or a file is unreadable, malformed or over a limit."""

    status = 2


class Impossible(SbcError):
    """The request is well formed, but the object does not exist or the claim is false."""

    status = 1


class HypothesisError(Impossible):
    """A hypothesis of a construction fails. The message names it, with a witness."""


class NotKnown(SbcError):
    """We have neither a construction nor a proof that none exists."""

    status = 1
