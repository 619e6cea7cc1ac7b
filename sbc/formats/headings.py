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
from collections.abc import Iterable, Iterator
from itertools import chain

from sbc.errors import InputError
from sbc.formats import brackets, calls
from sbc.formats.rows import RULE, Dialect, Row, filled_lines, opening
from sbc.formats.text import line_around
from sbc.formats.words import BITS, HOLES, INDEX_NAME, LETTER, NUMBER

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
NUMERAL = re.compile(rf"{NUMBER.pattern}|[\d∞][\d_∞₀-₉]*|NaN|nan|NA")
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
    r"\*(?i:vertices|edges|arcs).*"  # Pajek
    r"|\W*(?:\d+\W+)?(?:[A-Z][\"\s,;]+){2,}\d[\d\s,;]*"  # R's letters for indices: A,A,B,2
    r"|\s*\w+(?:_\d+){2,} *= *[\d.]+\s*"  # a solver's x_0_0_1 = 2
    r"|.{2000,}"
)
XML = re.compile(r"(?ms)^ *<[?!A-Za-z].*</[\w:]+>")
NOT_PLAIN = re.compile(r'[^0-9 \t\n,;.\[\]{}"].*')


class Shape:
    """What the data look like, judged from the opening of a text.

    Unless the data may have `names`, as points and vertices do, they are numbers and holes.
    """

    def __init__(self, text: str, names: bool) -> None:
        self.has_names, self.known = names, {"", *HOLES}
        lines = [line[:500] for _, line in filled_lines(opening(text)) if not is_part_title(line)]
        self.sure_headings = captions(lines) | compact_dates(lines)
        lines = [line for line in lines if line not in self.sure_headings]
        words = {line: WORD.findall(line) for line in lines}
        once_a_line = set if len(lines) > 4 else list  # `Player 1, Player 2` is no recurrence
        times = Counter(word for line in lines for word in once_a_line(words[line]) if names)
        numeric = [line for line in lines if 2 * len(self.strange(words[line])) < len(words[line])]
        self.lines_of_names = self.recurring(words.keys() - set(numeric), times)
        if numeric and len(self.lines_of_names) < 3:  # beside numbers, so few are titles
            self.lines_of_names = set()
        data = [*numeric, *sorted(self.lines_of_names)]
        used = {word for line in data for word in words[line]}
        self.known |= {word for word in used if times[word] > 1}
        self.is_worded = len(self.lines_of_names) > len(numeric)
        self.has_numbers = any(map(NUMBER.fullmatch, used))
        self.dialect = Dialect.of(data or lines)
        self.outlines = Counter(map(outline, data))
        rows = [self.dialect.row(0, line).fields for line in data]
        are_pairs = names and 2 * sum(len(row) == 2 for row in rows) > len(rows)
        self.vertices = set(chain(*rows) if are_pairs else ())
        self.brackets = {sign for line in data for sign in SET.findall(line)} if data else {*"[{"}
        self.has_bit_rows = names and sum(bool(BIT_ROW.search(line)) for line in data) > 2
        self.alphabet = packed_alphabet(words.values(), times)

    def recurring(self, lines: set[str], times: Counter[str]) -> set[str]:
        """The lines in which all names but one recur, or half if the line is like many others."""
        outlines, found = Counter(map(outline, lines)), set()
        for line in lines:
            strange = self.strange(words := WORD.findall(line))
            lone = sum(times[word] < 2 for word in strange)
            is_usual = outlines[outline(line)] > 2 and 2 * lone <= len(words)
            if lone < len(strange) and (is_usual or lone < min(len(words) - 1, 2)):
                found.add(line)
        return found

    def strange(self, words: list[str]) -> list[str]:
        return [word for word in words if word not in self.known and not NUMERAL.fullmatch(word)]

    def is_prose(self, line: str) -> bool:
        """Whether the line is mostly strange words. A row with one mistyped number is not."""
        if line in self.sure_headings:
            return True
        if line in self.lines_of_names or (self.has_bit_rows and BIT_ROW.search(line)):
            return False
        line = re.sub(r"\d{20,}", "0", line)  # a title may name a very large sum
        if NEVER_A_HEADING.fullmatch(line):
            return False
        words = WORD.findall(line)
        surplus = 2 * len(strange := self.strange(words)) - len(words)
        if surplus < 0 or not words or self.is_row(line) or self.has_data_list(line):
            return is_part_title(line)
        is_wordy = strange == words if self.has_names else surplus > 0 or words[0] in strange
        return is_wordy or bool(PROSE.search(line))

    def is_row(self, line: str) -> bool:
        """Whether the line is one name, however odd, beside entries; or points run together."""
        row = self.dialect.row(0, PHRASE.sub("phrase", line))
        filled = list(filter(None, row.fields))
        is_named = len(self.strange(row.cells)) < 2 and len(filled) + bool(row.label) > 2
        ends_in_bits = self.has_names and len(filled) > 3 and BITS.keys() >= set(filled[-3:])
        signs = "" if PHRASE.search(line) else "".join(WORD.findall(row.text))
        is_packed = 4 * sum(sign in self.alphabet for sign in signs) > 3 * len(signs)
        is_edge = len(filled) == 2 and self.dialect.separator in line and self.vertices & {*filled}
        return is_named or ends_in_bits or is_packed or bool(is_edge)

    def has_data_list(self, line: str) -> bool:
        """Whether the line begins a list, has a list of lists, or has a set like the data's."""
        try:
            groups = brackets.groups(line := PHRASE.sub("", line))
        except InputError:
            names = map(brackets.called, re.findall(r"([\w.]+) ?\(", line))
            begins = re.search(r"[\[{]|\(\s*$", line) or not calls.KNOWN.keys().isdisjoint(names)
            return bool(begins) and brackets.balance(line) > 0
        is_alike = self.has_names and self.brackets.intersection(SET.findall(line))
        has_set = groups and is_alike and not line.rstrip().endswith(":")
        return bool(has_set) or any(group.is_nested for group in groups)

    def may_be_data(self, row: Row, place: str) -> bool:
        """Whether a line of strange words, "above", "among" or "below" the data, may be names."""
        words, shape = WORD.findall(row.text), outline(row.text)
        strange, is_pair = self.strange(words), shape.count("w") == 2
        is_title = row.text in self.sure_headings or is_part_title(row.text)
        if not self.has_names or is_title or not all(map(str.isidentifier, strange)):
            return False
        if self.is_worded:
            numbers_fit = self.has_numbers or not any(map(NUMBER.fullmatch, words))
            is_alike = shape in self.outlines and numbers_fit
        else:
            is_usual = shape in dict(self.outlines.most_common(1))
            is_alike = is_usual and is_pair and len(words) == 2 and "." not in row.text
        if place == "above":  # any two names may be an edge, unless they name the columns
            is_header = all(map(COLUMN_NAME.fullmatch, row.fields))
            return is_alike and is_pair and not is_header and (self.is_worded or strange != words)
        are_names = (self.is_worded and place == "among") or not PROSE.search(row.text)
        return is_alike or (len(row.fields) > 1 and are_names)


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
    lengths = Counter(len(word) for word in even for _ in range(times[word]))
    length, count = max(lengths.items(), key=lambda item: item[::-1], default=(0, 0))
    usual = [word for word in even if len(word) == length]
    are_blocks = length > 1 and len(usual) > 2 and 2 * len(usual) > count
    mixed = [word for word in times if abs(len(word) - length) < 2 and re.search(r"\d[a-z]", word)]
    signs = Counter("".join(usual + 2 * mixed))  # no title has a word like `0ad`
    return {sign for sign, uses in signs.items() if uses > 1 and are_blocks}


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
            yield start, shape.dialect._replace(has_labels=False).row(number, line)


def headings(text: str, names: bool) -> dict[int, Row]:
    """The headings of a text without comments, by the places where they start."""
    shape = Shape(text, names)
    prose = dict(prose_lines(text, shape))
    ends = [start + len(row.text) for start, row in prose.items()]
    gaps = zip([0, *ends], [*prose, len(text)], strict=True)
    data = [start for start, end in gaps if not RULE.fullmatch(text, start, end)]
    if not data:
        return {start: row for start, row in prose.items() if not (names and is_lone_block(row))}
    above = [start for start in prose if start < data[0]]
    while above and shape.may_be_data(prose[above[-1]], "above"):
        del prose[above.pop()]
    for start, row in list(prose.items())[len(above) :]:
        if shape.may_be_data(row, "below" if start > data[-1] else "among"):
            del prose[start]
    return prose


def is_lone_block(row: Row) -> bool:
    """Whether a line is the data, in a file with no other: it has short names, or numbers."""
    text = PHRASE.sub("word", row.text)
    return bool(RUN.search(text) or not re.search(r"[^\W\d]{4}|=", text))
