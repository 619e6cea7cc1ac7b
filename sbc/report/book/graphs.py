"""Which statements each of the book's dependency graphs shows."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence

import networkx as nx

from sbc.report.book.layout import COMPACT, ROOMY, Layout, Scale, lay_out

Arrows = Mapping[str, Collection[str]]


class Graphs:
    """The statements `names`, with what each rests on and what each was only made from."""

    def __init__(self, names: Sequence[str], rests_on: Arrows, made_from: Arrows) -> None:
        self.names = names
        self.rests_on = graph_on(names, rests_on)
        self.made_from = graph_on(names, made_from)
        self.made_from.remove_edges_from(self.rests_on.edges)
        self.either = nx.compose(self.rests_on, self.made_from)

    def of_part(self, own: Collection[str]) -> Layout:
        """A part's statements, and those of other parts that they point to directly."""
        others = {other for name in own for other in self.either[name]}
        return self.drawing({*own, *others}, arrows_from=own, scale=ROOMY)

    def of_chapter(self, name: str) -> Layout | None:
        """A statement and its ancestors, or None if it has none."""
        ancestors = nx.descendants(self.either, name)  # the arrows point to the ancestors
        family = {name, *ancestors}
        return self.drawing(family, arrows_from=family, scale=COMPACT) if ancestors else None

    def drawing(self, shown: Collection[str], arrows_from: Collection[str], scale: Scale) -> Layout:
        return lay_out(
            [name for name in self.names if name in shown],
            rests_on=sorted(self.rests_on.out_edges(arrows_from)),
            made_from=sorted(self.made_from.out_edges(arrows_from)),
            scale=scale,
        )


def graph_on(names: Sequence[str], arrows: Arrows) -> nx.DiGraph[str]:
    """The arrows that join two different statements of `names`."""
    graph: nx.DiGraph[str] = nx.DiGraph()
    graph.add_nodes_from(names)
    graph.add_edges_from(
        (name, other)
        for name in names
        for other in names
        if other != name and other in arrows.get(name, ())
    )
    return graph
