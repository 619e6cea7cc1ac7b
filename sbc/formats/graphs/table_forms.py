"""The forms that a graph takes in a table, in the order in which their errors are told."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from sbc.formats.decision import Flags, Reading, guarded
from sbc.formats.graphs import adjacency, edge_lines
from sbc.formats.graphs.edges import Simple
from sbc.formats.tables import Table

FORMS = (
    adjacency.matrix,
    adjacency.labelled_lists,
    edge_lines.counted,
    edge_lines.several_to_a_line,
    edge_lines.one_to_a_line,
    adjacency.bare_lists,
    edge_lines.as_columns,
)


def readings(table: Table, flags: Flags, text: Sequence[str]) -> Iterator[Reading[Simple]]:
    """`text` has the lines that the rows came from, if any."""
    for form in FORMS:
        yield from guarded(form(table, flags, text))
