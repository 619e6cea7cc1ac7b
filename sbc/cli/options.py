"""Arguments and options that several commands share."""

from __future__ import annotations

import re
from collections.abc import Mapping
from pathlib import PurePath

import click

from sbc.checker import MAX_ORDER
from sbc.errors import InputError

NUMBERS = {"ignore_unknown_options": True}
"""Lets a negative number reach its argument, which can say what is wrong with it."""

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
    """The format whose suffix the output file has, or else text, with a word of warning."""
    suffix = PurePath(file or "").suffix.lower()
    for name in suffixes:
        if suffixes[name] == suffix:
            return name
    if suffix:
        known = ", ".join(dict.fromkeys(filter(None, suffixes.values())))
        click.echo(f"sbc: the suffix {suffix} is none of {known}; {file} will hold text", err=True)
    return "text"


def note_suffix(file: str, expected: str) -> None:
    """For a command that has one format only: point out a name that promises another."""
    suffix = PurePath(file).suffix.lower()
    if suffix not in ("", expected):
        form = expected[1:].upper()
        click.echo(f"sbc: the suffix {suffix} is not {expected}; {file} will hold {form}", err=True)
