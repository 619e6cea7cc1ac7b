"""Gadgets on the three hosts that a cube can use."""

import re

from msgspec import Struct

from sbc.errors import InputError
from sbc.prove.kind import Kind, Supply, Term, one_for_each
from sbc.prove.kinds.hosts import NUMBER, HostName, host_of
from sbc.prove.terms import term

HOSTS = {"Kggg": rf"K\({NUMBER},\1,\1\)", "K3xKg": f"K3xK{NUMBER}", "Jg": f"J{NUMBER}"}


class Gadget(Struct):
    host: HostName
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
    return host_of(file.gadget.host).order


def translate(file: GadgetFile) -> Term:
    its_host = host_of(file.gadget.host)
    return Term(
        name=f"gadget_{its_host.label}",
        value=gadget_term(file.gadget),
        claim=f"has_gadget ({its_host.graph})",
        proof="exact (gadget_exists _ ${name}_checked).",
        key=str(file.gadget.host),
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
