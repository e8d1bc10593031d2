// Facts about a scene that both pictures and the guide need.

import { cheapest, distanceToLine } from "./plane.js";

/**
 * The axis to which a face is perpendicular, and its coordinate on that axis.
 * @param {Scene} scene
 * @param {number} face
 */
export function planeOf({ solid, faces }, face) {
  if (!solid || !faces) return null;
  const [a, , c] = faces[face], { points } = solid;
  const axis = [0, 1, 2].findIndex(i => points[3 * a + i] === points[3 * c + i]);
  return { axis, level: points[3 * a + axis] };
}

/** @type {(solid: Solid, vertex: number) => number[]} */
export const pointOf = (solid, vertex) => solid.points.slice(3 * vertex, 3 * vertex + 3);

/** @type {(a: number[], b: number[]) => boolean} */
export const isSameEdge = (a, b) => (a[0] === b[0] && a[1] === b[1]) || (a[0] === b[1] && a[1] === b[0]);

/** @type {(vertex: number) => Target} */
export const vertexTarget = vertex => ({ kind: "vertex", vertices: [vertex] });

/** @type {(corners: number[], face: number, side: number) => Target} */
export const faceTarget = (corners, face, side) =>
  ({ kind: "face", face, vertices: [0, 1, 2].map(i => corners[(side + i) % corners.length]) });

/**
 * A face, as pointed at from the side whose line is nearest to a place.
 * @type {(corners: number[], face: number, place: Point, lineOf: (ends: Pair) => Point[]) => Target}
 */
export function faceNear(corners, face, place, lineOf) {
  const cost = (/** @type {number} */ corner, /** @type {number} */ i) =>
    distanceToLine(place, lineOf([corner, corners[(i + 1) % corners.length]]));
  return faceTarget(corners, face, Math.max(0, cheapest(corners, cost)));
}

/**
 * The edges that a step emphasizes, each with its style.
 * @param {Scene} scene
 * @param {Step} step
 * @returns {Map<number, string>}
 */
export function emphasizedEdges({ sketch, construction, witness }, step) {
  const styles = new Map();
  if (sketch && witness) {
    const { reason, vertices } = witness;
    const cycle = vertices.map((vertex, i) => [vertex, vertices[(i + 1) % vertices.length]]);
    const edges = reason === "not-bipartite" ? cycle : witness.edges;
    sketch.edges.forEach((ends, edge) => edges.some(other => isSameEdge(ends, other)) && styles.set(edge, "witness"));
  } else if (sketch && construction && step === "cuts") {
    const { blocks, paths, odd, even } = construction;
    sketch.edges.forEach(([u, v], edge) => blocks[u] !== blocks[v] && styles.set(edge, "seam"));
    paths.forEach((points, edge) => points.length > 2 && styles.set(edge, "two-cut"));
    for (const edge of odd.flat()) styles.set(edge, "odd");
    for (const edge of even.flat()) styles.set(edge, "even");
  }
  return styles;
}
