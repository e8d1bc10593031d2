// The places of all parts in a drawing of the graph or of its dual.

import { beside, distance, distanceToLine } from "./plane.js";

/** The longer side of a drawing, and the largest radius of a dot in it. */
const SIZE = 500, RADIUS = 12;

/**
 * In the graph, the dots are vertices and the areas are faces. In the dual it is the other way round.
 * @typedef {object} Figure
 * @property {boolean} isDual
 * @property {Point[]} dots
 * @property {number[]} radii
 * @property {Point[][]} lines One for each edge.
 * @property {Point[][]} areas
 * @property {number} outer The area that surrounds the others, or -1.
 * @property {number[]} box The left, top, width and height.
 */

/** @param {Point[]} points With y pointing up. */
function fitted(points) {
  const [width, height] = [0, 1].map(i => Math.max(0, ...points.map(point => point[i])));
  const scale = SIZE / Math.max(width, height, 1), margin = 3 * RADIUS;
  const placed = points.map(/** @returns {Point} */ ([x, y]) => [x * scale, (height - y) * scale]);
  return { placed, box: [-margin, -1.3 * margin, width * scale + 2 * margin, height * scale + 2.3 * margin] };
}

/**
 * Dots shrink where they would touch each other, or a line that passes by.
 * @type {(dots: Point[], lines: Point[][]) => number[]}
 */
function radii(dots, lines) {
  const segments = lines.filter(line => line.length === 2 && lines.length < 500);
  return dots.map(dot => {
    const gaps = dots.map(other => (other === dot ? Infinity : 0.4 * distance(dot, other)));
    const passing = segments.filter(line => !line.includes(dot)).map(line => 0.9 * distanceToLine(dot, line));
    return Math.max(0.2, Math.min(RADIUS, ...gaps, ...passing));
  });
}

/**
 * A parabola from a to b, or a circle if they are the same point.
 * @type {(a: Point, b: Point, bulge: number) => Point[]}
 */
function bow(a, b, bulge) {
  return Array.from({ length: 25 }, (_, i) => {
    if (a !== b) return beside(a, b, i / 24, 4 * bulge * (i / 24) * (1 - i / 24));
    const [r, angle] = [RADIUS * (1.7 + 3 * Math.abs(bulge)), (Math.PI * i) / 12];
    return [a[0] + r * Math.sin(angle), a[1] - r + r * Math.cos(angle)];
  });
}

/**
 * @param {NonNullable<Scene["sketch"]>} sketch
 * @param {number[][]} faces
 * @returns {Figure}
 */
export function graphFigure({ points, edges, crossing, outer }, faces) {
  const { placed: dots, box } = fitted(points), crosses = new Set(crossing), counts = new Map();
  const lines = edges.map((ends, edge) => {
    const [u, v] = [Math.min(...ends), Math.max(...ends)];
    const earlier = counts.get(`${u} ${v}`) ?? 0;
    counts.set(`${u} ${v}`, earlier + 1);
    // An edge that crosses others is bent, so that it cannot run along one of them.
    const rank = earlier + Number(crosses.has(edge));
    return rank > 0 || u === v ? bow(dots[u], dots[v], 0.09 * Math.ceil(rank / 2) * (-1) ** rank) : [dots[u], dots[v]];
  });
  const areas = faces.map(corners => corners.map(vertex => dots[vertex]));
  return { isDual: false, dots, radii: radii(dots, lines), lines, areas, outer: outer ?? -1, box };
}

/**
 * @param {Construction} construction
 * @param {number} faceCount
 * @returns {Figure}
 */
export function dualFigure({ points, paths, triangles, root }, faceCount) {
  const { placed, box } = fitted(points), dots = placed.slice(0, faceCount);
  const [lines, areas] = [paths, triangles].map(lists => lists.map(list => list.map(point => placed[point])));
  return { isDual: true, dots, radii: radii(dots, lines).map(r => Math.max(r, 1)), lines, areas, outer: root, box };
}
