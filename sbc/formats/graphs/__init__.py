"""Graphs as edges, matrices, lists of neighbours, and the standard formats of other programs."""

from sbc.formats.graphs.reader import GraphFile, parse_graph, read_graph

__all__ = ["GraphFile", "parse_graph", "read_graph"]
