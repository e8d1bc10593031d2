import assert from "node:assert/strict";
import { test } from "node:test";
import * as orthohedra from "orthohedra";
import { asText, complete, prism, program, sample } from "./support.js";

const { classify, convexFormula, embed, exportShape, isPlanar, layout, planarSubgraph, pmfg, read, readAll, realize } = orthohedra;
const cube = prism(4);
const named = edges => edges.map(edge => edge.map(id => (id % 3 ? `v${id}` : String(20 - id))));

function assertSame(result, json) {
  const { index, ...expected } = JSON.parse(json);
  const { warnings, ...answer } = result;
  assert.deepEqual({ ...answer, labels: answer.labels.map(String) }, expected);
  assert.ok(index === 0 && Array.isArray(warnings));
}

for (const [name, options, ...args] of [
  ["embed", {}, "planar"],
  ["spqr", {}, "spqr"],
  ["stNumbering", {}, "st-number"],
  ["classify", {}, "classify"],
  ["realize", {}, "realize"],
  ["realize", { class: "xyz" }, "realize", "--class=xyz"],
  ["realize", { algorithm: "reduction" }, "realize", "--algorithm=reduction"],
  ["realize", { compact: true }, "realize", "--compact"],
  ["realize", { refine: "small", effort: 500, seed: 3 }, "realize", "--refine=small", "--effort=500", "--seed=3"],
  ["realize", { convex: "planes" }, "realize", "--convex=planes"],
  ["planarSubgraph", {}, "planar-subgraph"],
  ["layout", {}, "layout"],
  ["layout", { box: [50, 30], gap: 9, direction: "up" }, "layout", "--box=50,30", "--gap=9", "--direction=up"],
]) {
  test(`${name} gives the answer of ${args.join(" ")}`, async () => {
    for (const edges of [cube, named(prism(6)), prism(5), complete(6), [[1, 2], [2, 3]]]) {
      const expected = program(asText(edges), ...args, "--to=json");
      assertSame(await orthohedra[name](edges, { ...options, verify: true }), expected);
      assertSame(await orthohedra[name]({ file: asText(edges) }, options), expected);
    }
  });
}

test("files have the program's bytes, with a new search or without", async () => {
  const file = sample("chamfered-cube.txt");
  const to = ["json", "text", "csv", "svg", "html", "obj", "off", "ply", "stl", "glb", "3mf"];
  const shape = await realize({ file }, { to });
  assert.equal(shape.files.text, String(program(file, "realize")).replace(/ \[read as .*\]/, ""));
  for (const format of to.filter(format => format !== "text")) {
    const expected = program(file, "realize", `--to=${format}`);
    assert.ok(expected.equals(Buffer.from(shape.files[format])), format);
    assert.ok(expected.equals(Buffer.from(await exportShape(shape, format))), format);
  }
  assert.equal(await exportShape(shape, "obj", { fit: 40 }), String(program(file, "realize", "--to=obj", "--fit=40")));
  for (const to of ["svg", "dot", "graphml", "elk"]) {
    const { files } = await layout({ file: sample("tcp.dot") }, { to });
    assert.equal(files[to], String(program(sample("tcp.dot"), "layout", `--to=${to}`)));
  }
});

test("the checker rejects a polyhedron that was changed", async () => {
  const shape = await realize(cube);
  shape.vertices[3][0] += 5;
  await assert.rejects(exportShape(shape, "json", { verify: true }), /the checker rejects/);
});

test("labels are the caller's own ids", async () => {
  const shape = await realize(cube.map(edge => edge.map(id => id * 1.5 - 3)), { hidden: -1.5 });
  assert.equal(shape.labels[shape.hidden], -1.5);
  assert.deepEqual(shape.vertices[shape.hidden], [0, 0, 0]);
  const odd = ["__proto__", "", "a\nb", "\ud800", "😀"];
  assert.deepEqual((await embed({ nodes: odd, links: [{ source: { id: "" }, target: "😀" }] })).labels, odd);
  const { order, labels } = await orthohedra.stNumbering(new Map([["a", "b"], ["b", "c"]]), { source: "c", sink: "a" });
  assert.deepEqual(order.map(vertex => labels[vertex]), ["c", "b", "a"]);
});

test("a refusal is an answer", async () => {
  assert.deepEqual([await isPlanar(complete(4)), await isPlanar(complete(5)), await isPlanar([])], [true, false, true]);
  const refusal = await realize([["a", "b"]], { to: ["svg", "text"] });
  assert.deepEqual([refusal.class, refusal.message], ["none", "vertex a has degree 1, not 3"]);
  assert.deepEqual(Object.keys(refusal.files), ["text"]);
});

test("an arc and its reverse are one edge, except in a layout", async () => {
  const edges = cube.flatMap(([u, v]) => [[u, v], [v, u]]);
  assert.equal((await classify({ edges, directed: true })).class, "corner");
  assert.equal((await classify(edges)).reason, "not-simple");
  assert.equal((await layout({ edges, directed: true })).arrows.length, 24);
});

test("a layout has the sizes, labels and containers of the objects", async () => {
  const nodes = [{ id: "box", label: "Title" }, { id: 1, parent: "box", width: 70.5, height: 41 }, { id: 2 }];
  const drawing = await layout({ nodes, edges: [{ source: 1, target: 2, label: "go" }] }, { verify: true });
  assert.deepEqual(drawing.boxes[1].slice(2), [71, 41]);
  assert.deepEqual([drawing.groups[0].text, drawing.groups[0].members, drawing.routes[0].text], ["Title", [1], "go"]);
});

test("weights order the edges and the pairs of a matrix", async () => {
  const edges = complete(5).map(([source, target], weight) => ({ source, target, weight }));
  assert.deepEqual((await planarSubgraph(edges, { byWeight: true })).weights, [9, 8, 7, 6, 5, 4, 3, 2, 1]);
  assert.equal((await planarSubgraph(edges, { byWeight: true, lightestFirst: true })).weights.at(-1), 8);
  const labels = [..."abcdefg"];
  const matrix = labels.map((_, u) => labels.map((_, v) => (u === v ? 1 : Math.abs(Math.sin(u * v + u + v)))));
  const file = [["", ...labels], ...matrix.map((row, u) => [labels[u], ...row])].join("\n");
  const expected = program(file, "planar-subgraph", "--by-weight", "--to=json");
  assertSame(await pmfg(matrix, { labels, verify: true }), expected);
  assertSame(await pmfg({ file }), expected);
});

test("one triangle of a matrix is enough, and distances cause a warning", async () => {
  const places = [0, 1, 3, 7, 12, 20];
  const distances = places.map(u => places.map(v => Math.abs(u - v)));
  const expected = await pmfg(distances, { lightestFirst: true });
  assert.deepEqual(expected.warnings, []);
  for (const part of [
    (row, u) => row.slice(0, u),
    (row, u) => row.slice(0, u + 1),
    (row, u) => row.slice(u),
    (row, u) => Float32Array.from(row.slice(u + 1)),
    (row, u) => row.map((entry, v) => (v < u ? entry : null)),
    (row, u) => row.map((entry, v) => (v > u ? entry : 0)),
  ]) {
    assert.deepEqual(await pmfg(distances.map(part), { lightestFirst: true }), expected, String(part));
  }
  assert.match((await pmfg(distances)).warnings[0], /look like distances.*lightestFirst: true/);
  distances[2][4] = NaN;
  await assert.rejects(pmfg(distances), /row 3, column 5 .* has NaN/);
});

test("faces, edgesAround and indices refer to the caller's own lists", async () => {
  const edges = complete(4).flatMap(([u, v]) => [[u, v], [v, u]]);
  const { faces, rotation, edgesAround } = await embed({ edges, directed: true }, { faces: true, edgesAround: true });
  assert.deepEqual(faces.map(face => face.toSorted().join("")).sort(), ["012", "013", "023", "123"]);
  assert.deepEqual(edgesAround.map((around, vertex) => around.map(edge => edges[edge].find(end => end !== vertex))), rotation);
  const weighted = complete(5).map(([source, target], weight) => ({ source, target, weight }));
  assert.deepEqual((await planarSubgraph(weighted, { byWeight: true, indices: true })).indices, [9, 8, 7, 6, 5, 4, 3, 2, 1]);
  assert.deepEqual((await planarSubgraph({ edges, directed: true }, { indices: true })).indices, [0, 2, 4, 6, 8, 10]);
});

test("the formula of a convex shape is the program's", async () => {
  for (const convex of [undefined, "planes"]) {
    const expected = program(asText(prism(6)), "realize", `--convex=${convex ?? "lines"}`, "--to=cnf");
    assert.equal((await convexFormula(prism(6), { convex })).formula, String(expected));
  }
  assert.equal((await convexFormula(prism(5))).reason, "not-bipartite");
});

test("files are read", async () => {
  const table = "day,buyer,seller,price\nMon,Ann,Bob,2.5\nTue,Bob,Cy,4\n";
  const graph = await read(table, { columns: ["buyer", "seller", "price"], weights: true });
  assert.deepEqual([graph.edges, graph.weights], [[["Ann", "Bob"], ["Bob", "Cy"]], [2.5, 4]]);
  assert.deepEqual((await planarSubgraph(graph, { byWeight: true })).weights, [4, 2.5]);
  assert.deepEqual((await read("digraph { é -> b; b -> é }")).edges, [["é", "b"], ["b", "é"]]);
  const graphs = await readAll(Buffer.from("C~\nD~{\n"), { format: "graph6" });
  assert.deepEqual(await Promise.all(graphs.map(graph => isPlanar(graph))), [true, false]);
});

test("bad input rejects with its cause, and the next call works", async () => {
  for (const [call, cause] of [
    [() => realize(), /a graph is an array of pairs/],
    [() => realize("a b"), /a graph is an array of pairs/],
    [() => realize([[1, 2, 3]]), /edge 0 must be a pair/],
    [() => realize([[1, 2], undefined]), /edge 1 must be a pair/],
    [() => realize([[1, NaN]]), /edge 0 has NaN/],
    [() => realize([[1, 2], ["1", 3]]), /1 and "1" differ/],
    [() => realize({ nodes: [1, 1], edges: [] }), /two nodes have the id 1/],
    [() => realize({ nodes: [1], edges: [[1, 2]] }), /edge 0 names 2/],
    [() => realize(cube, { hiden: 1 }), /no option "hiden"/],
    [() => realize(cube, { effort: 5 }), /effort needs refine or convex/],
    [() => realize(cube, { hidden: 99 }), /no vertex has the label "99"/],
    [() => realize(cube, { view: "above" }), /view: /],
    [() => layout(cube, { gap: -1 }), /gap must be an integer/],
    [() => layout(complete(8), { maxCrossings: 1 }), /maxCrossings raises the limit/],
    [() => layout({ nodes: [{ id: 1, parent: 1 }], edges: [] }), /nested in a circle/],
    [() => planarSubgraph(cube, { byWeight: true }), /the weight of edge 0/],
    [() => pmfg([[0, 1], [2, 0]]), /not symmetric/],
    [() => pmfg([[0, 1, 2], [2]]), /must be square or a triangle/],
    [() => read("graph { a -- "), /line 1/],
    [() => read("C~\nD~{\n", { format: "graph6" }), /several graphs/],
    [() => exportShape({ class: "none", labels: [] }, "stl"), /needs a polyhedron/],
  ]) {
    await assert.rejects(call, cause);
    assert.equal((await realize(cube)).class, "corner");
  }
});
