"""A line on standard error that says, during a long run, what is being done."""

from __future__ import annotations

import shutil
import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

SECONDS_ON_TERMINAL = 1.0
SECONDS_IN_LOG = 5.0


@contextmanager
def progress_line(time_limit: float) -> Iterator[Callable[[str], None]]:
    """Yields the function that sets the text. A terminal has one line rewritten; a log gets more.

    A thread does the writing, so the line goes on ticking while a solver is silent.
    """
    on_terminal, began, done = sys.stderr.isatty(), time.monotonic(), threading.Event()
    doing, width = "preparing", 0

    def tell(text: str) -> None:
        nonlocal doing
        doing = text

    def tick() -> None:
        nonlocal width
        while not done.wait(SECONDS_ON_TERMINAL if on_terminal else SECONDS_IN_LOG):
            line = f"Searching, {time.monotonic() - began:.0f} s of {time_limit:g}: {doing}"
            if on_terminal:
                line = line[: shutil.get_terminal_size().columns - 1].ljust(width)
                width = len(line)
            print(f"\r{line}" if on_terminal else f"{line}\n", end="", file=sys.stderr, flush=True)

    thread = threading.Thread(target=tick, daemon=True)
    thread.start()
    try:
        yield tell
    finally:
        done.set()
        thread.join()
        if width:
            print(f"\r{'':{width}}\r", end="", file=sys.stderr, flush=True)
