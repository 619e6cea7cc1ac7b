"""The book in headless Chromium."""

import json

import pytest
from playwright.sync_api import expect, sync_playwright

import sbc
from sbc.cli.book import book_of

pytestmark = pytest.mark.xdist_group("browser")

QUIET = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
]


@pytest.fixture(scope="module")
def browser(program):
    path = program("chromium", "chromium-browser", "google-chrome")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=QUIET)


@pytest.fixture(scope="module")
def book(hundred_report, tmp_path_factory):
    path = tmp_path_factory.mktemp("book") / "book.html"
    path.write_text(book_of(hundred_report), encoding="utf-8")
    return path


@pytest.fixture
def visit(browser, book):
    """Open a book. Afterwards, there must have been no error and no request for anything else."""
    noise, pages = [], []

    def open_page(path=book, fragment="", **options):
        page = browser.new_page(**options)
        page.on("console", lambda message: noise.append(message.text))
        page.on("pageerror", noise.append)
        page.on("request", lambda r: r.url.startswith(path.as_uri()) or noise.append(r.url))
        page.goto(path.as_uri() + fragment)
        pages.append(page)
        return page

    yield open_page
    for page in pages:
        page.close()
    assert noise == []


def shown(page):
    return page.eval_on_selector_all("#cells a:not(.excluded)", "as => as.map(a => +a.dataset.n)")


def test_one_click_says_why_an_sbc_47_exists(visit, hundred):
    page = visit(viewport={"width": 1280, "height": 720})
    for opening in (".theorem", "#verified", "#trusted", '#top a[href="#erratum-6"]'):
        expect(page.locator(opening)).to_be_in_viewport(ratio=1)
    page.click('#cells a[data-n="47"]')

    panel = page.locator("#order")
    expect(panel.locator("h3").first).to_be_in_viewport()
    for text in ("Why an SBC(47) exists", "cubes/sbc-047.json", "designs/pbd-048.json"):
        expect(panel).to_contain_text(text)
    file = json.loads((hundred / "cubes/sbc-047.json").read_text())
    rows = [row.split("\t") for row in panel.locator("tbody tr").all_inner_texts()]
    assert [json.loads(f"[{row[1][1:-1]}]") for row in rows] == file["blocks"]
    assert [int(row[3]) for row in rows] == file["offsets"]

    panel.get_by_text("Delete one point").click()
    expect(page.locator("#point-deletion h2")).to_be_in_viewport()
    page.go_back()
    expect(panel.locator("h3").first).to_be_in_viewport()


def test_the_picture_gives_each_line_one_owner(visit):
    page = visit()
    owned = page.evaluate("""Object.entries(data.sites).map(([n, cube]) => {
        const lines = sitesOf(+n, cube).flatMap((site) => site.lines.map(([i, j]) => i * n + j));
        return [+n, lines.length, new Set(lines).size]; })""")
    assert owned == [[n, n * n, n * n] for n in range(2, 101)]
    for n in (2, 6, 11, 100):
        page.click(f'#cells a[data-n="{n}"]')
        expect(page.locator("#order")).to_contain_text(f"Why an SBC({n}) exists")
    page.locator("#order input").fill("5")
    expect(page.locator("#order output")).to_contain_text("Site 5,")


def test_filters(visit):
    page = visit()
    page.select_option("#by-case", label="marked-design")
    assert shown(page) == [7, 11, 13, 17]
    page.select_option("#by-statement", "J4")
    assert shown(page) == [11, 13, 17]
    page.select_option("#by-case", "")
    page.select_option("#by-statement", "base-designs")
    assert shown(page) == [*range(31, 48), 49, 50, 54, 66]
    expect(page.locator("#matching")).to_have_text("21 of 99 orders")


def test_keyboard_graph_and_address(visit):
    page = visit(fragment="#n-11")
    expect(page.locator("#order h3").first).to_be_in_viewport()
    page.focus('#cells a[data-n="2"]')
    for key in ("ArrowDown", "ArrowRight", "Enter"):
        page.keyboard.press(key)
    expect(page.locator("#order")).to_contain_text("Why an SBC(23) exists")
    expect(page.locator("#order")).to_be_focused()
    page.click('#graph a[href="#lemma-2.1"]')
    expect(page.locator('[id="lemma-2.1"] h2')).to_be_in_viewport()


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_a_phone_never_scrolls_sideways(visit, scheme):
    page = visit(fragment="#n-97", viewport={"width": 360, "height": 700}, color_scheme=scheme)
    expect(page.locator("#order")).to_be_visible()
    page.evaluate("document.querySelectorAll('details').forEach((d) => d.open = true)")
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    red = page.evaluate("+getComputedStyle(document.body).backgroundColor.match(/\\d+/)")
    assert (red < 128) == (scheme == "dark")


# The elements that reach past the right edge of the page, or that hide part of their content.
CUT_OFF = """(selector) => [...document.querySelectorAll(selector)]
    .filter((e) => e.checkVisibility())
    .filter((e) => e.getBoundingClientRect().right > innerWidth + 1
        || e.scrollWidth > e.clientWidth + 1)
    .map((e) => e.textContent.slice(0, 60))"""


@pytest.mark.parametrize(
    ("arguments", "fragment"),
    [
        ((), "#n-97"),
        ((24, "--theorem", "triple-systems"), "#n-13"),
        ((30, "--dimensions", "11,12"), "#d-12-n-4"),
    ],
)
def test_nothing_is_cut_off_on_a_phone_or_on_paper(
    visit, book, certified, tmp_path, arguments, fragment
):
    if arguments:
        book = tmp_path / "book.html"
        book.write_text(book_of(sbc.check(certified(*arguments))), encoding="utf-8")
    page = visit(book, fragment, viewport={"width": 360, "height": 700})
    expect(page.locator("#order")).to_be_visible()
    assert page.locator("#table td.verdict").count() > 5
    assert page.evaluate(CUT_OFF, "table, #table td") == []

    page.set_viewport_size({"width": 657, "height": 980})  # A4, less the margins
    page.emulate_media(media="print")
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    expect(page.locator("#definitions pre").first).to_be_visible()
    assert page.evaluate(CUT_OFF, "table, pre, figure, .scroll, .math.block, p, li") == []
    assert page.evaluate("""[...document.querySelectorAll("figure")]
        .every((figure) => figure.offsetHeight < innerHeight)""")


def test_without_scripts_a_cell_leads_to_its_row(visit):
    page = visit(java_script_enabled=False)
    assert not page.is_visible("#filters")
    page.click('#cells a[data-n="47"]')
    assert "cubes/sbc-047.json" in page.inner_text("tr:target")
    assert "Delete one point" in page.inner_text("#point-deletion")


def test_a_triple_system_shows_its_sites(visit, certified, tmp_path):
    folder = certified(24, "--theorem", "triple-systems")
    (tmp_path / "book.html").write_text(book_of(sbc.check(folder)), encoding="utf-8")
    page = visit(tmp_path / "book.html", viewport={"width": 1280, "height": 720})
    expect(page.locator(".theorem")).to_contain_text("Short-Gershman")
    for v, words in ((7, "given outright"), (24, "carry pieces"), (13, "carry the fan")):
        page.click(f'#cells a[data-n="{v}"]')
        expect(page.locator("#order")).to_contain_text(f"Why an SBTS({v}) exists")
        expect(page.locator("#order")).to_contain_text(words)
    rows = [row.split("\t") for row in page.locator("#order tbody tr").all_inner_texts()]
    assert [(row[1].count("{"), row[4]) for row in rows[:2]] == [(5, "0–29"), (1, "30–35")]


def test_the_grid_tells_its_three_answers_apart(visit, with_open_cells, tmp_path):
    folder = with_open_cells
    (tmp_path / "book.html").write_text(book_of(sbc.check(folder)), encoding="utf-8")
    page = visit(tmp_path / "book.html", viewport={"width": 360, "height": 700})
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    page.focus('#cells a[data-d="11"][data-n="2"]')
    for key, heading in (
        ("ArrowRight", "This bundle claims nothing about an SBH(11, 3)"),
        ("ArrowDown", "There is no SBH(12, 3)"),
        ("ArrowRight", "Why an SBH(12, 4) exists"),
    ):
        page.focus('#cells a[tabindex="0"]')
        page.keyboard.press(key)
        page.keyboard.press("Enter")
        expect(page.locator("#order h3").first).to_have_text(heading)
    page.select_option("#by-statement", "zigzag")
    assert shown(page) == [21, 23, 25, 27, 29]
    expect(page.locator("#zigzag .windows svg")).to_be_visible()


def test_a_cell_of_the_valley_leads_to_its_pictures(visit, certified, tmp_path):
    folder = certified(30, "--dimensions", "11,12")
    (tmp_path / "book.html").write_text(book_of(sbc.check(folder)), encoding="utf-8")
    page = visit(tmp_path / "book.html", viewport={"width": 360, "height": 700})
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    page.click('#cells a[data-d="11"][data-n="7"][data-letter="V"]')
    expect(page.locator("#order")).to_contain_text("grouped into 2 wide and 5 narrow tiles")
    page.select_option("#by-statement", "centred-cube")
    assert shown(page) == [3, 5, 7, 9, 13, 15, 17, 19]
    expect(page.locator("#three-orderings .orderings svg")).to_be_visible()
    expect(page.locator("#valley .valley-table svg")).to_be_visible()


def test_a_failed_bundle_shows_what_failed_and_its_text_stays_text(
    visit, cli, hundred_copy, tmp_path
):
    markup = "</script><img src=x id=injected>"
    file = hundred_copy / "designs/pbd-048.json"
    file.write_text(file.read_text().replace("PBD(48, {4,5}) exists", markup))
    assert cli("book", hundred_copy, "-o", tmp_path / "book.html").status == 1

    page = visit(tmp_path / "book.html")
    expect(page.get_by_role("alert")).to_be_in_viewport()
    expect(page.locator("#failures")).to_contain_text(markup)
    expect(page.locator("#verified")).to_contain_text("Only a finite range")
    expect(page.locator('#graph a[href="#base-designs"]')).to_have_class("failed")
    page.select_option("#by-case", "!")
    assert shown(page) == [47]
    page.click('#cells a[data-n="47"]')
    expect(page.locator("#order")).to_contain_text("An SBC(47) is not established")
    assert page.locator("#injected").count() == 0
