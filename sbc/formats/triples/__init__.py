"""Sarvate–Beam triple systems in the forms of papers and programs."""
