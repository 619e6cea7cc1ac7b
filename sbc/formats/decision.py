"""The one rule that chooses among the readings of a file.

1. The user's flags rule out the readings that disagree with them.
2. What the file states of itself is final.
3. Otherwise a reading that holds is used. If several hold, the user must choose.
4. If none holds, the file is called false only when it has one plain reading and no rival.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from enum import IntEnum
from typing import Generic, Protocol, TypeVar

from sbc.errors import Impossible, InputError

NEAR = 0.3
"""A guess with less misfit than this may well be what the file means, with a slip in it."""

Flags = Mapping[str, str | int | bool | None]


class Basis(IntEnum):
    """Why a file might be read in some way."""

    GUESSED = 0  # only its holding would show that this is meant
    PLAIN = 1  # the file has this form as it stands
    STATED = 2  # the file says so


class Content(Protocol):
    """A cube, a design or a graph, as one reading gives it."""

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


@dataclass(frozen=True)
class Reading(Generic[T]):
    """One way to take a whole file. `flags` would choose it, and `notes` name all that is not data.

    `read` does the work, only if it is needed, and raises `InputError` if the file is malformed.
    """

    form: str
    basis: Basis
    read: Callable[[], T]
    flags: Flags = field(default_factory=dict)
    notes: Sequence[str] = ()


@dataclass(frozen=True)
class Found(Generic[T]):
    """A reading with its content. If there is `doubt`, no verdict may go against the file."""

    reading: Reading[T]
    content: T
    doubt: str = ""

    @property
    def notes(self) -> list[str]:
        return [f"Read as {self.reading.form}.", *self.reading.notes]

    @contextmanager
    def judging(self) -> Iterator[None]:
        """Whatever is found false in here is said with how the file was read."""
        try:
            yield
        except Impossible as error:
            if self.doubt:
                raise uncertain(self.reading, str(error), self.doubt) from error
            raise type(error)(" ".join([f"{str(error).rstrip('.')}.", *self.notes])) from error


def refusal(basis: Basis, message: str, flags: Flags | None = None) -> Reading[T]:
    """The reading of a form that knows the file for its own, and cannot read it."""

    def read() -> T:
        raise InputError(message)

    return Reading(message, basis, read, flags or {})


def guarded(readings: Iterable[Reading[T]]) -> Iterator[Reading[T]]:
    """A form that fails before it has offered anything does not stop the others."""
    try:
        yield from readings
    except InputError as error:
        yield refusal(Basis.PLAIN, str(error))


def decide(readings: Iterable[Reading[T]], flags: Flags, remarks: Sequence[str] = ()) -> Found[T]:
    """`remarks` are notes that belong to every reading."""
    given = {name: value for name, value in flags.items() if value is not None}
    found: list[Found[T]] = []
    errors: list[tuple[Reading[T], InputError]] = []
    for reading in admitted(readings, given):
        reading = replace(reading, notes=[*reading.notes, *remarks])
        try:
            content = reading.read()
        except InputError as error:
            errors.append((reading, error))
            continue
        certain = reading.basis is Basis.STATED or is_chosen(reading, given)
        found.append(Found(reading, content, "" if certain else content.doubt))
        if reading.basis > Basis.GUESSED and not found[-1].doubt and not content.fault:
            return found[-1]
    for _, undecided in errors:
        if isinstance(undecided, Undecided):
            raise undecided
    holding = {one.content.key: one for one in found[::-1] if not (one.doubt or one.content.fault)}
    if len(holding) > 1:
        raise ambiguous([one.reading for one in holding.values()][::-1])
    if holding:
        return next(iter(holding.values()))
    if not found and not errors:
        raise InputError(f"no reading of this file agrees with {spelled(given)}")
    return least_doubtful(found, errors)


def admitted(readings: Iterable[Reading[T]], given: Flags) -> list[Reading[T]]:
    """The first stated reading alone, or else the plain ones and then the guesses."""
    kept = []
    for reading in readings:
        if all(given.get(name, value) == value for name, value in reading.flags.items()):
            if reading.basis is Basis.STATED:
                return [reading]
            kept.append(
                replace(reading, basis=Basis.PLAIN) if is_chosen(reading, given) else reading
            )
    return sorted(kept, key=lambda reading: -reading.basis)


def is_chosen(reading: Reading[T], given: Flags) -> bool:
    wanted = needed(reading)
    return bool(wanted) and wanted.items() <= given.items()


def needed(reading: Reading[T]) -> dict[str, str | int | bool | None]:
    return {name: value for name, value in reading.flags.items() if value}


def least_doubtful(found: list[Found[T]], errors: list[tuple[Reading[T], InputError]]) -> Found[T]:
    """No reading holds beyond doubt. One may yet be the file's only sense."""
    plain = [one for one in found if one.reading.basis > Basis.GUESSED]
    sure = [one for one in plain if not one.doubt]
    malformed = [(reading, error) for reading, error in errors if reading.basis > Basis.GUESSED]
    bar = min([NEAR, *(one.content.misfit for one in sure)])
    near = [
        one for one in found if one not in plain and not one.doubt and one.content.misfit <= bar
    ]
    if malformed and not sure and not near:
        raise malformed[0][1]
    rivals = [one.reading for one in sure + near] + [reading for reading, _ in malformed]
    if sure and len(rivals) > 1:
        raise ambiguous(rivals)
    if sure:
        return sure[0]
    if near:
        best = min(near, key=lambda one: one.content.misfit)
        raise uncertain(best.reading, best.content.fault, "that reading is a guess")
    for one in plain:
        if not one.content.fault:
            return one
    if errors and not plain:
        raise errors[0][1]
    first = found[0]
    raise uncertain(first.reading, first.content.fault, first.doubt or "that reading is a guess")


def ambiguous(readings: list[Reading[T]]) -> InputError:
    def choice(reading: Reading[T]) -> str:
        differing = {
            name: value
            for name, value in reading.flags.items()
            if any(other.flags.get(name, value) != value for other in readings)
        }
        return f" ({spelled(flags)})" if (flags := needed(reading) | differing) else ""

    ways = ", or as ".join(reading.form + choice(reading) for reading in readings)
    return InputError(f"this can be read in more than one way: as {ways}")


def uncertain(reading: Reading[T], fault: str, doubt: str) -> InputError:
    advice = f" If it is meant so, say {spelled(needed(reading))}." if needed(reading) else ""
    outcome = f" Read so: {fault.rstrip('.')}." if fault else ""
    return InputError(
        f"the form is not certain. It may be {reading.form}, but {doubt}.{outcome}{advice}"
    )


def spelled(flags: Flags) -> str:
    """
    >>> spelled({"shape": "sparse", "header": True, "index": False})
    '--shape sparse --header --no-index'
    """
    return " ".join(
        f"--{'' if value else 'no-'}{name}" if isinstance(value, bool) else f"--{name} {value}"
        for name, value in flags.items()
    )
