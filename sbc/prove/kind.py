"""What a module of `sbc.prove.kinds` declares."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class Term:
    """One certificate in Coq's words.

    `name` is a start for its identifier, which stands for $name in `claim` and `proof`. The
    proof may use the lemma ${name}_checked. The claim sees only the files of definitions, and
    must qualify any other name. `key` is for a `Supply` to choose by.
    """

    name: str
    value: str
    claim: str
    proof: str
    key: Hashable = None


@dataclass(frozen=True)
class Kind:
    """`order` and `translate` receive the certificate, read as the struct `shape`.

    Its value has the Coq type `type`, with numerals in `scope`, and must pass the boolean
    function `check`. These come from the modules `imports`. Either function may raise `LeftOut`.
    """

    name: str
    shape: type
    imports: tuple[str, ...]
    type: str
    check: str
    order: Callable[[Any], int]
    translate: Callable[[Any], Term]
    scope: str = "N"


@dataclass(frozen=True)
class Translated:
    path: str
    sha256: str
    kind: Kind
    order: int
    term: Term


Stock = Mapping[str, Sequence[Translated]]
"""The certificates of each kind, by the kind's name. Every kind is there."""


@dataclass(frozen=True)
class Supply:
    """The list Data.<name> and the lemma Data.<name>_checked, which a theorem takes.

    `choose` must return just what the theorem's side conditions ask for, or Coq would blame
    Theorems.v. If it cannot, it raises `Lacking` or `Unfit`. A `single` one is not a list.
    """

    name: str
    kind: Kind
    choose: Callable[[Stock], Sequence[Translated]]
    single: bool = False


class LeftOut(Exception):
    """Why a certificate is not put to Coq."""


class Lacking(Exception):
    """What a bundle lacks, as in "gadget on J3"."""


class Unfit(Exception):
    """The certificate at `path` is there for a theorem, and is too weak for it."""

    def __init__(self, path: str, reason: str) -> None:
        super().__init__(reason)
        self.path = path


def one_for_each(
    keys: Iterable[Hashable], stock: Sequence[Translated], noun: str
) -> list[Translated]:
    """The first certificate with each key. The keys that are lacking are put after `noun`."""
    found = {item.term.key: item for item in reversed(stock)}
    wanted = list(keys)
    if missing := [str(key) for key in wanted if key not in found]:
        more = f" and {len(missing) - 6} more" if len(missing) > 6 else ""
        raise Lacking(f"{noun} {', '.join(missing[:6])}{more}")
    return [found[key] for key in wanted]
