"""The paper as a publication: what it claims, and where it needs a correction."""
