"""Telling the titles, dates and remarks of a file from its data.

    A PBD(7, {3}), found on 2025-06-11       a heading in the preamble
    Day 1                                    a heading between the rows
    inf 0 4                                  data, since `inf` is a point of other rows too
    Total: seven blocks                      a heading in the tail

A line is a heading if at least half its words are strange: no numbers, and no names that the data
use. Even so it stays in the body if it has the shape of the data.
"""

import re
from collections import Counter
from collections.abc import Container, Iterable, Iterator
from itertools import chain
from statistics import multimode

from sbc.errors import InputError
from sbc.formats import brackets, calls
from sbc.formats.rows import RULE, Dialect, Row, filled_lines, opening
from sbc.formats.text import line_around
from sbc.formats.words import BITS, INDEX_NAME, LETTER, NUMBER

YEAR = r"(?:19|20)\d\d"
MONTH = r"(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]*\.?"
TIME = r"(?:[ ,T]+\d\d?:\d\d(?::[\d.]+)?(?:Z|[-+][\d:]+| [A-Z]+)?)?"
DATE = (
    rf"{YEAR}[-/.]\d\d?[-/.]\d\d?{TIME}|\d\d?(?:[-/.]\d\d?[-/.]{YEAR}|[/.]\d\d?[/.]\d\d\b){TIME}"
    rf"|(?:\d\d?\.?[- ])?{MONTH}(?: +\d\d?,?)?{TIME}[- ]{YEAR}{TIME}"
    rf"|^(?:\d\d:\d\d(?::\d\d)?|{YEAR}-\d\d) *$"
)
PHRASE = re.compile(
    rf"{DATE}"
    r"|(?:\b[A-Z]{2,5} ?(?:_\d+ ?)?|\b[A-Z]|\b\d-)\([^()\[\]]*(?:\)|\d$)(?! *:?= *\d)"  # STS(7)
    r"|\(\d+(?:, ?\d+){2,4}\)(?=-[A-Za-z]| (?i:des|diff|cycl|bibd|df|bal|stein))"  # (7,3,1)-BIBD
    r"|(?:\bK *(?::?=|∈|in)|\bk *(?:∈|in)|sizes?(?: in| from| are|:)?) *[{\[][\d, ]+[}\]]"
    r"|\b\d+(?:(?: ?[x×] ?\d+){2,}|×\d+|\.\.\d+)"  # 3 x 3 x 3 and 0..26
    r"|\b(?i:see|cf\.?)(?:(?:,| and)? \[[\d, ]+\])+|\bK_?\{[\d, ]+\}"
    r"|^ *(?:[-–] \d+ [-–]|\d+ ?/ ?\d+) *$"  # the number of a page
    r"|\b(?i:parameters|shape|dimensions)\W+\d[\d ,)]*$"
    r"|\b(?i:sums|points|on)\W{1,3}\d[\d, ]*(?:\.\.\.|[-–…])[, ]*\d+\W*$"
)
"""Each counts as one strange word, though it has numbers in it."""

WORD = re.compile(rf"{PHRASE.pattern}|[\w∞]+(?:\.\w+|(?<=\d[eE])[+-]\d+)*")
NUMERAL = re.compile(rf"{NUMBER.pattern}|[\d∞][\d_∞₀-₉]*|NaN|nan|NA|None|null|[.·⋅•]?")
PROSE = re.compile(rf"[^\W\d_]{{3}}|=|^>|[A-Za-z]\. |\d\.\d+ [a-z]|{PHRASE.pattern}")
SET = re.compile(r"([\[{])[^\[\]{}]*?\w[\s,]+[\w∞]")
BIT_ROW = re.compile(r"[01][01lIOo]{3,}[01]")
RUN = re.compile(r"\b\d+(?:[ ,-]+\d+){2,}")
PART = r"(?:parallel |resolution )?class|day|round|week|design|system|orbit|solution|layer"
PART_TITLE = re.compile(
    rf"(?i:{PART})(?: (?:no\. )?(?:\d+|[IVX]+|[A-Z]))?[:.]?|(?i:slice|plane|page)[\d ,()]*"
    r"|[^\W\d][^:\[{]*:|[a-z]*>+|, , \d+|\[:, :, \d+\] =|\(\d+\)|[*=]+ ?\d+ ?[*=]+"
)
CAPTION = re.compile(r"(?i)\s*(?:graph|table|figure|example|problem|case) \d+\s*")
DEVELOPED = re.compile(r"[A-Za-z]{3}.*\}.*\bmod\b")  # says where the rows under it come from
COMPACT_DATE = re.compile(rf"\s*{YEAR}(?:0[1-9]|1[0-2])(?:0[1-9]|[12]\d|3[01])[\s,;]*")
COLUMN_NAME = re.compile(
    rf"{INDEX_NAME.pattern}|source|target|src|dst|from|to|[uv]|(?:node|vertex|end|v|x)[ _]?[12ab]?"
)
NEVER_A_HEADING = re.compile(
    r".{2000,}"  # comes first, as the others are slow on such a line
    r"|\*(?i:vertices|edges|arcs).*"  # Pajek
    r"|\W*(?:\d+\W+)?(?:[A-Z][\"\s,;]+){2,}\d[\d\s,;]*"  # R's letters for indices: A,A,B,2
    r"|\s*\w+(?:_\d+){2,} *= *[\d.]+\s*"  # a solver's x_0_0_1 = 2
)
XML = re.compile(r"(?ms)^ *<[?!A-Za-z].*</[\w:]+>")
NOT_PLAIN = re.compile(r'[^0-9 \t\n,;.|\[\]{}"].*')


def headings(text: str, kind: str) -> dict[int, Row]:
    """The headings above, among and below a `kind` of data, by the places where they start."""
    shape = Shape(text, names=kind != "entries")
    prose = dict(prose_lines(text, shape))
    if not shape.has_names:
        return prose
    ends = [start + len(row.text) for start, row in prose.items()]
    gaps = zip([0, *ends], [*prose, len(text)], strict=True)
    data = [start for start, end in gaps if not RULE.fullmatch(text, start, end)]
    if not data:
        if kind == "edges" and len(prose) == 1 and is_edge(*prose.values()):
            return {}
        return {start: row for start, row in prose.items() if not is_lone_block(row)}
    above = [start for start in prose if start < data[0]]
    for start in list(prose)[len(above) :]:
        if shape.may_be_data(prose[start], "below" if start > data[-1] else "among"):
            del prose[start]
    while above and shape.may_be_data(prose[above[-1]], "above"):
        del prose[above.pop()]
    return prose


class Shape:
    """What the data look like, judged from the opening of a text.

    Unless the data may have `names`, as points and vertices do, they are numbers and holes.
    They are `is_worded` if more of their lines have names than numbers.
    """

    def __init__(self, text: str, names: bool) -> None:
        lines = [line[:500] for _, line in filled_lines(opening(text)) if not is_part_title(line)]
        self.captions = captions(lines) | compact_dates(lines)
        lines = [line for line in lines if line not in self.captions]
        words = {line: WORD.findall(line) for line in lines}
        once_a_line = set if len(lines) > 4 else list  # `Player 1, Player 2` is no recurrence
        times = Counter(word for line in lines for word in once_a_line(words[line]) if names)
        numeric = [line for line in lines if 2 * len(strange(words[line])) < len(words[line])]
        worded = lines_of_names(words.keys() - numeric, times)
        are_titles = numeric and len(worded) < 3
        data = numeric if are_titles else numeric + worded

        self.has_names, self.is_worded = names, len(data) > 2 * len(numeric)
        self.known = {word for line in data for word in words[line] if names}
        self.has_numbers = any(map(NUMBER.fullmatch, self.known))
        self.dialect = Dialect.of(data or lines)
        self.outlines = Counter(map(outline, data))
        rows = [self.dialect.row(line).fields for line in data]
        are_pairs = names and 2 * sum(len(row) == 2 for row in rows) > len(rows)
        self.vertices = set(chain(*rows) if are_pairs else ())
        self.brackets = {sign for line in data for sign in SET.findall(line)} if data else {*"[{"}
        self.has_bit_rows = names and sum(bool(BIT_ROW.search(line)) for line in data) > 2
        self.alphabet = packed_alphabet(words.values(), times)

    def is_title(self, line: str) -> bool:
        """Whether the line is a heading whatever its words are."""
        return line in self.captions or is_part_title(line)

    def is_prose(self, line: str) -> bool:
        """Whether the line is mostly strange words. A row with one mistyped number is not."""
        if self.has_bit_rows and BIT_ROW.search(line):
            return False
        line = re.sub(r"\d{20,}", "0", line)  # a title may name a very large sum
        if NEVER_A_HEADING.fullmatch(line):
            return False
        words = WORD.findall(line)
        odd = strange(words, self.known)
        if 2 * len(odd) < len(words) or not words or self.is_row(line) or self.has_list(line):
            return self.is_title(line)
        if odd == words or PROSE.search(line):
            return True
        return not self.has_names and (2 * len(odd) > len(words) or words[0] in odd)

    def is_row(self, line: str) -> bool:
        """Whether it is one odd name beside entries, bits or a vertex; or points run together."""
        row = self.dialect.row(PHRASE.sub("phrase", line))
        filled = list(filter(None, row.fields))
        if len(strange(row.cells, self.known)) < 2 and len(filled) + bool(row.label) > 2:
            return True
        if self.has_names and len(filled) > 3 and BITS.keys() >= set(filled[-3:]):
            return True
        if len(filled) == 2 and self.dialect.separator in line and self.vertices & set(filled):
            return True
        signs = "" if PHRASE.search(line) else "".join(WORD.findall(row.text))
        return 4 * sum(sign in self.alphabet for sign in signs) > 3 * len(signs)

    def has_list(self, line: str) -> bool:
        """Whether the line begins a list, has a list of lists, or has a set like the data's."""
        line = PHRASE.sub("", line)
        try:
            groups = brackets.groups(line)
        except InputError:  # an open bracket may also be that of a remark
            names = map(brackets.called, re.findall(r"([\w.]+) ?\(", line))
            begins = re.search(r"[\[{]|\(\s*$", line) or not calls.KNOWN.keys().isdisjoint(names)
            return bool(begins) and brackets.balance(line) > 0
        is_alike = self.has_names and self.brackets.intersection(SET.findall(line))
        has_set = groups and is_alike and not line.rstrip().endswith(":")
        return bool(has_set) or any(group.is_nested for group in groups)

    def may_be_data(self, row: Row, place: str) -> bool:
        """Whether a line of strange words, "above", "among" or "below" the data, may be names."""
        words, layout = WORD.findall(row.text), outline(row.text)
        odd = strange(words, self.known)
        if self.is_title(row.text) or not all(map(str.isidentifier, odd)):
            return False
        if self.is_worded:
            numbers_fit = self.has_numbers or not any(map(NUMBER.fullmatch, words))
            is_alike = numbers_fit and layout in self.outlines
        else:  # beside numbers, only an edge may have new names
            is_pair = len(words) == layout.count("w") == 2 and "." not in row.text
            is_alike = is_pair and layout in dict(self.outlines.most_common(1))
        if place == "above":
            return is_alike and is_edge(row) and (self.is_worded or odd != words)
        are_names = (self.is_worded and place == "among") or not PROSE.search(row.text)
        return is_alike or (len(row.fields) > 1 and are_names)


def prose_lines(text: str, shape: Shape) -> Iterator[tuple[int, Row]]:
    """The lines outside brackets that are mostly strange words, each with its place in the text."""
    head, xml = opening(text), XML.search(text) if "</" in text else None
    number, depth, done = 1, 0, 0
    for found in chain(re.finditer(".+", head), NOT_PLAIN.finditer(text, len(head))):
        start, end = line_around(text, found.start())
        number += text.count("\n", done, start)
        depth = max(depth + brackets.balance(text[done:start]), 0)
        line, done = text[start:end], start
        if not depth and not (xml and xml.start() <= start < xml.end()) and shape.is_prose(line):
            done = end
            yield start, shape.dialect._replace(has_labels=False).row(line, number)


def strange(words: list[str], known: Container[str] = ()) -> list[str]:
    """The words that are neither numbers, holes nor `known`."""
    return [word for word in words if word not in known and not NUMERAL.fullmatch(word)]


def lines_of_names(lines: set[str], times: Counter[str]) -> list[str]:
    """The lines in which all names but one recur, or half if the line is like many others."""
    many = 3 if len(lines) > 4 else 2
    outlines, found = Counter(map(outline, lines)), []
    for line in sorted(lines):
        words = WORD.findall(line)
        recur = [times[name] > 1 for name in strange(words)]
        most_new = len(words) // 2 if outlines[outline(line)] >= many else min(len(words) - 2, 1)
        if any(recur) and recur.count(False) <= most_new:
            found.append(line)
    return found


def is_edge(row: Row) -> bool:
    """Whether the row is two names, other than those of columns."""
    is_header = all(COLUMN_NAME.fullmatch(name) for name in row.fields if name)
    return outline(row.text).count("w") == 2 and not is_header


def is_lone_block(row: Row) -> bool:
    """Whether a line is the data, in a file with no other: it has short names, or numbers."""
    text = PHRASE.sub("word", row.text)
    return bool(RUN.search(text) or not re.search(r"[^\W\d]{4}|=", text))


def captions(lines: list[str]) -> set[str]:
    """A first line that gives base blocks, or an outer one like `Graph 1` that is no edge."""
    if lines[3:] and DEVELOPED.search(lines[0]) and all(map(RUN.match, lines[1:4])):
        return {lines[0]}
    ends = set(filter(CAPTION.fullmatch, lines[:1] + lines[-1:]))
    pairs = (line for line in lines if line not in ends and len(WORD.findall(line)) == 2)
    return set() if len(ends) > 1 or any(map(LETTER.search, pairs)) else ends


def compact_dates(lines: list[str]) -> set[str]:
    """The lines like `20250611`, unless the data have long numbers, or one word to a line."""
    dates = set(filter(COMPACT_DATE.fullmatch, lines))
    others = [line for line in lines if line not in dates] if dates else []
    in_a_column = 2 * sum(len(WORD.findall(line)) == 1 for line in others) >= len(others)
    return set() if in_a_column or any(re.search(r"\d{7}", line) for line in others) else dates


def outline(line: str) -> str:
    """The line with `w` for each field.

    >>> outline("(New York, Rome)"), outline("0 1 3")
    ('(w,w)', 'www')
    """
    marked = WORD.sub("w", line.strip(" \t,;"))
    if re.search("[,;\t]", marked):
        marked = re.sub("w(?: +w){1,3}", "w", marked)
    return re.sub(r"[ \"'#%.]", "", marked)


def is_part_title(line: str) -> bool:
    """Whether the line only announces what follows, as `Day 2`, `layer 0` and `Blocks:` do."""
    return bool(PART_TITLE.fullmatch(line.strip(' \t;"').rstrip(",")))


def packed_alphabet(lines: Iterable[list[str]], times: Counter[str]) -> set[str]:
    """The points, if most words are blocks such as `01a`: of one length, with signs that recur."""
    even = {word for words in lines if len(set(map(len, words))) == 1 for word in words}
    lengths = [len(word) for word in even for _ in range(times[word])]
    length = max(multimode(lengths), default=0)
    blocks = [word for word in even if len(word) == length]
    if length < 2 or len(blocks) < 3 or 2 * len(blocks) <= lengths.count(length):
        return set()
    mixed = [word for word in times if abs(len(word) - length) < 2 and re.search(r"\d[a-z]", word)]
    signs = Counter("".join(blocks + 2 * mixed))  # no title has a word like `0ad`
    return {sign for sign, uses in signs.items() if uses > 1}
