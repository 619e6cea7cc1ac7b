"""`sbc prove`."""

import re
import sys
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager

import click

from sbc.cli import options
from sbc.prove import ORDER_LIMIT, Proof, prove, theorems
from sbc.prove.evidence import OTHER_KIND
from sbc.prove.run import SECONDS
from sbc.ranges import ranges

ABOUT_A_GRAPH = ("gadget-on-a-graph", "multigraph", "gluing", "refutation")


@click.command("prove")
@click.argument("path", default="certificates")
@click.option("--build", metavar="DIR", help="Keep the plain Coq project in DIR.")
@options.jobs
@click.option(
    "--max-order",
    type=click.IntRange(min=2),
    default=ORDER_LIMIT,
    show_default=True,
    metavar="M",
    help="Leave out certificates of order above M.",
)
@click.option(
    "--timeout",
    type=click.IntRange(min=1),
    default=SECONDS,
    show_default=True,
    metavar="SECONDS",
    help="The time allowed for each file.",
)
@click.option("--require-all", is_flag=True, help="Fail if a main theorem is left unproved.")
def command(
    path: str, build: str | None, jobs: int | None, max_order: int, timeout: int, require_all: bool
) -> int:
    """Have Coq prove the theorems from a bundle (by default, certificates), or one certificate.

    \b
    Example:
      sbc prove certificates --build build/coq
      sbc prove certificates/cubes/sbc-047.json
    """
    with showing_progress() as progress:
        proof = prove(path, build, jobs, max_order=max_order, seconds=timeout, progress=progress)
    if proof.failure:
        print(proof.failure, file=sys.stderr)
        print(f"{path}: {'NO VERDICT' if proof.exit_status == 3 else 'NOT PROVED'}")
        return proof.exit_status
    print("\n".join(report(proof, max_order)))
    unproved = [t.name for t in theorems() if t.main and t not in proof.theorems]
    if not unproved:
        print("No main theorem is left unproved.")
    elif proof.theorems or require_all:  # a single certificate is not meant to prove any
        print(f"Main theorems left UNPROVED: {', '.join(unproved)}.")
    return 1 if unproved and require_all else 0


@contextmanager
def showing_progress() -> Iterator[Callable[[float, str], object]]:
    """A bar on a terminal. Elsewhere, a line for each tenth of the work."""
    if sys.stderr.isatty():
        from tqdm import tqdm

        with tqdm(total=1, bar_format="proving {l_bar}{bar}| {elapsed} gone", leave=False) as bar:
            yield lambda fraction, step: bar.update(fraction - bar.n)
        return
    tenths = {0}

    def tell(fraction: float, step: str) -> None:
        if (tenth := int(10 * fraction)) not in tenths:
            tenths.add(tenth)
            print(f"proving: {fraction:4.0%} ({step})", file=sys.stderr, flush=True)

    yield tell


def report(proof: Proof, max_order: int) -> Iterator[str]:
    if proof.theorems:
        yield from section("Certificates accepted:", accepted(proof))
        yield from section("Certificates left out:", left_out(proof, max_order))
        for title, main in (("Lemmas and further results:", False), ("Main theorems:", True)):
            shown = (f"{t.name} : {t.type}" for t in proof.theorems if t.main == main)
            yield from section(title, shown)
        yield from section("Not proved:", (f"{n}: {why}" for n, why in proof.not_proved.items()))
        results = f"the {len(proof.theorems)} theorems stated, and the certificates counted above"
    else:
        yield from (f"{path}: {c.name} : {c.type}" for path, c in proof.certificates.items())
        yield from section("Certificates left out:", left_out(proof, max_order))
        count = len(proof.certificates)
        results = "this theorem" if count == 1 else f"these {count} theorems"
    yield f"Coq {proof.version} and coqchk accept {results}:"
    yield "closed under the global context, with no axioms."


def accepted(proof: Proof) -> Iterator[str]:
    """A count for each kind, and in full each theorem about a graph."""
    certificates = proof.certificates.values()
    if cubes := [certificate.order for certificate in certificates if certificate.kind == "cube"]:
        yield f"{len(cubes)} of kind cube: SBC n (described cube_n), for n = {ranges(cubes)}"
    for kind, count in Counter(certificate.kind for certificate in certificates).items():
        if kind != "cube":
            yield f"{count} of kind {kind}"
        if kind in ABOUT_A_GRAPH:
            yield from (f"  {p}: {c.type}" for p, c in proof.certificates.items() if c.kind == kind)


def left_out(proof: Proof, max_order: int) -> Iterator[str]:
    for kind, orders in proof.over_limit.items():
        yield f"{len(orders)} of kind {kind}, over the order limit of {max_order}: {ranges(orders)}"
    listed_above = re.compile(rf"order \d+ is over the limit of {max_order}")
    for path, reason in proof.left_out.items():
        if reason != OTHER_KIND and not listed_above.fullmatch(reason):
            yield f"{path}: {reason}"
    if others := list(proof.left_out.values()).count(OTHER_KIND):
        yield f"{others} of other kinds, on which no theorem rests; they are for sbc check"


def section(title: str, lines: Iterable[str]) -> list[str]:
    body = ["  " + line.replace("\n", "\n  ") for line in lines]
    return [title, *body, ""] if body else []
