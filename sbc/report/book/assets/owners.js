// The n×n grid of lines (i, j, *), coloured by owner, beside the strip of offset intervals.
const HUES = {
  "K(2,2,2)": 340, "K(3,3,3)": 42, "K(4,4,4)": 0, "K(5,5,5)": 315,
  K3xK4: 205, K3xK5: 140, K3xK6: 262, J3: 125, J4: 42,
};

// For each site: its gadget, its interval of sums, and the lines (i, j, *) that it owns.
function sitesOf(n, cube) {
  return cube.placement.map((index, s) => {
    const { host, edges } = cube.gadgets[index];
    const site = { host, first: cube.offsets[s], last: cube.offsets[s] + edges - 1 };
    if (cube.blocks) {
      const block = cube.blocks[s];
      const ownsItself = (x) => host.startsWith("K(") || (host.startsWith("J") && x === 0);
      const lines = block.flatMap((i, x) => block.filter((j) => j !== i || ownsItself(x)).map((j) => [i, j]));
      return { ...site, lines, name: `{${block.join(", ")}}` };
    }
    const m = cube.latin_square.length, g = n / m, r = Math.floor(s / m), c = s % m;
    const lines = Array.from({ length: g * g }, (_, t) => [r * g + Math.floor(t / g), c * g + (t % g)]);
    return { ...site, lines, name: `(${r}, ${c}, ${cube.latin_square[r][c]})` };
  });
}

function ownersFigure(n, cube, sites) {
  const side = Math.ceil(800 / n), total = 3 * n * n;
  const grid = el("canvas", { width: side * n, height: side * n, role: "img", ariaLabel: "The lines, by owner" });
  const strip = el("canvas", { width: 80, height: 1600, role: "img", ariaLabel: "The intervals of sums" });
  const slider = el("input", { type: "range", min: 0, max: sites.length - 1, value: 0 });
  const readout = el("output", {});
  // The hue is the gadget's. The shade varies from site to site, to tell neighbours apart.
  const colour = (host, s) => `hsl(${HUES[host] ?? 0} 52% ${58 + 24 * ((s * 0.618) % 1)}%)`;

  function choose(chosen) {
    const [lines, sums] = [grid.getContext("2d"), strip.getContext("2d")];
    const scale = strip.height / total;
    for (const s of [...sites.keys(), chosen]) {
      const site = sites[s];
      lines.fillStyle = sums.fillStyle = s === chosen && sites.length > 1 ? "#5b1a9c" : colour(site.host, s);
      for (const [i, j] of site.lines) lines.fillRect(j * side, i * side, side - 1, side - 1);
      const height = Math.max((site.last + 1 - site.first) * scale, s === chosen ? 8 : 0);
      sums.fillRect(0, Math.floor(site.first * scale), strip.width, Math.ceil(height));
    }
    const site = sites[chosen];
    slider.value = chosen;
    readout.replaceChildren(el("span", {}, `Site ${chosen}, ${site.name}, carries `, typeset(site.host),
      ` and holds the sums ${site.first}–${site.last}.`));
  }

  function follow(canvas, isAt) {
    canvas.addEventListener("pointermove", (event) => {
      const s = sites.findIndex((site) => isAt(site, event.offsetX / canvas.clientWidth, event.offsetY / canvas.clientHeight));
      if (s >= 0) choose(s);
    });
  }
  follow(grid, (site, x, y) => site.lines.some(([i, j]) => i === Math.floor(y * n) && j === Math.floor(x * n)));
  follow(strip, (site, _, y) => y * total < site.last + 1);
  slider.addEventListener("input", () => choose(Number(slider.value)));
  choose(0);

  const key = cube.gadgets.map(({ host }) =>
    el("li", {}, el("span", { className: "swatch", style: `--case: ${colour(host, 1)}` }), " ", typeset(host)));
  return el("figure", { className: "owners" },
    el("div", {}, grid, el("div", { className: "strip" }, "sum 0", strip, `${total - 1}`)),
    el("ul", { className: "legend" }, key), el("label", {}, "Site ", slider), readout,
    el("figcaption", {}, "Row i, column j of the grid is the line (i, j, ∗), in the colour of the gadget that owns it. ",
      "The strip is all the sums, cut into one interval for each site. The chosen site is dark purple in both."));
}
