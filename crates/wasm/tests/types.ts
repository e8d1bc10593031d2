// This file is only compiled. Each line that expects an error shows that a type is not `any`.

import { convexFormula, embed, exportShape, isPlanar, layout, pmfg, read, realize, verify, type Polyhedron } from "orthohedra";
import ELK from "orthohedra/elk";
import { createWorker } from "orthohedra/worker";

const shape = await realize([["a", "b"], ["b", "c"]], { to: ["svg", "stl"], refine: "small" });
// @ts-expect-error A refusal has no vertices.
shape.vertices;
if (shape.class !== "none") {
  shape satisfies Polyhedron<string>;
  shape.files.svg satisfies string;
  new Blob([shape.files.stl, await exportShape(shape, "3mf", { fit: 40 })]);
  // @ts-expect-error This file was not asked for.
  shape.files.obj;
} else if (shape.reason === "not-cubic") {
  shape.labels[shape.witness.vertex] satisfies string;
}

const pairs = [[1, 2], [2, 3]];
(await layout(pairs)).labels satisfies number[];
(await layout({ nodes: [{ id: "a", width: 9 }], edges: [{ source: "a", target: "a" }] })).labels satisfies string[];
(await layout({ file: "digraph {}" }, { to: "dot" })).files.dot satisfies string;
(await isPlanar(await read(new Uint8Array()))) satisfies boolean;
(await pmfg([new Float64Array(1)], { labels: ["a"] })).labels satisfies string[];
(await createWorker().embed(pairs, { signal: AbortSignal.timeout(9) })).planar satisfies boolean;
(await convexFormula(pairs)).formula satisfies string | undefined;
await verify(pairs, await embed(pairs, { faces: true }));
await verify(pairs, shape, { convex: "lines" });
await verify([[1], [null, 1]], await pmfg([[1], [0.5, 1]]), { lightestFirst: false });
// @ts-expect-error A boolean holds no evidence.
await verify(pairs, await isPlanar(pairs));
// @ts-expect-error There is no such class.
await realize(pairs, { class: "round" });
// @ts-expect-error A layout has no mesh.
await layout(pairs, { to: "stl" });

const graph = { id: "root", children: [{ id: "a", data: 1 }] };
const [child] = (await new ELK().layout(graph)).children ?? [];
child.data satisfies number;
child.x satisfies number | undefined;
// @ts-expect-error A node needs an id.
await new ELK().layout({ children: [] });
