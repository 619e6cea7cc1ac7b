"""Consecutive line sums in every dimension. These chapters are ours, and not the paper's."""

CHAPTERS = (
    "obstruction",
    "lifting",
    "doubling",
    "whole_group",
    "product",
    "zigzag",
    "found",
    "centred_cube",
    "three_orderings",
    "valley",
    "theorem",
)
