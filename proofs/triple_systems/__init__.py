"""An SBTS(v) for every v ≥ 5: the chapters that lead to `proofs.sbts_all`, and their data."""
