"""The certificate of each kind of object."""

from __future__ import annotations

from typing import Any

from sbc.certificate.document import Certificate
from sbc.certificate.hypercube import (
    doubling_certificate,
    labelling_certificate,
    valley_certificate,
)
from sbc.certificate.layout import numbers, rows
from sbc.certificate.triple_systems import piece_certificate, system_certificate
from sbc.errors import InputError
from sbc.objects import (
    Cube,
    Design,
    Doubling,
    Gadget,
    Gluing,
    Host,
    Hypercube,
    Labelling,
    Multigraph,
    Piece,
    Refutation,
    TripleSystem,
    Valley,
)
from sbc.objects.hypercube import Source

Certifiable = (
    Cube | Design | Gluing | Multigraph | Refutation | Piece | TripleSystem | Source | Hypercube
)

LARGEST = 2**53 - 1
"""Every JSON reader holds integers this large exactly, so the format stops here."""


def certificate(thing: Certifiable) -> Certificate:
    """The certificate of any object. For a hypercube, that of its labelling, doubling or valley."""
    match thing:
        case Cube():
            return cube_certificate(thing)
        case Design():
            body = {"v": thing.v, "sizes": thing.sizes, "method": dict(thing.method)}
            return Certificate("design", f"{thing} exists", {**body, "blocks": rows(thing.arrays)})
        case Gadget():
            claim = f"{thing.host} has a gadget, with edge sums 0..{len(thing.host.edges) - 1}"
            return Certificate("gadget", claim, {"gadget": gadget_json(thing)})
        case Multigraph():
            return multigraph_certificate(thing)
        case Gluing():
            return gluing_certificate(thing)
        case Refutation():
            witnesses = {"host": host_json(thing.host), "witnesses": thing.witnesses}
            return Certificate("refutation", f"Delta_0({thing.host}) is empty", witnesses)
        case Piece():
            return piece_certificate(thing)
        case TripleSystem():
            return system_certificate(thing)
        case Labelling():
            return labelling_certificate(thing)
        case Doubling():
            return doubling_certificate(thing)
        case Valley():
            return valley_certificate(thing)
        case Hypercube():
            require_from_zero(thing.start)
            return certificate(thing.source)
    raise InputError(
        f"there is no certificate for a value of type {type(thing).__name__}; "
        "give what a build_ function made, a gluing, or the `witness` of a search"
    )


def require_from_zero(start: int) -> None:
    if start:
        raise InputError("a cube's certificate is for line sums from 0; build it with start=0")


def cube_certificate(cube: Cube) -> Certificate:
    require_from_zero(cube.start)
    sites = (
        {"blocks": rows([blocks for _, blocks in cube.batches])}
        if cube.latin_square is None
        else {"latin_square": cube.latin_square.tolist()}
    )
    body = {
        "n": cube.n,
        "case": cube.case,
        "gadgets": [gadget_json(gadget) for gadget, _ in cube.batches],
        **sites,
        "placement": numbers(cube.placement()),
        "offsets": numbers(cube.offsets()),
    }
    return Certificate("cube", f"SBC({cube.n}) exists, with line sums 0..{3 * cube.n**2 - 1}", body)


def require_sums_fit(host: Host, start: int) -> None:
    if start + len(host.edges) - 1 > LARGEST:
        raise InputError("a certificate holds integers below 2^53 only; choose a smaller start")


def multigraph_certificate(multigraph: Multigraph) -> Certificate:
    require_sums_fit(multigraph.host, multigraph.start)
    body = {
        "host": host_json(multigraph.host),
        "start": multigraph.start,
        "source": multigraph.source,
        "multiplicities": [(*edge, total) for edge, total in multigraph.edge_sums().items()],
        "weights": multigraph.weights,
    }
    return Certificate("multigraph", not_empty(multigraph.host, multigraph.start), body)


def gluing_certificate(gluing: Gluing) -> Certificate:
    index = {gadget: i for i, gadget in enumerate(dict.fromkeys(g for g, _ in gluing.sites))}
    body = {
        "host": host_json(gluing.host),
        "gadgets": [gadget_json(gadget) for gadget in index],
        "blocks": [block for _, block in gluing.sites],
        "placement": [index[gadget] for gadget, _ in gluing.sites],
        "offsets": gluing.offsets(),
    }
    return Certificate("gluing", not_empty(gluing.host, 0), body)


def not_empty(host: Host, start: int) -> str:
    return f"Delta_{start}({host}) is not empty"


def host_json(host: Host) -> object:
    return host.name or host.edges


def gadget_json(gadget: Gadget) -> dict[str, Any]:
    return {
        "host": host_json(gadget.host),
        "source": gadget.source,
        "weights": gadget.weights,
        "decomposition": gadget.decomposition,
    }
