"""`sbc cube` and `sbc check-cube`: what is written reads back, and so do other programs' forms."""

import io
import json
import re

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import sbc
from sbc.cli import main
from sbc.formats.cubes.reader import find_cube
from sbc.formats.cubes.verdict import judge
from sbc.formats.cubes.writers import FORMATS

TWO = [[[0, 2], [0, 1]], [[6, 5], [4, 4]]]
SPARSE = "0,0,1,2\n0,1,1,1\n1,0,0,6\n1,0,1,5\n1,1,0,4\n1,1,1,4\n"


@pytest.fixture
def check(tmp_path, capsys):
    def run(content, *flags):
        path = tmp_path / "cube.dat"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return main(["check-cube", str(path), *flags]), "".join(capsys.readouterr())

    return run


def dense(entries):
    array = np.zeros((entries.n,) * 3, object)
    array[tuple(entries.cells.T)] = entries.values
    return array.tolist()


def npy(array, **options):
    np.save(file := io.BytesIO(), array, **options)
    return file.getvalue()


@settings(derandomize=True, deadline=None, max_examples=60, database=None)
@given(
    st.integers(2, 13),
    st.sampled_from([0, 1, 2**53, 2**61, 2**62, 2**63 - 100, 10**40]),
    st.sampled_from(["text", "json", "csv", "latex"]),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16"]),
    st.sampled_from(["\n", "\r\n", "  \n"]),
)
def test_round_trip(n, start, form, encoding, newline):
    cube = sbc.build_cube(n, start)
    text = b"".join(FORMATS[form].write(cube)).decode()
    entries = find_cube(text.replace("\n", newline).encode(encoding)).content
    assert dense(entries) == cube.to_numpy().tolist()
    assert judge(entries, start).ok


@pytest.mark.parametrize("form", FORMATS)
@pytest.mark.parametrize("n", [2, 3, 4, 5])
def test_the_suffix_chooses_the_format(tmp_path, capsys, form, n):
    path = str(tmp_path / f"cube{FORMATS[form].suffix}")
    assert main(["cube", str(n), "--start", "7", "-o", path]) == 0
    assert main(["check-cube", path]) == 0
    out, err = capsys.readouterr()
    assert f"({form})" in err
    assert f"verified: an SBC_7({n}), with line sums 7..{3 * n * n + 6}" in out


def test_json_has_the_agreed_keys(capsys):
    assert main(["cube", "2", "--format", "json"]) == 0
    assert json.loads(capsys.readouterr().out) == {"n": 2, "cube": TWO}


@pytest.mark.parametrize("form", ["text", "json", "csv", "latex"])
def test_a_start_of_5000_digits(check, capsys, form):
    assert main(["cube", "3", "--start", "9" * 5000, "--format", form]) == 0
    assert check(capsys.readouterr().out, "--start", "9" * 5000)[0] == 0


@pytest.mark.parametrize(
    ("arguments", "status", "cause"),
    [
        ("1", 1, "no SBC(1) exists"),
        ("-3", 2, "at least 2"),
        ("two", 2, "whole number"),
        ("2 --start -1", 1, "nonnegative"),
        ("10001 --format csv", 2, "--max-order"),
        ("1000", 2, "--format csv"),
        ("1000 --format npy", 2, "--format csv"),
        (f"2 --format npy --start {2**63 - 11}", 2, "64-bit"),
    ],
)
def test_refusals(capsys, arguments, status, cause):
    assert main(["cube", *arguments.split()]) == status
    out, err = capsys.readouterr()
    assert cause in err
    assert not out


@pytest.mark.parametrize(
    "content",
    [
        str(TWO),
        f"# mine\nA = {TWO};",
        f"sage: C = {TWO}",
        "(((0, 2), (0, 1)), ((6, 5), (4, 4)))",
        "{{{0, 2}, {0, 1}}, {{6, 5}, {4, 4}}}",
        f"import numpy as np\ncube = np.array({TWO}, dtype=np.int64)",
        str(np.array(TWO)),
        repr(np.array(TWO, float)),
        "[matrix(ZZ, [[0, 2], [0, 1]]), matrix([[6, 5], [4, 4]])]",
        "[\n[0 2]  [6 5]\n[0 1], [4 4]\n]",
        "[0 2]\n[0 1]\n\n[6 5]\n[4 4]",
        "[[0 2]\n[0 1], [6 5]\n[4 4]]",
        "0 2\n0 1\n6 5\n4 4",
        "0 2 | 6 5\n0 1 | 4 4",
        "My cube (order 2);;\nk = 0\n0;2,0;\n0;1;\n;;\nk = 1\n6;5;\n4;4;\n",
        '"0"\t"2.0"\n0\t1\n\n6\t5\n4\t4 # last',
        "0 2 2\n0 1 1\n0 3\n\n6 5 11\n4 4 8\n10 9",
        "0 2 2\n0 1 1\n0 3 3\n\n6 5 11\n4 4 8\n10 9 19",
        r"$\begin{pmatrix} 0&2\\0&1 \end{pmatrix}$, $\begin{pmatrix} 6&5\\4&\bf 4\end{pmatrix}$",
        SPARSE,
        "Cube of 2 layers\nI;J;K;Value\n" + SPARSE.replace(",", ";").replace("\n", ".0\n"),
        "1 1 2 2\n1 2 2 1\n\n2 1 1 6\n2 1 2 5\n2 2 1 4\n2 2 2 4",
        "value,k,j,i\n" + "\n".join(line[::-1] for line in SPARSE.split()),
        ",i,j,k,value\n" + "\n".join(f"{r},{line}" for r, line in enumerate(SPARSE.split())),
        npy(np.array(TWO, ">u2")),
        npy(np.asfortranarray(TWO, float)),
    ],
)
def test_forms_of_one_cube(content):
    assert (
        dense(find_cube(content if isinstance(content, bytes) else content.encode()).content) == TWO
    )


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "empty"),
        ("hello", "no entries"),
        ("[]", "the list is empty"),
        ("[" * 100_000, "nested more than"),
        ("[[[0, 2], [0, 1]], [[6, 5], [4, 4]", "cut short"),
        ("[[[0, 2], [0, 1]], [[6, 5], [4]]]", "layer 1, row 1 has length 1"),
        ("[[[0, 2], [0, true]], [[6, 5], [4, 4]]]", "row 1, column 1"),
        ("[[[0, 2], [0, 1]], [[6, 5], [4, 2 + 2]]]", "'2 + 2' is not a whole number"),
        (f"{TWO} * 2", "never evaluated"),
        (f"-np.array({TWO})", "never evaluated"),
        (f"{TWO}\n{TWO}", "each begin a cube"),
        (f"{TWO}\n1 2 3", "outside the brackets"),
        (f'{{"n": 3, "cube": {TWO}}}', "n is given as 3"),
        (f'{{"cube": [], "cube": {TWO}}}', "occurs twice"),
        ('{"format": "sarvate-beam"}', "sbc check"),
        ("0 2\n0 1\n\n6 5\n4 4.5", "line 5: '4.5'"),
        ("0 2\n0 1\n\n6 5\n4 4 0", "line 5 has 3 entries"),
        ("0 2\n0 1\n6 5\n\n4 4", "line 5 has 1 row"),
        ("0 2\n0 1\n\n6 5\n4 4\n\n0 0\n0 0", "3 layers of 2 rows"),
        ("0 2\n0 1.000\n\n6 5\n4 4", "two readings"),
        ("0 2 7\n0 1 7\n\n6 5 7\n4 4 7", "2 layers of 2 rows, the first of length 3"),
        ("1,,2\n" * 9, "write 0"),
        ("[[[0 1 ... 2]]]", "left out"),
        ("0 0 1 2\n" * 16, "--shape"),
        (SPARSE + "1,1,1,0", "(1, 1, 1) is listed twice"),
        (SPARSE + "#REF!,1,0,7", "line 7"),
        (SPARSE + "0,0,0", "line 7"),
        (SPARSE + "-1,0,0,0", "negative"),
        (SPARSE + "1000000000,0,0,1", "--max-order"),
        (SPARSE + f"{2**64},0,0,0", "--max-order"),
        (npy(np.array(TWO, object), allow_pickle=True), "pickled"),
        (npy(np.array(TWO))[:-1], "cut short"),
        (
            npy(np.array(TWO)).replace(b"(2, 2, 2), }" + b" " * 15, b"(999999, 999999, 999999), }"),
            "cut short",
        ),
        (npy(np.array(TWO))[:20], "damaged"),
        (npy(np.array(TWO)) * 2, "more bytes follow"),
        (npy(np.zeros((2, 2, 3))), "shape"),
        (npy(np.array(TWO) + 0.5), "not a whole number"),
        (npy(np.array(TWO) + 2.0**53), "exactly"),
    ],
    ids=lambda item: str(item)[:30],
)
def test_malformed_files(check, content, cause):
    status, message = check(content)
    assert status == 2
    assert message.startswith("sbc: ")
    assert "cube.dat" in message
    assert cause in message


def test_the_flag_settles_a_table_of_four_columns(check):
    table = "\n".join(f"{i} {j} {(i + j) % 4} 1" for i in range(4) for j in range(4))
    assert "repeated: 1, on" in check(table, "--shape", "sparse")[1]
    assert "repeated: 1, on" not in check(table, "--shape", "layers")[1]


def test_a_short_file_with_a_large_index_is_refused_at_once(check):
    status, message = check(SPARSE + "9999,0,0,1")
    assert status == 2
    assert "only 7 cells" in message
    assert check("i,j,k,value\n" + SPARSE + "9999,0,0,1")[0] == 1


def test_a_total_in_the_corner_is_recomputed(check):
    status, message = check("0 2 2\n0 1 1\n0 3 4\n\n6 5 11\n4 4 8\n10 9 19")
    assert status == 1
    assert "layer 0 sums to 3, but is printed as 4" in message


@pytest.mark.parametrize("form", ["text", "latex"])
def test_every_margin_is_recomputed(form):
    text = b"".join(FORMATS[form].write(sbc.build_cube(3, 1000))).decode()
    for number in list(re.finditer(r"\b10\d\d\b", text))[3:]:  # the title has three
        verdict = judge(
            find_cube(f"{text[: number.start()]}5{text[number.end() :]}".encode()).content
        )
        assert not verdict.ok
        assert any(line.startswith("wrong margin") for line in verdict.details)
