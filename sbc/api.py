"""The public functions. Use them as `sbc.build_cube` and so on."""

from __future__ import annotations

import os
from collections.abc import Callable, Collection, Hashable, Iterable
from math import isqrt
from numbers import Integral
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

from proofs import (
    choose,
    gluing,
    pbd,
    planes,
    refutations,
    shift,
    steiner_triple_systems,
)
from proofs.hypercubes.theorem import hypercube
from proofs.theorem import cube
from proofs.triple_systems.theorem import triple_system
from sbc import checker
from sbc.certificate import Certifiable, Certificate, certificate
from sbc.errors import Impossible, InputError
from sbc.objects import Cube, Design, Gluing, Host, Hypercube, Multigraph, TripleSystem

if TYPE_CHECKING:
    import networkx as nx

    from sbc.search import Outcome

DesignKind = Literal["lemma-2.2", "affine-plane", "projective-plane", "steiner-triple-system"]


def build_cube(n: int, start: int = 0) -> Cube:
    """The cube of order n from Theorem 4.1, with the line sums start … start + 3n² − 1.

    The cube is sparse: use its `cells()`, `line_sums()` or `to_numpy()`.

    >>> build_cube(2).to_numpy().tolist()
    [[[0, 2], [0, 1]], [[6, 5], [4, 4]]]
    """
    return shift.shift_cube(cube(_order(n, "n")), _integer(start, "start"))


def build_hypercube(d: int, n: int, start: int = 0) -> Hypercube:
    """An SBH(d, n). For d = 3 it is a second SBC(n), with no design or table.

    It is sparse, like a cube. However large it is, it can be asked for one `entry(cell)` or one
    `line_sum(axis, cell)`. For an even d with an odd n there is none, and this raises `Impossible`.

    >>> build_hypercube(2, 2).to_numpy().tolist()
    [[0, 1], [0, 2]]
    >>> vast = build_hypercube(101, 3)
    >>> vast.entry([0] * 101), vast.line_sum(100, [0] * 101)
    (0, 15)
    """
    return hypercube(_integer(d, "d"), _order(n, "n"), _integer(start, "start"))


def build_triple_system(v: int) -> TripleSystem:
    """An SBTS(v). Its `weights` has a row (x, y, z, w) with x < y < z for each weighted triple.

    >>> int(build_triple_system(24).pair_sums().max())
    275
    """
    return triple_system(_order(v, "v"))


def build_design(v: int, kind: DesignKind = "lemma-2.2") -> Design:
    """A design on the points 0…v−1; by default Lemma 2.2's, with blocks of size 4, 5 and 6.

    >>> build_design(7, "projective-plane").blocks[:2]
    [[0, 2, 4], [1, 3, 4]]
    """
    if (v := _order(v, "v")) < 2:
        raise InputError(f"a design has at least 2 points, not {v}")
    q = isqrt(v)
    match kind:
        case "lemma-2.2":
            return pbd.pbd(v)
        case "steiner-triple-system":
            return steiner_triple_systems.steiner_triple_system(v)
        case "affine-plane" if v == q * q:
            return planes.affine_plane(q)
        case "projective-plane" if v == q * q + q + 1:
            return planes.projective_plane(q)
        case "affine-plane" | "projective-plane":
            raise Impossible(f"no {kind.replace('-', ' ')} has {v} points")
    raise InputError(f"unknown kind of design {kind!r}; the kinds are {_KINDS}")


def certify(thing: Certifiable) -> Certificate:
    """The certificate of what a `build_` function or `glue` made, or `find_multigraph` found.

    Nothing is verified until `check` has read it. `save(path)` writes it to a file.

    >>> certify(build_design(13)).claim
    'PBD(13, {4}) exists'
    """
    return certificate(thing)


def check(
    what: Certificate | str | os.PathLike[str], max_order: int = checker.MAX_ORDER
) -> checker.Report:
    """Verify a certificate, a certificate file or a bundle's folder.

    What is false or unreadable raises nothing. The report is true, and its `ok` is set, only if
    every claim was verified; `claims` and `problems` say which were and which were not.

    >>> check("no-such-file.json").problems
    ['no-such-file.json: reading: No such file or directory']
    """
    limit = _integer(max_order, "max_order")
    if isinstance(what, Certificate):
        return checker.check_bytes("certificate", what.to_bytes(), limit)
    if not isinstance(what, str | os.PathLike):
        raise InputError(f"check takes a path or the result of certify(), not {what!r}")
    return (checker.check_bundle if os.path.isdir(what) else checker.check_file)(Path(what), limit)


def explain(n: int, *, theorem: str | None = None, dimension: int | None = None) -> str:
    """Why an SBC(n) exists, as a tree down to the gadgets and base designs. No cube is built.

    With `theorem="triple-systems"` it explains the SBTS(n), and with a `dimension` the SBH(d, n).

    >>> print(explain(8))
    SBC(8): product [Theorem 4.1, Lemma 2.1]  cubes/sbc-008.json
    |-- the cyclic Latin square of order 4 [Section 2.1]
    `-- 16 x gadget K(2,2,2): printed table [Section 1]  gadgets/k222.json
    <BLANKLINE>
    No other case of the paper's proof covers this order.
    """
    _, plan = choose(theorem, dimension is not None)
    return plan.explanation(
        _integer(n, "n"), *([] if dimension is None else [_integer(dimension, "dimension")])
    )


def glue(
    graph: nx.Graph[Any] | str,
    parts: Iterable[nx.Graph[Any] | Collection[Hashable]],
    gadgets: Iterable[Multigraph] = (),
) -> Gluing:
    """Construction 3.2: a member of Δ_0(graph), from a gadget on each part.

    `graph` is a networkx graph or a name such as "K49". A part is a subgraph, a collection of
    vertices (for the subgraph that they induce) or a collection of edges. Each part must be
    isomorphic to the host of one of `gadgets`, or of one of the paper's nine. A hypothesis that
    fails raises `HypothesisError`.

    >>> import networkx as nx
    >>> glue(nx.octahedral_graph(), [range(6)]).host
    <Host G[6 vertices, 12 edges]>
    """
    whole = _graph(graph)
    if not isinstance(parts, Iterable) or not isinstance(gadgets, Iterable):
        raise InputError("parts and gadgets must be lists")
    stock = list(gadgets)
    if not all(isinstance(gadget, Multigraph) for gadget in stock):
        raise InputError("each gadget must be the witness of a find_multigraph that succeeded")
    return gluing.glue(whole, (_part(whole, i, part) for i, part in enumerate(parts)), stock)


def find_multigraph(
    graph: nx.Graph[Any] | str,
    start: int = 0,
    *,
    seed: int = 0,
    time_limit: float = 300,
    progress: Callable[[str], None] | None = None,
) -> Outcome:
    """Search for a member of Δ_start(graph). This needs the extra `search`.

    The outcome's `status` is "found", "refuted", "infeasible" (on the solver's word alone) or
    "unknown". The first two have a `witness` for `certify`. What is found from 0 on a graph with a
    triangle decomposition is a gadget, fit for `glue`. `progress` is called, perhaps very often,
    with a few words on what the search is doing.

    >>> find_multigraph("K3xK3").status
    'refuted'
    """
    from sbc.search import Outcome, require_searchable, solve

    host = Host.named(graph) if isinstance(graph, str) else Host.from_graph(_graph(graph))[0]
    start = shift.nonnegative(_integer(start, "start"))
    if not isinstance(time_limit, int | float) or not time_limit > 0:
        raise InputError(f"time_limit must be a positive number of seconds, not {time_limit!r}")
    if progress is not None and not callable(progress):
        raise InputError(f"progress must be a function of one string, not {progress!r}")
    require_searchable(host, start)
    if start == 0 and (refutation := refutations.refute(host)):
        return Outcome("refuted", refutation)
    return solve(host, start, _integer(seed, "seed"), time_limit, progress)


_KINDS = "lemma-2.2, affine-plane, projective-plane and steiner-triple-system"


def _integer(value: object, name: str) -> int:
    if isinstance(value, bool) or not isinstance(value, Integral):
        raise InputError(f"{name} must be an integer, not {value!r}")
    return int(value)


def _order(value: object, name: str) -> int:
    if (order := _integer(value, name)) > 10**6:
        raise InputError(f"{name} is too large to build; explain() takes any order")
    return order


def _graph(graph: object) -> nx.Graph[Any]:
    import networkx as nx

    if isinstance(graph, str):
        return Host.named(graph).graph()
    if not isinstance(graph, nx.Graph):
        raise InputError(f"the graph must be a networkx graph or a name, not {graph!r}")
    return graph


def _part(whole: nx.Graph[Any], i: int, part: Any) -> nx.Graph[Any]:
    import networkx as nx

    if isinstance(part, nx.Graph):
        return part
    try:
        items = list(part)
        if all(item in whole for item in items):
            return whole.subgraph(items)
        return nx.Graph([(u, v) for u, v in items])
    except (TypeError, ValueError, nx.NetworkXError) as error:
        raise InputError(
            f"part {i} is not a subgraph, nor vertices or edges of the graph"
        ) from error
