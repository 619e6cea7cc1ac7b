"""The paper's names for things, and ours."""

from proofs.paper.claims import CLAIMS

GADGETS = {
    "SBHC(4,1^4)": "K3xK4",
    "SBHC(5,1^5)": "K3xK5",
    "SBHC(6,1^6)": "K3xK6",
    "SBHC(3,1^2)": "J3",
    "SBHC(4,1^3)": "J4",
    "SBC(2)": "K(2,2,2)",
    "SBC(3)": "K(3,3,3)",
    "SBC(5)": "K(5,5,5)",
}

UNNUMBERED = {
    "Appendix": "gadgets",
    "SBC(6)": "order-6",
    "SBHC": "multigraphs",
    "SBTS": "sbts-all",
    "SBTS(5)": "sbts",
    "underlined": "marked-designs",
    "Wilson's theorem": "wilson",
    "affine plane": "planes",
    "projective plane": "planes",
    "finite field": "finite-fields",
    "Latin square": "latin-squares",
    "Steiner triple system": "steiner-triple-systems",
}


def our_names() -> dict[str, str]:
    """For each of the paper's names, our name of the statement or of the gadget's host."""
    numbered = {
        claim.place: claim.chapter.STATEMENT.name
        for claim in CLAIMS
        if not claim.place.startswith(("Section", "Appendix"))
    }
    tables = {f"Appendix, {name}": host for name, host in GADGETS.items()}
    return {**numbered, **UNNUMBERED, **GADGETS, **tables}
