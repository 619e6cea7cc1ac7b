"""The one rule that chooses among the readings of a file.

1. The user's flags rule out the readings that disagree with them.
2. What the body states of itself is final. A title counts only if the body fits it.
3. Otherwise a reading that holds is used. If several hold, the user must choose.
4. If none holds, the file is called false only when it has one plain reading, all understood.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from enum import IntEnum
from functools import cached_property
from typing import Generic, Protocol, Self, TypeVar

from sbc.errors import Impossible, InputError
from sbc.formats.source import Source

NEAR = 0.3
"""A guess with no more misfit than this may well be what the file means, with a slip in it."""

Flags = Mapping[str, str | int | bool | None]


@dataclass(frozen=True)
class Request:
    """The user's flags, by their names. `v` is the number of points, if the file gives it."""

    shape: str | None = None
    form: str | None = None
    dimension: int | None = None
    header: bool | None = None
    index: bool | None = None
    rows: str | None = None
    pick: int | None = None
    max_order: int = 10_000
    v: int | None = None

    def admits(self, d: int) -> bool:
        return self.dimension in (None, d)


class Basis(IntEnum):
    """Why a file might be read in some way."""

    GUESSED = 0  # only its holding would show that this is meant
    PLAIN = 1  # the file has this form as it stands
    CHOSEN = 2  # the flags say so
    STATED = 3  # the file says so


class Content(Protocol):
    """A cube, a design, a triple system or a graph, as one reading gives it."""

    @property
    def fault(self) -> str:
        """Why it does not hold; empty if it does."""

    @property
    def misfit(self) -> float:
        """Roughly the share of it that is wrong."""

    @property
    def doubt(self) -> str:
        """Why nobody is likely to have meant this, if so."""

    @property
    def key(self) -> object:
        """Equal for two readings that give the same thing."""


T = TypeVar("T", bound=Content)


class Undecided(InputError):
    """A reading meets a choice that only the user can make, so no guess may stand in for it."""


@dataclass
class Reading(Generic[T]):
    """One way to take a whole file. `flags` would choose it, and `remarks` name what is not data.

    `read` does the work, only if it is needed, and raises `InputError` if the file is malformed.
    `unread` names a part of the file that this reading does not understand.
    """

    form: str
    basis: Basis
    read: Callable[[], T]
    flags: Flags = field(default_factory=dict)
    remarks: Sequence[str] = ()
    unread: str = ""

    @cached_property
    def content(self) -> T:
        return self.read()

    @cached_property
    def error(self) -> str:
        """Why the file cannot be read in this way, if so."""
        try:
            _ = self.content
        except Undecided:
            raise
        except InputError as error:
            return str(error)
        return ""

    @property
    def doubt(self) -> str:
        """Why no verdict may go against the file, if so."""
        if self.error:
            return self.error
        if self.content.fault and self.unread:
            return self.unread
        return self.content.doubt if self.basis <= Basis.PLAIN else ""

    @property
    def holds(self) -> bool:
        return not self.doubt and not self.content.fault

    @property
    def notes(self) -> list[str]:
        return [f"Read as {self.form}.", *self.remarks]

    @property
    def needed(self) -> dict[str, str | int | bool | None]:
        """The flags that the user would give to choose it."""
        return {name: value for name, value in self.flags.items() if value}

    def noting(self, remarks: Iterable[str]) -> Self:
        self.remarks = [*self.remarks, *remarks]
        return self

    def then(self, step: Callable[[T], T]) -> Self:
        """The reading with one more step, which may check or change its content."""
        return replace(self, read=lambda: step(self.content))

    def uncertain(self, doubt: str, fault: str = "") -> InputError:
        advice = f" If it is meant so, say {spelled(self.needed)}." if self.needed else ""
        outcome = f" Read so: {fault.rstrip('.')}." if fault else ""
        return InputError(
            f"the form is not certain. It may be {self.form}, but {doubt}.{outcome}{advice}"
        )

    @contextmanager
    def judging(self) -> Iterator[None]:
        """Add how the file was read to whatever is found false in here."""
        try:
            yield
        except Impossible as error:
            if self.doubt:
                raise self.uncertain(self.doubt, str(error)) from error
            raise type(error)(" ".join([f"{str(error).rstrip('.')}.", *self.notes])) from error


Offers = Iterator[Reading[T]]
"""The readings that a form offers for a file."""


def find(forms: Callable[..., Offers[T]], source: Source, request: Request) -> Reading[T]:
    """The reading that is meant. If none holds as the titles say, the body is read without them."""
    best = decide(forms, source, request)
    if source.titles and not best.holds:
        bare = decide(forms, replace(source, is_titled=False), request)
        bar = NEAR if best.error else min(best.content.misfit, NEAR)
        if bare.holds or (not bare.doubt and bare.content.misfit < bar):
            best = bare
    if not best.holds:
        source.refuse_and_so_on()
    if best.error:
        raise InputError(best.error)
    return best.noting(source.remarks)


def refusal(basis: Basis, message: str, flags: Flags | None = None) -> Reading[T]:
    """The reading of a form that knows the file for its own, and cannot read it."""

    def read() -> T:
        raise InputError(message)

    return Reading(message, basis, read, flags or {})


def guarded(form: Callable[..., Iterable[Reading[T]]], *arguments: object) -> Offers[T]:
    """The readings of a form. If it fails, that is one more reading, so other forms may go on."""
    try:
        yield from form(*arguments)
    except Undecided:
        raise
    except InputError as error:
        yield refusal(Basis.PLAIN, str(error))


def decide(forms: Callable[..., Offers[T]], source: Source, request: Request) -> Reading[T]:
    """The reading that the rule chooses, or else a refusal that says why there is none."""
    try:
        readings = admitted(guarded(forms, source, request), request)
        plain = [one for one in readings if one.basis > Basis.GUESSED]
        guesses = [one for one in readings if one.basis is Basis.GUESSED]
        for one in plain:
            if one.holds:
                return one
        holding = [one for one in guesses if one.holds]
        if len({one.content.key for one in holding}) > 1:
            raise ambiguous(holding)
        return holding[0] if holding else least_doubtful(plain, guesses)
    except InputError as error:
        return refusal(Basis.PLAIN, str(error))


def admitted(readings: Iterable[Reading[T]], request: Request) -> list[Reading[T]]:
    """The readings that agree with the flags, or the first of them that is stated."""
    given = {name: value for name, value in vars(request).items() if value is not None}
    kept = []
    for reading in readings:
        if all(given.get(name, value) == value for name, value in reading.flags.items()):
            if reading.basis is Basis.STATED:
                return [reading]
            is_chosen = reading.needed and reading.needed.items() <= given.items()
            kept.append(replace(reading, basis=Basis.CHOSEN) if is_chosen else reading)
    if not kept:
        del given["max_order"]
        raise InputError(f"no reading of this file agrees with {spelled(given)}")
    return kept


def least_doubtful(plain: list[Reading[T]], guesses: list[Reading[T]]) -> Reading[T]:
    """The file's only sense, though it does not hold beyond doubt. Else raise `InputError`."""
    sure = [one for one in plain if not one.doubt]
    bar = min([NEAR, *(one.content.misfit for one in sure)])
    near = [one for one in guesses if not one.doubt and one.content.misfit <= bar]
    rivals = sure + near + [one for one in plain if one.error]
    if sure and len(rivals) > 1:
        raise ambiguous(rivals)
    if sure:
        return sure[0]
    likeliest = sorted(near, key=lambda one: one.content.misfit) or plain or guesses
    for one in likeliest:
        if one.error:
            raise InputError(one.error)
    for one in likeliest:
        if one.basis > Basis.GUESSED and not one.content.fault:
            return one
    first = likeliest[0]
    raise first.uncertain(first.doubt or "that reading is a guess", first.content.fault)


def ambiguous(readings: list[Reading[T]]) -> InputError:
    """An error that names each reading, with the flags that tell it from the others."""
    on = {name for reading in readings for name in reading.needed}
    ways = []
    for reading in readings:
        flags = {name: value for name, value in reading.flags.items() if name in on}
        ways.append(f"{reading.form} ({spelled(flags)})" if flags else reading.form)
    return InputError(f"this can be read in more than one way: as {', or as '.join(ways)}")


def spelled(flags: Flags) -> str:
    """The flags as they are typed.

    >>> spelled({"shape": "sparse", "header": True, "index": False})
    '--shape sparse --header --no-index'
    """
    return " ".join(
        f"--{'' if value else 'no-'}{name}" if isinstance(value, bool) else f"--{name} {value}"
        for name, value in flags.items()
    )
