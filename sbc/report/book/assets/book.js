// The filters of the coverage map, and the panel of one order. Text is only ever set as text.
const data = JSON.parse(document.getElementById("data").textContent);
// In the order of the coverage table, which a map of several dimensions does not keep.
const cells = [...document.querySelectorAll("#cells a")].sort((a, b) => (a.dataset.d ?? 0) - (b.dataset.d ?? 0));
const panel = document.getElementById("order");

function el(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children.flat(4));
  return element;
}

// K(3,3,3), K3xK4, K5, J3 and Z7^2, with their subscripts.
function typeset(text) {
  const graph = (letter, index) => [el("i", {}, letter), el("sub", {}, index)];
  const spaced = text.replace("..", "\u2060…\u2060").replace(/(\d) (?=2?[JK])/g, "$1\u00a0").replaceAll(" x ", " × ");
  return spaced.split(/(K\(\d+,\d+,\d+\)|K3xK\d+|[JK]\d+|Z\d+(?:\^\d+)?)/).map((part, i) => {
    if (i % 2 === 0) return part;
    if (part.startsWith("K3x")) return [...graph("K", "3"), "×", ...graph("K", part.slice(4))];
    const [index, power] = part.slice(1).replace(/[()]/g, "").split("^");
    return part[0] === "Z" ? ["ℤ", el("sub", {}, index), el("sup", {}, power ?? "")] : graph(part[0], index);
  });
}

const verdict = (status, inCoq) =>
  el("span", { className: status === "verified" ? "good" : "bad" }, status, inCoq ? ", and proved in Coq" : "");

function filter() {
  const letter = document.getElementById("by-case").value;
  const runs = data.resting[document.getElementById("by-statement").value];
  let count = 0;
  for (const [i, cell] of cells.entries()) {
    const rests = !runs || runs.some(([first, last]) => first <= i && i <= last);
    const matches = rests && (!letter || cell.dataset.letter === letter);
    cell.classList.toggle("excluded", !matches);
    count += matches;
  }
  document.getElementById("matching").value = `${count} of ${cells.length} ${data.unit}s`;
}

// A certificate and, the first time that it is met, those that it cites.
function derivation(path, seen) {
  const file = data.files[path] ?? { status: "missing", claim: "", uses: [] };
  const [title, reference] = data.chapters[file.statement] ?? [];
  const item = el("li", {}, typeset(file.claim), title ? [": ", chapter(file.statement, title), ` (${reference})`] : [],
    el("small", {}, el("code", {}, path), " ", verdict(file.status)),
    file.inCoq ? el("small", {}, "Proved in Coq: ", el("code", {}, file.inCoq)) : []);
  if (!seen.has(path) && file.uses.length) {
    seen.add(path);
    item.append(el("ul", {}, file.uses.map((used) => derivation(used, seen))));
  }
  return item;
}

function siteTable(headers, sites) {
  const row = (tag, values) => el("tr", {}, values.map((value) => el(tag, {}, value)));
  const body = sites.map((site, s) =>
    row("td", [`${s}`, site.name, typeset(site.host), `${site.first}`, `${site.first}–${site.last}`]));
  return el("div", { className: "sites", tabIndex: 0 },
    el("table", { className: "ruled" }, el("thead", {}, row("th", headers)), el("tbody", {}, body)));
}

function cubeSites(n, cube) {
  const sites = sitesOf(n, cube);
  const headers = ["site", cube.blocks ? "block" : "row, column, symbol", "gadget placed", "offset", "line sums"];
  return [el("h3", {}, "Who owns each line"), ownersFigure(n, cube, sites),
    el("h3", {}, `${cube.blocks ? "Blocks" : "Latin square"}, placement and offsets`), siteTable(headers, sites)];
}

function systemSites(system) {
  const blocks = system.blocks.map((block) => `{${block.join(", ")}}`);
  const sites = system.placement.map((index, s) => {
    const { host, edges, takes } = system.pieces[index], first = system.offsets[s];
    return { host, first, last: first + edges - 1, name: blocks.splice(0, takes).join(" ") };
  });
  const headers = ["site", "blocks", "piece placed", "offset", "pair sums"];
  return [el("h3", {}, "Blocks, placement and offsets"), siteTable(headers, sites)];
}

function account(row, name) {
  const file = data.files[row.certificate];
  const sites = data.sites[row.n];
  const holds = row.status === "verified";
  const fact = (term, ...value) => [el("dt", {}, term), el("dd", {}, ...value)];
  const parts = [
    el("h3", {}, holds ? `Why an ${name} exists` : `An ${name} is not established`),
    holds ? el("p", {}, REASONS[data.theorem](row, file))
      : el("p", { className: "bad" }, file?.fault || "It needs exactly one certificate."),
    el("dl", {},
      fact("Certificate", el("code", {}, row.certificate), " ", verdict(row.status, file?.inCoq)),
      row.case ? [fact("Case", `${row.case} (${row.statement})`), fact("Ingredients", typeset(row.ingredients))] : [],
      row.errata.map((i) => fact("See also", chapter(`erratum-${i}`, `erratum ${i}`))),
      file ? fact("To check it", el("code", {}, `sbc check ${row.certificate}`), " in the bundle’s folder") : []),
  ];
  if (file) parts.push(el("h3", {}, "Derivation"), el("ul", { className: "tree" }, derivation(row.certificate, new Set())));
  if (sites) {
    parts.push(...(sites.pieces ? systemSites(sites) : cubeSites(row.n, sites)));
  } else if (holds && !row.d) {
    parts.push(el("p", {}, `Above order ${data.inFull}, the blocks, placement and offsets are left to the certificate.`));
  }
  return parts;
}

function showOrder(row) {
  const name = `${data.symbol}(${row.d ? `${row.d}, ` : ""}${row.n})`;
  const [heading, reason] = UNCLAIMED[row.status]?.(name) ?? [];
  const parts = heading ? [el("h3", {}, heading), el("p", {}, reason)] : account(row, name);
  parts.push(el("p", {}, chapter("map", "Back to the map")));
  panel.replaceChildren(...parts);
  panel.hidden = false;
  panel.focus({ preventScroll: true });
  panel.scrollIntoView();
}

function followAddress() {
  const row = data.rows[location.hash.match(/^#((d-\d+-)?n-\d+)$/)?.[1]];
  if (!row) return;
  for (const cell of cells) cell.ariaCurrent = cell.hash === location.hash ? "true" : null;
  showOrder(row);
}

// One tab stop for the whole map; the arrow keys move within it.
function moveFocus(event) {
  const { d } = event.target.dataset;
  const columns = d ? cells.filter((cell) => cell.dataset.d === d).length
    : getComputedStyle(event.currentTarget).gridTemplateColumns.split(" ").length;
  const step = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -columns, ArrowDown: columns }[event.key];
  const next = cells[cells.indexOf(event.target) + step];
  if (!next || event.altKey || event.metaKey) return;
  event.preventDefault();
  next.focus();
}

// Without scripts a cell leads to its row of the table. With them it leads to the panel.
for (const cell of cells) {
  document.getElementById(cell.hash.slice(1)).removeAttribute("id");
  cell.id = cell.hash.slice(1);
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
