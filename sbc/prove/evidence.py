"""The certificates of a bundle, or a single one, translated for Coq."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path
from string import Template
from typing import Any

import msgspec

from sbc.errors import Impossible, InputError
from sbc.prove.kind import LeftOut, Translated
from sbc.prove.kinds import KINDS
from sbc.prove.kinds.graphs import GADGET_ON_A_GRAPH
from sbc.prove.kinds.hosts import host_of
from sbc.prove.outcome import Failure
from sbc.prove.reading import read

ORDER_LIMIT = 500
OF_FILES = {name: kind for name, kind in KINDS.items() if kind is not GADGET_ON_A_GRAPH}
OTHER_KIND = f"only these kinds are put to Coq: {', '.join(OF_FILES)}; use sbc check"
INSIDE = re.compile(r"[\w-][\w.-]*(/[\w-][\w.-]*)*", re.ASCII)


class Citation(msgspec.Struct):
    path: str
    sha256: str


class Manifest(msgspec.Struct):
    files: list[Citation]


@dataclass
class Evidence:
    """Paths are relative to `folder`, which a single certificate does not have."""

    folder: Path | None
    max_order: int
    translated: list[Translated] = field(default_factory=list)
    left_out: dict[str, str] = field(default_factory=dict)
    over_limit: dict[str, list[int]] = field(default_factory=dict)
    names: Counter[str] = field(default_factory=Counter)
    kinds: set[str] = field(default_factory=set)

    def add(self, path: str, content: dict[str, Any], sha256: str) -> None:
        self.kinds.add(content["kind"])
        if content["kind"] == "statement" and self.folder:
            return  # it only asks for what the other certificates show
        try:
            if not (kind := OF_FILES.get(content["kind"])):
                raise LeftOut(OTHER_KIND)
            certificate: Any = msgspec.convert(content, kind.shape)
            if kind.name == "gadget" and not host_of(certificate.gadget.host).has_cells:
                kind = GADGET_ON_A_GRAPH  # its triples are vertices, and not the cells of a cube
            if (order := kind.order(certificate)) > self.max_order:
                self.over_limit.setdefault(kind.name, []).append(order)
                raise LeftOut(f"order {order} is over the limit of {self.max_order}")
            term = kind.translate(certificate)
        except LeftOut as reason:
            self.left_out[path] = str(reason)
            return
        self.names[term.name] += 1
        name = term.name if (count := self.names[term.name]) == 1 else f"{term.name}_no{count}"
        claim, proof = (Template(text).substitute(name=name) for text in (term.claim, term.proof))
        term = replace(term, name=name, claim=claim, proof=proof)
        self.translated.append(Translated(path, sha256, kind, order, term))

    def where(self, path: str) -> str:
        return str(self.folder / path) if self.folder else path


def gather(path: Path, max_order: int) -> Evidence:
    return bundle(path, max_order) if path.is_dir() else single(path, max_order)


def single(path: Path, max_order: int) -> Evidence:
    evidence = Evidence(None, max_order)
    with blaming(path):
        content, sha256 = read(path)
        if content["kind"] in ("bundle", "coverage"):
            raise InputError("this is not a certificate; name the folder that holds it")
        evidence.add(str(path), content, sha256)
        if reason := evidence.left_out.get(str(path)):
            raise InputError(reason + ("; --max-order raises it" if evidence.over_limit else ""))
    return evidence


def bundle(folder: Path, max_order: int) -> Evidence:
    evidence = Evidence(folder, max_order)
    for citation in listed_files(folder):
        with blaming(path := folder / citation.path):
            if not path.is_file():
                raise Impossible("the manifest lists it, but it is missing")
            if path.resolve() != folder.resolve() / citation.path:
                raise Impossible("it is behind a symbolic link")
            content, sha256 = read(path)
            if sha256 != citation.sha256:
                raise Impossible("its hash is not the one in the manifest")
            evidence.add(citation.path, content, sha256)
    return evidence


def listed_files(folder: Path) -> list[Citation]:
    if (folder / "INCOMPLETE").exists():
        raise Failure(str(folder), "the bundle is marked INCOMPLETE: its run did not finish")
    with blaming(path := folder / "manifest.json"):
        content, _ = read(path)
        files = msgspec.convert(content, Manifest).files
        if content["kind"] != "bundle":
            raise InputError("its kind must be bundle")
        if not files:
            raise Impossible("it lists no certificate")
        if len({citation.path for citation in files}) < len(files):
            raise InputError("it lists a path twice")
        for citation in files:
            if not INSIDE.fullmatch(citation.path):
                raise InputError(f"{citation.path[:200]!r} is not a path inside the bundle")
    return sorted(files, key=lambda citation: citation.path)


@contextmanager
def blaming(path: Path) -> Iterator[None]:
    try:
        yield
    except (Impossible, InputError) as error:
        raise Failure(str(path), str(error), error.status) from error
    except msgspec.ValidationError as error:
        raise Failure(str(path), str(error), InputError.status) from error
