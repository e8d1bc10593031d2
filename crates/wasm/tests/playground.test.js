import assert from "node:assert/strict";
import { after, afterEach, before, test } from "node:test";
import {
  browser, choose, click, complaints, count, drop, hover, placeOf, press, resize, settled, shoot, start, text, type, until, value, visit,
} from "./page.js";
import { asText, complete, prism, sample } from "./support.js";

before(start);
afterEach(() => assert.deepEqual(complaints(), []));
after(() => browser.close());

const says = async (pattern, selector = "#verdict") => assert.match(await text(selector), pattern);
const awaitText = (pattern, selector = "#verdict") => until(`${pattern}.test($("${selector}").textContent)`).then(settled);
const step = name => click(`[name=step][value=${name}]`);
const tool = name => click(`[name=tool][value=${name}]`);

test("it opens on a sample, and pointing marks both pictures", async () => {
  await says(/^Corner polyhedron with 32 vertices/);
  await hover(await placeOf("#graph .dot", 9));
  await says(/^Vertex 9 at \(\d, \d, \d\)$/, "#pointed");
  assert.deepEqual([await count("#graph circle.mark"), await count("#marks circle.mark")], [1, 1]);
  await hover(await placeOf("#marks .mark"));
  await says(/^Vertex 9 /, "#pointed");

  const { x, y } = await placeOf("#solid");
  await hover({ x: x + 40, y: y + 5 });
  await says(/^A face with [46] sides, in the plane [xyz] = \d$/, "#pointed");
  assert.deepEqual([await count("#graph path.mark"), await value(`$("#tint").hidden`)], [1, false]);
  await shoot("sample");
});

test("each step draws its part of the construction", async () => {
  await visit({ family: "truncated-octahedron", edits: "carve.5" });
  await says(/^Corner polyhedron with 30 vertices and 17 faces/);
  for (const [name, selector, expected] of [
    ["dual", "#graph .area.blue", 15],
    ["cuts", "#graph .line.odd", 3],
    ["cover", "#graph .line.cover", 14],
    ["labeling", "#graph .arrow", 45],
    ["planes", "#graph text", 17],
  ]) {
    await click("#next-step");
    assert.equal(await count(selector), expected, name);
    await shoot(name);
  }
  await step("cover");
  const cover = () => value(`[...document.querySelectorAll("#graph .cover")].map(line => line.getAttribute("d")).join()`);
  const first = await cover();
  await click("#next-cover");
  assert.notEqual(await cover(), first);
});

test("each example of the theorems shows what its link says", async () => {
  const verdicts = [/^Simple/, /three parts/, /not planar/, /^xyz/, /^Corner/, /^Corner/, /keeps vertex 4 from being hidden/];
  assert.equal(await count("#paper a"), verdicts.length);
  for (const [index, verdict] of verdicts.entries()) {
    await visit({ graph: "a b" });
    await click("#theorems");
    if (index === 0) await shoot("theorems");
    await click("#paper a", index);
    await awaitText(verdict);
    assert.equal(await count(":popover-open"), 0);
  }
});

test("a glued polyhedron shows its cuts, and the cover of each block", async () => {
  await visit({ family: "not-corner", step: "cuts" });
  assert.ok(await count("#graph .line.even") >= 3);
  await shoot("even");
  await visit({ family: "two-cubes", edits: "carve.3", step: "cuts" });
  assert.equal(await count("#graph .line.two-cut"), 2);
  await shoot("two-cut");
  await step("cover");
  await awaitText(/of block 1/, "#graph-title");
  await choose("#block", "3 of 3");
  await awaitText(/of block 3/, "#graph-title");
  assert.equal(await count("#graph .line.cover"), 3);
  await shoot("block");
});

test("clicks grow a graph, undo takes them back, and the link keeps them", async () => {
  await visit({ family: "cube" });
  await tool("carve");
  await says(/^Click a vertex/, "#pointed");
  await shoot("tool");
  await click("#solid");
  await says(/^Corner polyhedron with 14 vertices/);
  await tool("split");
  await click("#graph .area", 1);
  await says(/with 18 vertices/);
  await tool("block");
  await click("#graph .line", 4);
  await says(/^Simple orthogonal polyhedron with 26 vertices/);
  await shoot("grown");
  const [link, edges] = [await value("location.hash.slice(1)"), await value(`$("#text").value`)];
  await click("#undo");
  await press("z", 2);
  await says(/with 14 vertices/);
  await click("#redo");
  await says(/with 18 vertices/);
  for (const members of [link, { graph: edges }]) {
    await visit({ family: "cube" });
    await visit(members);
    await says(/^Simple orthogonal polyhedron with 26 vertices/);
  }
});

test("the keys do what clicks do", async () => {
  await visit({ family: "cube" });
  await tool("point");
  for (const key of ["ArrowRight", "ArrowRight"]) await press(key);
  await value(`$("#graph").focus()`);
  for (const key of ["n", "n", "p"]) await press(key);
  await says(/^Put a block on the edge from/, "#pointed");
  await press("Enter");
  await says(/with 16 vertices/);
  await tool("point");
});

test("a refusal shows its witness, and says why", async () => {
  for (const [name, members, sentence, vertices, edges] of [
    ["degree", { graph: "a b\nb c\nc a\nc d" }, /vertex a has degree 2, not 3/, 1, 2],
    ["odd-cycle", { graph: "C~" }, /odd cycle/, 3, 3],
    ["nonplanar", { family: "k33" }, /not planar/, 6, 9],
    ["three-parts", { family: "three-cubes" }, /leaves three parts/, 2, 0],
    ["not-xyz", { family: "two-cubes", class: "xyz" }, /not 3-connected/, 0, 2],
    ["not-hidden", { family: "cube", edits: "carve.0", hidden: "4" }, /keeps vertex 4 from being hidden/, 1, 3],
  ]) {
    await visit(members);
    await says(sentence);
    assert.deepEqual([await count("#graph .dot.witness"), await count("#graph .line.witness")], [vertices, edges], name);
    await shoot(name);
  }
  await click("#remedy");
  await says(/^Corner polyhedron with 14 vertices/);
});

test("typed and dropped text is read, and its labels stay text", async () => {
  const hostile = "<img/src=x/onerror=alert(1)>";
  const edges = prism(4).map(ends => ends.map(vertex => JSON.stringify(["<b>", hostile][vertex] ?? `v${vertex}`)).join(" -- "));
  await type("#text", `graph { ${edges.join("; ")} }`);
  await awaitText(/with 8 vertices/);
  await hover(await placeOf("#graph .dot", 1));
  assert.ok((await text("#pointed")).includes(hostile));
  assert.deepEqual([await text("#graph text"), await count("img, #stage p b, #graph b")], ["<b>", 0]);

  await type("#text", "graph { a -- ");
  await awaitText(/line 1/i);
  await shoot("malformed");
  await drop(JSON.stringify(sample("chamfered-cube.txt")), "sample.txt");
  await awaitText(/with 32 vertices/);
  await visit({ graph: "E}lw", dual: 1 });
  await says(/^Corner polyhedron with 8 vertices/);
  await visit({ family: "cube", edits: "carve.x" });
  await says(/link is damaged/);
});

test("a search shows its progress, can be stopped, and improves the shape", async () => {
  await visit({ family: "mixed", size: 600, shape: "open" }, false);
  await until(`!$("#search").hidden && /refined/.test($("#progress").textContent)`);
  await shoot("searching");
  await click("#stop");
  await says(/stopped/, "#warnings");

  const volume = async () => (await text("#verdict")).match(/(\d+) × (\d+) × (\d+)/).slice(1).reduce((a, b) => a * b, 1);
  await visit({ family: "two-cubes", edits: "carve.3" });
  const constructed = await volume();
  await choose("#form", "small");
  await settled();
  assert.ok(await volume() < constructed);
  await visit({ family: "not-corner", shape: "lines" });
  await says(/polyhedron with 26 vertices/);
  await shoot("convex");
  await visit({ family: "not-convex", shape: "lines" });
  await says(/^No orthogonally convex polyhedron/);
  await shoot("not-convex");
  await click("#remedy");
  await says(/polyhedron with \d+ vertices/);
});

test("it saves STL, 3MF and SVG", async () => {
  await visit({ family: "cube" });
  await browser.send("Browser.setDownloadBehavior", { behavior: "deny" }, null);
  await value(`(create => void (URL.createObjectURL = blob => create(window.saved = blob)))(URL.createObjectURL)`);
  for (const [format, isRight] of [["stl", "saved.size === 84 + 12 * 50"], ["3mf", "content.startsWith('PK')"], ["svg", "content.includes('<svg')"]]) {
    await value("window.saved = null");
    await click(`#downloads [value="${format}"]`);
    await until("saved !== null");
    assert.ok(await value(`saved.text().then(content => ${isRight})`), format);
  }
});

test("a large graph gets a solid but no drawing, and a larger one a message", async context => {
  const begun = performance.now();
  await visit({ family: "mixed", size: 100_000 }, false);
  await until(`/with (99\\d\\d\\d|100000) vertices/.test($("#verdict").textContent)`);
  context.diagnostic(`10^5 vertices took ${Math.round(performance.now() - begun)} ms`);
  await settled();
  await says(/up to 1,000 vertices/, "#no-graph");
  await shoot("large");
  await drop(JSON.stringify(asText(prism(10_000))), "prism.txt");
  await awaitText(/with 20000 vertices/);
  await says(/Too large/, "#copy");
});

test("a graph is drawn up to 1,000 vertices and 3,000 edges, and realized up to 200,000 vertices", async () => {
  const isDrawn = () => value(`$("#no-graph").hidden`);
  await visit({ family: "prism", size: 1000, step: "planes" });
  assert.deepEqual([await isDrawn(), await count("#graph .dot")], [true, 502]);
  await visit({ family: "prism", size: 1004 });
  assert.equal(await isDrawn(), false);
  for (const edges of [3000, 3001]) {
    await visit({ graph: asText(complete(80).slice(0, edges)) });
    assert.equal(await isDrawn(), edges === 3000);
  }
  await visit({ family: "prism", size: 200_000 });
  await says(/with 200000 vertices/);
  await visit({ family: "prism", size: 200_004 });
  await says(/takes at most 200000/);
  await drop(JSON.stringify(asText(prism(100_002))), "prism.txt");
  await awaitText(/limit of 200000 vertices/);
});

test("a file and a link past their limits get a message", async () => {
  await drop("new Uint8Array(100e6 + 1)", "huge.txt");
  await awaitText(/at most 100 MB/);
  for (const [length, label] of [[99_900, /Copy link/], [100_000, /Too large to link/]]) {
    await visit({ graph: `a b\nb ${"c".repeat(length)}` });
    await says(label, "#copy");
  }
});

test("a label of more than four characters appears only when it is pointed at", async () => {
  await visit({ graph: "four fiver\nfiver x" });
  assert.deepEqual(await value(`[...document.querySelectorAll("#graph text")].map(label => label.textContent)`), ["four", "x"]);
  await hover(await placeOf("#graph .dot", 1));
  await says(/fiver/, "#pointed");
});

test("the second tab lays out DOT as one types", async () => {
  await click("[name=tab][value=diagram]");
  await awaitText(/crossing/, "#dot-status");
  await shoot("diagram");
  await type("#dot", 'digraph { a -> "<b>c" [label="d"] }');
  await until(`document.querySelectorAll("#diagram text").length === 3`);
  await says(/<b>c/, "#diagram");
  assert.match(await value("location.hash"), /^#dot=digraph/);
  await type("#dot", "digraph { a -> ");
  await awaitText(/line 1/i, "#dot-status");
  await shoot("diagram-malformed");
});

test("a diagram past its limits gets a message", async () => {
  const nodes = length => `graph { ${Array.from({ length }, (_, node) => node).join(" ")} }`;
  await visit({ dot: nodes(2000) });
  assert.equal(await count("#diagram text"), 2000);
  await visit({ dot: nodes(2001) });
  await says(/limit of 2000 vertices; the program takes more/, "#dot-status");
  await drop("new Uint8Array(1e6 + 1)", "huge.dot");
  await awaitText(/at most 1 MB/, "#dot-status");
});

test("nothing is wider than a phone", async () => {
  await resize(360, 740);
  for (const members of [{ dot: "graph { a -- b }" }, { family: "mixed", step: "cuts" }]) {
    await visit(members);
    assert.equal(await value("document.documentElement.scrollWidth"), 360);
  }
});
