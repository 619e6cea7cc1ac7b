"""How an obligation fails: with its name, a witness and an exit status."""

from collections.abc import Iterable, Sequence


class Rejected(Exception):
    """The file was read, and something in it is false."""

    status = 1

    def __init__(self, obligation: str, witness: str) -> None:
        super().__init__(obligation, witness)
        self.obligation, self.witness = obligation, witness


class Malformed(Rejected):
    """The file is unreadable, is not in the format, or is over a limit."""

    status = 2


class Foreign(Malformed):
    """The file is not a certificate at all."""


def require(condition: object, obligation: str, witness: str) -> None:
    if not condition:
        raise Rejected(obligation, witness)


def braces(items: Iterable[object]) -> str:
    return "{" + ", ".join(map(str, items)) + "}"


def listed(items: Sequence[object]) -> str:
    """The first ten items with commas between them, and how many more there are."""
    return ", ".join(map(str, items[:10])) + f" and {len(items) - 10} more" * (len(items) > 10)
