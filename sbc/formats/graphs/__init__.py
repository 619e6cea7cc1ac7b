"""Graphs as edges, matrices, lists of neighbours, and the standard formats of other programs."""

from sbc.formats.graphs.reader import parse_graph, read_graph

__all__ = ["parse_graph", "read_graph"]
