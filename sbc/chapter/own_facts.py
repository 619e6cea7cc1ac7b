"""Facts that only our own chapters ask for: about the paper, and the steps of our theorems."""

from sbc.chapter.facts import Fact

NO_ODD_SQUARE: Fact = {"fact": "no-odd-square"}
LIST_OF_EXCEPTIONS: Fact = {"fact": "exceptions"}
EVERY_GOOD_ORDER: Fact = {"fact": "every-good-order"}
EVERY_CUBE: Fact = {"fact": "every-cube"}
EVERY_TRIPLE_SYSTEM: Fact = {"fact": "every-triple-system"}


def printed_table(graph: str) -> Fact:
    """The paper's weights on the graph have consecutive sums from 0."""
    return {"fact": "printed-table", "graph": graph}


def printed_sums(graph: str) -> Fact:
    """The paper's weights on the graph have the sums that it prints beside them."""
    return {"fact": "printed-sums", "graph": graph}


def printed_design(v: int) -> Fact:
    """The paper's blocks on v points form a design."""
    return {"fact": "printed-design", "v": v}


def cube_on_printed_design(n: int) -> Fact:
    """Some marks on the paper's design give an SBC(n)."""
    return {"fact": "cube-on-printed-design", "n": n}


def printed_marks(n: int) -> Fact:
    """The paper's own marks on its design give an SBC(n)."""
    return {"fact": "printed-marks", "n": n}


def inflated(graph: str) -> Fact:
    """Lemma 2.1 makes a gadget on the graph from the SBC(2)."""
    return {"fact": "inflated", "graph": graph}


def product_cube(n: int) -> Fact:
    """Lemma 2.1 gives an SBC(n)."""
    return {"fact": "product-cube", "n": n}


def good_order(v: int) -> Fact:
    """A PBD(v, {4,5,6}) exists."""
    return {"fact": "good-order", "v": v}


def piece(host: str, start: int, fold: int) -> Fact:
    """Δ_start(host) is not empty, and the host has a cover with λ = fold, unless that is 0."""
    return {"fact": "piece", "host": host, "start": start, "fold": fold}


def labelling(d: int, period: int) -> Fact:
    """A labelling of dimension d with this period exists."""
    return {"fact": "labelling", "d": d, "period": period}
