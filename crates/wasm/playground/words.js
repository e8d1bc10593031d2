// The sentences that depend on the graph at hand.

import { planeOf, pointOf } from "./scene.js";

/** @type {(count: number, noun: string, plural?: string) => string} */
export const counted = (count, noun, plural = `${noun}s`) => `${count.toLocaleString("en")} ${count === 1 ? noun : plural}`;

/** @param {string} text */
export const sentence = text => `${text.replace(/^(?!xyz)./, letter => letter.toUpperCase())}${/[.?]$/.test(text) ? "" : "."}`;

/** @param {unknown} error */
export const causeOf = error => sentence(error instanceof Error ? error.message : String(error));

/**
 * The rule that each kind of witness breaks.
 * @type {Record<string, string | undefined>}
 */
export const RULES = {
  "not-simple": "An edge of a polyhedron is a segment between two different points, so there are no loops or parallel edges.",
  "not-cubic": "Exactly three edges meet at every vertex of a simple orthogonal polyhedron, one along each axis.",
  disconnected: "The surface of a polyhedron is one piece.",
  "not-bipartite": "The edges of a face alternate between two axes, so every face is even, and so is every cycle.",
  "not-planar": "The surface of the polyhedron is a sphere, so its graph can be drawn without crossings.",
  "three-way-split": "Removing two vertices from a simple orthogonal polyhedron leaves at most two parts (Theorem\u00a05).",
  "not-3-connected": "The graphs of xyz and corner polyhedra are 3-connected (Theorem\u00a04). This graph has a simple polyhedron.",
  "even-separating-triangle": "A vertex can be hidden only if it makes every separating triangle of the dual odd (Theorem\u00a03).",
  "not-convex": "The graph has polyhedra, but the search has proved that none of this class is convex.",
};

/**
 * What each tool does. The page shows this while nothing is pointed at.
 * @type {Record<Tool, string>}
 */
export const TOOLS = {
  point: "",
  carve: "Click a vertex to cut a small cube out of it",
  block: "Click an edge to glue a cube into it",
  split: "Click a face near one side to lay a quadrilateral across it",
  hide: "Click a vertex to ask for the corner polyhedron that hides it",
};

/**
 * What each choice of the menu Shape means.
 * @type {Record<string, string | undefined>}
 */
export const FORMS = {
  compact: "Parts that cannot meet share their planes.",
  lines: "Every axis-parallel line meets the solid in at most one piece.",
  planes: "Every axis-parallel line or plane meets the solid in at most one piece.",
  small: "A search looks for a shape in a smaller box.",
  open: "A search looks for a shape that hides less of its surface.",
};

/** @type {(scene: Scene, target: Target, tool: Tool) => string} */
export function describe(scene, target, tool) {
  const [name, other] = target.vertices.map(vertex => scene.labels[vertex].replace(/^(.{60}).+/su, "$1…"));
  const action = { point: "", carve: "Carve ", block: "Put a block on ", split: "Split ", hide: "Hide " }[tool];
  if (target.kind === "edge") return `${action}the edge from ${name} to ${other}`;
  if (target.kind === "face") {
    const plane = planeOf(scene, target.face), sides = scene.faces?.[target.face].length;
    if (action) return `${action}this face, starting at the edge from ${name} to ${other}`;
    return `A face with ${sides} sides${plane ? `, in the plane ${"xyz"[plane.axis]} = ${plane.level}` : ""}`;
  }
  const [vertex] = target.vertices, { solid, construction } = scene;
  const place = solid ? ` at (${pointOf(solid, vertex).join(", ")})` : "";
  const role = construction?.root !== vertex ? "" : construction.cover ? ", the hidden root" : ", the root";
  return action ? `${action}vertex ${name}` : `Vertex ${name}${place}${role}`;
}

/** @param {Construction} construction */
function cutsFinding({ odd, even, blockCount, paths, cover }) {
  const glued = `The polyhedron is glued from ${counted(blockCount, "block")}.`;
  if (paths.some(points => points.length > 2)) {
    return `The purple edges form 2-edge cuts, so the graph has no corner or xyz polyhedron. It is cut there, and at any separating triangles (pink). ${glued}`;
  }
  if (odd.length + even.length === 0) return "This dual has none, so any vertex can be hidden. Carve a vertex to make one.";
  const count = `With this root, ${odd.length} ${odd.length === 1 ? "is" : "are"} odd and ${even.length || "none"} even.`;
  return cover ? `${count} So the polyhedron is built in one piece.` : `${count} The graph is cut at all of them. ${glued}`;
}

/**
 * What a step finds in this graph. `part` is the scene of the block that is shown in its place.
 * @type {(scene: Scene, step: Step, part: Scene | null, isSearched: boolean) => string}
 */
export function finding(scene, step, part, isSearched) {
  const { construction, labels, faces = [] } = scene;
  if (!construction) return "";
  const { cover, root, blockCount } = construction;
  if (part) {
    return "This is not built as a corner polyhedron, but each of its blocks is. The pictures show one block. In it, a vertex named * stands for all that lies beyond a separating triangle.";
  }
  switch (step) {
    case "graph":
      return {
        corner: `This is a corner polyhedron: it hides only vertex ${labels[root]} (dotted) and the three faces there.`,
        xyz: "This is an xyz polyhedron: no axis-parallel line contains more than two of its vertices.",
        simple: "This is the most general class, in which two faces may share several edges.",
      }[scene.class ?? "simple"];
    case "dual":
      return `This dual has ${counted(faces.length, "node")} and ${counted(labels.length, "triangle")}. The root is vertex ${labels[root]}.`;
    case "cuts":
      return cutsFinding(construction);
    case "cover": {
      if (!cover) return "";
      const all = `${cover.isCountExact ? "" : "at least "}${counted(cover.count, "cover")}`;
      return `This cover has ${counted(cover.cycleCount, "cycle")}. With this root the dual has ${all}.`;
    }
    case "labeling":
      return cover ? `Here ${cover.convex.length} of the blue triangles are convex, and ${cover.concave.length} are concave.` : "";
    case "planes":
      if (isSearched) return "The search has since moved the planes, and the numbers are where they lie now.";
      return cover
        ? "Each face has the lowest number that its constraints allow."
        : `Each of the ${counted(blockCount, "block")} is numbered in this way, and is then fitted into a small box at a vertex of its parent block.`;
  }
}
