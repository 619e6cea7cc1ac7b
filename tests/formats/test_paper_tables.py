"""Tables and lists laid out as in the paper, pasted from LaTeX or copied from a PDF."""

import subprocess
from itertools import zip_longest

import numpy as np
import pytest
from spellings import lines
from test_cube_verdicts import holey

from proofs import order_11, order_17

HOSTS = {
    "K(3,3,3)": "an SBC(3)",
    "K(5,5,5)": "an SBC(5)",
    "K3xK4": "Delta_0(K3xK4)",
    "K3xK5": "Delta_0(K3xK5)",
    "K3xK6": "Delta_0(K3xK6)",
    "J3": "Delta_0(J3)",
    "J4": "Delta_0(J4)",
}


def total(line):
    """A line of holes has a blank for its sum."""
    filled = [x for x in line if x is not None]
    return sum(filled) if filled else ""


def squares(cube):
    """Each layer with its margins, and then the sums through the layers."""
    for layer in cube:
        rows = [[*("." if x is None else x for x in row), total(row)] for row in layer]
        yield [*rows, [*map(total, layer.T), ""]]
    yield [list(map(total, rows)) for rows in np.moveaxis(cube, 0, 2)]


def in_latex(found):
    tables = []
    for square in found:
        rows = [" & ".join(map(str, row)) + r" \\" for row in square]
        rows = [*rows, "~"] if square is found[-1] else [*rows[:-1], r"\hline", rows[-1]]
        tables.append(
            "\n".join([rf"\begin{{tabular}}{{{'c' * len(square)}}}", *rows, r"\end{tabular}"])
        )
    title = "A holey cube, SBHC$(4,1^4)$ \\hspace{3mm} (on $K_3 \\times K_4$; see \\cite{us})\n\n"
    return (
        title
        + "\\medskip\n\\noindent\n\\small\n\\tabcolsep=2.5pt\n"
        + "\n\\hspace{5mm}\n".join(tables)
    )


def in_bands(found, across):
    """The text of a PDF with so many squares side by side, and a page break in it."""
    bands = []
    for first in range(0, len(found), across):
        beside = zip_longest(*found[first : first + across], fillvalue=[])
        bands.append("\n".join(lines(rows, between="     ") for rows in beside))
    bands[0] += "\n\fCUBES WITH CONSECUTIVE SUMS          7\n"
    return "SBHC(4, 14\n) (on K3 × K4)\n" + "\n".join(bands)


@pytest.fixture
def run(cli, tmp_path):
    def run(command, text, *flags):
        (path := tmp_path / "pasted.txt").write_text(text, "utf-8")
        target = ["-o", tmp_path / "cube.json"] * (command == "build")
        status, out, err = cli(command, path, *flags, *target)
        return status, out + err

    return run


@pytest.mark.parametrize("host", HOSTS)
@pytest.mark.parametrize("across", ["latex", 1, 2, 3, 7])
def test_the_appendix(run, host, across):
    def write(found):
        return in_latex(found) if across == "latex" else in_bands(found, across)

    found = list(squares(cube := holey(host)))
    status, message = run("check-cube", write(found))
    edges = sum(
        total(line) != ""
        for axis in range(3)
        for plane in np.moveaxis(cube, axis, 2)
        for line in plane
    )
    assert (status, HOSTS[host] in message) == (0, True)
    assert f"The {edges} sums in the margins are right." in message
    found[-1][-1][0] = 999
    status, message = run("check-cube", write(found))
    assert (status, "is printed as 999" in message) == (1, True)


@pytest.mark.parametrize("mode", ["-layout", "-raw"])
def test_text_from_a_real_pdf(run, tmp_path, program, mode):
    pages = "\n\\newpage\n".join(in_latex(list(squares(holey(host)))) for host in HOSTS)
    document = (
        f"\\documentclass{{article}}\\pagestyle{{empty}}\\begin{{document}}\\raggedright\n{pages}"
    )
    (tmp_path / "tables.tex").write_text(document + "\n\\end{document}\n")
    for command in (
        [program("pdflatex"), "-interaction=batchmode", "tables.tex"],
        [program("pdftotext"), mode, "tables.pdf"],
    ):
        subprocess.run(command, cwd=tmp_path, capture_output=True, timeout=120, check=True)
    texts = (tmp_path / "tables.txt").read_text("utf-8").split("\f")
    for name, text in zip(HOSTS.values(), texts, strict=False):
        status, message = run("check-cube", text)
        assert (status, name in message) == (0, True), text


def test_rows_that_a_pdf_mixed_up_are_not_called_false(run):
    *layers, _ = squares(holey("K(3,3,3)"))
    rows = [row for rows in zip(*layers, strict=True) for row in rows]
    rows[:3] = rows[1], rows[2], rows[0]
    status, message = run("check-cube", lines(rows))
    assert status == 2
    assert "the rows may be mixed up" in message


def test_sums_that_a_pdf_broke_over_several_lines(run):
    text = "\n\n".join(lines(square) for square in squares(holey("K3xK5")))
    broken = text.replace("  ", "\n").split("\n")
    assert run("check-cube", "\n".join(broken))[0] == 0
    broken[-2:] = broken[-1], broken[-2]
    assert run("check-cube", "\n".join(broken))[0] == 2


def underlined(design):
    blocks = [
        [rf"\underline{{{x}}}" if x in marks else x for x in block] for block, marks in design
    ]
    return lines(blocks, ",", r"$\{%s\}$", ", ")


FANO = [([x, (x + 1) % 7, (x + 3) % 7], [x]) for x in range(7)]


@pytest.mark.parametrize(
    "text",
    [
        underlined(FANO),
        underlined(order_17.marked()),
        underlined(order_11.marked()).replace("10", r"\infty_{2}"),
        r"$$x+\{0,\underline 1,3,9\},~x=0,1,2,\dots,12,$$",
        "\n".join(rf"\underline{{{x}}} & {y} & {z} \\" for (x, y, z), _ in FANO),
        lines([[f"{x}\u0332", y, z] for (x, y, z), _ in FANO], ", ", "{%s}"),
    ],
    ids=["7", "17", "11", "13", "table", "plain text"],
)
def test_underlined_points_are_the_marks(run, text):
    status, message = run("build", text, "--mark")
    assert status == 0
    assert "Used the underlined points as the marks." in message
    assert "Placed" not in message


def test_the_certificate_has_the_marks_of_the_file(run, tmp_path):
    certificates = set()
    for place in range(3):
        run("build", underlined([(block, [block[place]]) for block, _ in FANO]), "--mark")
        certificates.add((tmp_path / "cube.json").read_bytes())
    assert len(certificates) == 3


@pytest.mark.parametrize(
    ("design", "reason"),
    [
        (
            order_11.PRINTED,
            "no gadget on K3xK3 for the unmarked blocks {0, 5, 7}, {1, 3, 8}, {2, 4, 6}",
        ),
        ([([0, 1, 3], [1]), *FANO[1:]], "point 0 is marked 0 times"),
        ([([0, 1, 3], [0, 1]), ([1, 2, 4], []), *FANO[2:]], "block {0, 1, 3} has 2 marks"),
    ],
)
def test_marks_that_fail_are_explained_before_ours_are_placed(run, design, reason):
    status, message = run("build", underlined(design), "--mark")
    assert status == 0
    assert message.index(reason) < message.index("Placed marks of our own instead.")


def test_underlines_that_are_not_used_are_mentioned(run):
    assert "--mark tries them" in run("build", r"\{\underline{0},1,3,9\} \pmod{13}")[1]
    assert "not understood as marks" in run("build", r"\underline{Plane}: \{0,1,3,9\} \pmod{13}")[1]


def test_translates_with_the_spaced_dots_of_a_pdf(run):
    status, message = run("build", "x + {0, 1, 3, 9}, x = 0, 1, 2, . . . , 12,", "--mark")
    assert (status, "SBC(13)" in message) == (0, True)
