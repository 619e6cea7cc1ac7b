// For each theorem, why a verified row holds, in a sentence or two with links to the chapters.
const chapter = (name, text) => el("a", { href: `#${name}` }, text);

function cubeReason(row, file) {
  const n = row.n;
  const gluing = chapter("construction-3.2", "Construction 3.2");
  const ending = " shifts their sums into intervals that abut.";
  switch (row.case) {
    case "explicit":
      return ["The paper prints this cube: it is one of ", chapter("gadgets", "the small cubes"), "."];
    case "product":
      return ["Shifted copies of a cube go on the cells of a Latin square, by ",
        chapter("lemma-2.1", "Lemma 2.1"), ". Each line of the whole meets one copy."];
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

function systemReason(row) {
  if (row.case === "table") return ["Its weights are given outright, as ", chapter("triple-tables", "a table"), "."];
  return [chapter("lemma-2.2", "Lemma 2.2"), ` gives a design on ${row.n} points. `,
    row.case === "fan" ? ["Five of its blocks carry ", chapter("fan", "the fan"), ", and the others"] : "Its blocks",
    " carry ", chapter("pieces", "pieces"), ". Each pair belongs to exactly one piece, and ",
    chapter("covers", "covers"), " shift their sums into intervals that abut."];
}

function valleyReason(row) {
  return [`The ${row.d} directions are grouped into ${row.ingredients}. Their `, chapter("three-orderings", "three orderings"),
    ` give a table of ${row.n} columns whose rows add up to 0. With `, chapter("centred-cube", "a centred cube"),
    ` of order ${row.n}, it makes `, chapter("valley", "the valley"), ", which has room enough that no entry is negative."];
}

function hypercubeReason(row, file) {
  if (row.case === "valley") return valleyReason(row);
  return [chapter(file.statement, `A labelling of dimension ${row.d}`), " lies on the group ", typeset(row.ingredients),
    `. Each modulus divides ${row.n}, so it `, chapter("lifting", "lifts"), " to a hypercube of that order."];
}

const REASONS = { cubes: cubeReason, "triple-systems": systemReason, hypercubes: hypercubeReason };

// The heading and the reason for a row that claims nothing.
const UNCLAIMED = {
  impossible: (name) => [`There is no ${name}`,
    ["The total of its entries would be no integer: see ", chapter("obstruction", "the obstruction"), "."]],
  "not known": (name) => [`This bundle claims nothing about an ${name}`,
    ["It lists the cell as not known, since none of its certificates reaches it. Yet ", chapter("hypercubes", "the theorem"),
      " covers it, and ", el("code", {}, "sbc certify"), " writes a certificate for it."]],
};
