"""The group of commands, and the one place where errors become exit statuses."""

from __future__ import annotations

import errno
import io
import os
import re
import sys
from collections.abc import Iterator, Sequence
from importlib import import_module
from itertools import pairwise

import click

from sbc import __version__
from sbc.cleanup import Stopped, stop_on_signals
from sbc.errors import SbcError
from sbc.writing import descriptor, failure

COMMANDS = {
    "certify": "Write the certificates for orders 2..N, and check them.",
    "check": "Check a bundle, or single certificates.",
    "prove": "Have Coq prove the theorems from a bundle, with no axioms.",
    "audit": "Give a verdict on each claim of the paper.",
    "coverage": "Print the coverage table of a bundle.",
    "explain": "Show why a cube of order N exists.",
    "errata": "List the slips in the paper, and check them.",
    "book": "Write the proof as one HTML file, or as a PDF.",
    "supplement": "Write a zip of the evidence for a journal.",
    "cube": "Print a cube of order N.",
    "triple-system": "Print a Sarvate-Beam triple system of order V.",
    "design": "Print a design on V points with blocks of size 4, 5, 6.",
    "check-cube": "Say whether a file holds a Sarvate-Beam cube.",
    "check-triple-system": "Say whether a file holds a Sarvate-Beam triple system.",
    "build": "Turn your own design into a certificate.",
    "search": "Search for a gadget or a multigraph on a graph.",
    "new": "Start a result of your own.",
}


class Commands(click.Group):
    """Loads only the command that runs: help is quick, and `check` loads no producer code."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        try:
            module = import_module(f"sbc.cli.{cmd_name.replace('-', '_')}")
        except ImportError:
            from sbc.sources import require_own_proofs

            require_own_proofs()
            raise
        command: click.Command = module.command
        return command

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        name, command, rest = super().resolve_command(ctx, args)
        if command and command.context_settings.get("ignore_unknown_options"):
            # That setting is for negative numbers alone: any other unknown flag is still refused.
            unsigned = [re.sub(r"^-(?=\.?[0-9])", "", word) for word in rest]
            command.make_parser(click.Context(command, ctx)).parse_args(unsigned)
        return name, command, rest

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        with formatter.section("Commands"):
            formatter.write_dl(list(COMMANDS.items()))


@click.group(cls=Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="sarvate-beam", message="%(prog)s %(version)s")
def sbc() -> None:
    """Certificates that a Sarvate-Beam cube exists for every order n >= 2.

    \b
    Example:
      sbc certify 100
      sbc explain 47

    \b
    Exit status: 0 done or verified; 1 false, impossible or not established;
    2 bad usage or input; 3 the program itself failed.
    """


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # numpy's threads would only sit idle
    most_digits = sys.get_int_max_str_digits()
    sys.set_int_max_str_digits(0)  # --start may be any integer
    try:
        with stop_on_signals():
            status = run(list(spelled_out(sys.argv[1:] if argv is None else argv)))
        sys.stdout.flush()
        return status
    except BrokenPipeError:
        discard_output()
        return 141  # as if killed by SIGPIPE: never 0, since a verdict may have been cut off
    except Stopped as stop:
        return stop.status  # silently, since the terminal may be gone
    except KeyboardInterrupt:
        return complain("interrupted", 130)
    except click.UsageError as error:
        return complain(error.format_message(), 2)
    except SbcError as error:
        return complain(str(error), error.status)
    except ImportError as error:
        return complain(f"cannot load what it needs: {error}", 3)
    except MemoryError:
        return complain("out of memory", 3)
    except OSError as error:
        discard_output()
        # A file that we write names itself, by `writing_to`. Only what is printed does not.
        is_full = error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
        unnamed = "standard output: cannot write" if is_full else "input or output"
        named = failure(error.filename or unnamed, error)
        return complain(str(named), named.status)
    except Exception as error:
        return complain(f"internal error: {type(error).__name__}: {error}", 3)
    finally:
        sys.set_int_max_str_digits(most_digits)


def spelled_out(words: Sequence[str]) -> Iterator[str]:
    """Expand the `~` that a shell leaves in `--out=~/big`, and read `-o /dev/stdout` as `-o -`."""
    for before, word in pairwise(["", *words]):
        flag = joined[0] if (joined := re.match(r"--[\w-]+=|-o", word)) else ""
        value = os.path.expanduser(word.removeprefix(flag))
        is_output = (flag or before).rstrip("=") in ("-o", "--output")
        yield flag + ("-" if is_output and descriptor(value) == 1 else value)


def run(arguments: list[str]) -> int:
    """A command returns its exit status, or None for 0."""
    try:
        with sbc.make_context("sbc", arguments) as context:
            return int(sbc.invoke(context) or 0)
    except click.exceptions.Exit as stop:
        return stop.exit_code


def complain(message: str, status: int) -> int:
    print(message if message.startswith("Usage:") else f"sbc: {message}", file=sys.stderr)
    return status


def discard_output() -> None:
    """If standard output is what failed, keep Python from failing on it again at exit."""
    try:
        sys.stdout.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
