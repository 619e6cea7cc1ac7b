"""The `sbc` command. Each subcommand is a module here, with a click command named `command`."""

from sbc.cli.program import main

__all__ = ["main"]
