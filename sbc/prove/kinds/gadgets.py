"""Gadgets on the three hosts that a cube can use."""

import re
from typing import Any

from msgspec import Struct

from sbc.errors import InputError
from sbc.prove.kind import Kind, LeftOut, Supply, Term, one_for_each
from sbc.prove.terms import term

ORDER = "([1-9][0-9]{0,14})"
HOSTS = {"Kggg": rf"K\({ORDER},\1,\1\)", "K3xKg": f"K3xK{ORDER}", "Jg": f"J{ORDER}"}
GRAPHS = {"Kggg": "Knnn", "K3xKg": "K3xK", "Jg": "J"}


class Gadget(Struct):
    host: Any
    weights: list[tuple[int, int, int, int]]
    decomposition: list[tuple[int, int, int]]


class GadgetFile(Struct):
    gadget: Gadget


def host(gadget: Gadget) -> tuple[str, int]:
    """Our constructor for its host, and the order."""
    for constructor, pattern in HOSTS.items():
        if isinstance(gadget.host, str) and (found := re.fullmatch(pattern, gadget.host)):
            return constructor, int(found[1])
    raise InputError("a gadget's host must be K(g,g,g), K3xKg or Jg")


def gadget_term(gadget: Gadget) -> str:
    constructor, g = host(gadget)
    return f"Gadget ({constructor} {g}) {term(gadget.weights)} {term(gadget.decomposition)}"


def order(file: GadgetFile) -> int:
    name = file.gadget.host
    if isinstance(name, list) or (isinstance(name, str) and re.fullmatch(f"K{ORDER}", name)):
        raise LeftOut("its host is not one that a cube can use")
    return host(file.gadget)[1]


def translate(file: GadgetFile) -> Term:
    constructor, g = host(file.gadget)
    graph = GRAPHS[constructor]
    return Term(
        name=f"gadget_{graph}_{g}",
        value=gadget_term(file.gadget),
        claim=f"has_gadget ({graph} {g})",
        proof="exact (gadget_exists _ ${name}_checked).",
        key=file.gadget.host,
    )


GADGET = Kind(
    "gadget", GadgetFile, ("Certificates", "Gadgets"), "gadget", "check_gadget", order, translate
)


def on_hosts(name: str, hosts: str) -> Supply:
    return Supply(
        name, GADGET, lambda stock: one_for_each(hosts.split(), stock["gadget"], "gadget on")
    )


KINDS = (GADGET,)
SUPPLIES = (
    on_hosts("printed_gadgets", "K(2,2,2) K(3,3,3) K(5,5,5) K3xK4 K3xK5 K3xK6 J3 J4"),
    on_hosts("ninth_gadget", "K(4,4,4)"),
    on_hosts("six_gadgets", "K(3,3,3) K(4,4,4) K(5,5,5) K3xK4 K3xK5 K3xK6"),
)
