"""Designs in the forms of other programs."""
