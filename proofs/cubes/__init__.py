"""Theorem 4.1: what plans, counts and explains. Its chapters are the modules of `proofs`."""
