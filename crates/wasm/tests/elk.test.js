import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { test } from "node:test";
import Original from "elkjs/lib/elk.bundled.js";
import ELK from "orthohedra/elk";
import { asElk, complete, program } from "./support.js";

const diagram = () => ({
  id: "root",
  layoutOptions: { "elk.direction": "DOWN" },
  children: [
    { id: "a", width: 60, height: 40, ports: [{ id: "out", width: 6, height: 6 }], labels: [{ text: "a", width: 9, height: 9 }] },
    { id: "group", children: [{ id: "b", width: 60, height: 40 }, { id: 7, width: 60, height: 40 }], edges: [{ id: "old", source: "b", target: 7 }] },
    { id: "c", width: 60, height: 40 },
  ],
  edges: [{ id: "ac", sources: ["out"], targets: ["c"], labels: [{ text: "go", width: 20, height: 12 }] }],
});

/** The path of each member, without the indices of arrays. */
const paths = (value, path = "") =>
  typeof value === "object" ? Object.entries(value).flatMap(([key, member]) => paths(member, Array.isArray(value) ? path : `${path}.${key}`)) : [path];

test("the drawing is the program's, in this thread and in a worker", async () => {
  const expected = JSON.parse(program(JSON.stringify(diagram()), "layout", "--to=elk"));
  for (const settings of [undefined, { worker: true }, { workerUrl: "elk-worker.min.js" }]) {
    const elk = new ELK(settings);
    assert.deepEqual(await elk.layout(diagram()), expected);
    elk.terminateWorker();
  }
});

test("the result has every member that elkjs gives, and the class every method", async () => {
  const ours = new Set(paths(await new ELK().layout(diagram())));
  const missing = paths(await new Original().layout(diagram())).filter(path => !ours.has(path) && !/\$H|bendPoints/.test(path));
  assert.deepEqual(missing, []);
  for (const method of Object.getOwnPropertyNames(Object.getPrototypeOf(Original.prototype))) {
    assert.equal(typeof new ELK()[method], "function", method);
  }
  assert.ok((await new ELK().knownLayoutOptions()).some(({ id }) => id === "org.eclipse.elk.direction"));
  if (process.features.require_module) assert.equal(createRequire(import.meta.url)("orthohedra/elk"), ELK);
});

for (const [name, Engine] of [["elkjs", Original], ["orthohedra/elk", ELK]]) {
  test(`${name} changes the graph itself, and leaves other members alone`, async () => {
    const graph = asElk([[1, 2]]);
    const [node] = graph.children;
    const data = (node.data = { node, onClick() {} });
    assert.equal(await new Engine().layout(graph), graph);
    assert.ok(node.x > 0 && node.data === data);
  });

  test(`${name} takes options from the graph, then the call, then the constructor`, async () => {
    const way = async (defaultLayoutOptions, layoutOptions, own) => {
      const graph = { ...asElk([[1, 2]]), layoutOptions: own };
      const { children: [from, to] } = await new Engine({ defaultLayoutOptions }).layout(graph, { layoutOptions });
      return [Math.sign(to.x - from.x), Math.sign(to.y - from.y)];
    };
    const [up, left, down] = [{ "elk.direction": "UP" }, { "elk.direction": "LEFT" }, { "org.eclipse.elk.direction": "DOWN" }];
    assert.deepEqual(await way(), [1, 0]);
    assert.deepEqual(await way(up), [0, -1]);
    assert.deepEqual(await way(up, left), [-1, 0]);
    assert.deepEqual(await way(up, left, down), [0, 1]);
  });

  test(`${name} rejects bad graphs, and works afterwards`, async () => {
    const elk = new Engine();
    const edge = (sources, targets) => ({ ...asElk([[1, 2], [2, 3]]), edges: [{ id: "e", sources, targets }] });
    await assert.rejects(elk.layout(), /Missing mandatory parameter 'graph'/);
    await assert.rejects(elk.layout(edge(["n1"], ["nowhere"])), /nowhere/);
    await assert.rejects(elk.layout(edge(["n1", "n2"], ["n3"])));
    await assert.rejects(elk.layout({ id: "root", children: [{ width: 5 }] }), /id/);
    await assert.rejects(elk.layout({ id: "root", children: [{ id: true }] }), /id/i);
    assert.equal((await elk.layout({ id: "root" })).id, "root");
    assert.ok((await elk.layout(diagram(), { measureExecutionTime: true })).logging.executionTime >= 0);
  });
}

test("spacing is honoured, and other options get a warning", async () => {
  const warnings = [];
  const layoutOptions = { "elk.algorithm": "layered", "elk.spacing.nodeNode": 80, "elk.aspectRatio": "2" };
  const { children: [from, to] } = await new ELK({ onWarning: text => warnings.push(text) }).layout(asElk([[1, 2]]), { layoutOptions });
  assert.ok(to.x - from.x >= 40 + 80);
  assert.deepEqual(warnings, ["the layout does not honour elk.aspectRatio"]);
});

test("the larger of the two spacings is the gap", async () => {
  const layoutOptions = { "elk.spacing.nodeNode": "30", "elk.layered.spacing.nodeNodeBetweenLayers": "100" };
  const { children: [from, to] } = await new ELK({ onWarning: assert.fail }).layout({ ...asElk([[1, 2]]), layoutOptions });
  assert.ok(to.x - from.x >= 40 + 100);
});

test("a node without a size gets one, and a second layout replaces the first", async () => {
  const graph = await new ELK().layout({ ...asElk(complete(5)), children: [0, 1, 2, 3, 4].map(id => ({ id: `n${id}` })) });
  assert.ok(graph.children.every(({ width, height }) => width > 0 && height > 0));
  graph.edges[0].junctionPoints = [{ x: 1, y: 1 }];
  const [edge] = (await new ELK().layout(graph)).edges;
  assert.deepEqual([edge.sections.length, edge.junctionPoints], [1, undefined]);
});

test("graphs that JSON cannot hold are refused with their cause", async () => {
  const loop = { id: "loop" };
  loop.children = [loop];
  let deep = { id: "leaf" };
  for (let level = 0; level < 50_000; level++) deep = { id: `level ${level}`, children: [deep] };
  await assert.rejects(new ELK().layout(loop), /"loop" occurs twice/);
  await assert.rejects(new ELK().layout(deep), /limit of 64 levels/);
  await assert.rejects(new ELK().layout({ id: "root", children: [{ id: "a", width: NaN }] }), /width of "a"/);
});
