"""Cubes in the forms of other programs."""
