"""A result of one's own: from `sbc new` to the reports, with nothing in the project edited."""

import json
import zipfile
from html.parser import HTMLParser

import pytest

import sbc
from sbc import prove
from sbc.cli.chapters import standings_in
from sbc.report.coq_run import Kernel

HEAD = '''"""A grand title

**Statement.** Everything.

**Proof.** Mine.
"""
import sbc
from sbc.chapter import Entry, Part, Statement, facts
'''
STATEMENT = 'STATEMENT = Statement("mine", parts=[Part(facts=[facts.cube(7)])])\n'
ENTRIES = 'def entries():\n    return [Entry("cubes/a.json", "mine", sbc.build_cube, (7,))]\n'


@pytest.fixture
def certify(cli, tmp_path, monkeypatch):
    """Write mine/a.py and any further files, and certify them into bundle/."""
    monkeypatch.chdir(tmp_path)
    (tmp_path / "mine").mkdir()

    def run(text, **others):
        for name, content in {"a": text, **others}.items():
            (tmp_path / "mine" / f"{name}.py").write_text(content, encoding="utf-8")
        return cli("certify", "--chapters", "mine", "--out", "bundle")

    return run


def statuses(cli):
    rows = json.loads(cli("coverage", "bundle", "--statements", "--format", "json").out)["rows"]
    return {row["statement"]: (row["status"], row["evidence"]) for row in rows}


def test_the_new_result_works_as_it_stands(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    status, out, _ = cli("new", "mine")
    assert status == 0
    for command in out.splitlines()[2:]:
        assert cli(*command.split()[1:]).status == 0
    assert cli("check", "mine-bundle").out.startswith("my-result: checked\n")
    assert "Two cubes, glued at a vertex" in (tmp_path / "book.html").read_text("utf-8")
    assert [path.name for path in (tmp_path / "mine").iterdir()] == ["my_result.py"]


def test_new_overwrites_nothing(cli, tmp_path):
    (tmp_path / "my_result.py").write_text("mine")
    for target in (tmp_path, tmp_path / "my_result.py"):
        status, _, err = cli("new", target)
        assert (status, "is not an empty folder" in err) == (2, True)
    assert (tmp_path / "my_result.py").read_text() == "mine"


def test_every_report_prints_the_facts_under_the_title(certify, cli, tmp_path):
    assert "an SBC(7) exists" in certify(HEAD + STATEMENT + ENTRIES).out
    assert "an SBC(7) exists" in cli("check", "bundle").out
    assert statuses(cli) == {"mine": ("checked", "an SBC(7) exists")}
    assert cli("book", "bundle").status == cli("supplement", "bundle").status == 0
    assert "an SBC(7) exists" in (tmp_path / "book.html").read_text("utf-8")
    assert "an SBC(7) exists" in zipfile.ZipFile("supplement.zip").read("README.txt").decode()
    assert "an SBC(7) exists" in cli("check", "supplement.zip").out


@pytest.mark.parametrize(
    ("asked", "made"),
    [
        ("facts.cube(7)", "sbc.build_cube, (8,)"),
        ("facts.triple_system(7)", "sbc.build_cube, (7,)"),
        ("facts.design(13, [4, 5])", "sbc.build_design, (13,)"),
        ("facts.hypercubes(3, 2)", "sbc.build_hypercube, (3, 3)"),
        ("facts.member(A, 1)", "sbc.glue, (A, [A])"),
        ("facts.no_member(A)", "sbc.glue, (A, [A])"),
        ("facts.member(B)", "sbc.glue, (A, [A])"),  # as many vertices and edges
    ],
)
def test_other_objects_withdraw_the_status(certify, cli, asked, made):
    graphs = "import networkx as nx\nA = nx.octahedral_graph()\nB = nx.gnm_random_graph(6, 12, 1)\n"
    statement = STATEMENT.replace("facts.cube(7)", asked)
    status, out, err = certify(
        HEAD + graphs + statement + ENTRIES.replace("sbc.build_cube, (7,)", made)
    )
    assert (status, "(NOT SHOWN)" in out) == (1, True)
    assert "statements/mine.json: facts: no verified certificate shows that" in err
    assert statuses(cli)["mine"][0] == "not established"


@pytest.mark.parametrize(
    ("parts", "status"),
    [
        ("parts=[Part(instances=[facts.cube(7)])]", "checked on instances"),
        ("parts=[Part(facts=[facts.cube(7)]), Part('all n')]", "partly checked"),
        ("parts=[Part('all n')]", "not in this bundle"),
        ("cited=True", "only cited"),
    ],
)
def test_a_statement_is_as_weak_as_its_weakest_part(certify, cli, parts, status):
    second = f'STATEMENT = Statement("second", uses=["mine"], {parts})\nentries = list\n'
    assert certify(HEAD + STATEMENT + ENTRIES, b=HEAD + second).status == 0
    assert statuses(cli)["second"][0] == status


def test_no_command_but_certify_runs_the_code(certify, cli, tmp_path):
    certify(HEAD + STATEMENT + ENTRIES + "open('ran', 'w').close()\n")
    (tmp_path / "ran").unlink()
    for command in ("book", "supplement"):
        assert cli(command, "bundle", "--chapters", "mine").status == 0
    assert not (tmp_path / "ran").exists()
    assert "Mine." in (tmp_path / "book.html").read_text("utf-8")


@pytest.mark.parametrize("change", [("Everything", "More"), ("cube(7)", "cube(8)")])
def test_the_book_refuses_a_chapter_that_has_changed(certify, cli, tmp_path, change):
    certify(HEAD + STATEMENT + ENTRIES)
    (tmp_path / "mine/a.py").write_text((HEAD + STATEMENT + ENTRIES).replace(*change))
    status, _, err = cli("book", "bundle", "--chapters", "mine")
    assert (status, "the chapter of mine is missing, or has changed" in err) == (2, True)


@pytest.mark.parametrize("command", ["book", "supplement"])
def test_no_output_replaces_a_chapter(certify, cli, tmp_path, command):
    certify(HEAD + STATEMENT + ENTRIES)
    assert cli(command, "bundle", "-o", "mine/a.py").status == 2
    assert (tmp_path / "mine/a.py").read_text() == HEAD + STATEMENT + ENTRIES


def test_coq_is_given_the_certificates_and_none_of_our_theorems(certify):
    certify(HEAD + STATEMENT + ENTRIES)
    files = prove.project("bundle")
    assert "SBC 7" in files["Audit.v"] and "Theorems.v" not in files


def test_a_statement_is_proved_in_coq_only_with_all_its_facts(certify):
    both = STATEMENT.replace("facts.cube(7)", "facts.cube(7), facts.cube(8)")
    entries = ENTRIES.replace('"cubes/a.json"', 'f"{n}.json"').replace(
        "7,))", "n,)) for n in (7, 8)"
    )
    certify(HEAD + both + entries)
    for accepted, status in ((["7.json"], "checked"), (["7.json", "8.json"], "proved in Coq")):
        kernel = Kernel(version="9", certificates=dict.fromkeys(accepted, ""))
        assert [s.status for s in standings_in(sbc.check("bundle"), kernel)] == [status]


def test_the_authors_text_stays_text(certify, cli, tmp_path):
    tricks = (
        r"<b id=trick> [a](https://example.org/trick) ![b](trick.png) $\text{<b id=trick>}$ "
        r"$\href{trick}{x}$ $\style{trick}{x}$ $\class{trick}{x}$ $\frac{$ $$\left($$ ⊢ \x1b[2J"
    )
    text = HEAD.replace("A grand title", tricks).replace("Everything", tricks)
    text = text.replace("Mine", tricks).replace('"""', 'r"""', 1).replace(r"\x1b", "\x1b")
    status, out, _ = certify(text + STATEMENT + ENTRIES)
    assert (status, "\x1b" in out) == (0, False)
    assert cli("book", "bundle", "--chapters", "mine").status == 0

    class Tags(HTMLParser):
        def handle_starttag(self, tag, attributes):
            assert "trick" not in repr(attributes)

    html = (tmp_path / "book.html").read_text("utf-8")
    Tags().feed(html)
    assert "&lt;b id=trick&gt;" in html


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (STATEMENT + ENTRIES, "a.py:1: a chapter begins with a docstring"),
        (HEAD.replace("Mine", r"$\binom n2$") + STATEMENT, 'a.py:1: begin the docstring with r"""'),
        (HEAD + STATEMENT + ENTRIES.replace("(7,)", "(7)"), "a.py:10: the arguments for"),
        (HEAD + STATEMENT + ENTRIES.replace("mine", "main"), "a.py:10: cubes/a.json is for 'main'"),
        (HEAD + "def (:\n", "a.py:9: invalid syntax"),
        (HEAD + "\nnothing\n", "a.py:10: NameError: name 'nothing' is not defined"),
        (HEAD + "raise SystemExit(0)\n", "a.py:9: SystemExit: 0"),
        (HEAD + ENTRIES, "a.py:1: a chapter needs STATEMENT"),
        (HEAD + STATEMENT, "a.py:1: a chapter needs a function entries()"),
        (HEAD + STATEMENT.replace("[facts.cube(7)]", "facts.cube(7)"), "a.py:9: a part's facts"),
        (HEAD + STATEMENT.replace("facts=", ""), "a.py:9: a part begins with its text"),
        (HEAD + STATEMENT.replace("Part(", "Part(coq=['steiner'], "), "a.py:9: your own part"),
        (HEAD + STATEMENT.replace("cube(7)", "member('Q3')"), "a.py:9: 'Q3' names no host"),
        (HEAD + STATEMENT.replace("(7)", "('7')") + ENTRIES, "a.py:9: format: "),
        (HEAD + STATEMENT.replace("mine", "../up") + ENTRIES, "a.py:9: name: ../up is not made"),
        (HEAD + STATEMENT.replace("mine", "theorem-4.1") + ENTRIES, "a.py:9: another statement"),
        (HEAD + STATEMENT.replace("parts", "uses=['x'], parts") + ENTRIES, "a.py:9: it uses x,"),
        (HEAD + STATEMENT + "entries = dict\n", "a.py:10: entries() must return a list"),
        (HEAD + STATEMENT + ENTRIES.replace("cubes/", "../"), "a.py:10: the path '../a.json'"),
        (HEAD + STATEMENT + ENTRIES.replace("cubes/a", "manifest"), "a.py:10: the bundle needs"),
        (HEAD + STATEMENT + ENTRIES.replace(")]", ")] * 2"), ""),
        (
            HEAD + STATEMENT + ENTRIES.replace(",))", ",), (Entry('../b.json', '', print),))"),
            "a.py:10: the path '../b.json'",
        ),
        (
            HEAD + STATEMENT + ENTRIES.replace("(7,))]", "(n,)) for n in (7, 8)]"),
            "a.py:10: two different entries have the path cubes/a.json",
        ),
        (HEAD + STATEMENT + ENTRIES.replace("(7,)", "(1,)"), "a.py:10: cubes/a.json: "),
        (HEAD + STATEMENT + ENTRIES.replace("sbc.build_cube", "print"), "function returned None"),
        (
            HEAD + STATEMENT + ENTRIES.replace("sbc.build_cube", "lambda n: n / 0"),
            "a.py:11: cubes/a.json: ZeroDivisionError",
        ),
    ],
    ids=range(26),
)
def test_a_mistake_gets_its_file_and_line_and_costs_nothing(certify, cli, text, message):
    certify(HEAD + STATEMENT + ENTRIES)
    status, _, err = certify(text)
    assert (status, message in err, "Traceback" in err) == (2 if message else 0, True, False)
    assert cli("check", "bundle").status == 0


def test_chapters_share_helpers_but_not_names_or_paths(certify):
    helper = {"_orders": "SEVEN = 7\n"}
    first = HEAD + "from _orders import SEVEN\n" + STATEMENT + ENTRIES.replace("7", "SEVEN")
    assert certify(first, **helper).status == 0
    assert "b.py:9: another statement" in certify(first, b=HEAD + STATEMENT + ENTRIES).err
    other = HEAD + STATEMENT.replace("mine", "other") + ENTRIES.replace("7", "8")
    assert "b.py:10: an earlier chapter has another certificate" in certify(first, b=other).err


def test_no_other_folder_is_replaced(certify, cli, tmp_path):
    certify(HEAD + STATEMENT + ENTRIES)
    cli("certify", "--only", 3, "--out", "three")
    for flags in ([], ["--out", "three"], ["--out", "mine"], ["--out", "."], [5, "--out", "new"]):
        assert cli("certify", "--chapters", "mine", *flags).status == 2
    assert cli("check", "three").status == 0
    assert sorted(path.name for path in tmp_path.iterdir()) == ["bundle", "mine", "three"]
