"""Arguments and options that several commands share."""

from __future__ import annotations

import re
from collections.abc import Mapping
from pathlib import PurePath

import click

from sbc.checker import MAX_ORDER
from sbc.errors import InputError

NUMBERS = {"ignore_unknown_options": True}
"""Click would take -3 for an option. With these settings the command gets it, and can explain."""

max_order = click.option(
    "--max-order",
    type=click.IntRange(min=2),
    default=MAX_ORDER,
    show_default=True,
    metavar="M",
    help="Refuse orders above M.",
)
jobs = click.option(
    "--jobs", "-j", type=click.IntRange(min=1), metavar="J", help="Processes. [default: all cores]"
)
scheduler = click.option(
    "--scheduler", metavar="ADDRESS", help="Run on a Dask cluster that shares the folder."
)


def whole_number(text: str, name: str) -> int:
    """The integer that the text spells. An unknown option arrives here too, because of NUMBERS."""
    if text.startswith("--"):
        raise click.NoSuchOption(text)
    if not re.fullmatch(r"[+-]?[0-9]+", text.strip()):
        raise InputError(f"{name} must be a whole number, not {text!r}")
    return int(text)


def within_limit(n: int, limit: int) -> int:
    if n > limit:
        raise InputError(f"order {n} is over the limit of {limit}; --max-order raises it")
    return n


def format_of(file: str | None, suffixes: Mapping[str, str]) -> str:
    """The format that has the file's suffix, or else "text". An unknown suffix gets a warning."""
    suffix = PurePath(file or "").suffix.lower()
    for name in suffixes:
        if suffixes[name] == suffix:
            return name
    if suffix:
        known = ", ".join(dict.fromkeys(filter(None, suffixes.values())))
        click.echo(f"sbc: the suffix {suffix} is none of {known}; {file} will hold text", err=True)
    return "text"


def note_suffix(file: str, expected: str) -> None:
    """Warn if the file has another suffix than that of the only format that the command writes."""
    suffix = PurePath(file).suffix.lower()
    if suffix not in ("", expected):
        form = expected[1:].upper()
        click.echo(f"sbc: the suffix {suffix} is not {expected}; {file} will hold {form}", err=True)
