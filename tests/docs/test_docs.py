"""The pages that quote the program say what it says now."""

import doctest
import json
import re
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def page(name):
    return (ROOT / name).read_text(encoding="utf-8")


def test_the_readme_shows_the_real_output(cli, hundred):
    assert cli("check", hundred).out in page("README.md"), "paste in: make certify N=100"


def test_the_map_is_current(cli, hundred):
    svg = cli("coverage", hundred, "--format", "svg").out
    assert svg == page("docs/coverage.svg"), "run: sbc coverage --format svg > docs/coverage.svg"


def test_the_errata_are_current(cli):
    errata = cli("errata", "--format", "markdown").out
    assert errata == page("docs/errata.md"), "run: sbc errata --format markdown > docs/errata.md"


def test_the_line_counts_are_current(hundred):
    files = "*(m.__file__ for name, m in sys.modules.items() if name.split('.')[0] == 'sbc')"
    code = f"import sys, sbc.cli; sbc.cli.main(sys.argv[1:]); print('\\0', {files}, sep='\\n')"
    out = subprocess.check_output([sys.executable, "-c", code, "check", hundred], text=True)
    loaded = set(map(Path, out.split("\0\n")[1].splitlines()))
    checker = {path for path in loaded if path.parent.name == "checker"}

    alone = (
        ["proofs/coq/Statement.v"],
        ["sbc/checker/verify_cube.py"],
        ["sbc/checker/standalone.py"],
    )
    groups = *alone, checker, loaded - checker
    counts = [sum(len(page(path).splitlines()) for path in group) for group in groups]
    stated = re.findall(r"\| ([\d,]+) \|$", page("docs/trust.md"), re.MULTILINE)
    assert stated == [f"{count:,}" for count in counts], "correct the table in docs/trust.md"


@pytest.mark.parametrize("path", PAGES, ids=lambda path: path.name)
def test_links_lead_somewhere(path):
    assert path.name == "README.md" or f"(docs/{path.name})" in page("README.md")
    for file, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page(path)):
        target = path.parent / file if file else path
        assert target.exists(), file
        headings = re.findall(r"^#+ (.*)", page(target), re.MULTILINE)
        assert not anchor or anchor in [
            re.sub(r"[^\w -]", "", h.lower()).replace(" ", "-") for h in headings
        ]


def test_the_examples_of_the_api_run(tmp_path, monkeypatch):
    pytest.importorskip("ortools")
    monkeypatch.chdir(tmp_path)  # it writes a file
    results = doctest.testfile(str(ROOT / "docs/api.md"), module_relative=False, encoding="utf-8")
    assert results.attempted and not results.failed


def test_the_tutorial_shows_the_real_chapter_and_its_output(cli, tmp_path):
    pytest.importorskip("ortools")
    tutorial = page("docs/tutorial.md")
    assert f"```python\n{page('docs/multipartite/multipartite.py')}```" in tutorial
    status, out, _ = cli("certify", "--chapters", ROOT / "docs/multipartite", "--out", tmp_path)
    assert (status, out.count("is not empty")) == (0, 19)
    assert out.startswith(re.search(r"```text\n(.*?)```", tutorial, re.DOTALL)[1])


def test_the_readme_shows_the_real_audit(cli, hundred):
    rows = json.loads(cli("audit", hundred, "--format", "json").out)["rows"]
    shown = [re.split(r"  +", line)[:3] for line in page("README.md").splitlines()]
    for row in rows:
        assert [row["place"], row["claim"], row["verdict"]] in shown, "paste in: make audit"
