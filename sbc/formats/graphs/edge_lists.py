"""Edges in the lines of a text: one to a line, several to a line, or as two long rows.

source,target        3 3                  0-1, 0-2, 1-2        0 0 1
0,1                  0 1  0 2  1 2                             1 2 2
0,2
"""

import re
from collections import Counter
from collections.abc import Iterable
from functools import partial
from itertools import chain, takewhile

from sbc.errors import InputError
from sbc.formats.brackets import value
from sbc.formats.decision import Basis, Offers, Request, Undecided
from sbc.formats.graphs.edges import JOINED, Entry, Simple, counted_vertices, entry, simple_graph
from sbc.formats.headings import COLUMN_NAME
from sbc.formats.tables import Table
from sbc.formats.words import TOTAL, sizes

EITHER = "--header says that it is no edge, and --no-header that it is one"


def one_to_a_line(table: Table, request: Request) -> Offers[Simple]:
    """The reading of each row as an edge. Row numbers are guessed only as pandas writes them."""
    header, index = table.flags.get("header"), any(table.labels)
    if table.flags.get("index") and (len(table.header) != table.width or table.corner.isdigit()):
        return
    if header and not index and not re.search("[,;\t]", table.top[0].text):
        return
    names = [name.lower() for name in table.header]
    names_ends = len(names) > 1 and all(map(COLUMN_NAME.fullmatch, names[-2:]))
    spare = len(names) > 2 and names[:2] in (["source", "target"], ["from", "to"])

    def read() -> Simple:
        entries = []
        for row in table.rows:
            words = [word for word in row.fields if word][: 2 if spare else None]
            entries.append(entry(table.place(row), value(words[0]) if len(words) == 1 else words))
        if TOTAL.fullmatch(table.labels[-1]):
            raise InputError(f"{entries[-1].place} is a total, and no edge; put # before it")
        found = simple_graph(entries)
        if table.is_text and len(entries) > 1:
            if request.header is None and not (table.top or names_ends or spare):
                refuse_doubtful_opening(entries, table.rows[0].text)
            refuse_strays(entries[request.header is False :])
        return found

    told = ["Read only the first two columns."] * spare
    yield table.reading("a list of edges", Basis.PLAIN, read, *told)


def refuse_doubtful_opening(entries: list[Entry], line: str) -> None:
    """Refuse a first edge that may be a heading or a count, which would change the graph."""
    first, rest = entries[0], entries[1:]
    others = {name for _, ends in rest for name in ends}
    n, m = first.ends
    is_pendant = not others.issuperset(first.ends)
    has_isolated = isinstance(n, int) and len(rest) > n > len(others) and n not in others
    if m == len(rest) and (n == len(others) or has_isolated):
        raise Undecided(f"{first.place}: {first} may count the vertices and edges; {EITHER}")
    is_pandas = first.ends == [0, 1] and is_pendant and re.search("[,;\t]", line) and len(rest) > 2
    if is_pandas or all(isinstance(end, str) and end not in others for end in first.ends):
        raise Undecided(f"{first.place}: {first} may be a heading; {EITHER}")


def refuse_strays(entries: list[Entry]) -> None:
    """Refuse an edge such as `Total 10` among numbered vertices."""
    words = Counter(end for edge in entries for end in edge.ends if isinstance(end, str))
    for edge in entries if set(words.values()) == {1} else ():
        if any(end in words for end in edge.ends):
            fault = f"{edge.place}: {edge} has a word where other lines have numbers"
            raise InputError(f"{fault}; put # before it, or if it is an edge, number its ends")


def counted(table: Table, request: Request) -> Offers[Simple]:
    """The reading of `n m` and then m pairs, as nauty prints them. n and m may have a line each."""
    alone = list(takewhile(lambda row: len(row.fields) == 1, table.rows[:2]))
    top = alone or table.rows[:1]
    size, rows = sizes([word for row in top for word in row.fields]), table.rows[len(top) :]
    if not 0 < len(size) < 3 or not table.is_text or request.header is False or table.is_guessed:
        return
    ends = [(row.line, word) for row in rows for word in row.fields]
    adds_up = size[1:] in ([], [len(ends) / 2])
    is_shown = size[0] == request.v or (adds_up and (alone or table.width > 2))
    if not is_shown or any(len(row.fields) % 2 for row in rows) or (alone and table.width > 2):
        return

    def read() -> Simple:
        if not adds_up:
            raise InputError(f"{size[1]} edges are announced, but {len(ends) // 2} are listed")
        pairs = zip(ends[::2], ends[1::2], strict=True)
        entries = [entry(f"line {line}", [u, v]) for (line, u), (_, v) in pairs]
        return simple_graph(entries, counted_vertices(size[0], entries))

    told = f"Took {' and '.join(map(str, size))} as the size of the graph."
    yield table.reading("a list of edges", Basis.STATED, read, told)


def several_to_a_line(table: Table, request: Request) -> Offers[Simple]:
    """The reading of `0-1 0-2`, `a <-> b`, `0 1, 0 2` or `ab ac bc`."""
    lines = [row.text or " ".join(row.fields) for row in table.rows]
    joined, top = [JOINED.findall(line) for line in lines], table.lists[0]
    is_joined = all(joined) and not any(JOINED.sub("", line).strip(' \t,;."') for line in lines)
    if is_joined and set(map(len, joined)) != {2}:  # two words on every line are two vertices
        pairs = joined
    elif all(re.fullmatch(r"\d+ +\d+", field) for row in table.lists for field in row):
        pairs = [[field.split() for field in row] for row in table.lists]
    elif len(lines) == 1 and set(map(len, top)) == {2} and all_recur("".join(top)) and top[2:]:
        pairs = [top]
    else:
        return
    rows = zip(map(table.place, table.rows), pairs, strict=True)
    entries = [entry(place, list(pair)) for place, some in rows for pair in some]
    if table.is_text and not table.is_guessed:
        yield table.reading("a list of edges", Basis.PLAIN, partial(simple_graph, entries))


def as_columns(table: Table, request: Request) -> Offers[Simple]:
    """The reading of two long rows, as R's `combn(5, 2)` gives them, if the vertices recur."""
    if list(map(len, table.lists)) == [table.width] * 2 and table.width > 3:
        pairs = enumerate(zip(*table.lists, strict=True), 1)
        entries = [entry(f"column {i}", list(pair)) for i, pair in pairs]
        if all_recur(chain(*table.lists)):
            yield table.reading("edges as columns", Basis.GUESSED, partial(simple_graph, entries))


def all_recur(names: Iterable[str]) -> bool:
    return min(Counter(names).values()) > 1
