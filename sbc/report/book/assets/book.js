// The filters of the coverage map, and the panel of one order. Text is only ever set as text.
const data = JSON.parse(document.getElementById("data").textContent);
const cells = [...document.querySelectorAll("#cells a")];
const panel = document.getElementById("order");

function el(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children.flat(2));
  return element;
}

// K(3,3,3), K3xK4 and J3, with their subscripts.
function typeset(text) {
  const graph = (letter, index) => [el("i", {}, letter), el("sub", {}, index)];
  return text.replace("..", "\u2060…\u2060").replace(/(\d) (?=[JK])/g, "$1\u00a0").split(/(K\(\d+,\d+,\d+\)|K3xK\d+|J\d+)/).map((part, i) => {
    if (i % 2 === 0) return part;
    if (part.startsWith("K3x")) return [...graph("K", "3"), "×", ...graph("K", part.slice(4))];
    return graph(part[0], part.slice(1).replace(/[()]/g, ""));
  });
}

const verdict = (status) => el("span", { className: status === "verified" ? "good" : "bad" }, status);
const chapter = (name, text) => el("a", { href: `#${name}` }, text);

function filter() {
  const letter = document.getElementById("by-case").value;
  const runs = data.resting[document.getElementById("by-statement").value];
  let count = 0;
  for (const cell of cells) {
    const n = Number(cell.dataset.n);
    const rests = !runs || runs.some(([first, last]) => first <= n && n <= last);
    const matches = rests && (!letter || cell.dataset.letter === letter);
    cell.classList.toggle("excluded", !matches);
    count += matches;
  }
  document.getElementById("matching").value = `${count} of ${cells.length} orders`;
}

function reason(row, file) {
  const n = row.n;
  const gluing = chapter("construction-3.2", "Construction 3.2");
  const ending = " shifts their sums into intervals that abut.";
  switch (row.case) {
    case "explicit":
      return ["The paper prints this cube: it is one of ", chapter("gadgets", "the small cubes"), "."];
    case "product":
      return ["Shifted copies of a smaller cube go on the cells of a Latin square, by ",
        chapter("lemma-2.1", "Lemma 2.1"), ". Each line of the large cube meets one copy."];
    case "point-deletion":
      return [chapter("lemma-2.2", "Lemma 2.2"), ` gives a design on ${n + 1} points: blocks of size 4, 5 or 6`,
        " that cover each pair of points once. ", chapter("point-deletion", "Delete one point"), ", and put a ",
        chapter("gadgets", "small cube, or gadget,"), ` on each block. Each of the ${3 * n * n} lines then`,
        " belongs to exactly one gadget, and ", gluing, ending];
    default:
      return [chapter(file.statement, `A design on ${n} points`), " is marked so that each block carries a ",
        chapter("gadgets", "small cube, or gadget"), ". Each line belongs to exactly one of them, and ", gluing, ending];
  }
}

// A certificate and, the first time that it is met, those that it cites.
function derivation(path, seen) {
  const file = data.files[path] ?? { status: "missing", claim: "", uses: [] };
  const [title, reference] = data.chapters[file.statement] ?? [];
  const item = el("li", {}, typeset(file.claim), title ? [": ", chapter(file.statement, title), ` (${reference})`] : [],
    el("small", {}, el("code", {}, path), " ", verdict(file.status)));
  if (!seen.has(path) && file.uses.length) {
    seen.add(path);
    item.append(el("ul", {}, file.uses.map((used) => derivation(used, seen))));
  }
  return item;
}

function siteTable(cube, sites) {
  const row = (tag, values) => el("tr", {}, values.map((value) => el(tag, {}, value)));
  const headers = ["site", cube.blocks ? "block" : "row, column, symbol", "gadget placed", "offset", "line sums"];
  const body = sites.map((site, s) =>
    row("td", [`${s}`, site.name, typeset(site.host), `${site.first}`, `${site.first}–${site.last}`]));
  return el("div", { className: "sites", tabIndex: 0 },
    el("table", { className: "ruled" }, el("thead", {}, row("th", headers)), el("tbody", {}, body)));
}

function showOrder(row) {
  const file = data.files[row.certificate];
  const cube = data.sites[row.n];
  const holds = row.status === "verified";
  const fact = (term, ...value) => [el("dt", {}, term), el("dd", {}, ...value)];
  const parts = [
    el("h3", {}, holds ? `Why an SBC(${row.n}) exists` : `An SBC(${row.n}) is not established`),
    holds ? el("p", {}, reason(row, file)) : el("p", { className: "bad" }, file?.fault || "It needs exactly one certificate."),
    el("dl", {},
      fact("Certificate", el("code", {}, row.certificate), " ", verdict(row.status)),
      row.case ? [fact("Case", `${row.case} (${row.statement})`), fact("Ingredients", typeset(row.ingredients))] : [],
      row.errata.map((i) => fact("See also", chapter(`erratum-${i}`, `erratum ${i}`))),
      file ? fact("To check it", el("code", {}, `sbc check ${row.certificate}`), " in the bundle’s folder") : []),
  ];
  if (file) parts.push(el("h3", {}, "Derivation"), el("ul", { className: "tree" }, derivation(row.certificate, new Set())));
  if (holds && cube) {
    const sites = sitesOf(row.n, cube);
    parts.push(el("h3", {}, "Who owns each line"), ownersFigure(row.n, cube, sites),
      el("h3", {}, `${cube.blocks ? "Blocks" : "Latin square"}, placement and offsets`), siteTable(cube, sites));
  } else if (holds) {
    parts.push(el("p", {}, `Above order ${data.inFull}, the blocks, placement and offsets are left to the certificate.`));
  }
  parts.push(el("p", {}, chapter("map", "Back to the map")));
  panel.replaceChildren(...parts);
  panel.hidden = false;
  panel.focus({ preventScroll: true });
  panel.scrollIntoView();
}

function followAddress() {
  const row = data.rows[location.hash.match(/^#n-(\d+)$/)?.[1]];
  if (!row) return;
  for (const cell of cells) cell.ariaCurrent = Number(cell.dataset.n) === row.n ? "true" : null;
  showOrder(row);
}

// One tab stop for the whole map; the arrow keys move within it.
function moveFocus(event) {
  const columns = getComputedStyle(event.currentTarget).gridTemplateColumns.split(" ").length;
  const step = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -columns, ArrowDown: columns }[event.key];
  const next = cells[cells.indexOf(event.target) + step];
  if (!next || event.altKey || event.metaKey) return;
  event.preventDefault();
  next.focus();
}

// Without scripts a cell leads to its row of the table. With them it leads to the panel.
for (const cell of cells) {
  document.getElementById(`n-${cell.dataset.n}`).removeAttribute("id");
  cell.id = `n-${cell.dataset.n}`;
  cell.tabIndex = cell === cells[0] ? 0 : -1;
  cell.addEventListener("focus", () => cells.forEach((other) => (other.tabIndex = other === cell ? 0 : -1)));
  cell.addEventListener("click", () => location.hash === cell.hash && setTimeout(followAddress));
}
document.getElementById("cells").addEventListener("keydown", moveFocus);
document.getElementById("filters").addEventListener("change", filter);
document.getElementById("filters").hidden = false;
addEventListener("hashchange", followAddress);
addEventListener("load", () => setTimeout(followAddress));
filter();
