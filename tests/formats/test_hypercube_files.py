"""`sbc cube` in other dimensions, and by the second method."""

import csv
import json
import subprocess

import numpy as np
import pytest
from naive import is_cube

import sbc
from proofs.hypercubes.theorem import hypercube
from sbc.formats.cubes.writers import FORMATS

SIZES = [(2, 2, 0), (2, 6, 3), (3, 5, 0), (4, 2, 0), (4, 4, 7), (5, 3, 0), (7, 3, 1)]


def write(cli, folder, form, d, n, start):
    path = folder / f"cube{FORMATS[form].suffix}"
    result = cli("cube", n, "--dimension", d, "--method", "labelling", "--start", start, "-o", path)
    assert result.status == 0, result.err
    assert f"line sums {start}..{start + d * n ** (d - 1) - 1}." in result.err
    return path


@pytest.mark.parametrize(("d", "n", "start"), SIZES)
def test_other_programs_read_the_same_array(cli, tmp_path, d, n, start):
    dense = hypercube(d, n, start).to_numpy()
    assert np.array_equal(np.load(write(cli, tmp_path, "npy", d, n, start)), dense)
    file = json.loads(write(cli, tmp_path, "json", d, n, start).read_text())
    assert (file["n"], file.get("d", 3), file["cube"]) == (n, d, dense.tolist())
    header, *rows = csv.reader(write(cli, tmp_path, "csv", d, n, start).read_text().splitlines())
    assert len(header) == d + 1
    cells = [[*x, dense[tuple(x)]] for x in np.argwhere(dense).tolist()]
    assert [list(map(int, row)) for row in rows] == cells


@pytest.mark.parametrize("form", FORMATS)
@pytest.mark.parametrize(("d", "n", "start"), SIZES)
def test_each_format_reads_back(cli, tmp_path, form, d, n, start):
    result = cli("check-cube", write(cli, tmp_path, form, d, n, start))
    assert result.status == 0, result
    assert f"{start}..{start + d * n ** (d - 1) - 1}" in result.out


def test_the_slices_compile(cli, tmp_path, program):
    path = write(cli, tmp_path, "latex", 5, 3, 2)
    command = [program("pdflatex"), "-halt-on-error", "-interaction=batchmode", path.name]
    assert subprocess.run(command, cwd=tmp_path, capture_output=True, timeout=120).returncode == 0


def test_the_default_for_cubes_is_the_papers(cli):
    def cube(*flags):
        return json.loads(cli("cube", 7, "--format", "json", *flags).out)["cube"]

    papers = sbc.build_cube(7).to_numpy().tolist()
    assert cube() == cube("--dimension", 3) == cube("--method", "paper") == papers
    second = cube("--method", "labelling")
    assert second != papers and is_cube(second)


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        ("99 --dimension 8", 1, "no SBH(8, 99) exists"),
        ("1 --dimension 5", 1, "its 5 lines are one cell"),
        ("19 --dimension 11 --method labelling", 1, "no labelling for an SBH(11, 19)"),
        ("3 --dimension 7 --method valley", 1, "the valley needs odd d >= 9"),
        ("19 --dimension 11", 2, "too large for any format"),
        ("2 --dimension 4 --start -1", 1, "cannot start at -1"),
        ("0 --dimension 4", 2, "the order must be at least 2"),
        ("2 --dimension 1", 2, "the dimension must be from 2"),
        ("2 --dimension 99999999999", 2, "the dimension must be from 2"),
        ("2 --dimension four", 2, "D must be a whole number"),
        ("2 --dimension 4 --method paper", 2, "dimension 3 only"),
        ("20 --dimension 5", 2, "it has 3,200,000, and the limit is 1,000,000"),
        ("32 --dimension 5 --format npy", 2, "it has 33,554,432"),
        ("100 --dimension 9 --format csv", 2, "about 10^18 cells"),
        ("6 --dimension 4 --format csv --max-order 14", 2, "on 216 lines in each direction"),
        ("2 --dimension 40 --format csv", 2, "549,755,813,888 lines"),
        (f"2 --dimension 4 --format npy --start {2**63 - 31}", 2, "do not fit"),
    ],
)
def test_a_refusal_says_why_and_writes_nothing(cli, tmp_path, arguments, status, message):
    result = cli("cube", *arguments.split(), "-o", tmp_path / "cube")
    assert (result.status, result.out) == (status, "")
    assert message in result.err
    assert not list(tmp_path.iterdir())


def test_npy_takes_the_largest_sum_that_fits(cli, tmp_path):
    dense = np.load(write(cli, tmp_path, "npy", 4, 2, 2**63 - 32))
    assert max(int(dense.sum(axis).max()) for axis in range(4)) == 2**63 - 1


@pytest.mark.parametrize("arguments", ["3 --dimension 11", "3 --dimension 9 --method valley"])
def test_a_valley_is_written_and_read_back(cli, tmp_path, arguments):
    assert cli("cube", *arguments.split(), "-o", tmp_path / "valley.npy").status == 0
    assert cli("check-cube", tmp_path / "valley.npy").status == 0
