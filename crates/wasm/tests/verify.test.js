import assert from "node:assert/strict";
import { test } from "node:test";
import * as orthohedra from "orthohedra";
import { asText, complete, prism, program, sample } from "./support.js";

const { classify, embed, layout, planarSubgraph, pmfg, read, realize, spqr, stNumbering, verify } = orthohedra;
const cube = prism(4), diamond = complete(4).slice(1);
const family = name => ({ file: program("", "generate", name, "--to=dot") });
const isFlaw = { name: "VerificationError" };

test("every kind of answer passes, also as JSON and with the graph in another order", async () => {
  const families = await Promise.all(["k33", "two-cubes", "three-cubes", "not-corner"].map(name => read(family(name).file)));
  const others = [cube, prism(5), diamond, complete(6), [[1, 2], [2, 3]], [[1, 1]], [], [...cube, ...cube.map(ends => ends.map(v => v + 8))]];
  const reasons = new Set();
  for (const edges of [...families.map(graph => graph.edges), ...others]) {
    const reversed = { nodes: [...new Set(edges.flat())].reverse(), edges: edges.map(ends => ends.toReversed()).reverse() };
    for (const ask of [embed, spqr, stNumbering, classify, realize]) {
      const result = JSON.parse(JSON.stringify(await ask(edges)));
      reasons.add(result.reason);
      for (const graph of [edges, reversed]) assert.deepEqual(await verify(graph, result), { warnings: [] });
    }
    for (const ask of [planarSubgraph, layout]) await verify(edges, await ask(edges));
  }
  assert.equal(reasons.size, 12, [...reasons].join());
});

test("an answer is checked with the options of its call", async () => {
  for (const [ask, graph, options] of [
    [layout, { file: sample("tcp.dot") }, { gap: 30 }],
    [layout, { file: "digraph { subgraph cluster_a { label=A; a -> b [label=go] } b -> c }" }, { to: "dot" }],
    [layout, { nodes: [{ id: "box", label: "Title" }, { id: 1, parent: "box" }, { id: 2 }], edges: [[1, 2]] }, {}],
    [realize, family("not-corner"), { hidden: "3" }],
    [realize, family("not-corner"), { convex: "lines" }],
    [realize, family("not-convex"), { convex: "lines" }],
    [planarSubgraph, complete(6).map(([source, target], weight) => ({ source, target, weight })), { byWeight: true, lightestFirst: true }],
    [pmfg, complete(4).map((_, u) => complete(4).map((_, v) => Math.sin(u * v + u + v))), { labels: [..."abcdef"] }],
  ]) {
    await verify(graph, await ask(graph, options), options);
  }
  await assert.rejects(verify(cube, await layout(cube), { gap: 500 }), isFlaw);
  await assert.rejects(verify(cube, { ...(await realize(cube)), class: "none", reason: "not-convex" }, { convex: "lines" }), isFlaw);
});

test("an embedding with parallel edges is checked by its edgesAround", async () => {
  const edges = [...diamond, ...diamond, [0, 0], [0, 0], [1, 2]];
  await assert.rejects(verify(edges, await embed(edges)), /edgesAround: true/);
  await verify(edges.toReversed(), await embed(edges, { edgesAround: true }));
  await verify(edges, await spqr(edges));
  await verify(edges, await realize(edges));
  await verify(edges.slice(0, 10), await realize(edges.slice(0, 10)));
});

test("a changed answer is rejected", async () => {
  for (const [ask, graph, change] of [
    [embed, cube, result => result.rotation[0].reverse()],
    [embed, cube, result => (result.rotation[0][0] = 2 ** 32 - 1)],
    [embed, cube, result => result.rotation.pop()],
    [embed, cube, result => (result.planar = false)],
    [embed, complete(5), result => result.witness.paths.pop()],
    [embed, complete(5), result => result.witness.edges.pop()],
    [spqr, diamond, result => (result.nodes.find(node => node.kind === "S").kind = "R")],
    [spqr, diamond, result => (result.triconnected = true)],
    [stNumbering, prism(6), result => result.order.splice(1, 10, ...result.order.slice(1, -1).sort((u, v) => (u % 2) - (v % 2) || v - u))],
    [stNumbering, cube, result => Object.assign(result, { reason: "cut-vertex", witness: { vertex: 3 } })],
    [classify, cube, result => (result.class = "xyz")],
    [realize, cube, result => (result.vertices[3][0] += 5)],
    [realize, cube, result => (result.faces = "none")],
    [realize, diamond, result => result.witness.degree++],
    [realize, prism(5), result => result.witness.cycle.pop()],
    [planarSubgraph, complete(6), result => (result.kept.pop(), result.dropped++)],
    [pmfg, complete(4).map((_, u) => complete(4).map((_, v) => Math.sin(u * v + u + v))), result => result.kept[0].fill(0)],
    [layout, cube, result => (result.boxes[0] = result.boxes[1])],
    [layout, cube, result => result.routes.pop()],
    [layout, complete(5), result => result.crossings--],
  ]) {
    const result = await ask(graph);
    change(result);
    await assert.rejects(verify(graph, result), isFlaw, String(change));
  }
});

test("an answer about another graph is rejected", async () => {
  for (const ask of [embed, spqr, realize, layout]) {
    const result = await ask(cube);
    await assert.rejects(verify(prism(5), result), /other vertices/);
    await assert.rejects(verify([...cube, [0, 6]], result), isFlaw);
    await assert.rejects(verify({ file: asText(cube.slice(1)) }, result), isFlaw);
  }
  await assert.rejects(verify(cube, true), /needs a graph and then a result/);
});
