"""Has Coq prove the theorems of proofs/coq from a bundle's data; see docs/coq.md.

Nothing here decides mathematics, and nothing here consults the checker.
"""

from sbc.prove.coq import UnusableCoq, installed
from sbc.prove.evidence import ORDER_LIMIT
from sbc.prove.outcome import Accepted, Failure, Proof
from sbc.prove.plan import project
from sbc.prove.run import prove
from sbc.prove.sources import Theorem, theorems

__all__ = [
    "ORDER_LIMIT",
    "Accepted",
    "Failure",
    "Proof",
    "Theorem",
    "UnusableCoq",
    "installed",
    "project",
    "prove",
    "theorems",
]
