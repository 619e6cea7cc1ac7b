"""A certificate in memory, ready to be hashed and saved."""

from __future__ import annotations

import json
import os
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from sbc.certificate.layout import canonical_hash, file_text
from sbc.writing import output

HEADER = {"format": "sarvate-beam", "version": 1}


@dataclass(frozen=True)
class Certificate:
    """A claim with its evidence. It is unverified until the checker has read it."""

    kind: str
    claim: str
    body: Mapping[str, Any] = field(repr=False)
    uses: Mapping[str, str] = field(default_factory=dict, repr=False)

    def citing(self, hashes: Mapping[str, str]) -> Certificate:
        """A copy that cites these files, given as a hash for each path."""
        return replace(self, uses=hashes)

    def sha256(self) -> str:
        return canonical_hash(self._content())

    def pieces(self) -> list[bytes]:
        """The text of its file, in pieces: joining them would copy a large certificate."""
        return list(file_text(self._content()))

    def to_bytes(self) -> bytes:
        return b"".join(self.pieces())

    def to_dict(self) -> dict[str, Any]:
        """The certificate as plain JSON values."""
        content: dict[str, Any] = json.loads(self.to_bytes())
        return content

    def save(self, path: str | os.PathLike[str]) -> None:
        with output(path) as file:
            file.writelines(self.pieces())

    def _content(self) -> dict[str, Any]:
        uses = citations(self.uses)
        return {**HEADER, "kind": self.kind, "claim": self.claim, "uses": uses, **self.body}


def citations(hashes: Mapping[str, str]) -> list[dict[str, str]]:
    return [{"path": path, "sha256": hashes[path]} for path in sorted(hashes)]
