"""`sbc search`: look for a member of Δ_a(G), and write the certificate of what is found."""

from __future__ import annotations

import os
from collections.abc import Callable, Hashable
from functools import partial
from typing import Any

import click

from sbc import api
from sbc.cli import reader_options
from sbc.cli.options import note_suffix, whole_number
from sbc.cli.progress_line import progress_line
from sbc.cli.weighted_triples import pointing_out_triple_systems
from sbc.errors import InputError, SbcError
from sbc.formats.graphs.reader import find_graph
from sbc.formats.source import Source
from sbc.formats.text import naming, read_bytes, shown_name
from sbc.objects import Host
from sbc.search import Outcome, require_searchable
from sbc.writing import require_writable

Say = Callable[[str], None]


@click.command("search")
@click.argument("graph")
@click.option(
    "--output", "-o", "path", required=True, metavar="CERTIFICATE", help="The file to write."
)
@click.option("--start", default="0", show_default=True, metavar="A", help="The least edge sum.")
@click.option("--seed", default="0", show_default=True, metavar="S", help="Fixes the choices made.")
@click.option(
    "--time-limit",
    type=float,
    default=300,
    show_default=True,
    metavar="SECONDS",
    help="Give up after this long.",
)
@reader_options.header
@reader_options.index
@reader_options.encoding
def command(graph: str, path: str, start: str, seed: str, time_limit: float, **flags: Any) -> int:
    """Find weights on the triangles of GRAPH whose edge sums are A, A+1, A+2, ...

    GRAPH is K(n,n,n), K3xKn, Jn or Kv with a number for n or v, or a complete multipartite graph
    such as K(2,2,2,2). Or it is a file with edges, an adjacency matrix, graph6 or the like, or -
    for standard input. Searching needs OR-Tools: pip install -e ".[search]"

    A long search reports its progress on standard error.

    \b
    Example:
      sbc search "K(5,5,5)" -o k555.json
      sbc search edges.txt --start 1 --seed 7 -o mine.json

    \b
    Found       writes a certificate; exit status 0
    Refuted     writes a certificate that there are no such weights; 1
    Infeasible  the search says there are none, with no certificate; 1
    Not known   the search gave up; 1
    """
    a, seed_number = whole_number(start, "--start"), whole_number(seed, "--seed")
    if not time_limit > 0:
        raise InputError(f"--time-limit must be a positive number of seconds, not {time_limit:g}")
    say = partial(click.echo, err=path == "-")  # the certificate may need standard output
    host, notes = host_for(graph, **flags)
    require_searchable(host, a)
    require_writable(path, graph, "graph")
    note_suffix(path, ".json")
    for note in notes:
        say(note)
    with progress_line(time_limit) as tell:
        outcome = api.find_multigraph(
            host.name or host.graph(), a, seed=seed_number, time_limit=time_limit, progress=tell
        )
    report(outcome, f"Delta_{a}({host})", path, say)
    return 0 if outcome.status == "found" else 1


def host_for(graph: str, encoding: str | None, **flags: Any) -> tuple[Host, list[str]]:
    """The host, and notes on how it was read. A name wins over a file that is called the same."""
    try:
        return Host.named(graph), []
    except InputError as error:
        if graph != "-" and not os.path.exists(graph) and not {".", os.sep} & set(graph):
            raise InputError(f"{error}; no file has that name") from error
    data = read_bytes(graph)
    with naming(graph), pointing_out_triple_systems(data, encoding):
        read, notes = find_graph(Source.of(data, encoding), **flags)
    host, labels = Host.from_graph(read)
    summary = f"Read {len(read)} vertices and {len(host.edges)} edges from {shown_name(graph)}."
    return host, [summary, *notes, *renumbering(labels, isolated=len(read) - len(labels))]


def renumbering(labels: tuple[Hashable, ...], isolated: int) -> list[str]:
    """Notes on the vertices that were left out or given new numbers."""
    notes = [f"Vertices on no edge are left out: {isolated} of them."] if isolated else []
    if labels != tuple(range(len(labels))):
        pairs = ", ".join(f"{label} -> {vertex}" for vertex, label in enumerate(labels))
        notes.append(f"The vertices are renumbered, below and in a certificate: {pairs}.")
    return notes


def report(outcome: Outcome, delta: str, path: str, say: Say) -> None:
    """Say how the search ended. A witness is checked first, and then written."""
    if outcome.witness is None:
        if outcome.status == "infeasible":
            say(f"Infeasible, without a certificate: {delta} is reported empty.")
        else:
            say(f"Not known: {delta} may or may not be empty.")
        say(f"Reason: {outcome.reason}. Nothing was written.")
        return
    certificate = api.certify(outcome.witness)
    checked = api.check(certificate)
    if not (checked.ok and (finding := checked.verdicts[0].finding)):
        raise SbcError(f"the checker rejects what the search returned: {checked.problems[0]}")
    certificate.save(path)
    say(f"{outcome.status.capitalize()} and verified: {finding.in_full}.")
    if outcome.reason:
        say(f"This is not a gadget: {outcome.reason}.")
    say(f"Wrote the certificate to {'standard output' if path == '-' else path}.")
