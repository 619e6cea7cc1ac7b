"""An SBTS(v) for every v ≥ 5: the theorem, the chapters that lead to it, and their data."""

CHAPTERS = ("covers", "pieces", "fan", "tables", "theorem")
